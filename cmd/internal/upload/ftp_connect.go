package upload

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"net/textproto"
	"os"
	"path"
	"time"

	"github.com/jlaffaye/ftp"

	"github.com/fgspubl/fgspubl/finding"
)

var noEncryption = finding.Kind{
	Code:    "send-no-tls",
	Message: finding.Text{En: "{0} refused an encrypted connection: {1}", Sv: "{0} tillät ingen krypterad anslutning: {1}"},
	Hint: finding.Text{
		En: "Ask the server's owner whether to use ftps, sftp or plain ftp.",
		Sv: "Fråga den som driver servern om du ska använda ftps, sftp eller vanlig ftp.",
	},
}

// tlsMode says when an FTP connection is secured.
type tlsMode int

const (
	noTLS       tlsMode = iota
	explicitTLS         // after the greeting, by AUTH TLS
	implicitTLS         // from the start
)

const (
	implicitTLSPort = "990"
	// greetingWait is how long a server on another port may be silent before we take it to be waiting for TLS.
	greetingWait = 5 * time.Second
)

func (c *connector) connectFTP(ctx context.Context) (remote, error) {
	folder, err := c.greetFTP(ctx)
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
	if err := ftpError(folder.conn.Login(cmp.Or(c.to.user, "anonymous"), password)); err != nil {
		// The library gives a refused user name as a bare error, without the reply's code.
		if isRefusal(err) || !isLost(err) {
			return nil, c.login.refused(err.Error())
		}
		return nil, err
	}
	if directory := c.to.directory(); directory != "" {
		err = ftpError(folder.conn.ChangeDir(path.Clean(directory)))
		if isRefusal(err) {
			return nil, noSuchFolder.With(directory, err)
		}
	}
	return folder, err
}

// greetFTP connects, and under ftps finds out in which way the server speaks TLS.
func (c *connector) greetFTP(ctx context.Context) (*ftpFolder, error) {
	if c.to.scheme == "ftp" || c.tlsMode != noTLS {
		return c.dialFTP(ctx, c.tlsMode, c.timeout)
	}
	if c.to.port != implicitTLSPort {
		folder, err := c.dialFTP(ctx, explicitTLS, min(greetingWait, c.timeout))
		if c.answered || !errors.Is(err, os.ErrDeadlineExceeded) {
			return folder, err
		}
	}
	folder, err := c.dialFTP(ctx, implicitTLS, c.timeout)
	if errors.As(err, new(tls.RecordHeaderError)) { // it greeted in plain text after all
		return c.dialFTP(ctx, explicitTLS, c.timeout)
	}
	return folder, err
}

// dialFTP connects, and under TLS makes sure who is there.
func (c *connector) dialFTP(ctx context.Context, mode tlsMode, wait time.Duration) (*ftpFolder, error) {
	folder := &ftpFolder{server: c.to.server()}
	options := []ftp.DialOption{ftp.DialWithDisabledEPSV(c.noEPSV)}
	var config *tls.Config
	switch mode {
	case explicitTLS:
		config = c.trust.tlsConfig()
		options = append(options, ftp.DialWithExplicitTLS(config))
	case implicitTLS:
		config = c.trust.tlsConfig()
		options = append(options, ftp.DialWithTLS(config))
	}
	control, err := c.dial(ctx, c.to.hostPort())
	if err != nil {
		return nil, err
	}
	options = append(options, ftp.DialWithDialFunc(func(_, address string) (net.Conn, error) {
		switch {
		case folder.conn != nil:
			return c.dialData(ctx, address, config, folder)
		case mode == implicitTLS:
			return tls.Client(control, config), nil
		}
		return control, nil // the library secures it, after AUTH TLS
	}))

	control.timeout = wait
	folder.conn, err = ftp.Dial(c.to.hostPort(), options...)
	control.timeout = c.timeout
	if err == nil || errors.As(err, new(*textproto.Error)) || isDistrust(err) {
		c.answered = true
		c.tlsMode = mode
	}
	err = ftpError(err)
	if mode == explicitTLS && isRefusal(err) {
		return nil, noEncryption.With(c.to.server(), err)
	}
	if err != nil || mode != explicitTLS {
		return folder, err
	}
	// The handshake waits for the first command, and should come before we ask for a password.
	if err := folder.conn.NoOp(); err != nil && !errors.As(err, new(*textproto.Error)) {
		if isLost(err) || isDistrust(err) {
			return nil, err
		}
		return nil, noEncryption.With(c.to.server(), err)
	}
	return folder, nil
}

// isDistrust reports whether a handshake failed over the server's certificate.
func isDistrust(err error) bool { return errors.As(err, new(finding.Finding)) }

// dialData opens the connection that carries a file. The library makes sure that
// its address is the control connection's own, whatever the server says.
func (c *connector) dialData(ctx context.Context, address string, config *tls.Config, folder *ftpFolder) (net.Conn, error) {
	conn, err := c.dial(ctx, address)
	if err != nil {
		// A firewall may open ports only for PASV, which IPv6 lacks. If that fails too, the two take turns.
		host, _, _ := net.SplitHostPort(address)
		c.noEPSV = !c.noEPSV && net.ParseIP(host).To4() != nil
		return nil, err
	}
	if config == nil {
		return conn, nil
	}
	return tlsDataConn{tls.Client(conn, config), folder}, nil
}

// tlsDataConn is a data connection under TLS.
type tlsDataConn struct {
	*tls.Conn
	folder *ftpFolder
}

// Close waits for the server to close first. Under TLS 1.3 it has sent tickets
// that nobody read, and to close on unread bytes resets the connection, which
// drops the end of the file.
func (c tlsDataConn) Close() error {
	state := c.ConnectionState()
	c.folder.unresumed = state.HandshakeComplete && state.Version < tls.VersionTLS13 && !state.DidResume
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
	return errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || errors.As(err, new(*textproto.Error)) || isNo(err)
}
