package mets

import (
	"bytes"
	"cmp"
	"encoding/hex"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

const (
	flushAt     = 256 << 10
	defaultRole = "publication"
)

// WriteTo writes the document as UTF-8, in pieces of some hundred kilobytes.
func (d *Document) WriteTo(w io.Writer) (int64, error) {
	out := &writer{w: w}
	root := d.root()
	out.text(xmltree.Declaration)
	out.buffer = root.AppendStart(out.buffer, 0)
	out.buffer = d.header().Append(out.buffer, 1)
	out.description(d.Description)
	divs := out.fileDescriptions(d)
	out.fileSection(d)
	out.structure(divs)
	out.buffer = root.AppendEnd(out.buffer, 0)
	out.flush()
	return out.written, out.err
}

// writer spells out by hand what comes once for every file: a tree of elements
// for each would take longer than hashing a small file does.
type writer struct {
	w            io.Writer
	buffer       []byte
	written      int64
	err          error
	descriptions int
}

// div is a group of files in the structure map. Files and descriptions count from 1.
type div struct {
	role        string
	description int
	files       []int
}

// fileDescriptions returns the divs. A file with a description of its own has a div of its own, and
// the files of one role stay in their order, so those that follow it share a new one.
func (w *writer) fileDescriptions(d *Document) []*div {
	leading := []*div{{role: defaultRole, description: 1}} // those that come first in their role
	var following []*div
	latest := map[string]*div{defaultRole: leading[0]}
	number := 0
	for file := range d.Files {
		number++
		role := cmp.Or(file.Role, defaultRole)
		var mods []byte
		if file.Describe != nil {
			mods = file.Describe()
		}
		group := latest[role]
		switch {
		case len(mods) > 0:
			group = &div{role: role, description: w.description(mods)}
			following = append(following, group)
		case group == nil:
			group = &div{role: role, description: 1}
			leading = append(leading, group)
		case group.description != 1:
			group = &div{role: role, description: 1}
			following = append(following, group)
		}
		group.files = append(group.files, number)
		latest[role] = group
		if !w.flushIfFull() {
			break
		}
	}
	if leading[0].files == nil {
		leading = leading[1:]
	}
	return append(leading, following...)
}

// description writes a dmdSec and returns its number.
func (w *writer) description(mods []byte) int {
	w.descriptions++
	w.text(`  <mets:dmdSec ID="`).descriptionID(w.descriptions).text("\">\n" +
		"    <mets:mdWrap MDTYPE=\"MODS\">\n" +
		"      <mets:xmlData>\n")
	w.buffer = append(w.buffer, bytes.TrimRight(mods, "\n")...)
	w.text("\n      </mets:xmlData>\n" +
		"    </mets:mdWrap>\n" +
		"  </mets:dmdSec>\n")
	return w.descriptions
}

func (w *writer) fileSection(d *Document) {
	w.text("  <mets:fileSec>\n    <mets:fileGrp>\n")
	number := 0
	for file := range d.Files {
		number++
		w.file(number, &file)
		if !w.flushIfFull() {
			break
		}
	}
	w.text("    </mets:fileGrp>\n  </mets:fileSec>\n")
}

func (w *writer) file(number int, f *File) {
	w.text(`      <mets:file ID="ID`).number(int64(number))
	w.text(`" MIMETYPE="`).value(cmp.Or(f.MIME, "application/octet-stream"))
	w.text(`" SIZE="`).number(f.Size).text(`" CREATED="`)
	w.buffer = appendTime(w.buffer, f.Created)
	w.text(`" CHECKSUM="`)
	w.buffer = hex.AppendEncode(w.buffer, f.MD5[:])
	w.text(`" CHECKSUMTYPE="MD5" USE="`).use(f).text("\">\n")
	w.text(`        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="`).value(fgs.Href(f.Name)).text("\"/>\n")
	if f.Algorithm != "" {
		w.buffer = element("transformFile", "").Set("TRANSFORMORDER", "1").Set("TRANSFORMTYPE", "decryption").
			Set("TRANSFORMALGORITHM", f.Algorithm).Set("TRANSFORMKEY", f.Key).Append(w.buffer, 4)
	}
	w.text("      </mets:file>\n")
}

// use writes "name;version;PRONOM:puid", without the parts that are not known.
func (w *writer) use(f *File) *writer {
	w.value(strings.ReplaceAll(cmp.Or(f.FormatName, f.PUID, "unknown"), ";", ","))
	if f.FormatVersion != "" {
		w.text(";").value(strings.ReplaceAll(f.FormatVersion, ";", ","))
	}
	if f.PUID != "" {
		w.text(";PRONOM:").value(f.PUID)
	}
	return w
}

func (w *writer) structure(divs []*div) {
	w.text("  <mets:structMap TYPE=\"physical\">\n    <mets:div TYPE=\"files\"")
	// When every file has a description of its own, nothing else points to the publication's.
	if !slices.ContainsFunc(divs, func(d *div) bool { return d.description == 1 }) {
		w.text(` DMDID="`).descriptionID(1).text(`"`)
	}
	w.text(">\n")
	for _, d := range divs {
		w.text(`      <mets:div TYPE="`).value(d.role).text(`" DMDID="`).descriptionID(d.description).text("\">\n")
		for _, file := range d.files {
			w.text(`        <mets:fptr FILEID="ID`).number(int64(file)).text("\"/>\n")
			if !w.flushIfFull() {
				return
			}
		}
		w.text("      </mets:div>\n")
	}
	w.text("    </mets:div>\n  </mets:structMap>\n")
}

func (w *writer) text(markup string) *writer {
	w.buffer = append(w.buffer, markup...)
	return w
}

func (w *writer) value(text string) *writer {
	w.buffer = xmltree.AppendEscaped(w.buffer, text, true)
	return w
}

func (w *writer) number(n int64) *writer {
	w.buffer = strconv.AppendInt(w.buffer, n, 10)
	return w
}

// descriptionID has at least three digits, as in KB's examples.
func (w *writer) descriptionID(n int) *writer {
	w.text("dmdSec")
	for limit := 100; limit > n; limit /= 10 {
		w.text("0")
	}
	return w.number(int64(n))
}

// flushIfFull reports whether writing can go on.
func (w *writer) flushIfFull() bool {
	if len(w.buffer) >= flushAt {
		w.flush()
	}
	return w.err == nil
}

func (w *writer) flush() {
	if w.err == nil {
		var n int
		n, w.err = w.w.Write(w.buffer)
		w.written += int64(n)
	}
	w.buffer = w.buffer[:0]
}
