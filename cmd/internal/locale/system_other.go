//go:build !windows && !darwin

package locale

// systemLanguage has nothing to add where the environment is the whole truth.
func systemLanguage() string { return "" }
