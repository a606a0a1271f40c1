package download

import (
	"bytes"
	"cmp"
	"mime"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/text/textenc"
)

const (
	headSize = 1024 // as far in as a PDF may begin
	// maxStem leaves room within Windows' 260 characters for the folders above.
	maxStem = 80
)

var (
	// textEndings are those of documents that are text. Any other text is a server's message.
	textEndings = []string{".txt", ".md", ".tex", ".csv", ".tsv", ".xml", ".rtf", ".ps"}
	// programEndings name what serves a file, or what would run if the file were opened.
	programEndings = []string{
		".php", ".asp", ".aspx", ".ashx", ".jsp", ".jsf", ".cgi", ".do", ".htm", ".html",
		".exe", ".com", ".bat", ".cmd", ".scr", ".lnk", ".js", ".vbs", ".hta", ".msi",
	}
	// The system's own table of media types differs from one computer to the next.
	endingsByType = map[string]string{
		"application/pdf": ".pdf", "application/epub+zip": ".epub", "application/zip": ".zip", "application/postscript": ".ps",
		"application/msword": ".doc", "application/rtf": ".rtf", "application/vnd.oasis.opendocument.text": ".odt",
		"application/vnd.openxmlformats-officedocument.wordprocessingml.document": ".docx",
		"image/jpeg": ".jpg", "image/png": ".png", "audio/mpeg": ".mp3", "video/mp4": ".mp4",
	}
)

func isPDF(head []byte) bool { return bytes.Contains(head, []byte("%PDF-")) }

// isDocument goes by the bytes, since servers label files and error pages at random.
func isDocument(name string, head []byte) bool {
	text, _ := textenc.Decode(head)
	text = strings.ToLower(strings.TrimSpace(text))
	ending := strings.ToLower(path.Ext(name))
	switch {
	case text == "":
		return false
	case text[0] == '<' && (ending != ".xml" || strings.Contains(text, "<html") || strings.Contains(text, "<error")):
		return false
	case isPDF(head), strings.HasPrefix(text, `{\rtf`):
		return true
	case ending == ".pdf":
		return false
	}
	return !strings.HasPrefix(http.DetectContentType(head), "text/") || slices.Contains(textEndings, ending)
}

// nameOf takes the first name with an ending of those in the link, the response and the last redirect.
func nameOf(address string, response *http.Response, head []byte) string {
	link, _ := url.Parse(address) // it has been fetched
	_, disposition, _ := mime.ParseMediaType(response.Header.Get("Content-Disposition"))
	for _, candidate := range []string{link.Path, disposition["filename"], response.Request.URL.Path} {
		candidate = path.Base(strings.ReplaceAll(candidate, `\`, "/"))
		if ending := path.Ext(candidate); isFileEnding(ending) {
			return safeName(strings.TrimSuffix(candidate, ending), ending)
		}
	}
	if isPDF(head) {
		return safeName("", ".pdf")
	}
	declared, _, _ := mime.ParseMediaType(response.Header.Get("Content-Type"))
	return safeName("", cmp.Or(endingsByType[declared], endingsByType[http.DetectContentType(head)]))
}

func isFileEnding(ending string) bool {
	letters := strings.ToLower(strings.TrimPrefix(ending, "."))
	return len(letters) <= 5 && strings.ContainsFunc(letters, unicode.IsLetter) &&
		strings.Trim(letters, "abcdefghijklmnopqrstuvwxyz0123456789") == "" && !slices.Contains(programEndings, "."+letters)
}

// safeName gives a name that every system can hold, and that pack does not take for a hidden or a system file.
func safeName(stem, ending string) string {
	letters := []rune(strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return -1
		}
		return r
	}, strings.TrimLeft(stem, ".~- ")))
	stem = strings.Trim(string(letters[:min(len(letters), maxStem)]), ". ")
	name := folder.OwnName(stem+ending, false)
	if stem == "" || len(name) > 200 || folder.IsLitter(name, 0) {
		return "fulltext" + ending
	}
	return name
}
