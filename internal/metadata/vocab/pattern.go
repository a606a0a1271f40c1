package vocab

import (
	"regexp"
	"sync"
)

// pattern is a regular expression that is compiled when first used, so that it costs nothing at start-up.
type pattern func() *regexp.Regexp

func lazyRegexp(expression string) pattern {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

func (p pattern) matches(text string) bool { return p().MatchString(text) }

// groups returns the first match and its groups, or nil.
func (p pattern) groups(text string) []string { return p().FindStringSubmatch(text) }
