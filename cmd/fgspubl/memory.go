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

// paceCollector allows about the same amount of garbage whatever is in use. Go's
// default, as much again, collects often in a small run and doubles a large one.
// It is the program's choice to make, so the library leaves the collector alone.
func paceCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	var pace func(struct{})
	pace = func(struct{}) {
		metrics.Read(live)
		debug.SetGCPercent(int(min(max(100*garbageAllowed/(live[0].Value.Uint64()+1), leastPercent), mostPercent)))
		// Nothing refers to this, so the next collection calls pace again.
		runtime.AddCleanup(new(*byte), pace, struct{}{})
	}
	runtime.AddCleanup(new(*byte), pace, struct{}{})
}
