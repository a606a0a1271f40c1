package atomicfile

import (
	"errors"
	"sync"
)

const (
	// writeBackStep is how much is written before the disk is asked to take it.
	writeBackStep = 4 << 20
	// maxPending is how far writing may run ahead of the disk. It bounds the wait in Commit.
	maxPending = 128 << 20
)

// ErrTooLarge says that the file system, which is FAT, takes no file of that size.
var ErrTooLarge = errors.New("the file system takes no file of 4 GiB or more")

// maxOnFAT is the largest file on FAT16 and FAT32.
const maxOnFAT = 1<<32 - 1

// Expect readies the file for at least size bytes through WriteAt, and fails at once if they cannot fit.
// From then on the disk takes what is written while the rest is being made, which leaves little for Commit to wait for.
//
// It reports whether a write past the file's end is free of cost. If not, the system fills the gap
// with zeros first, and the caller should write from front to back.
func (f *File) Expect(size int64) (allowsGaps bool, err error) {
	allowsGaps, err = f.handle.Prepare(size)
	if err != nil {
		return false, f.failure("make room for", err)
	}
	f.writeBack = startWriteBack(f.handle)
	return allowsGaps, nil
}

// Pending returns how many of the written bytes the disk has not yet been handed, since Expect.
func (f *File) Pending() int64 {
	if f.writeBack == nil {
		return 0
	}
	f.writeBack.mutex.Lock()
	defer f.writeBack.mutex.Unlock()
	return f.writeBack.pending
}

// writeBack is a goroutine that sends written bytes on to the disk. Expect starts it, WriteAt
// wakes it and waits if it falls far behind, and Commit or Discard stops it before the file is closed.
type writeBack struct {
	mutex   sync.Mutex
	changed sync.Cond
	pending int64
	stopped bool
	err     error
	running sync.WaitGroup
}

func startWriteBack(handle Handle) *writeBack {
	w := &writeBack{}
	w.changed.L = &w.mutex
	w.running.Go(func() {
		for step := w.await(); step > 0; step = w.await() {
			w.finishStep(step, handle.WriteBack())
		}
	})
	return w
}

// await returns the bytes of the next step, or 0 when there is to be none.
func (w *writeBack) await() int64 {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	for !w.stopped && w.pending < writeBackStep {
		w.changed.Wait()
	}
	if w.stopped {
		return 0
	}
	return w.pending
}

func (w *writeBack) finishStep(step int64, err error) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.pending -= step
	if err != nil {
		w.stopped = true
		// A system reports a failed write only once, so the last sync might not.
		if !cannotSync(err) {
			w.err = err
		}
	}
	w.changed.Broadcast()
}

// add counts written bytes, and returns the disk's failure if it has had one.
func (w *writeBack) add(written int) error {
	if w == nil {
		return nil
	}
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.pending += int64(written)
	if w.pending >= writeBackStep {
		w.changed.Broadcast()
	}
	for !w.stopped && w.pending > maxPending {
		w.changed.Wait()
	}
	return w.err
}

func (w *writeBack) stop() error {
	if w == nil {
		return nil
	}
	w.mutex.Lock()
	w.stopped = true
	w.changed.Broadcast()
	w.mutex.Unlock()
	w.running.Wait()
	return w.err
}
