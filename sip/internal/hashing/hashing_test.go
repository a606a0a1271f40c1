package hashing

import (
	"bytes"
	"context"
	"crypto/md5"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"testing"
	"testing/iotest"
)

// mixed has sizes for every way of hashing, on both sides of each limit.
func mixed() []int64 {
	sizes := []int64{0, 1, 55, 56, 63, 64, SmallSize, SmallSize + 1, chunkSize, chunkSize + 1, concurrentSize - 1, concurrentSize + 77}
	for i := range int64(100) {
		sizes = append(sizes, i, SmallSize+i*1021)
	}
	return sizes
}

func TestEveryWayGivesTheSameSums(t *testing.T) {
	data := make([]byte, 2*concurrentSize)
	_, _ = rand.NewChaCha8([32]byte{}).Read(data)
	sizes := mixed()
	for _, jobs := range []int{0, 1, 3} { // only 0 uses lanes
		var calls atomic.Int64
		err := Each(t.Context(), sizes, jobs, func(_ context.Context, i int, h *Hasher) error {
			calls.Add(1)
			content := data[i:][:sizes[i]]
			var copied bytes.Buffer
			sum, n, err := h.Copy(&copied, iotest.HalfReader(bytes.NewReader(content)), sizes[i])
			if sum != md5.Sum(content) || n != sizes[i] || !bytes.Equal(copied.Bytes(), content) {
				t.Errorf("jobs %d: wrong result for %d bytes", jobs, sizes[i])
			}
			return err
		})
		if err != nil || int(calls.Load()) != len(sizes) {
			t.Errorf("jobs %d: %d calls of %d: %v", jobs, calls.Load(), len(sizes), err)
		}
	}
}

func TestAFailedReadEndsTheRun(t *testing.T) {
	sizes := mixed()
	for _, failing := range []int{1, 7, 11, len(sizes) - 1} {
		err := Each(t.Context(), sizes, 0, func(_ context.Context, i int, h *Hasher) error {
			src := io.Reader(bytes.NewReader(make([]byte, sizes[i])))
			if i == failing {
				src = io.MultiReader(src, iotest.ErrReader(io.ErrUnexpectedEOF))
			}
			_, _, err := h.Copy(io.Discard, src, sizes[i])
			return err
		})
		if !errors.Is(err, io.ErrUnexpectedEOF) {
			t.Errorf("file %d: got %v", failing, err)
		}
	}
}

func TestThePlanFitsTheFiles(t *testing.T) {
	scans := slices.Repeat([]int64{1 << 20}, 1000)
	for name, c := range map[string]struct {
		got, want plan
	}{
		"a film":            {choose([]int64{1 << 30}, 0, 2, true), plan{workers: 1}},
		"small files":       {choose(slices.Repeat([]int64{5000}, 1000), 0, 12, true), plan{workers: 12}},
		"scans":             {choose(scans, 0, 2, true), plan{32, 2, 100 << 20}},
		"scans, no vectors": {choose(scans, 0, 2, false), plan{workers: 8}},
		"scans, one job":    {choose(scans, 1, 2, true), plan{workers: 1}},
		"scans, many cores": {choose(scans, 0, 100, true), plan{64, 4, 2 << 20}},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %+v, want %+v", name, c.got, c.want)
		}
	}
}
