//go:build !windows

package main

func startedFromExplorer() bool { return false }
