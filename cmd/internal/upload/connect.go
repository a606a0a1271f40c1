package upload

import (
	"context"
	"errors"
	"time"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	unreachable = finding.Kind{
		Code:    "send-unreachable",
		Message: finding.Text{En: "No {1} server answered at {0}: {2}", Sv: "Ingen {1}-server svarade på {0}: {2}"},
		Hint: finding.Text{
			En: "Check the protocol, the host and the port in the address, and that no firewall is in the way.",
			Sv: "Kontrollera protokollet, servernamnet och porten i adressen, och att ingen brandvägg är i vägen.",
		},
	}
	serverRefused = finding.Kind{
		Code:    "send-refused",
		Message: finding.Text{En: "{0} refused the delivery: {1}", Sv: "{0} tog inte emot leveransen: {1}"},
		Hint: finding.Text{
			En: "Ask the server's owner whether you may write in this folder, and whether there is room.",
			Sv: "Fråga den som driver servern om du får skriva i mappen, och om det finns plats.",
		},
	}
	connectionLost = finding.Kind{
		Code:    "send-connection-lost",
		Message: finding.Text{En: "The transfer to {0} kept failing: {1}", Sv: "Överföringen till {0} misslyckades gång på gång: {1}"},
		Hint: finding.Text{
			En: "Check the network and send again. Where the server allows it, the transfer goes on from where it stopped.",
			Sv: "Kontrollera nätverket och skicka igen. Om servern tillåter det fortsätter överföringen där den slutade.",
		},
	}
)

// ErrRefused is wrapped by the error for a server that would not take the file.
var ErrRefused = errors.New("the server refused")

const (
	passwordTries = 3
	longestPause  = time.Minute
)

// callbackError comes from the caller, and ends the work as it is.
type callbackError struct{ error }

func (e callbackError) Unwrap() error { return e.error }

// connector makes connections to one server, as many as it takes.
type connector struct {
	to      Address
	login   *login
	trust   *trust
	retries int
	timeout time.Duration // with a silent server
	pause   time.Duration // before the first retry; it doubles

	answered   bool   // the server has been heard from, so the address is right
	disconnect func() // closes all the connections of this try

	tlsMode tlsMode // once it is known
	noEPSV  bool    // the port that EPSV names was blocked
}

// task is work on a remote folder that can be taken up again over a new connection.
type task interface {
	run(folder remote) error
	furthest() int64 // how many bytes were safe on the server at the last run
	waiting()        // tells the user that another run will follow
}

// runWithRetries runs the task until it is done, or has failed too often without
// getting any further.
func (c *connector) runWithRetries(ctx context.Context, t task) error {
	failures, passwords, furthest := 0, 1, int64(0)
	triedPASV := false
	for {
		err := c.attempt(ctx, t)
		if err == nil {
			return nil
		}
		if ctx.Err() != nil {
			return ctx.Err()
		}
		// Questions are put between connections: a server does not wait while someone thinks.
		resolved, askErr := c.askUser(ctx, err, &passwords)
		if askErr != nil {
			return askErr
		}
		if resolved {
			continue
		}
		if permanent := c.permanentError(err); permanent != nil {
			return permanent
		}
		if c.noEPSV && !triedPASV {
			triedPASV = true // that is no retry, and needs no pause
			continue
		}
		if t.furthest() > furthest {
			failures, furthest = 0, t.furthest()
		}
		failures++
		if failures > c.retries {
			return connectionLost.With(c.to.server(), err)
		}
		t.waiting()
		select {
		case <-time.After(min(c.pause<<min(failures-1, 16), longestPause)):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func (c *connector) attempt(ctx context.Context, t task) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	c.disconnect = cancel
	connect := c.connectFTP
	if c.to.scheme == "sftp" {
		connect = c.connectSFTP
	}
	folder, err := connect(ctx)
	if err != nil {
		return err
	}
	defer folder.close()
	return t.run(folder)
}

// askUser reports whether the user has resolved what made a connection fail.
func (c *connector) askUser(ctx context.Context, failure error, passwords *int) (bool, error) {
	var unknown UnknownServer
	switch {
	case errors.As(failure, &unknown):
		return c.trust.askAbout(ctx, unknown)
	case errors.As(failure, new(refusedLogin)) && *passwords < passwordTries:
		*passwords++
		return c.login.askFor(ctx, true)
	}
	return false, nil
}

// permanentError describes a failure that a retry cannot fix, and is nil for any other.
func (c *connector) permanentError(err error) error {
	switch {
	case errors.As(err, new(callbackError)) || errors.As(err, new(finding.Finding)):
		return err
	case isRefusal(err):
		return errors.Join(serverRefused.With(c.to.server(), err), ErrRefused)
	case !c.answered:
		return unreachable.With(c.to.server(), c.to.scheme, err)
	}
	return nil
}
