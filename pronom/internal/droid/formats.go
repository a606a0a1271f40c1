// Package droid reads the two XML files in which The National Archives
// publishes PRONOM: the signature file and the container signature file.
package droid

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/fgspubl/fgspubl/pronom/internal/catalog"
)

// File is what one of the two files holds: either Formats or Containers.
type File struct {
	Release    int
	Formats    []catalog.Format
	Containers map[string][]catalog.Container // by PUID
	LeftOut    []error                        // one for each signature that cannot be used
}

// Read reads either file. The signature file may still be in the envelope in
// which the PRONOM service sends it.
func Read(data []byte) (*File, error) {
	// An editor may have saved the file with a byte-order mark, or as UTF-16.
	decoder := xml.NewDecoder(transform.NewReader(bytes.NewReader(data), unicode.BOMOverride(transform.Nop)))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil, errors.New("it has neither <FFSignatureFile> nor <ContainerSignatureMapping>")
		} else if err != nil {
			return nil, err
		}
		var root interface{ convert() (*File, error) }
		start, _ := token.(xml.StartElement)
		switch start.Name.Local {
		case "FFSignatureFile":
			root = new(signatureFile)
		case "ContainerSignatureMapping":
			root = new(containerFile)
		default:
			continue
		}
		if err := decoder.DecodeElement(root, &start); err != nil {
			return nil, err
		}
		return root.convert()
	}
}

type signatureFile struct {
	Version    int                 `xml:"Version,attr"`
	Signatures []internalSignature `xml:"InternalSignatureCollection>InternalSignature"`
	Formats    []fileFormat        `xml:"FileFormatCollection>FileFormat"`
}

type fileFormat struct {
	ID           string   `xml:"ID,attr"`
	PUID         string   `xml:"PUID,attr"`
	Name         string   `xml:"Name,attr"`
	Version      string   `xml:"Version,attr"`
	MIME         string   `xml:"MIMEType,attr"`
	Extensions   []string `xml:"Extension"`
	SignatureIDs []string `xml:"InternalSignatureID"`
	OutranksIDs  []string `xml:"HasPriorityOverFileFormatID"`
}

func (f *signatureFile) convert() (*File, error) {
	if len(f.Formats) == 0 {
		return nil, errors.New("it lists no formats")
	}
	signatures := map[string]internalSignature{}
	for _, s := range f.Signatures {
		signatures[s.ID] = s
	}
	puids := map[string]string{}
	for _, format := range f.Formats {
		if format.PUID == "" {
			return nil, fmt.Errorf("format %s has no PUID", format.ID)
		}
		puids[format.ID] = format.PUID
	}

	file := &File{Release: f.Version}
	for _, source := range f.Formats {
		format := source.describe(puids)
		for _, id := range source.SignatureIDs {
			signature, err := signatures[strings.TrimSpace(id)].convert()
			if err != nil {
				file.LeftOut = append(file.LeftOut, fmt.Errorf("%s, signature %s: %w", format.PUID, id, err))
				continue
			}
			format.Signatures = append(format.Signatures, signature)
		}
		file.Formats = append(file.Formats, format)
	}
	return file, nil
}

func (f fileFormat) describe(puids map[string]string) catalog.Format {
	format := catalog.Format{PUID: f.PUID, Name: strings.TrimSpace(f.Name), Version: strings.TrimSpace(f.Version)}
	for mime := range strings.SplitSeq(f.MIME, ",") {
		mime = strings.TrimSpace(mime)
		if mime != "" {
			format.MIME = append(format.MIME, mime)
		}
	}
	for _, extension := range f.Extensions {
		extension = strings.ToLower(strings.TrimSpace(extension))
		if extension != "" {
			format.Extensions = append(format.Extensions, extension)
		}
	}
	for _, id := range f.OutranksIDs {
		if puid, ok := puids[strings.TrimSpace(id)]; ok {
			format.Outranks = append(format.Outranks, puid)
		}
	}
	return format
}
