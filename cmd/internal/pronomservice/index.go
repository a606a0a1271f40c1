package pronomservice

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"path"
	"strings"
)

// indexName is the file in which PRONOM's site lists its releases.
const indexName = "signatures.json"

type index struct {
	address *url.URL

	Formats    indexEntry `json:"latest_signature"`
	Containers indexEntry `json:"latest_container_signature"`
}

type indexEntry struct {
	Location string      `json:"location"`
	Version  json.Number `json:"version"` // the site has it in quotes
}

// fromIndex downloads the files that an index names.
func fromIndex(ctx context.Context, address *url.URL, installed int) ([]Download, error) {
	answer, err := get(ctx, address)
	if err != nil {
		return nil, err
	}
	listed := index{address: address}
	err = json.Unmarshal(bytes.TrimPrefix(answer.Content, []byte("\ufeff")), &listed)
	latest, _ := listed.Formats.Version.Int64() // 0 if there is none
	if err != nil || latest <= 0 || listed.Formats.Location == "" || listed.Containers.Location == "" {
		return nil, fmt.Errorf("%s: the answer names no release", answer.Address)
	}
	return whatIsNew(int(latest), installed,
		func() (Download, error) { return listed.get(ctx, listed.Formats) },
		func() (Download, error) { return listed.get(ctx, listed.Containers) })
}

// get takes "/signatures/a.xml" from the index's own folder first, since a mirror may have the site in a subfolder.
func (i index) get(ctx context.Context, entry indexEntry) (Download, error) {
	location, err := url.Parse(entry.Location)
	if err != nil {
		return Download{}, fmt.Errorf("%s: %w", i.address.Redacted(), err)
	}
	if location.Host == "" && path.IsAbs(location.Path) && strings.Contains(strings.TrimPrefix(i.address.Path, "/"), "/") {
		download, err := get(ctx, beside(i.address, strings.TrimPrefix(location.Path, "/")))
		if !errors.Is(err, errNotFound) {
			return download, err
		}
	}
	return get(ctx, i.address.ResolveReference(location))
}
