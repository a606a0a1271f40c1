// Package shellargs does for the command line what Unix's shells do and Windows's
// leave to the program: it ends quoted paths, and expands "~" and wildcards.
// A path that exists is always taken as it is.
package shellargs

import (
	"os"
	"slices"
	"strings"
)

// Args returns the program's arguments, without its name.
func Args() []string {
	args := slices.Clone(resplit(os.Args, rawCommandLine())[1:])
	if home, err := os.UserHomeDir(); err == nil {
		for i, arg := range args {
			args[i] = expandHome(arg, home)
		}
	}
	return args
}

// resplit undoes what becomes of a folder that Windows PowerShell has completed, as in
// ".\my book\" -o out. By the usual rules its \" is a quote within the argument, which
// then swallows the rest. A line whose quotes were escaped on purpose is left as it is.
func resplit(args []string, line string) []string {
	if !slices.ContainsFunc(args, func(arg string) bool { return strings.Contains(arg, `"`) }) {
		return args
	}
	if literal, ok := splitWithoutEscapes(line); ok {
		return literal
	}
	return args
}

// splitWithoutEscapes takes every quote to begin or end a quoted part. It reports
// whether that makes sense: the quotes pair up, and each \" ends an argument.
func splitWithoutEscapes(line string) (args []string, ok bool) {
	isSpace := func(i int) bool { return i == len(line) || line[i] == ' ' || line[i] == '\t' }
	start, quoted := 0, false
	for i := 0; i <= len(line); i++ {
		switch {
		case isSpace(i) && !quoted:
			if i > start {
				args = append(args, strings.ReplaceAll(line[start:i], `"`, ""))
			}
			start = i + 1
		case i < len(line) && line[i] == '"':
			endsArgument := quoted && isSpace(i+1)
			isEscaped := strings.HasSuffix(line[:i], `\`) && !endsArgument
			isDoubled := quoted && strings.HasPrefix(line[i+1:], `"`)
			if isEscaped || isDoubled {
				return nil, false
			}
			quoted = !quoted
		}
	}
	return args, !quoted && len(args) > 0
}

// expandHome replaces the "~" that begins a path, also after "--flag=".
func expandHome(arg, home string) string {
	flag, path := "", arg
	if name, value, found := strings.Cut(arg, "="); found && strings.HasPrefix(name, "-") {
		flag, path = name+"=", value
	}
	rest, found := strings.CutPrefix(path, "~")
	if !found || rest != "" && !os.IsPathSeparator(rest[0]) || exists(path) {
		return arg
	}
	return flag + home + rest
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
