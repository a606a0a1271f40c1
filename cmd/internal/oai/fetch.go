package oai

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/backoff"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/version"
)

const (
	maxRetries       = 5 // of one request
	maxBrokenAnswers = 3 // retries; such an answer seldom gets better
	maxRetryAfter    = time.Hour
	maxResponseSize  = 200_000_000
	responseTimeout  = 10 * time.Minute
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

	answered     bool // the server has been heard from, so its name is right
	isRepository bool // it has answered in OAI-PMH, so the whole address is
}

func (f *fetcher) fetch(ctx context.Context, request *url.URL) (*response, error) {
	place := finding.Place{File: request.Redacted()}
	for retries := 0; ; retries++ {
		answer, err := f.fetchOnce(ctx, request)
		transient, isTransient := errors.AsType[backoff.Transient](err)
		asFinding, isFinding := errors.AsType[finding.Finding](err)
		switch {
		case err == nil:
			return answer, nil
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case isFinding:
			return nil, asFinding.At(place)
		case !isTransient, retries == maxRetries, retries >= maxBrokenAnswers && errors.Is(err, errBrokenAnswer):
			return nil, unanswered.With(err).At(place)
		case transient.RetryAfter > maxRetryAfter:
			return nil, comeBackLater.With(transient.RetryAfter).At(place)
		}
		pause := transient.Pause(retries)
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

	if err := backoff.Busy(reply); err != nil {
		return nil, err
	}
	body, err := io.ReadAll(io.LimitReader(reply.Body, maxResponseSize+1))
	switch {
	case err != nil:
		return nil, backoff.Transient{Cause: err}
	case len(body) > maxResponseSize:
		return nil, responseTooLarge.With(human.Bytes(maxResponseSize))
	}
	answer, err := readResponse(address.Redacted(), body)
	// Some repositories send the protocol's errors with a status of 4xx.
	if reply.StatusCode != http.StatusOK && (err != nil || answer.errorCode == "") {
		return nil, errors.New("HTTP " + reply.Status)
	}
	if errors.Is(err, errNotOAI) && (f.isRepository || address.Query().Has("resumptionToken")) {
		return nil, errBrokenAnswer // such as a proxy's page, or a script that ran out of memory
	}
	if errors.Is(err, errNotOAI) {
		return nil, notOAI.With()
	}
	f.isRepository = true
	return answer, err
}

// classifyFailure lets a mistyped address fail at once.
func (f *fetcher) classifyFailure(err error) error {
	var network *net.OpError
	neverReached := !f.answered && (!errors.As(err, &network) || network.Op == "dial") && !errors.Is(err, io.EOF)
	if neverReached || errors.As(err, new(*tls.CertificateVerificationError)) {
		return err
	}
	return backoff.Transient{Cause: err}
}
