package testserver

import (
	"fmt"
	"path/filepath"
	"testing"
)

// ProFTPD starts that server as Debian sets it up, with any further lines of its configuration.
func ProFTPD(t testing.TB, settings ...string) *Server {
	t.Helper()
	s := newServer(t)
	s.startProFTPD("ftp", settings)
	return s
}

// ProFTPDWithTLS is ProFTPD with TLS demanded, and session reuse as by default.
func ProFTPDWithTLS(t testing.TB, settings ...string) *Server {
	t.Helper()
	s := newServer(t)
	s.startProFTPD("ftps", append([]string{
		"LoadModule mod_tls.c", "TLSEngine on", "TLSRequired on", "TLSECCertificateFile " + s.issueCertificate(nil),
	}, settings...))
	return s
}

func (s *Server) startProFTPD(scheme string, settings []string) {
	s.t.Helper()
	program := daemon(s.t, "proftpd")
	dataPort := s.forwardPair()
	uid, gid := account()
	config := s.write("proftpd.conf", append([]string{
		"ModulePath " + filepath.Join(program, "..", "..", "lib", "proftpd"),
		"DefaultAddress " + serverHost, "SocketBindTight on", "UseIPv6 off", "UseReverseDNS off",
		fmt.Sprint("Port ", s.port), fmt.Sprint("PassivePorts ", dataPort, " ", dataPort+1),
		"PidFile " + filepath.Join(s.Dir, "pid"), "ScoreboardFile " + filepath.Join(s.Dir, "scoreboard"),
		"DelayEngine off", "ControlsEngine off", "CapabilitiesEngine off", "WtmpLog off", "TransferLog none",
		"AuthOrder mod_auth_file.c", "RequireValidShell off", "UseFtpUsers off",
		"AuthUserFile " + s.write("passwd", fmt.Sprintf("forlag:%s:%d:%d::%s:/bin/sh", passwordHash, uid, gid, filepath.Dir(s.Inbox))),
		"AllowOverwrite on",
	}, settings...)...)
	s.URL = fmt.Sprintf("%s://forlag@%s:%d/in", scheme, clientHost, s.port)
	command := withUIDWrapper(s.t, program, "--nodaemon", "--config", config)
	command.Env = append(command.Env, "UID_WRAPPER_ROOT=1")
	s.start(command)
}
