//go:build !linux && !darwin && !windows

package atomicfile

func (f *realFile) volume() volume { return volume{free: unknownRoom, allowsGaps: true} }

func (f *realFile) WriteBack() error { return f.Sync() }
