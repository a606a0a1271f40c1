package upload

import (
	"errors"
	"fmt"
	"net/textproto"
	"slices"
	"strings"

	"github.com/jlaffaye/ftp"

	"github.com/fgspubl/fgspubl/finding"
)

var noSessionReuse = finding.Kind{
	Code: "send-tls-session",
	Message: finding.Text{
		En: "{0} demands that a TLS 1.2 session be resumed by its id, which this program cannot do: {1}",
		Sv: "{0} kräver att en TLS 1.2-session återupptas med sitt id, och det klarar inte det här programmet: {1}",
	},
	Hint: finding.Text{
		En: `Ask the server's owner to turn on TLS 1.3 or session tickets ("TLSSessionTickets on" in ProFTPD), or to offer sftp.`,
		Sv: `Be den som driver servern att slå på TLS 1.3 eller sessionsbiljetter ("TLSSessionTickets on" i ProFTPD), eller att erbjuda sftp.`,
	},
}

// 550 stands for both "no such file" and "not allowed": only the words tell them apart.
var (
	wordsForForbidden = []string{"denied", "not permitted", "not allowed", "privilege", "forbidden"}
	wordsForMissing   = []string{"no such", "not found", "not exist", "n't exist", "cannot find", "could not get file size", "file existence"}
)

func saysMissing(err error) bool { return !isForbidden(err) && mentions(err.Error(), wordsForMissing) }

func mentions(text string, words []string) bool {
	text = strings.ToLower(text)
	return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(text, word) })
}

// ftpFolder is a remote over FTP, with or without TLS.
type ftpFolder struct {
	conn   *ftp.ServerConn
	server string
	// unresumed says that a data connection under TLS 1.2 got a session of its own.
	unresumed bool
}

// ftpError turns a negative reply into a refusal, unless it tells of a broken connection.
func ftpError(err error) error {
	var reply *textproto.Error
	if !errors.As(err, &reply) || errors.As(err, new(finding.Finding)) || errors.As(err, new(callbackError)) {
		return err
	}
	switch {
	case reply.Code < 400, reply.Code == ftp.StatusNotAvailable, reply.Code == ftp.StatusCanNotOpenDataConnection, reply.Code == ftp.StatusTransfertAborted:
		return err
	case reply.Code < 500:
		return refusal{said: quote(reply), temporary: reply.Code != ftp.Status452}
	}
	return refusal{said: quote(reply), forbidden: reply.Code <= ftp.StatusNotImplementedParameter || mentions(reply.Msg, wordsForForbidden)}
}

func quote(reply *textproto.Error) string { return fmt.Sprintf("%d %s", reply.Code, reply.Msg) }

// transferError is ftpError for a command with a data connection.
func (f *ftpFolder) transferError(err error) error {
	var reply *textproto.Error
	if !errors.As(err, &reply) {
		return err
	}
	// RFC 959 lets a transfer end with 250 as well as 226, which is all that the library expects.
	if reply.Code == ftp.StatusRequestedFileActionOK && err.Error() == reply.Error() {
		return nil
	}
	if f.unresumed && (reply.Code == ftp.StatusCanNotOpenDataConnection || mentions(reply.Msg, []string{"reuse", "resum"})) {
		return noSessionReuse.With(f.server, quote(reply))
	}
	return ftpError(err)
}

func (f *ftpFolder) size(name string) (int64, error) {
	size, err := f.conn.FileSize(name)
	err = ftpError(err)
	switch {
	case !isNo(err):
		return size, err
	case saysMissing(err):
		return absent, nil
	}
	return f.listedSize(name)
}

// listedSize is for when SIZE gives no clear answer. An empty list may be one that hides all.
func (f *ftpFolder) listedSize(name string) (int64, error) {
	entries, err := f.conn.List("")
	err = f.transferError(err)
	if isNo(err) {
		return hidden, nil
	}
	size := int64(hidden)
	for _, entry := range entries {
		if entry.Name == name {
			return int64(entry.Size), err
		}
		if entry.Type == ftp.EntryTypeFile {
			size = absent
		}
	}
	return size, err
}

func (*ftpFolder) resumePoint(size int64) int64 { return size }

func (f *ftpFolder) store(name string, from *sourceReader) error {
	return f.transferError(f.conn.StorFrom(name, from, uint64(from.offset)))
}

func (f *ftpFolder) rename(from, to string) error { return ftpError(f.conn.Rename(from, to)) }
func (f *ftpFolder) remove(name string) error     { return ftpError(f.conn.Delete(name)) }
func (f *ftpFolder) close()                       { _ = f.conn.Quit() } // a courtesy: the work is done
