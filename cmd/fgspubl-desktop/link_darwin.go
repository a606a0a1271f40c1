//go:build desktop

package main

// Wails leaves this framework to its own build tool; named here, "go build" is enough.

// #cgo LDFLAGS: -framework UniformTypeIdentifiers
import "C"
