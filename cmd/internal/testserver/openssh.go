package testserver

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
)

// passwordHash is what "openssl passwd -6 -salt fgspubl" makes of Password.
const passwordHash = "$6$fgspubl$7Wz2ftlzFX/rhqMPS6q0pgixorutm9VbXQ2hVDFIOwYS1m5mRyHar7LpA6xP8144s66iII01djlpIEES26H4/0"

// SFTP starts OpenSSH, with the given flags for its sftp server. Dir holds its
// host keys, ed25519 and ecdsa; a key whose public half is put in Dir as
// authorized_keys may log in.
func SFTP(t testing.TB, flags ...string) *Server {
	t.Helper()
	return SFTPWith(t, "Subsystem sftp internal-sftp "+strings.Join(flags, " "))
}

// SFTPWith starts OpenSSH with further lines of its configuration, among them its Subsystem.
func SFTPWith(t testing.TB, settings ...string) *Server {
	t.Helper()
	s := newServer(t)
	s.Keygen("ed25519", "ed25519", "")
	s.Keygen("ecdsa", "ecdsa", "")
	s.Fingerprint = s.KeyFingerprint("ed25519")
	config := s.write("sshd_config",
		fmt.Sprintf("ListenAddress %s:%d", serverHost, s.port),
		"HostKey "+filepath.Join(s.Dir, "ed25519"), "HostKey "+filepath.Join(s.Dir, "ecdsa"),
		"AuthorizedKeysFile "+filepath.Join(s.Dir, "authorized_keys"),
		"PidFile none", "UsePAM no", "StrictModes no", "PasswordAuthentication yes",
		strings.Join(settings, "\n"),
	)

	// nss_wrapper shows the server a list of users that is the test's own.
	uid, gid := account()
	command := exec.Command(daemon(t, "sshd"), "-D", "-e", "-f", config)
	command.Env = []string{
		preload(t, "nss"),
		"NSS_WRAPPER_PASSWD=" + s.write("passwd", fmt.Sprintf("forlag:%s:%d:%d::%s:/bin/sh", passwordHash, uid, gid, filepath.Dir(s.Inbox))),
		"NSS_WRAPPER_GROUP=" + s.write("group", fmt.Sprintf("forlag:x:%d:", gid)),
	}
	s.URL = fmt.Sprintf("sftp://forlag@%s:%d/~/in", clientHost, s.port)
	s.start(command)
	return s
}

// Keygen makes a pair of keys in Dir.
func (s *Server) Keygen(name, keyType, passphrase string) {
	s.t.Helper()
	s.sshKeygen("-q", "-a", "1", "-t", keyType, "-N", passphrase, "-f", filepath.Join(s.Dir, name))
}

// KeyFingerprint returns the fingerprint that OpenSSH gives a key in Dir.
func (s *Server) KeyFingerprint(name string) string {
	s.t.Helper()
	return strings.Fields(s.sshKeygen("-l", "-f", filepath.Join(s.Dir, name+".pub")))[1]
}

func (s *Server) sshKeygen(args ...string) string {
	s.t.Helper()
	said, err := exec.Command(testenv.Program(s.t, "ssh-keygen"), args...).Output()
	check(s.t, err)
	return string(said)
}
