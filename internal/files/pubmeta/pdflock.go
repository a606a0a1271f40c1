package pubmeta

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"

	"github.com/fgspubl/fgspubl/internal/files/peek"
)

// IsPDFLocked reports whether it takes a password, a certificate or a licence to open
// the document. Nothing is parsed unless its trailer speaks of encryption.
func IsPDFLocked(f *peek.File) bool {
	defer ignorePanic()
	at := findTrailer(f)
	if !mentionsEncryption(f, at) {
		return false
	}
	index := readXRef(f)
	if index == nil { // readers rebuild damaged cross-references, and then ask for the password
		index = &xref{file: f}
		object, _ := index.parse(at)
		index.trailer, _ = object.(types.Dict)
	}
	document := &PDF{trailer: index.trailer, object: func(number int) types.Object {
		if object := index.object(number); object != nil {
			return object
		}
		return index.search(number)
	}}
	return document.isLocked()
}

// findTrailer returns the offset of the newest trailer's dictionary, or -1.
func findTrailer(f *peek.File) int64 {
	first, _, _ := lastXRef(f)
	for _, base := range bases(f) {
		start := f.At(base+first, 64)
		if keyword := objectStart().Find(start); keyword != nil {
			return base + first + int64(len(keyword))
		}
		if keyword := tableStart().Find(start); keyword != nil {
			if _, at := skipTable(f, base+first+int64(len(keyword))); at >= 0 {
				return at
			}
		}
	}
	at := f.LastIndex("trailer", f.Size()-maxPDFTrailing, f.Size())
	if at < 0 {
		return -1
	}
	return at + int64(len("trailer"))
}

// mentionsEncryption reads as far as the keyword that follows a trailer or a stream's dictionary.
func mentionsEncryption(f *peek.File, trailer int64) bool {
	for n := int64(512); n <= maxPDFObject; n *= 8 {
		text := f.At(trailer, n)
		dict, _, _ := bytes.Cut(text, []byte("startxref"))
		dict, _, _ = bytes.Cut(dict, []byte("stream"))
		if int64(len(dict)) < n {
			return bytes.Contains(dict, []byte("/Encrypt"))
		}
	}
	return false
}

// search finds an object near the file's end by its heading, where the cross-references are wrong.
func (x *xref) search(number int) types.Object {
	for _, lineEnd := range []string{"\n", "\r"} {
		if at := x.file.LastIndex(fmt.Sprintf("%s%d 0 obj", lineEnd, number), x.file.Size()-maxPDFTrailing, x.file.Size()); at >= 0 {
			_, object, _ := x.parseIndirect(at)
			return object
		}
	}
	return nil
}

func (p *PDF) isLocked() bool {
	encryption := p.dict(p.trailer["Encrypt"])
	if encryption == nil {
		return false
	}
	for key, value := range encryption {
		encryption[key] = p.resolve(value)
	}
	if encryption["StmF"] == types.Name("Identity") { // only its attachments are encrypted
		return false
	}
	if encryption["Filter"] != types.Name("Standard") {
		return true
	}
	id, _ := p.resolve(p.trailer["ID"]).(types.Array)
	_, err := load(bytes.NewReader(emptyPDF(encryption, id)))
	return errors.Is(err, pdfcpu.ErrWrongPassword)
}

// emptyPDF is a document with the same lock and no content, on which pdfcpu can try the empty password.
func emptyPDF(encryption types.Dict, id types.Array) []byte {
	const header, catalog = "%PDF-1.7\n", "1 0 obj\n<</Type/Catalog>>\nendobj\n"
	body := header + catalog + "2 0 obj\n" + encryption.PDFString() + "\nendobj\n"
	trailer := types.Dict{"Size": types.Integer(3), "Root": *types.NewIndirectRef(1, 0), "Encrypt": *types.NewIndirectRef(2, 0)}
	if len(id) > 0 {
		trailer["ID"] = id
	}
	return fmt.Appendf(nil, "%sxref\n0 3\n0000000000 65535 f \n%010d 00000 n \n%010d 00000 n \ntrailer\n%s\nstartxref\n%d\n%%%%EOF\n",
		body, len(header), len(header+catalog), trailer.PDFString(), len(body))
}
