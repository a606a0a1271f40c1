package oai

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
)

const article = `title: %s
identifier: https://repository.example.org/record/1
issued: 2015
language: swe
author: {person: "Exempelsson, Eva", affiliation: {name: Lunds universitet, id: lu.se}}
host: {title: Journal of Geodynamics, identifier: {issn: 0264-3707}, volume: 31, issue: 3, pages: 12-22}
research: {source: %s, output_type: publication/journal-article, content_type: ref, subject: 105}
`

// site is a tree of sheets with a server in front, and all that the server has said.
type site struct {
	testing.TB
	dir, url  string
	profile   modsgen.Profile
	responses [][]byte

	mu       sync.Mutex
	reported finding.List
}

func newSite(t testing.TB) *site {
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	return &site{TB: t, dir: t.TempDir()}
}

func (s *site) must(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

// write saves a sheet, dated as given.
func (s *site) write(folder, datestamp, content string) {
	path := filepath.Join(s.dir, folder, "metadata.yaml")
	modified, err := time.Parse(secondLayout, datestamp)
	s.must(err)
	s.must(os.MkdirAll(filepath.Dir(path), 0o755))
	s.must(os.WriteFile(path, []byte(content), 0o644))
	s.must(os.Chtimes(path, modified, modified))
}

func (s *site) add(folder, title string) {
	s.write(folder, "2020-01-01T00:00:00Z", fmt.Sprintf(article, title, "lu"))
}

func (s *site) addMany(count int) {
	for i := range count {
		s.add(fmt.Sprintf("%02d/%05d", i/500, i), fmt.Sprint("Studie ", i))
	}
}

func (s *site) start() {
	identity := Identity{Name: "Å & <Ö>", Email: "library@example.org", Domain: "example.org", Profile: s.profile}
	repository, err := Open(s.Context(), s.dir, identity, func(findings finding.List) {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.reported = append(s.reported, findings...)
	})
	s.must(err)
	server := httptest.NewServer(repository)
	s.Cleanup(server.Close)
	s.url = server.URL + Path
}

// news returns what has been reported since it was last called.
func (s *site) news() (findings finding.List) {
	s.mu.Lock()
	defer s.mu.Unlock()
	findings, s.reported = s.reported, nil
	return findings
}

// ask returns the verb's element, or the error.
func (s *site) ask(query string) *xmltree.Element {
	s.Helper()
	response, err := http.Get(s.url + "?" + query)
	s.must(err)
	defer func() { _ = response.Body.Close() }()
	return s.read(response.Body)
}

func (s *site) read(response io.Reader) *xmltree.Element {
	s.Helper()
	body, err := io.ReadAll(response)
	s.must(err)
	s.responses = append(s.responses, body)
	root, err := xmltree.Parse(bytes.NewReader(body))
	s.must(err)
	return root.Children[2]
}

// list returns the identifiers on a first page without their common beginning, and "-" before a deleted one.
func (s *site) list(arguments string) string {
	s.Helper()
	var names []string
	for _, header := range s.ask("verb=ListIdentifiers&metadataPrefix=oai_dc&" + arguments).All("header") {
		name := header.First("identifier").Value()[len("oai:example.org:"):]
		if header.Attr("status") == "deleted" {
			name = "-" + name
		}
		names = append(names, name)
	}
	return join(" ", names...)
}

func (s *site) lists(arguments, want string) {
	s.Helper()
	if got := s.list(arguments); got != want {
		s.Errorf("%s: listed %q, want %q", arguments, got, want)
	}
}

// validate holds every response so far against OAI-PMH.xsd and MODS 3.5, with libxml2.
func (s *site) validate() {
	s.Helper()
	dir := s.TempDir()
	schema := fmt.Sprintf(`<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace=%q>
		<import namespace=%q schemaLocation=%q/><import namespace=%q schemaLocation=%q/>
		<element name="dc"><complexType><sequence>
			<any namespace=%q processContents="skip" maxOccurs="unbounded"/>
		</sequence></complexType></element></schema>`, // the reference data has no oai_dc.xsd
		dcContainerNamespace, namespace, testenv.Reference(s, "schemas", "OAI-PMH.xsd"),
		xmltree.MODS, testenv.Reference(s, "schemas", "mods-3-5.xsd"), dcNamespace)
	s.must(os.WriteFile(filepath.Join(dir, "all.xsd"), []byte(schema), 0o644))
	xmllint := exec.Command(testenv.Program(s, "xmllint"), "--noout", "--nonet", "--quiet", "--schema", "all.xsd")
	xmllint.Dir, xmllint.Env = dir, []string{"XML_CATALOG_FILES=" + testenv.Reference(s, "schemas", "catalog.xml")}
	for i, response := range s.responses {
		xmllint.Args = append(xmllint.Args, fmt.Sprint(i, ".xml"))
		s.must(os.WriteFile(filepath.Join(dir, fmt.Sprint(i, ".xml")), response, 0o644))
	}
	if said, err := xmllint.CombinedOutput(); err != nil {
		s.Errorf("xmllint: %v\n%.3000s", err, said)
	}
}

// validated runs the check as a test of its own, so that only it skips without the schemas.
func (s *site) validated(t *testing.T) {
	t.Run("valid", func(t *testing.T) { (&site{TB: t, responses: s.responses}).validate() })
}
