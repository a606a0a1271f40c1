package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// The garbage that may gather between two collections, and the bounds on that as a percentage of what is in use.
const (
	garbageAllowed            = 24 << 20
	leastPercent, mostPercent = 25, 400
)

// tuneGC allows about the same amount of garbage whatever is in use. Go's
// default, as much again, collects often in a small run and doubles a large one.
// It is the program's choice to make, so the library leaves the collector alone.
func tuneGC() {
	if os.Getenv("GOGC") != "" {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	var tune func(struct{})
	tune = func(struct{}) {
		metrics.Read(live)
		debug.SetGCPercent(int(min(max(100*garbageAllowed/(live[0].Value.Uint64()+1), leastPercent), mostPercent)))
		// Nothing refers to this, so the next collection calls tune again.
		runtime.AddCleanup(new(*byte), tune, struct{}{})
	}
	runtime.AddCleanup(new(*byte), tune, struct{}{})
}
