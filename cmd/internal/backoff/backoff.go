// Package backoff knows when a web server may be asked again.
package backoff

import (
	"context"
	"errors"
	"net/http"
	"strconv"
	"strings"
	"time"
)

// Transient is a failure that another try may not meet.
type Transient struct {
	Cause      error
	RetryAfter time.Duration // 0 if the server named no time
}

func (t Transient) Error() string { return t.Cause.Error() }

// Pause returns how long to wait after the given number of retries.
func (t Transient) Pause(retries int) time.Duration {
	if t.RetryAfter > 0 {
		return t.RetryAfter
	}
	return 2 * time.Second << retries
}

// Busy returns a [Transient] if the response's status asks for another try, and otherwise nil.
func Busy(response *http.Response) error {
	status := response.StatusCode
	if status >= 500 || status == http.StatusTooManyRequests || status == http.StatusRequestTimeout {
		return Transient{Cause: errors.New("HTTP " + response.Status), RetryAfter: retryAfter(response.Header)}
	}
	return nil
}

// retryAfter reads seconds or a date. A date counts from the server's own clock.
func retryAfter(header http.Header) time.Duration {
	value := strings.TrimSpace(header.Get("Retry-After"))
	if seconds, err := strconv.ParseUint(value, 10, 32); err == nil || errors.Is(err, strconv.ErrRange) {
		return time.Duration(seconds) * time.Second
	}
	then, err := http.ParseTime(value)
	if err != nil {
		return 0
	}
	if now, err := http.ParseTime(header.Get("Date")); err == nil {
		return then.Sub(now)
	}
	return time.Until(then)
}

// Sleep waits, unless the context ends first.
func Sleep(ctx context.Context, pause time.Duration) error {
	select {
	case <-time.After(pause):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
