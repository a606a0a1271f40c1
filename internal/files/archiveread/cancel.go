package archiveread

import (
	"context"
	"io"
)

// Cancellable stops a long read when the context ends.
func Cancellable(ctx context.Context, source io.Reader) io.Reader { return cancellable{ctx, source} }

type cancellable struct {
	ctx    context.Context
	source io.Reader
}

func (c cancellable) Read(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.source.Read(p)
}
