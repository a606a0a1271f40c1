package upload

import (
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"os"
	"time"

	"github.com/fgspubl/fgspubl/finding"
)

const certificateKind = "certificate"

var (
	untrustedCertificate = finding.Kind{
		Code: "send-untrusted-certificate",
		Message: finding.Text{
			En: "The certificate of {0} {2}. Its fingerprint is {1}.",
			Sv: "Certifikatet för {0} {2}. Fingeravtrycket är {1}.",
		},
		Hint: finding.Text{
			En: "Ask the server's owner for the fingerprint and give it with --trust, or for their authority's certificate and give that with --ca.",
			Sv: "Be den som driver servern om fingeravtrycket och ange det med --trust, eller om utfärdarens certifikat och ange det med --ca.",
		},
	}
	badAuthority = finding.Kind{
		Code:    "send-authority",
		Message: finding.Text{En: "No certificate could be read from the file: {0}", Sv: "Inget certifikat gick att läsa ur filen: {0}"},
		Hint:    finding.Text{En: "Give a .pem, .crt or .cer file.", Sv: "Ange en .pem-, .crt- eller .cer-fil."},
	}

	unknownIssuer = finding.Text{En: "is not issued by an authority that this computer trusts", Sv: "har en utfärdare som den här datorn inte litar på"}
	otherHost     = finding.Text{En: "is made out to another server", Sv: "är utställt till en annan server"}
	outOfDate     = finding.Text{En: "has expired or is not yet valid", Sv: "har gått ut eller gäller inte än"}
)

// readAuthorities takes PEM, or the DER that Windows exports by default.
func (t *trust) readAuthorities(path string) error {
	if path == "" {
		return nil
	}
	t.authorities = x509.NewCertPool()
	data, err := os.ReadFile(path)
	if err == nil && !t.authorities.AppendCertsFromPEM(data) {
		var certificate *x509.Certificate
		certificate, err = x509.ParseCertificate(data)
		if err == nil {
			t.authorities.AddCert(certificate)
		}
	}
	if err != nil {
		return invalid(badAuthority.With(err).At(finding.Place{File: path}))
	}
	return nil
}

// tlsConfig serves one login: the control connection and its data connections.
func (t *trust) tlsConfig() *tls.Config {
	var expiry time.Time
	return &tls.Config{
		// Servers demand that a data connection resume the control connection's
		// session, which the cache finds by this name.
		ServerName:         t.to.host,
		ClientSessionCache: tls.NewLRUClientSessionCache(1),
		// VerifyConnection does the usual check, and then asks what the user trusts.
		InsecureSkipVerify: true,
		VerifyConnection: func(state tls.ConnectionState) error {
			expiry = state.PeerCertificates[0].NotAfter
			return t.checkCertificate(state.PeerCertificates)
		},
		// Go resumes no session past the certificate's end, even if the user trusts it.
		Time: func() time.Time {
			if now := time.Now(); expiry.IsZero() || now.Before(expiry) {
				return now
			}
			return expiry
		},
	}
}

func (t *trust) checkCertificate(chain []*x509.Certificate) error {
	options := x509.VerifyOptions{DNSName: t.to.host, Roots: t.authorities, Intermediates: x509.NewCertPool()}
	for _, certificate := range chain[1:] {
		options.Intermediates.AddCert(certificate)
	}
	shown := credential{certificateKind, sha256.Sum256(chain[0].Raw)}
	if _, err := chain[0].Verify(options); err != nil {
		return t.check(shown, t.unknownServer(shown, untrustedCertificate, certificateFault(err)))
	}
	return t.check(shown, nil)
}

func certificateFault(err error) finding.Text {
	var invalid x509.CertificateInvalidError
	switch {
	case errors.As(err, new(x509.HostnameError)):
		return otherHost
	case errors.As(err, &invalid) && invalid.Reason == x509.Expired:
		return outOfDate
	}
	return unknownIssuer
}
