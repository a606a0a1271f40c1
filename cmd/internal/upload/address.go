package upload

import (
	"cmp"
	"net"
	"net/url"
	"path"
	"strconv"
	"strings"
	"unicode"

	"github.com/fgspubl/fgspubl/finding"
)

// These never quote the address: a mistyped one may hold a password.
var (
	badAddress = finding.Kind{
		Code:    "send-address",
		Message: finding.Text{En: "The server's address {0}.", Sv: "Serverns adress {0}."},
		Hint: finding.Text{
			En: "Write it as ftps://user@host/folder, beginning with ftp://, ftps:// or sftp://.",
			Sv: "Skriv den som ftps://användare@server/mapp, med ftp://, ftps:// eller sftp:// först.",
		},
	}
	passwordInAddress = finding.Kind{
		Code: "send-password-in-address",
		Message: finding.Text{
			En: "The server's address holds a password, where others could read it.",
			Sv: "Serverns adress innehåller ett lösenord, som andra kan läsa där.",
		},
		Hint: finding.Text{
			En: "Take it out. Type the password when asked, or set FGSPUBL_PASSWORD.",
			Sv: "Ta bort det. Skriv lösenordet när du får frågan, eller sätt FGSPUBL_PASSWORD.",
		},
	}

	lacksScheme = finding.Text{En: "does not begin with a protocol that can be used", Sv: "börjar inte med ett protokoll som går att använda"}
	lacksHost   = finding.Text{En: "has no valid host name", Sv: "saknar ett giltigt servernamn"}
	lacksPort   = finding.Text{En: "has a port that is not a number from 1 to 65535", Sv: "har en port som inte är ett tal från 1 till 65535"}
	lacksUser   = finding.Text{En: "has no user name, which sftp needs", Sv: "saknar användarnamn, vilket sftp kräver"}
	hasControl  = finding.Text{En: "holds a line break or another control character", Sv: "innehåller en radbrytning eller ett annat styrtecken"}
)

var defaultPorts = map[string]string{"ftp": "21", "ftps": "21", "sftp": "22"}

// Address says where a delivery goes. It never holds a password.
type Address struct {
	scheme, user, host, port string

	path   string // as in the URL, decoded, without the file's name
	rename string // the file's name on the server, if the URL gives one
}

// ParseAddress reads scheme://[user@]host[:port][/folder][/name.tar]. Its error
// is a [finding.Finding].
//
// It is more lenient than net/url, which refuses the user names that people are
// given (DOMAIN\åsa) and cuts a folder's name at "#".
func ParseAddress(text string) (Address, error) {
	scheme, rest, _ := strings.Cut(strings.TrimSpace(text), "://")
	a := Address{scheme: strings.ToLower(scheme)}
	if defaultPorts[a.scheme] == "" {
		return Address{}, badAddress.With(lacksScheme)
	}
	if at := strings.LastIndex(rest, "@"); at >= 0 && strings.Contains(rest[:at], ":") {
		return Address{}, passwordInAddress.With()
	}
	server, folder, _ := strings.Cut(rest, "/")
	if at := strings.LastIndex(server, "@"); at >= 0 {
		a.user, server = unescape(server[:at]), server[at+1:]
	}
	a.host, a.port = strings.Trim(server, "[]"), defaultPorts[a.scheme]
	if host, port, err := net.SplitHostPort(server); err == nil {
		a.host, a.port = host, cmp.Or(port, a.port)
	}
	if a.scheme == "ftp" && a.port == implicitTLSPort {
		a.scheme = "ftps"
	}
	a.host, a.path = strings.ToLower(a.host), "/"+unescape(folder)
	if isArchiveName(a.path) {
		a.path, a.rename = path.Split(a.path)
	}
	if !strings.HasSuffix(a.path, "/") {
		a.path += "/"
	}
	if fault := a.fault(); fault.En != "" {
		return Address{}, badAddress.With(fault)
	}
	return a, nil
}

func (a Address) fault() finding.Text {
	port, err := strconv.ParseUint(a.port, 10, 16)
	switch {
	case strings.ContainsFunc(a.user+a.host+a.path+a.rename, unicode.IsControl):
		return hasControl
	case a.host == "" || strings.ContainsAny(a.host, " \\?#"):
		return lacksHost
	case err != nil || port == 0:
		return lacksPort
	case a.scheme == "sftp" && a.user == "":
		return lacksUser
	}
	return finding.Text{}
}

// unescape takes a "%" that begins no escape as itself.
func unescape(text string) string {
	if plain, err := url.PathUnescape(text); err == nil {
		return plain
	}
	return text
}

func isArchiveName(name string) bool {
	ending := strings.ToLower(path.Ext(name))
	return ending == ".tar" || ending == ".zip"
}

// directory reads the path as curl does: from the login folder under FTP, and from
// the root under SFTP unless it begins with "/~/". It is "" for the login folder.
func (a Address) directory() string {
	switch {
	case a.path == "/":
		return ""
	case a.scheme == "sftp":
		return strings.TrimPrefix(a.path, "/~/")
	default:
		return a.path[1:]
	}
}

func (a Address) hostPort() string { return net.JoinHostPort(a.host, a.port) }

// server names the host for people, with the port if it is not the usual one.
func (a Address) server() string {
	return strings.TrimSuffix(a.hostPort(), ":"+defaultPorts[a.scheme])
}

func (a Address) account() string {
	if a.user == "" {
		return a.server()
	}
	return a.user + "@" + a.server()
}

// Login returns the protocol, the user and the host: what a password belongs to.
func (a Address) Login() string { return a.scheme + "://" + a.account() }

// URL returns the address of a file in the folder.
func (a Address) URL(name string) string { return a.Login() + a.path + name }

// Folder is the same text for all the usual ways to write the address of one folder, with or without TLS.
func (a Address) Folder() string {
	return strings.Replace(a.scheme, "ftps", "ftp", 1) + "://" + a.user + "@" + a.hostPort() + strings.TrimSuffix(path.Clean(a.path), "/") + "/"
}

// NamesFile reports whether the address ends in a name for the file.
func (a Address) NamesFile() bool { return a.rename != "" }

// IsZero reports whether no address has been given.
func (a Address) IsZero() bool { return a == Address{} }
