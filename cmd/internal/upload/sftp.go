package upload

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/pkg/sftp"
	"golang.org/x/crypto/ssh"

	"github.com/fgspubl/fgspubl/finding"
)

var unsafeAlgorithms = finding.Kind{
	Code: "send-ssh-algorithm",
	Message: finding.Text{
		En: "For the {1}, {0} offers only what is unsafe or not supported: {2}.",
		Sv: "{0} erbjuder bara algoritmer som är osäkra eller inte stöds ({1}): {2}.",
	},
	Hint: finding.Text{
		En: "Ask the server's owner to turn on a current algorithm, or to offer ftps.",
		Sv: "Be den som driver servern att slå på en modern algoritm, eller att erbjuda ftps.",
	},
}

// noCommonAlgorithm is a server that shares none with us.
type noCommonAlgorithm struct{ finding.Finding }

func (n noCommonAlgorithm) Unwrap() error { return n.Finding }

// batchSize is how much is written before we wait for every answer. Within a
// batch the writes overlap, so a cut may leave holes there, but never before it.
const batchSize = 4 << 20

// sftpFolder is a remote over SFTP.
type sftpFolder struct {
	conn   *ssh.Client
	client *sftp.Client
	folder string // empty, or ends in "/"
}

func (c *connector) connectSFTP(ctx context.Context) (remote, error) {
	if err := c.login.readKey(ctx); err != nil {
		return nil, err
	}
	conn, err := c.dialSSH(ctx, c.trust.hostKeyAlgorithms())
	if err != nil {
		return nil, err
	}
	client, err := sftp.NewClient(conn)
	if err != nil {
		if !isLost(err) {
			err = refusal{said: err.Error()}
		}
		return nil, err
	}
	folder := c.to.directory()
	if folder != "" {
		// A drop box may forbid stat and still take files.
		if _, err := client.Stat(folder); errors.Is(err, fs.ErrNotExist) {
			return nil, noSuchFolder.With(folder, err)
		}
	}
	return sftpFolder{conn, client, folder}, nil
}

func (c *connector) dialSSH(ctx context.Context, algorithms []string) (*ssh.Client, error) {
	tcp, err := c.dial(ctx, c.to.hostPort())
	if err != nil {
		return nil, err
	}
	var shown ssh.PublicKey
	conn, channels, requests, err := ssh.NewClientConn(tcp, c.to.hostPort(), &ssh.ClientConfig{
		Config:            sshAlgorithms(),
		User:              c.to.user,
		HostKeyAlgorithms: algorithms,
		HostKeyCallback:   c.trust.hostKeyCallback(&shown),
		AuthCallback: func(server *ssh.ClientAuthContext) (ssh.AuthMethod, error) {
			return c.login.sshMethod(ctx, server)
		},
	})
	c.answered = c.answered || shown != nil
	if err == nil {
		return ssh.NewClient(conn, channels, requests), nil
	}
	if mismatch, ok := errors.AsType[*ssh.AlgorithmNegotiationError](err); ok {
		return nil, noCommonAlgorithm{unsafeAlgorithms.With(c.to.server(), mismatch.What, offered(mismatch))}
	}
	if errors.As(err, new(wrongFingerprint)) {
		// A server has several keys, and the user may have been told of any one.
		others := slices.DeleteFunc(algorithms, func(algorithm string) bool { return keyType(algorithm) == shown.Type() })
		if len(others) > 0 {
			if client, again := c.dialSSH(ctx, others); !errors.As(again, new(noCommonAlgorithm)) {
				return client, again
			}
		}
	}
	return nil, err
}

// sshAlgorithms adds to the library's defaults the key exchanges that it holds safe but leaves out as slow.
func sshAlgorithms() ssh.Config {
	var defaults ssh.Config
	defaults.SetDefaults()
	exchanges := slices.Clone(defaults.KeyExchanges)
	for _, exchange := range ssh.SupportedAlgorithms().KeyExchanges {
		if !slices.Contains(exchanges, exchange) {
			exchanges = append(exchanges, exchange)
		}
	}
	return ssh.Config{KeyExchanges: exchanges}
}

// offered lists the server's algorithms, without the extensions that travel among them.
func offered(mismatch *ssh.AlgorithmNegotiationError) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(mismatch.RequestedAlgorithms), func(name string) bool {
		return strings.HasPrefix(name, "ext-info-") || strings.HasPrefix(name, "kex-strict-")
	}), ", ")
}

// sftpError turns the server's status into a refusal.
func sftpError(err error) error {
	var status *sftp.StatusError
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return refusal{said: "no such file"}
	case errors.Is(err, fs.ErrPermission):
		return refusal{said: "permission denied", forbidden: true}
	case errors.As(err, &status):
		return refusal{said: status.Error(), forbidden: status.FxCode() == sftp.ErrSSHFxOpUnsupported}
	}
	return err
}

func (f sftpFolder) size(name string) (int64, error) {
	info, err := f.client.Stat(f.folder + name)
	switch {
	case err == nil:
		return info.Size(), nil
	case errors.Is(err, fs.ErrNotExist):
		return absent, nil
	case isRefusal(sftpError(err)):
		return hidden, nil
	}
	return 0, err
}

func (sftpFolder) resumePoint(size int64) int64 { return (size - 1) / batchSize * batchSize }

func (f sftpFolder) store(name string, from *sourceReader) error {
	flags := os.O_WRONLY | os.O_CREATE | os.O_TRUNC
	if from.offset > 0 {
		flags = os.O_WRONLY
	}
	file, err := f.client.OpenFile(f.folder+name, flags)
	if err != nil {
		return sftpError(err)
	}
	_, err = file.Seek(from.offset, io.SeekStart)
	// The last byte goes alone, so that a file of the full size has no holes.
	last := from.source.size() - 1
	for err == nil && from.offset < last {
		_, err = file.ReadFromWithConcurrency(io.LimitReader(from, min(batchSize, last-from.offset)), 0)
	}
	if err == nil {
		_, err = io.Copy(struct{ io.Writer }{file}, from)
	}
	if closing := file.Close(); err == nil {
		err = closing
	}
	return sftpError(err)
}

func (f sftpFolder) rename(from, to string) error {
	return sftpError(f.client.Rename(f.folder+from, f.folder+to))
}

func (f sftpFolder) remove(name string) error { return sftpError(f.client.Remove(f.folder + name)) }
func (f sftpFolder) close()                   { _ = f.conn.Close() } // a courtesy: the work is done
