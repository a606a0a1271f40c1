package oai

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/version"
)

const (
	maxRetries      = 5 // of one request
	maxRetryAfter   = time.Hour
	maxResponseSize = 200_000_000
	responseTimeout = 10 * time.Minute
)

var (
	unanswered = finding.Kind{
		Code:    "oai-unanswered",
		Message: finding.Text{En: "The repository gave no usable answer: {0}", Sv: "Arkivet gav inget användbart svar: {0}"},
		Hint: finding.Text{
			En: "Check the address and the network. To go on from here, import from the address above.",
			Sv: "Kontrollera adressen och nätverket. Importera från adressen ovan för att fortsätta härifrån.",
		},
	}
	comeBackLater = finding.Kind{
		Code:    "oai-come-back-later",
		Message: finding.Text{En: "The repository asks for a pause of {0}.", Sv: "Arkivet ber om en paus på {0}."},
		Hint:    finding.Text{En: "After that, import from the address above.", Sv: "Importera sedan från adressen ovan."},
	}
	responseTooLarge = finding.Kind{
		Code:    "oai-too-large",
		Message: finding.Text{En: "The repository's answer is larger than {0}.", Sv: "Arkivets svar är större än {0}."},
		Hint:    finding.Text{En: "Harvest one set, or a shorter range of dates.", Sv: "Hämta en delmängd (set), eller ett kortare datumintervall."},
	}
)

// fetcher gets responses from a repository that may be busy or flaky.
type fetcher struct {
	waiting func(time.Duration)
	sleep   func(context.Context, time.Duration) error

	answered bool // the repository has been heard from, so the address is right
}

// transientError is a failure that another try may not meet.
type transientError struct {
	error
	retryAfter time.Duration // 0 if the repository named no time
}

func sleep(ctx context.Context, pause time.Duration) error {
	select {
	case <-time.After(pause):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (f *fetcher) fetch(ctx context.Context, request *url.URL) (*response, error) {
	place := finding.Place{File: request.Redacted()}
	for retries := 0; ; retries++ {
		answer, err := f.fetchOnce(ctx, request)
		var transient transientError
		var asFinding finding.Finding
		switch {
		case err == nil:
			return answer, nil
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case errors.As(err, &asFinding):
			return nil, asFinding.At(place)
		case !errors.As(err, &transient) || retries == maxRetries:
			return nil, unanswered.With(err).At(place)
		case transient.retryAfter > maxRetryAfter:
			return nil, comeBackLater.With(transient.retryAfter).At(place)
		}
		pause := transient.retryAfter
		if pause <= 0 {
			pause = 2 * time.Second << retries
		}
		if f.waiting != nil {
			f.waiting(pause)
		}
		if err := f.sleep(ctx, pause); err != nil {
			return nil, err
		}
	}
}

func (f *fetcher) fetchOnce(ctx context.Context, address *url.URL) (*response, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address.String(), nil)
	if err != nil {
		return nil, err
	}
	request.Header.Set("User-Agent", "fgspubl/"+version.String())
	reply, err := (&http.Client{Timeout: responseTimeout}).Do(request)
	if err != nil {
		return nil, f.classifyFailure(errors.Unwrap(err)) // the wrapper only repeats the address
	}
	defer func() { _ = reply.Body.Close() }()
	f.answered = true

	status := errors.New("HTTP " + reply.Status)
	if reply.StatusCode >= 500 || reply.StatusCode == http.StatusTooManyRequests || reply.StatusCode == http.StatusRequestTimeout {
		return nil, transientError{status, retryAfter(reply.Header)}
	}
	body, err := io.ReadAll(io.LimitReader(reply.Body, maxResponseSize+1))
	switch {
	case err != nil:
		return nil, transientError{error: err}
	case len(body) > maxResponseSize:
		return nil, responseTooLarge.With(human.Bytes(maxResponseSize))
	}
	answer, err := readResponse(address.Redacted(), body)
	// Some repositories send the protocol's errors with a status of 4xx.
	if reply.StatusCode != http.StatusOK && (err != nil || answer.errorCode == "") {
		return nil, status
	}
	return answer, err
}

// classifyFailure lets a mistyped address fail at once.
func (f *fetcher) classifyFailure(err error) error {
	var network *net.OpError
	neverReached := !f.answered && (!errors.As(err, &network) || network.Op == "dial") && !errors.Is(err, io.EOF)
	if neverReached || errors.As(err, new(*tls.CertificateVerificationError)) {
		return err
	}
	return transientError{error: err}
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
