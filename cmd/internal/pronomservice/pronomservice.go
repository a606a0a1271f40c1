// Package pronomservice downloads PRONOM's signature files as DROID does. It is
// the only part of format identification that uses the network.
package pronomservice

import (
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"path"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/internal/version"
)

// NationalArchives is where PRONOM is published.
const NationalArchives = "https://pronom.nationalarchives.gov.uk/"

// soapFolder has the older service, which The National Archives is retiring.
const soapFolder = "https://www.nationalarchives.gov.uk/pronom/"

const (
	serviceName   = "service.asmx"
	containerName = "container-signature.xml"
	namespace     = "http://pronom.nationalarchives.gov.uk"
	maxAnswer     = 64 << 20
	timeLimit     = 10 * time.Minute // for one request; a release is 4 MB
)

// ErrAddress says that an address is not one that can be asked.
var ErrAddress = errors.New("not an http or https address")

// errNotFound is a server's "no such thing here".
var errNotFound = errors.New("not there")

// Download is a file, and where it came from.
type Download struct {
	Address string // without any password
	Content []byte
}

// Fetch downloads what it takes to bring the installed release, or 0 for none, up to date.
//
// An address is signatures.json or the SOAP service, or the folder that either lies in;
// or a signature file on a plain mirror, with the container file beside it. Several addresses are all files.
func Fetch(ctx context.Context, addresses []string, installed int) ([]Download, error) {
	var places []*url.URL
	for _, address := range addresses {
		place, err := url.Parse(address)
		if err != nil || place.Host == "" || place.Scheme != "http" && place.Scheme != "https" {
			return nil, ErrAddress
		}
		places = append(places, place)
	}
	if len(places) == 1 && !strings.HasSuffix(places[0].Path, ".xml") {
		return fromSite(ctx, places[0], installed)
	}
	if len(places) == 1 && !strings.Contains(places[0].Path, "container-signature") {
		places = append(places, beside(places[0], containerName))
	}
	var downloads []Download
	for _, place := range places {
		download, err := get(ctx, place)
		if err != nil {
			return nil, err
		}
		downloads = append(downloads, download)
	}
	return downloads, nil
}

func beside(place *url.URL, name string) *url.URL {
	return place.ResolveReference(&url.URL{Path: name})
}

// fromSite tries a folder's index first, and then its SOAP service.
func fromSite(ctx context.Context, place *url.URL, installed int) ([]Download, error) {
	switch path.Ext(place.Path) {
	case ".json":
		return fromIndex(ctx, place, installed)
	case ".asmx":
		return fromService(ctx, place, installed)
	}
	site, service := siteAndService(place)
	downloads, indexErr := fromIndex(ctx, site.JoinPath(indexName), installed)
	if indexErr == nil || ctx.Err() != nil {
		return downloads, indexErr
	}
	downloads, err := fromService(ctx, service, installed)
	if err != nil {
		return nil, fmt.Errorf("%w; %w", indexErr, err)
	}
	return downloads, nil
}

// siteAndService knows that The National Archives has the two on different hosts.
func siteAndService(place *url.URL) (site, service *url.URL) {
	if folder := strings.TrimSuffix(place.String(), "/") + "/"; folder != NationalArchives && folder != soapFolder {
		return place, place
	}
	site, _ = url.Parse(NationalArchives)
	service, _ = url.Parse(soapFolder)
	return site, service
}

// whatIsNew never goes back to an older release. The container file changes between releases, and is small.
func whatIsNew(latest, installed int, getFormats, getContainers func() (Download, error)) ([]Download, error) {
	if latest < installed {
		return nil, nil
	}
	containers, err := getContainers()
	if err != nil {
		return nil, err
	}
	if latest == installed {
		return []Download{containers}, nil
	}
	formats, err := getFormats()
	if err != nil {
		return nil, err
	}
	return []Download{formats, containers}, nil
}

func fromService(ctx context.Context, place *url.URL, installed int) ([]Download, error) {
	service := place
	if !strings.HasSuffix(place.Path, ".asmx") {
		service = place.JoinPath(serviceName)
	}
	latest, err := latestRelease(ctx, service)
	if errors.Is(err, errNotFound) && strings.Trim(place.Path, "/") == "" {
		service = place.JoinPath("pronom", serviceName) // a mirror of the whole site
		latest, err = latestRelease(ctx, service)
	}
	if err != nil {
		return nil, err
	}
	return whatIsNew(latest, installed,
		func() (Download, error) { return call(ctx, service, "getSignatureFileV1") },
		func() (Download, error) { return get(ctx, beside(service, containerName)) })
}

func latestRelease(ctx context.Context, service *url.URL) (int, error) {
	answer, err := call(ctx, service, "getSignatureFileVersionV1")
	if err != nil {
		return 0, err
	}
	var envelope struct {
		Release int `xml:"Body>getSignatureFileVersionV1Response>Version>Version"`
	}
	if xml.Unmarshal(answer.Content, &envelope) != nil || envelope.Release <= 0 {
		return 0, fmt.Errorf("%s: the answer names no release", answer.Address)
	}
	return envelope.Release, nil
}

// call makes a SOAP 1.1 request. Neither operation takes an argument.
func call(ctx context.Context, service *url.URL, operation string) (Download, error) {
	envelope := xml.Header + `<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/"><soap:Body>` +
		`<` + operation + ` xmlns="` + namespace + `"/></soap:Body></soap:Envelope>`
	return exchange(ctx, http.MethodPost, service, envelope, http.Header{
		"Content-Type": {"text/xml; charset=utf-8"},
		"SOAPAction":   {`"` + namespace + ":" + operation + `In"`},
	})
}

func get(ctx context.Context, place *url.URL) (Download, error) {
	return exchange(ctx, http.MethodGet, place, "", http.Header{})
}

func exchange(ctx context.Context, method string, place *url.URL, body string, header http.Header) (Download, error) {
	download := Download{Address: place.Redacted()}
	request, err := http.NewRequestWithContext(ctx, method, place.String(), strings.NewReader(body))
	if err != nil {
		return download, err
	}
	request.Header = header
	request.Header.Set("User-Agent", "fgspubl/"+version.String())
	response, err := (&http.Client{Timeout: timeLimit}).Do(request)
	if err != nil {
		return download, fmt.Errorf("%s: %w", download.Address, errors.Unwrap(err))
	}
	defer func() { _ = response.Body.Close() }() // it was only read

	download.Content, err = readBody(response)
	if err != nil {
		return download, fmt.Errorf("%s: %w", download.Address, err)
	}
	return download, nil
}

func readBody(response *http.Response) ([]byte, error) {
	if response.StatusCode == http.StatusNotFound {
		return nil, fmt.Errorf("%w (%s)", errNotFound, response.Status)
	}
	if response.StatusCode != http.StatusOK {
		return nil, errors.New(response.Status)
	}
	content, err := io.ReadAll(io.LimitReader(response.Body, maxAnswer+1))
	if len(content) > maxAnswer {
		return nil, fmt.Errorf("the answer is larger than %d MiB", maxAnswer>>20)
	}
	return content, err
}
