package history

import (
	"context"
	"crypto/md5"
	"encoding/hex"
	"fmt"
	"io"
	"io/fs"
	"path"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// Describe returns the publications in a zip, a tar or an unpacked folder that has passed verification.
func Describe(ctx context.Context, location string) ([]*Publication, error) {
	var publications []*Publication
	err := eachManifest(ctx, location, func(contents *archiveread.Contents, name string, manifest io.Reader) error {
		p, err := readManifest(manifest)
		if err != nil {
			return err
		}
		publications = append(publications, p)
		return completeFiles(ctx, p, contents, path.Dir(name))
	})
	return publications, err
}

func eachManifest(ctx context.Context, location string, read func(contents *archiveread.Contents, name string, manifest io.Reader) error) error {
	contents, err := archiveread.Open(ctx, location, func(string, finding.Finding) {})
	if err != nil {
		return err
	}
	defer func() { _ = contents.Close() }() // it was only read
	for _, entry := range contents.Manifests() {
		manifest, err := contents.Open(entry)
		if err != nil {
			return err
		}
		err = read(contents, entry.Name, archiveread.Cancellable(ctx, manifest))
		_ = manifest.Close()
		if err != nil {
			return err
		}
	}
	return nil
}

func readManifest(manifest io.Reader) (*Publication, error) {
	reader := xmltree.NewReader(manifest)
	root := reader.Root()
	p := &Publication{PackageID: root.Attr("OBJID"), Identifiers: []Identifier{}, Files: []File{}}
	for section := range reader.Children(root) {
		switch {
		case section.Name == "metsHdr":
			p.readHeader(reader.Fill(section))
		case section.Name == "dmdSec" && p.Title == "":
			p.readDescription(reader.Fill(section).First("mdWrap", "xmlData"))
		case section.Name == "fileSec":
			p.readFiles(reader, section)
		}
	}
	return p, reader.Err()
}

func (p *Publication) readHeader(header *xmltree.Element) {
	p.Status = header.Attr("RECORDSTATUS")
	for _, agent := range header.All("agent") {
		if agent.Attr("ROLE") != "ARCHIVIST" || agent.Attr("TYPE") != "ORGANIZATION" {
			continue
		}
		p.Organisation = agent.First("name").Value()
		for _, note := range agent.All("note") {
			if id, found := strings.CutPrefix(note.Value(), "URI:"); found {
				p.OrganisationID = strings.TrimSpace(id)
			}
		}
	}
}

// readDescription passes over a dmdSec that describes a file, which has no title of the publication's.
func (p *Publication) readDescription(data *xmltree.Element) {
	if data == nil || len(data.Children) == 0 || !data.Children[0].Is(xmltree.MODS, "mods") {
		return
	}
	mods := data.Children[0]
	for _, title := range mods.All("titleInfo") {
		if p.Title == "" && title.Attr("type") == "" {
			p.Title = strings.TrimSpace(title.First("nonSort").Value() + " " + title.First("title").Value())
		}
	}
	p.Issued = mods.First("originInfo", "dateIssued").Value()
	for _, id := range mods.All("identifier") {
		if id.Attr("invalid") == "" {
			p.Identifiers = append(p.Identifiers, Identifier{id.Attr("type"), id.Value()})
		}
	}
	for _, url := range mods.All("location", "url") {
		if p.URL == "" || strings.HasPrefix(url.Attr("usage"), "primary") {
			p.URL = url.Value()
		}
	}
}

func (p *Publication) readFiles(reader *xmltree.Reader, group *xmltree.Element) {
	for child := range reader.Children(group) {
		if child.Name != "file" {
			p.readFiles(reader, child)
			continue
		}
		listed := reader.Fill(child)
		var file File
		file.Name, _ = fgs.Name(listed.First("FLocat").Attr("xlink:href"))
		if listed.Attr("CHECKSUMTYPE") == "MD5" {
			file.MD5 = strings.ToLower(xmltree.Trim(listed.Attr("CHECKSUM")))
		}
		_, _ = fmt.Sscan(listed.Attr("SIZE"), &file.Size) // verification has checked it
		p.Files = append(p.Files, file)
	}
}

// completeFiles gives an MD5 to each file for which another program has written another kind of checksum, or none.
func completeFiles(ctx context.Context, p *Publication, contents *archiveread.Contents, dir string) error {
	for i, file := range p.Files {
		if file.MD5 != "" {
			continue
		}
		entry := contents.Find(path.Join(dir, file.Name))
		if entry == nil {
			return fmt.Errorf("%s: %w", file.Name, fs.ErrNotExist)
		}
		content, err := contents.Open(entry)
		if err != nil {
			return err
		}
		p.Files[i].Size = entry.Size
		p.Files[i].MD5, err = md5Of(ctx, content)
		if err != nil {
			return err
		}
	}
	return nil
}

// md5Of reads the content through, and closes it.
func md5Of(ctx context.Context, content io.ReadCloser) (string, error) {
	defer func() { _ = content.Close() }() // it was only read
	sum := md5.New()
	_, err := io.Copy(sum, archiveread.Cancellable(ctx, content))
	return hex.EncodeToString(sum.Sum(nil)), err
}
