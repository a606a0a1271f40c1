package testserver

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/sha256"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// FTP starts vsftpd, with any further lines of its configuration.
func FTP(t testing.TB, settings ...string) *Server {
	t.Helper()
	s := newServer(t)
	s.startVsftpd("ftp", settings)
	return s
}

// FTPS starts vsftpd with TLS and session reuse demanded. Its certificate is
// issued by the authority in Dir, as ca.pem and ca.cer; adjust may spoil it.
func FTPS(t testing.TB, adjust func(*x509.Certificate), settings ...string) *Server {
	t.Helper()
	s := newServer(t)
	s.startVsftpd("ftps", append([]string{
		"ssl_enable=YES", "require_ssl_reuse=YES", "strict_ssl_read_eof=YES", "ssl_ciphers=HIGH",
		"allow_anon_ssl=YES", "force_anon_logins_ssl=YES", "force_anon_data_ssl=YES",
		"rsa_cert_file=" + s.issueCertificate(adjust),
	}, settings...))
	return s
}

// startVsftpd uses the account "ftp" with a password list, the one login that needs no system user.
func (s *Server) startVsftpd(scheme string, settings []string) {
	s.t.Helper()
	dataPort := s.forward()
	config := s.write("vsftpd.conf", append([]string{
		"listen=YES", "listen_address=" + serverHost, fmt.Sprint("listen_port=", s.port),
		fmt.Sprint("pasv_min_port=", dataPort), fmt.Sprint("pasv_max_port=", dataPort),
		"run_as_launching_user=YES", "seccomp_sandbox=NO", "delay_failed_login=0",
		"anonymous_enable=YES", "secure_email_list_enable=YES", "email_password_file=" + s.write("passwords", Password),
		"anon_root=" + filepath.Dir(s.Inbox), "anon_umask=022",
		"write_enable=YES", "anon_upload_enable=YES", "anon_other_write_enable=YES",
	}, settings...)...)
	s.URL = fmt.Sprintf("%s://ftp@%s:%d/in", scheme, clientHost, s.port)
	s.start(exec.Command(daemon(s.t, "vsftpd"), config))
}

// issueCertificate returns a file with the server's key and certificate.
func (s *Server) issueCertificate(adjust func(*x509.Certificate)) string {
	authority := &x509.Certificate{
		Subject: pkix.Name{CommonName: "Test authority"}, IsCA: true, BasicConstraintsValid: true,
		NotBefore: time.Now().Add(-48 * time.Hour), NotAfter: time.Now().Add(48 * time.Hour),
	}
	server := &x509.Certificate{
		Subject: pkix.Name{CommonName: "Test server"}, IPAddresses: []net.IP{net.ParseIP(clientHost)},
		NotBefore: authority.NotBefore, NotAfter: authority.NotAfter,
	}
	if adjust != nil {
		adjust(server)
	}
	authorityKey, serverKey := s.newKey(), s.newKey()
	authorityDER, err := x509.CreateCertificate(rand.Reader, authority, authority, authorityKey.Public(), authorityKey)
	check(s.t, err)
	serverDER, err := x509.CreateCertificate(rand.Reader, server, authority, serverKey.Public(), authorityKey)
	check(s.t, err)
	keyDER, err := x509.MarshalPKCS8PrivateKey(serverKey)
	check(s.t, err)

	s.Fingerprint = strings.ReplaceAll(fmt.Sprintf("% X", sha256.Sum256(serverDER)), " ", ":")
	check(s.t, os.WriteFile(filepath.Join(s.Dir, "ca.cer"), authorityDER, 0o600))
	s.write("ca.pem", encodePEM("CERTIFICATE", authorityDER))
	return s.write("server.pem", encodePEM("PRIVATE KEY", keyDER), encodePEM("CERTIFICATE", serverDER))
}

func (s *Server) newKey() *ecdsa.PrivateKey {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	check(s.t, err)
	return key
}

func encodePEM(kind string, der []byte) string {
	return string(pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: der}))
}
