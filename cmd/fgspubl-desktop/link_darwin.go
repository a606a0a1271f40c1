//go:build desktop

package main

// Wails's file dialogs use this framework, and only its own build tool would link it.

// #cgo LDFLAGS: -framework UniformTypeIdentifiers
import "C"
