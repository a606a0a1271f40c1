// Command docgen rewrites the parts of the manual that come from the code: the
// sheet's keys and the list of findings. Run it from the project's root:
//
//	go run ./tools/docgen
package main

import (
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
)

// marker ends the part of a page that is written by hand.
const marker = "<!-- What follows is written by: go run ./tools/docgen -->\n"

func main() {
	pages, err := generate(".")
	if err != nil {
		log.Fatal(err)
	}
	for path, text := range pages {
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			log.Fatal(err)
		}
	}
}

// generate returns each page as it should be, by its path.
func generate(root string) (map[string]string, error) {
	source, err := readSource(root)
	if err != nil {
		return nil, err
	}
	pages := map[string]string{}
	for name, generated := range map[string]string{"keys.md": keyTables(), "findings.md": findingTables(source.kinds)} {
		path := filepath.Join(root, "docs", name)
		old, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		head, _, found := strings.Cut(string(old), marker)
		if !found {
			return nil, fmt.Errorf("%s lacks the line %q", path, marker)
		}
		pages[path] = head + marker + generated
	}
	return pages, nil
}

// row writes one row of a Markdown table.
func row(out *strings.Builder, cells ...string) {
	for _, cell := range cells {
		out.WriteString("| " + strings.ReplaceAll(cell, "|", `\|`) + " ")
	}
	out.WriteString("|\n")
}

func heading(out *strings.Builder, title string, columns ...string) {
	out.WriteString("\n## " + title + "\n\n")
	row(out, columns...)
	out.WriteString(strings.Repeat("|---", len(columns)) + "|\n")
}

// prose keeps Markdown from acting on a sentence's own marks.
func prose(text string) string {
	return strings.NewReplacer("*", `\*`, "<", "&lt;", "`", "\\`").Replace(text)
}
