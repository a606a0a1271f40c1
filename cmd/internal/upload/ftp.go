package upload

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/textproto"
	"path"
	"slices"
	"strings"

	"github.com/jlaffaye/ftp"

	"github.com/fgspubl/fgspubl/finding"
)

var noEncryption = finding.Kind{
	Code:    "send-no-tls",
	Message: finding.Text{En: "{0} refused an encrypted connection: {1}", Sv: "{0} avböjde en krypterad anslutning: {1}"},
	Hint: finding.Text{
		En: "Ask the server's owner whether to use ftps, sftp or plain ftp.",
		Sv: "Fråga den som driver servern om du ska använda ftps, sftp eller vanlig ftp.",
	},
}

// ftpFolder is a remote over FTP, with or without TLS.
type ftpFolder struct{ conn *ftp.ServerConn }

func (c *connector) connectFTP(ctx context.Context) (remote, error) {
	conn, err := c.dialFTP(ctx)
	if err != nil {
		return nil, err
	}
	password := "anonymous@"
	if c.to.user != "" {
		password, err = c.login.password(ctx)
		if err != nil {
			return nil, err
		}
	}
	if err := ftpError(conn.Login(cmp.Or(c.to.user, "anonymous"), password)); err != nil {
		// The library gives a refused user name as a bare error, without the reply's code.
		if isRefusal(err) || !isLost(err) {
			return nil, c.login.refused(err.Error())
		}
		return nil, err
	}
	if folder := c.to.folder(); folder != "" {
		if err := ftpError(conn.ChangeDir(path.Clean(folder))); isRefusal(err) {
			return nil, noSuchFolder.With(folder, err)
		} else if err != nil {
			return nil, err
		}
	}
	return ftpFolder{conn}, nil
}

// dialFTP connects, and under ftps makes sure who is there.
func (c *connector) dialFTP(ctx context.Context) (*ftp.ServerConn, error) {
	var config *tls.Config
	var options []ftp.DialOption
	if c.to.scheme == "ftps" {
		config = c.trust.tlsConfig()
		options = append(options, ftp.DialWithExplicitTLS(config))
	}
	dialled := 0
	options = append(options, ftp.DialWithDialFunc(func(_, address string) (net.Conn, error) {
		conn, err := c.dial(ctx, address)
		if err != nil {
			return nil, err
		}
		// The library secures the first connection itself, after AUTH TLS.
		dialled++
		if dialled == 1 || config == nil {
			return conn, nil
		}
		return tlsDataConn{tls.Client(conn, config)}, nil
	}))

	conn, err := ftp.Dial(c.to.hostPort(), options...)
	c.answered = c.answered || err == nil || errors.As(err, new(*textproto.Error))
	err = ftpError(err)
	if err != nil || config == nil {
		if config != nil && isRefusal(err) {
			return nil, noEncryption.With(c.to.server(), err)
		}
		return conn, err
	}
	// The handshake waits for the first command, and should come before we ask for a password.
	if err := conn.NoOp(); err != nil && !errors.As(err, new(*textproto.Error)) {
		if isLost(err) || errors.As(err, new(UnknownServer)) || errors.As(err, new(finding.Finding)) {
			return nil, err
		}
		return nil, noEncryption.With(c.to.server(), err)
	}
	return conn, nil
}

// tlsDataConn is the connection that carries a file.
type tlsDataConn struct{ *tls.Conn }

// Close waits for the server to close first. Under TLS 1.3 it has sent tickets
// that nobody read, and to close on unread bytes resets the connection, which
// drops the end of the file.
func (c tlsDataConn) Close() error {
	if c.CloseWrite() == nil {
		if tcp, ok := c.NetConn().(*timeoutConn).Conn.(*net.TCPConn); ok {
			_ = tcp.CloseWrite()
		}
		_, _ = io.Copy(io.Discard, c.NetConn())
	}
	_ = c.NetConn().Close() // the server's reply tells how it went
	return nil
}

// isLost tells a failure of the network, or a server's "try later", from all other errors.
func isLost(err error) bool {
	if failed, ok := errors.AsType[*net.OpError](err); ok {
		return failed.Op != "remote error" // that is a TLS alert
	}
	return errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || errors.As(err, new(*textproto.Error))
}

// ftpError turns a final reply into a refusal.
func ftpError(err error) error {
	var reply *textproto.Error
	if !errors.As(err, &reply) || errors.As(err, new(finding.Finding)) || reply.Code < 500 && reply.Code != ftp.Status452 {
		return err
	}
	// 550 stands for both "no such file" and "not allowed": only the words tell them apart.
	words := strings.ToLower(reply.Msg)
	return refusal{
		said: fmt.Sprintf("%d %s", reply.Code, reply.Msg),
		forbidden: reply.Code <= ftp.StatusNotImplementedParameter ||
			slices.ContainsFunc([]string{"denied", "not permitted", "not allowed"}, func(no string) bool { return strings.Contains(words, no) }),
	}
}

func (f ftpFolder) size(name string) (int64, error) {
	size, err := f.conn.FileSize(name)
	err = ftpError(err)
	switch {
	case isForbidden(err):
		return f.listedSize(name)
	case isRefusal(err):
		return absent, nil
	}
	return size, err
}

// listedSize is for servers without the SIZE command.
func (f ftpFolder) listedSize(name string) (int64, error) {
	entries, err := f.conn.List("")
	if isRefusal(ftpError(err)) {
		return hidden, nil
	}
	for _, entry := range entries {
		if entry.Name == name {
			return int64(entry.Size), err
		}
	}
	return absent, err
}

func (ftpFolder) resumePoint(size int64) int64 { return size }

func (f ftpFolder) store(name string, from *sourceReader) error {
	return ftpError(f.conn.StorFrom(name, from, uint64(from.offset)))
}

func (f ftpFolder) rename(from, to string) error { return ftpError(f.conn.Rename(from, to)) }
func (f ftpFolder) remove(name string) error     { return ftpError(f.conn.Delete(name)) }
func (f ftpFolder) close()                       { _ = f.conn.Quit() } // a courtesy: the work is done
