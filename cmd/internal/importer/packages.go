package importer

import (
	"cmp"
	"context"
	"io"
	"path"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	notAManifest = finding.Kind{
		Code:    "import-no-description",
		Message: finding.Text{En: "This is not a sip.xml with a description in MODS.", Sv: "Det här är inte en sip.xml med en beskrivning i MODS."},
		Hint:    finding.Text{En: `"fgspubl verify" tells what is wrong with the package.`, Sv: `"fgspubl verify" visar vad som är fel med paketet.`},
	}
	filesNotIncluded = finding.Kind{
		Severity: finding.Note, Code: "import-without-files",
		Message: finding.Text{En: "Only the description is imported, not the files that it lists.", Sv: "Bara beskrivningen importeras, inte filerna som den räknar upp."},
		Hint:    finding.Text{En: "Put them beside the sheet, or import the whole package.", Sv: "Lägg dem bredvid metadatafilen, eller importera hela paketet."},
	}
	fileAbsent = finding.Kind{
		Code:    "import-file-absent",
		Message: finding.Text{En: `The package lists "{0}", but does not hold it.`, Sv: `Paketet räknar upp "{0}" men innehåller den inte.`},
		Hint:    finding.Text{En: "Get the file from whoever made the package, and put it beside the sheet.", Sv: "Be den som gjorde paketet om filen och lägg den bredvid metadatafilen."},
	}
	fileUnlisted = finding.Kind{
		Severity: finding.Warning, Code: "import-file-unlisted",
		Message: finding.Text{En: "This file is in the package, but not in its sip.xml.", Sv: "Filen finns i paketet men inte i dess sip.xml."},
		Hint:    finding.Text{En: "It is imported with the others. Remove it if it does not belong.", Sv: "Den importeras med de andra. Ta bort den om den inte hör dit."},
	}
	fileOutside = finding.Kind{
		Severity: finding.Warning, Code: "import-file-outside",
		Message: finding.Text{En: "This file belongs to no package, and is not imported.", Sv: "Filen hör inte till något paket och importeras inte."},
		Hint:    finding.Text{En: "Copy it yourself if you need it.", Sv: "Kopiera den själv om du behöver den."},
	}
)

func (im *Importer) manifestAlone(ctx context.Context, name string, reader *xmltree.Reader, root *xmltree.Element) error {
	m := im.manifest(name, reader, root)
	if m == nil {
		return nil
	}
	m.describeFiles(func(name string) string { return name })
	im.report(finding.Place{File: name}, filesNotIncluded.With())
	return im.add(ctx, &m.item)
}

// manifest returns nil if there is nothing to import.
func (im *Importer) manifest(name string, reader *xmltree.Reader, root *xmltree.Element) *manifest {
	if root == nil {
		return nil
	}
	m := readManifest(name, reader, root)
	if reader.Err() != nil {
		return nil
	}
	if !m.described {
		im.report(m.place, notAManifest.With())
		return nil
	}
	m.name = slug(cmp.Or(m.publication.Title, m.origin))
	return m
}

// packages imports each package of a delivery, with its files.
func (im *Importer) packages(ctx context.Context, source string, delivery *archiveread.Contents, manifests []*archiveread.Entry) error {
	members := im.sortIntoPackages(source, delivery, manifests)
	for _, entry := range manifests {
		var m *manifest
		name, dir := inside(source, entry.Name), path.Dir(entry.Name)
		err := im.withEntry(delivery, entry, name, func(content io.Reader) error {
			reader := xmltree.NewReader(content)
			m = im.manifest(name, reader, reader.Root())
			return im.endDocument(name, reader)
		})
		if err != nil {
			return err
		} else if m == nil {
			continue
		}
		if dir != "." {
			m.name = folder.OwnName(path.Base(dir), false)
		}
		m.payload = im.planPayload(m, &payload{delivery: delivery, source: source}, dir, members[dir])
		if len(manifests) == 1 && !im.options.Folders {
			err = im.write(ctx, &m.item, im.options.Output)
		} else {
			err = im.add(ctx, &m.item)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// sortIntoPackages returns the files of each package, by the package's folder.
func (im *Importer) sortIntoPackages(source string, delivery *archiveread.Contents, manifests []*archiveread.Entry) map[string][]*archiveread.Entry {
	members := map[string][]*archiveread.Entry{}
	for _, entry := range manifests {
		members[path.Dir(entry.Name)] = []*archiveread.Entry{}
	}
	for _, entry := range delivery.Entries {
		dir := path.Dir(entry.Name)
		for members[dir] == nil && dir != "." && dir != "/" {
			dir = path.Dir(dir)
		}
		switch {
		case members[dir] == nil && !entry.IsLitter():
			im.report(finding.Place{File: inside(source, entry.Name)}, fileOutside.With())
		case members[dir] != nil && entry.Name != path.Join(dir, fgs.Manifest):
			members[dir] = append(members[dir], entry)
		}
	}
	return members
}

// planPayload matches a package's files with those that it lists, and names them for the disk.
func (im *Importer) planPayload(m *manifest, p *payload, dir string, entries []*archiveread.Entry) *payload {
	listed := make(map[string]*listedFile, len(m.files))
	for _, file := range m.files {
		listed[file.Path] = file
	}
	names, targets := newDiskNames(), map[string]string{}
	for _, entry := range entries {
		name, place := strings.TrimPrefix(entry.Name, dir+"/"), finding.Place{File: inside(p.source, entry.Name)}
		if listed[name] == nil {
			if entry.IsLitter() || name == folder.SheetName && p.delivery.Form == archiveread.Folder {
				continue
			}
			im.report(place, fileUnlisted.With())
		}
		targets[name] = names.take(name)
		if targets[name] != name {
			im.report(place, fileRenamed.With(targets[name]))
		}
		p.files = append(p.files, packedFile{entry: entry, target: targets[name], listed: cmp.Or(listed[name], &listedFile{})})
	}
	for _, file := range m.files {
		if targets[file.Path] == "" {
			im.report(finding.Place{File: m.place.File, Line: file.line}, fileAbsent.With(xmltree.Excerpt(file.Path)))
		}
	}
	m.describeFiles(func(name string) string { return cmp.Or(targets[name], name) })
	return p
}
