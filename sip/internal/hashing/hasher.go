package hashing

import (
	"context"
	"crypto/md5"
	"errors"
	"hash"
	"io"
)

const (
	chunkSize = 256 << 10
	// From this size on, it pays to hash on one core while another reads.
	concurrentSize = 4 << 20
	chunksInFlight = 8
)

// Hasher hashes one stream at a time, for the goroutine that it was handed to.
type Hasher struct {
	ctx       context.Context
	plain     hash.Hash
	lane      hash.Hash // nil where lanes do not pay
	laneLimit int64
	chunks    [chunksInFlight][]byte
}

// Copy reads src to its end, and returns its MD5 and length. The size is what
// the caller expects, and only chooses the way. Every byte is also written to
// dst, in order and from the calling goroutine; a small file in one Write.
func (h *Hasher) Copy(dst io.Writer, src io.Reader, size int64) (sum [md5.Size]byte, n int64, err error) {
	if h.plain == nil {
		h.plain = md5.New()
	}
	digest, copyAll := h.plain, h.copySerially
	switch {
	case size > SmallSize && size <= h.laneLimit:
		digest = h.lane
	case size >= concurrentSize:
		copyAll = h.copyConcurrently
	}
	digest.Reset()
	n, err = copyAll(dst, src, digest)
	// Also after a failure: it waits for the lane to run empty.
	digest.Sum(sum[:0])
	return sum, n, err
}

func (h *Hasher) copySerially(dst io.Writer, src io.Reader, digest hash.Hash) (int64, error) {
	return h.copyChunks(dst, src,
		func() []byte { return h.chunk(0) },
		func(chunk []byte) { digest.Write(chunk) })
}

// copyConcurrently leaves the hashing, which is the slowest step, to a goroutine that does nothing else.
// The caller sends it full buffers and gets them back empty. On return the caller
// closes the channel, and waits for the goroutine to hash what is left.
func (h *Hasher) copyConcurrently(dst io.Writer, src io.Reader, digest hash.Hash) (int64, error) {
	free, full := make(chan []byte, chunksInFlight), make(chan []byte, chunksInFlight)
	for i := range chunksInFlight {
		free <- h.chunk(i)
	}
	done := make(chan struct{})
	go func() {
		defer close(done)
		for chunk := range full {
			digest.Write(chunk)
			free <- chunk[:cap(chunk)]
		}
	}()
	defer func() { close(full); <-done }()
	return h.copyChunks(dst, src,
		func() []byte { return <-free },
		func(chunk []byte) { full <- chunk })
}

// copyChunks fills the buffers that take gives, and passes each to dst and to give.
func (h *Hasher) copyChunks(dst io.Writer, src io.Reader, take func() []byte, give func([]byte)) (total int64, err error) {
	for h.ctx.Err() == nil {
		buffer := take()
		n, readErr := fill(buffer, src)
		if n > 0 {
			total += int64(n)
			// First, while the bytes are in the cache: a lane makes its caller wait for fifteen others.
			if _, err := dst.Write(buffer[:n]); err != nil {
				return total, err
			}
			give(buffer[:n])
		}
		if errors.Is(readErr, io.EOF) {
			return total, nil
		} else if readErr != nil {
			return total, readErr
		}
	}
	return total, h.ctx.Err()
}

func (h *Hasher) chunk(i int) []byte {
	if h.chunks[i] == nil {
		h.chunks[i] = make([]byte, chunkSize)
	}
	return h.chunks[i]
}

// fill is io.ReadFull, except that the end of src is told apart from an
// io.ErrUnexpectedEOF of its own, such as a cut archive gives.
func fill(buffer []byte, src io.Reader) (n int, err error) {
	for n < len(buffer) && err == nil {
		var more int
		more, err = src.Read(buffer[n:])
		n += more
	}
	return n, err
}
