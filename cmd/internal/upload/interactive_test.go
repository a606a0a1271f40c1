package upload

import (
	"crypto/ed25519"
	"errors"
	"net"
	"testing"

	"github.com/pkg/sftp"
	"golang.org/x/crypto/ssh"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
)

// OpenSSH needs PAM, and so root, to ask interactively. This server is a mock.
func TestSSHThatListsPasswordButTakesOnlyKeyboardInteractive(t *testing.T) {
	t.Parallel()
	key, err := ssh.NewSignerFromKey(ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize)))
	if err != nil {
		t.Fatal(err)
	}
	config := &ssh.ServerConfig{
		PasswordCallback: func(ssh.ConnMetadata, []byte) (*ssh.Permissions, error) { return nil, errors.New("never") },
		KeyboardInteractiveCallback: func(_ ssh.ConnMetadata, ask ssh.KeyboardInteractiveChallenge) (*ssh.Permissions, error) {
			given, err := ask("", "", []string{"Password: "}, []bool{false})
			if err == nil && given[0] != testserver.Password {
				err = errors.New("wrong")
			}
			return nil, err
		},
	}
	config.AddHostKey(key)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = listener.Close() }()
	server := &testserver.Server{Inbox: t.TempDir(), URL: "sftp://forlag@" + listener.Addr().String(), Fingerprint: ssh.FingerprintSHA256(key.PublicKey())}
	go func() {
		for {
			conn, err := listener.Accept()
			if err != nil {
				return
			}
			go serveSFTP(conn, config, server.Inbox)
		}
	}()

	x := newTrial(t, server)
	x.succeeds()
	x.opts.Password = answers("fel")
	x.fails("send-login")
}

func serveSFTP(conn net.Conn, config *ssh.ServerConfig, dir string) {
	_, channels, requests, err := ssh.NewServerConn(conn, config)
	if err != nil {
		return
	}
	go ssh.DiscardRequests(requests)
	for offered := range channels {
		channel, requests, err := offered.Accept()
		if err != nil {
			return
		}
		_ = (<-requests).Reply(true, nil)
		if server, err := sftp.NewServer(channel, sftp.WithServerWorkingDirectory(dir)); err == nil {
			_ = server.Serve()
		}
	}
}
