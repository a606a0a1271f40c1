package main

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/pronom"
)

// pronomServer plays The National Archives on this machine.
type pronomServer struct {
	release             int
	formats, containers string
	fault               func(w http.ResponseWriter, answer string) // if set, it sends the signature file
	requests            []string
	index               string // the content of signatures.json, if there is one
}

func smallPronomServer(release int) *pronomServer {
	return &pronomServer{
		release: release,
		formats: fmt.Sprintf(`<FFSignatureFile Version="%d"><FileFormatCollection>
			<FileFormat ID="1" PUID="fmt/9001" Name="Den"/></FileFormatCollection></FFSignatureFile>`, release),
		containers: `<ContainerSignatureMapping signatureVersion="3"><ContainerSignatures>
			<ContainerSignature Id="1" ContainerType="ZIP"><Files><File><Path>a</Path></File></Files></ContainerSignature>
			</ContainerSignatures><FileFormatMappings><FileFormatMapping signatureId="1" Puid="fmt/9001"/>
			</FileFormatMappings></ContainerSignatureMapping>`,
	}
}

func (s *pronomServer) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	switch r.Method + " " + r.URL.Path {
	case "POST /pronom/service.asmx":
		s.answerSOAP(w, r)
	case "GET /pronom/container-signature.xml":
		s.requests = append(s.requests, "containers")
		fmt.Fprint(w, s.containers)
	case "GET /pronom/signatures.json", "GET /signatures.json":
		if s.index == "" {
			http.NotFound(w, r)
		}
		fmt.Fprint(w, s.index)
	case "GET /pronom/DROID.xml":
		fmt.Fprint(w, s.formats)
	default:
		http.NotFound(w, r)
	}
}

func (s *pronomServer) answerSOAP(w http.ResponseWriter, r *http.Request) {
	const space = "http://pronom.nationalarchives.gov.uk"
	var request struct {
		XMLName xml.Name `xml:"http://schemas.xmlsoap.org/soap/envelope/ Envelope"`
		Body    struct {
			Call struct{ XMLName xml.Name } `xml:",any"`
		}
	}
	err := xml.NewDecoder(r.Body).Decode(&request)
	call := request.Body.Call.XMLName
	if err != nil || call.Space != space || r.Header.Get("SOAPAction") != `"`+space+":"+call.Local+`In"` ||
		!strings.HasPrefix(r.Header.Get("Content-Type"), "text/xml") {
		http.Error(w, "not SOAP 1.1", http.StatusInternalServerError)
		return
	}
	s.requests = append(s.requests, call.Local)
	body := fmt.Sprintf("<Version><Version>%d</Version></Version><Deprecated>false</Deprecated>", s.release)
	if call.Local == "getSignatureFileV1" {
		body = "<SignatureFile>" + s.formats[strings.Index(s.formats, "<FFSignatureFile"):] + "</SignatureFile>"
	}
	answer := fmt.Sprintf(`<s:Envelope xmlns:s=%q><s:Body><%[2]sResponse xmlns=%[3]q>%[4]s</%[2]sResponse></s:Body></s:Envelope>`,
		request.XMLName.Space, call.Local, space, body)
	if s.fault != nil && call.Local == "getSignatureFileV1" {
		s.fault(w, answer)
		return
	}
	fmt.Fprint(w, answer)
}

// update runs the command against the server. It takes at least one path, so
// that no test can reach the default address.
func (s *pronomServer) update(t *testing.T, path string, more ...string) (code int, said string) {
	t.Helper()
	server := httptest.NewServer(s)
	defer server.Close()
	args := []string{"signatures", "update"}
	for _, path := range append([]string{path}, more...) {
		args = append(args, "--from", strings.Replace(server.URL, "//", "//name:secret@", 1)+path)
	}
	var output bytes.Buffer
	a := newApp(&output, &output)
	a.language = finding.English
	code = a.main(t.Context(), args)
	if strings.Contains(output.String(), "secret") {
		t.Errorf("the password is shown: %s", &output)
	}
	return code, output.String()
}

func installedRelease(t *testing.T) pronom.Installation {
	t.Helper()
	installed, err := pronom.Installed()
	if err != nil || installed == nil {
		t.Fatalf("installed: %v, %v", installed, err)
	}
	return *installed
}

func TestUpdateTakesEachFormOfAddress(t *testing.T) {
	for _, paths := range [][]string{
		{""}, {"/pronom"}, {"/pronom/"}, {"/pronom/service.asmx"},
		{"/pronom/DROID.xml"}, {"/pronom/container-signature.xml", "/pronom/DROID.xml"},
	} {
		t.Setenv("FGSPUBL_HOME", t.TempDir())
		if code, said := smallPronomServer(7).update(t, paths[0], paths[1:]...); code != 0 || !strings.HasPrefix(said, "Installed PRONOM 7") {
			t.Errorf("%q: exit %d: %s", paths, code, said)
		}
	}
}

