package upload

import (
	"context"
	"errors"
	"net"
	"os"
	"time"

	"github.com/fgspubl/fgspubl/finding"
)

var noSuchFolder = finding.Kind{
	Code: "send-folder",
	Message: finding.Text{
		En: "The folder {0} on the server cannot be opened: {1}",
		Sv: "Mappen {0} på servern går inte att öppna: {1}",
	},
	Hint: finding.Text{
		En: "Check the folder in the address. Without one, the file goes to the folder that you log in to.",
		Sv: "Kontrollera mappen i adressen. Utan mapp hamnar filen i den mapp som du loggar in i.",
	},
}

// remote is a folder on a server, reached over one connection.
type remote interface {
	// size returns absent or hidden where there is no size to tell.
	size(name string) (int64, error)
	// resumePoint says how much of an unfinished file of this size is sure to be whole.
	resumePoint(size int64) int64
	// store writes the rest of the source, at the reader's offset.
	store(name string, from *sourceReader) error
	rename(from, to string) error
	remove(name string) error
	close()
}

// The sizes of files that have none.
const (
	absent = -1
	hidden = -2 // the server does not say whether the file is there
)

// refusal is a server's no.
type refusal struct {
	said      string
	temporary bool // it may say yes to another try
	forbidden bool // it lacks or forbids the command, whatever the file
}

func (r refusal) Error() string { return r.said }

// isNo reports whether the server has answered that it did not do as asked, now or for good.
func isNo(err error) bool { return errors.As(err, new(refusal)) }

// isRefusal reports whether that answer is for good.
func isRefusal(err error) bool {
	var r refusal
	return errors.As(err, &r) && !r.temporary
}

func isForbidden(err error) bool {
	var r refusal
	return errors.As(err, &r) && r.forbidden
}

// dial opens a connection that ends with ctx, or when it has been silent for too long.
func (c *connector) dial(ctx context.Context, address string) (*timeoutConn, error) {
	dialer := net.Dialer{Timeout: min(c.timeout, 15*time.Second)}
	conn, err := dialer.DialContext(ctx, "tcp", address)
	if err != nil {
		return nil, err
	}
	context.AfterFunc(ctx, func() { _ = conn.Close() })
	return &timeoutConn{conn, c.timeout, c.disconnect}, nil
}

// timeoutConn moves its deadline forward whenever it is used.
type timeoutConn struct {
	net.Conn
	timeout    time.Duration
	disconnect func()
}

func (c *timeoutConn) Read(p []byte) (int, error) {
	_ = c.SetDeadline(time.Now().Add(c.timeout)) // if this fails, so does the read
	return c.Conn.Read(p)
}

func (c *timeoutConn) Write(p []byte) (int, error) {
	_ = c.SetDeadline(time.Now().Add(c.timeout))
	n, err := c.Conn.Write(p)
	if errors.Is(err, os.ErrDeadlineExceeded) {
		c.disconnect() // or FTP's other connection would be waited for as long again
	}
	return n, err
}
