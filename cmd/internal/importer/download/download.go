// Package download fetches full texts from the hosts that the user has named, and from no others.
package download

import (
	"bufio"
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net/http"
	"net/url"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/backoff"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/version"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

const (
	maxRetries    = 3
	maxRetryAfter = 2 * time.Minute
	maxRedirects  = 10
	maxSilence    = time.Minute
	maxDuration   = 2 * time.Hour // of one try
	// After so many files in a row have failed, the server is likely down, and each file gets one try.
	maxFailuresInARow = 2
)

// ErrUnchanged says that the server still has the version that was asked about.
var ErrUnchanged = errors.New("unchanged")

var errSilent = errors.New("the server has stopped answering")

// Client fetches one file at a time.
type Client struct {
	Hosts   Hosts
	MaxSize int64 // in bytes
	// Sleep waits before another try. If nil, it is [backoff.Sleep].
	Sleep func(context.Context, time.Duration) error

	failuresInARow int
}

// Version is what a server tells one state of a file from another by. It is stored, so its keys must stay.
type Version struct {
	ETag     string `json:"etag,omitempty"`
	Modified string `json:"modified,omitempty"`
}

// File is a download that has begun.
type File struct {
	io.Reader
	Name    string // safe on every system
	Version Version
}

// Get calls save for each try that gives a file, unless that still has the known version.
// The error is [ErrUnchanged], a [finding.Finding], save's own or the context's.
func (c *Client) Get(ctx context.Context, address string, known Version, save func(File) error) error {
	for retries := 0; ; retries++ {
		err := c.try(ctx, address, known, save)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		transient, isTransient := errors.AsType[backoff.Transient](err)
		if !isTransient {
			c.failuresInARow = 0
			return err
		}
		if retries == maxRetries || transient.RetryAfter > maxRetryAfter || c.failuresInARow >= maxFailuresInARow {
			c.failuresInARow++
			return failed.With(shown(address), err)
		}
		if err := c.sleep(ctx, transient.Pause(retries)); err != nil {
			return err
		}
	}
}

func (c *Client) sleep(ctx context.Context, pause time.Duration) error {
	if c.Sleep == nil {
		return backoff.Sleep(ctx, pause)
	}
	return c.Sleep(ctx, pause)
}

func (c *Client) try(ctx context.Context, address string, known Version, save func(File) error) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	silence := time.AfterFunc(maxSilence, func() { cancel(errSilent) })
	defer silence.Stop()

	response, err := c.ask(ctx, address, known)
	if err != nil {
		return err
	}
	defer func() { _ = response.Body.Close() }() // it was only read
	oversize := tooLarge.With(shown(address), human.Bytes(c.MaxSize))
	switch {
	case response.StatusCode == http.StatusNotModified && known != Version{}:
		return ErrUnchanged
	case response.StatusCode != http.StatusOK:
		return cmp.Or(backoff.Busy(response), error(refused.With(shown(address), "HTTP "+response.Status)))
	case response.ContentLength > c.MaxSize:
		return oversize
	}

	content := bufio.NewReaderSize(&body{source: response.Body, left: c.MaxSize, oversize: oversize, silence: silence}, 64<<10)
	head, err := content.Peek(headSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	name := nameOf(address, response, head)
	if !isDocument(name, head) {
		return notADocument.With(shown(address))
	}
	return save(File{Reader: content, Name: name, Version: Version{response.Header.Get("ETag"), response.Header.Get("Last-Modified")}})
}

func (c *Client) ask(ctx context.Context, address string, known Version) (*http.Response, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, refused.With(shown(address), errors.Unwrap(err))
	}
	if !c.Hosts.Allow(request.URL) {
		return nil, OtherHost.With(shown(address), request.URL.Host)
	}
	request.Header.Set("User-Agent", "fgspubl/"+version.String())
	if known.ETag != "" {
		request.Header.Set("If-None-Match", known.ETag)
	}
	if known.Modified != "" {
		request.Header.Set("If-Modified-Since", known.Modified)
	}
	client := http.Client{Timeout: maxDuration, CheckRedirect: func(next *http.Request, earlier []*http.Request) error {
		if !c.Hosts.Allow(next.URL) {
			return redirectedAway.With(shown(address), xmltree.Excerpt(cmp.Or(next.URL.Host, next.URL.Scheme+":")))
		}
		if len(earlier) > maxRedirects {
			return refused.With(shown(address), endlessRedirects)
		}
		return nil
	}}
	response, err := client.Do(request)
	if fault, isFinding := errors.AsType[finding.Finding](err); isFinding {
		return nil, fault
	}
	if certificate, isUntrusted := errors.AsType[*tls.CertificateVerificationError](err); isUntrusted {
		return nil, failed.With(shown(address), certificate)
	}
	if err != nil {
		return nil, backoff.Transient{Cause: errors.Unwrap(err)} // the wrapper only repeats the address
	}
	return response, nil
}

// body holds a response to the limits, and tells its errors from those of the disk.
type body struct {
	source   io.Reader
	left     int64
	oversize error
	silence  *time.Timer
}

func (b *body) Read(p []byte) (int, error) {
	b.silence.Reset(maxSilence)
	n, err := b.source.Read(p)
	b.left -= int64(n)
	switch {
	case b.left < 0:
		return 0, b.oversize
	case err != nil && err != io.EOF:
		return n, backoff.Transient{Cause: err}
	}
	return n, err
}

// shown leaves out any password.
func shown(address string) string {
	if parsed, err := url.Parse(address); err == nil {
		return parsed.Redacted()
	}
	return address
}