func TestUpdateFetchesOnlyWhatIsNew(t *testing.T) {
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	for _, step := range []struct {
		offered        int
		says, requests string
	}{
		{7, "Installed PRONOM 7", "getSignatureFileVersionV1 containers getSignatureFileV1"},
		{7, "Already up to date with PRONOM 7", "getSignatureFileVersionV1 containers"},
		{6, "Already up to date with PRONOM 7", "getSignatureFileVersionV1"},
		{8, "Installed PRONOM 8", "getSignatureFileVersionV1 containers getSignatureFileV1"},
	} {
		server := smallPronomServer(step.offered)
		code, said := server.update(t, "/pronom/")
		if requests := strings.Join(server.requests, " "); code != 0 || !strings.HasPrefix(said, step.says) || requests != step.requests {
			t.Errorf("offered %d: exit %d after %s: %s", step.offered, code, requests, said)
		}
	}
}

func TestUpdateReadsTheIndexBeforeItTriesSOAP(t *testing.T) {
	const index = `{"latest_signature": {"name": "V7", "location": "%sDROID.xml", "version": "7"},
		"latest_container_signature": {"location": "%[1]scontainer-signature.xml", "version": "20260119"}}`
	for _, test := range []struct{ from, index, requests string }{
		{"/", fmt.Sprintf(index, "/pronom/"), "containers"},
		{"/pronom/", fmt.Sprintf(index, "/pronom/"), "containers"},
		{"/pronom", fmt.Sprintf(index, "/"), "containers"},
		{"/pronom/signatures.json", fmt.Sprintf(index, ""), "containers"},
		{"/pronom/", "<html>Not found</html>", "getSignatureFileVersionV1 containers getSignatureFileV1"},
	} {
		t.Setenv("FGSPUBL_HOME", t.TempDir())
		server := smallPronomServer(7)
		server.index = test.index
		code, said := server.update(t, test.from)
		if requests := strings.Join(server.requests, " "); code != 0 || !strings.HasPrefix(said, "Installed PRONOM 7") || requests != test.requests {
			t.Errorf("%s: exit %d after %s: %s", test.from, code, requests, said)
		}
		if _, said := server.update(t, test.from); !strings.HasPrefix(said, "Already up to date") {
			t.Errorf("%s again: %s", test.from, said)
		}
	}
}

func TestBrokenDownloadLeavesTheInstalledRelease(t *testing.T) {
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	smallPronomServer(7).update(t, "/pronom/")
	before := installedRelease(t)
	sends := func(fault func(http.ResponseWriter, string)) func(*pronomServer) {
		return func(s *pronomServer) { s.fault = fault }
	}
	for name, spoil := range map[string]func(*pronomServer){
		"no release":         func(s *pronomServer) { s.release = 0 },
		"bad container file": func(s *pronomServer) { s.containers = s.containers[:100] },
		"server error":       sends(func(w http.ResponseWriter, _ string) { w.WriteHeader(http.StatusServiceUnavailable) }),
		"a login page":       sends(func(w http.ResponseWriter, _ string) { fmt.Fprint(w, "<html>Log in</html>") }),
		"half the XML":       sends(func(w http.ResponseWriter, answer string) { fmt.Fprint(w, answer[:len(answer)/2]) }),
		"connection lost": sends(func(w http.ResponseWriter, answer string) {
			w.Header().Set("Content-Length", "99999")
			fmt.Fprint(w, answer)
		}),
		"endless": sends(func(w http.ResponseWriter, _ string) {
			for blanks, err := strings.Repeat(" ", 1<<20), error(nil); err == nil; {
				_, err = io.WriteString(w, blanks)
			}
		}),
	} {
		server := smallPronomServer(8)
		spoil(server)
		code, said := server.update(t, "/pronom/")
		if code != exitSystem || !strings.Contains(said, "nothing is changed") || !strings.Contains(said, "127.0.0.1") {
			t.Errorf("%s: exit %d: %s", name, code, said)
		}
		if after := installedRelease(t); after != before {
			t.Errorf("%s: now %+v", name, after)
		}
	}
}

func TestUpdateWithARealRelease(t *testing.T) {
	read := func(pattern string) string {
		paths, _ := filepath.Glob(testenv.Reference(t, "pronom", "v122", pattern))
		data, err := os.ReadFile(strings.Join(paths, ""))
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	server := &pronomServer{release: 122, formats: read("DROID*"), containers: read("container*")}
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	code, said := server.update(t, "/pronom/")
	if want := "Installed PRONOM 122: 2544 formats, 2242 signatures and 310 container"; code != 0 || !strings.HasPrefix(said, want) {
		t.Errorf("exit %d: %s", code, said)
	}
}
