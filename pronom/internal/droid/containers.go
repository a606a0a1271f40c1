package droid

import (
	"errors"
	"fmt"
	"strings"

	"github.com/fgspubl/fgspubl/pronom/internal/catalog"
)

type containerFile struct {
	Version    int                  `xml:"signatureVersion,attr"`
	Signatures []containerSignature `xml:"ContainerSignatures>ContainerSignature"`
	Mappings   []struct {
		ID   string `xml:"signatureId,attr"`
		PUID string `xml:"Puid,attr"`
	} `xml:"FileFormatMappings>FileFormatMapping"`
}

type containerSignature struct {
	ID    string       `xml:"Id,attr"`
	Kind  catalog.Kind `xml:"ContainerType,attr"`
	Files []struct {
		Path       string              `xml:"Path"`
		Signatures []internalSignature `xml:"BinarySignatures>InternalSignatureCollection>InternalSignature"`
	} `xml:"Files>File"`
}

func (f *containerFile) convert() (*File, error) {
	if len(f.Signatures) == 0 {
		return nil, errors.New("it lists no container signatures")
	}
	puids := map[string][]string{}
	for _, mapping := range f.Mappings {
		puids[mapping.ID] = append(puids[mapping.ID], mapping.PUID)
	}
	file := &File{Release: f.Version, Containers: map[string][]catalog.Container{}}
	for _, source := range f.Signatures {
		container, err := source.convert()
		if err == nil && len(puids[source.ID]) == 0 {
			err = errors.New("it belongs to no format")
		}
		if err != nil {
			file.LeftOut = append(file.LeftOut, fmt.Errorf("container signature %s: %w", source.ID, err))
			continue
		}
		for _, puid := range puids[source.ID] {
			file.Containers[puid] = append(file.Containers[puid], container)
		}
	}
	return file, nil
}

func (s containerSignature) convert() (catalog.Container, error) {
	container := catalog.Container{Kind: s.Kind}
	if s.Kind != catalog.ZIP && s.Kind != catalog.OLE2 {
		return container, fmt.Errorf("unknown kind of container %q", s.Kind)
	}
	if len(s.Files) == 0 {
		return container, errors.New("it names no parts")
	}
	for _, file := range s.Files {
		if strings.Contains(file.Path, "*") || strings.Contains(file.Path, "{containerFileName}") {
			return container, fmt.Errorf("a wildcard in the path %q", file.Path)
		}
		part := catalog.Part{Path: file.Path}
		for _, source := range file.Signatures {
			signature, err := source.convert()
			if err != nil {
				return container, err
			}
			part.Signatures = append(part.Signatures, signature)
		}
		container.Parts = append(container.Parts, part)
	}
	return container, nil
}
