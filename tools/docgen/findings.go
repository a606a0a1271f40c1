package main

import (
	"cmp"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// source is the kinds of finding and the texts in two languages that the code declares.
type source struct {
	kinds []kind
	texts []text
}

type kind struct{ place, code, severity, rule, message string }

type text struct{ place, english, swedish string }

// readSource finds the declarations by their syntax, so that no package need export or register its kinds.
func readSource(root string) (source, error) {
	var found source
	files := token.NewFileSet()
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && (entry.Name() == "node_modules" || entry.Name() == ".git"):
			return fs.SkipDir
		case !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go"):
			return nil
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for n := range ast.Preorder(file) {
			if literal, ok := n.(*ast.CompositeLit); ok {
				found.add(files.Position(n.Pos()).String(), literal)
			}
		}
		return nil
	})
	slices.SortStableFunc(found.kinds, func(a, b kind) int { return cmp.Compare(a.code, b.code) })
	return found, err
}

func (s *source) add(place string, literal *ast.CompositeLit) {
	keyed := keyedValues(literal)
	if english := stringOf(keyed["En"]); english != "" {
		s.texts = append(s.texts, text{place, english, stringOf(keyed["Sv"])})
	}
	if name, ok := literal.Type.(*ast.SelectorExpr); !ok || name.Sel.Name != "Kind" || stringOf(keyed["Code"]) == "" {
		return
	}
	k := kind{place: place, code: stringOf(keyed["Code"]), severity: "error", rule: stringOf(keyed["Rule"])}
	if severity, ok := keyed["Severity"].(*ast.SelectorExpr); ok {
		k.severity = strings.ToLower(severity.Sel.Name)
	}
	if message, ok := keyed["Message"].(*ast.CompositeLit); ok {
		k.message = stringOf(keyedValues(message)["En"])
	}
	s.kinds = append(s.kinds, k)
}

func keyedValues(literal *ast.CompositeLit) map[string]ast.Expr {
	values := map[string]ast.Expr{}
	for _, element := range literal.Elts {
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			if key, ok := pair.Key.(*ast.Ident); ok {
				values[key.Name] = pair.Value
			}
		}
	}
	return values
}

// stringOf evaluates string literals and their sums. Anything else is empty.
func stringOf(expression ast.Expr) string {
	switch e := expression.(type) {
	case *ast.BasicLit:
		value, _ := strconv.Unquote(e.Value)
		return value
	case *ast.BinaryExpr:
		return stringOf(e.X) + stringOf(e.Y)
	}
	return ""
}

var slot = regexp.MustCompile(`\{\d\}`)

func findingTables(kinds []kind) string {
	var out strings.Builder
	for _, severity := range []string{"Error", "Warning", "Note"} {
		heading(&out, severity+"s", "Code", "Message", "Rule")
		for _, k := range kinds {
			if k.severity == strings.ToLower(severity) {
				row(&out, "`"+k.code+"`", prose(slot.ReplaceAllString(k.message, "…")), k.rule)
			}
		}
	}
	return out.String()
}
