package sample

import (
	"compress/zlib"
	"crypto/md5"
	"crypto/rc4"
	"fmt"
	"strings"
)

// PDF is a document of empty pages.
type PDF struct {
	Info    string // the entries of its information dictionary
	XMP     string // the properties of its XMP packet
	Pages   int    // as it counts them
	Encrypt string // its encryption dictionary, as from Lock
	Packed  bool   // with object and cross-reference streams, as from PDF 1.5 on
}

const (
	fileID = "0123456789abcdef"
	// The numbers of the objects that the trailer names.
	catalogObject, infoObject, encryptObject = 1, 4, 6
)

func (p PDF) objects() []string {
	xmp := `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description ` +
		`xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:prism="http://prismstandard.org/namespaces/basic/2.0/">` +
		p.XMP + `</rdf:Description></rdf:RDF></x:xmpmeta>`
	objects := []string{
		"<</Type/Catalog/Pages 2 0 R/Metadata 5 0 R>>",
		fmt.Sprintf("<</Type/Pages/Kids[3 0 R]/Count %d>>", max(p.Pages, 1)),
		"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]>>",
		"<<" + p.Info + ">>",
		stream("/Type/Metadata/Subtype/XML", xmp),
	}
	if p.Encrypt != "" {
		objects = append(objects, p.Encrypt)
	}
	return objects
}

func (p PDF) trailer(size int) string {
	entries := fmt.Sprintf("/Size %d/Root %d 0 R/Info %d 0 R/ID[(%s)(%[4]s)]", size, catalogObject, infoObject, fileID)
	if p.Encrypt != "" {
		entries += fmt.Sprintf("/Encrypt %d 0 R", encryptObject)
	}
	return entries
}

// String returns the file.
func (p PDF) String() string {
	file, objects := "%PDF-1.7\n%\xe2\xe3\xcf\xd3\n", p.objects()
	table := fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	if p.Packed {
		heading := fmt.Sprintf("%d 0 ", infoObject)
		objects = append(objects, stream(fmt.Sprintf("/Type/ObjStm/N 1/First %d/Filter/FlateDecode", len(heading)), deflate(heading+objects[infoObject-1])))
	}
	entries := []byte{0, 0, 0, 0, 0}
	for i, object := range objects {
		if p.Packed && i+1 == infoObject {
			entries = append(entries, 2, 0, 0, byte(len(objects)), 0)
			continue
		}
		table = fmt.Appendf(table, "%010d 00000 n \n", len(file))
		entries = append(entries, 1, byte(len(file)>>16), byte(len(file)>>8), byte(len(file)), 0)
		file += fmt.Sprintf("%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	end, trailer := fmt.Sprintf("startxref\n%d\n%%%%EOF\n", len(file)), p.trailer(len(objects)+1)
	if p.Packed {
		return file + fmt.Sprintf("%d 0 obj\n%s\nendobj\n", len(objects)+1, stream("/Type/XRef/W[1 3 1]/Filter/FlateDecode"+trailer, deflate(string(entries)))) + end
	}
	return file + string(table) + "trailer\n<<" + trailer + ">>\n" + end
}

// Updated returns the file with a new information dictionary appended, as an editor saves it.
func (p PDF) Updated(info string) string {
	file := p.String()
	previous := strings.Fields(file[strings.LastIndex(file, "startxref"):])[1]
	object := fmt.Sprintf("%d 0 obj\n<<%s>>\nendobj\n", infoObject, info)
	return file + object + fmt.Sprintf("xref\n%d 1\n%010d 00000 n \ntrailer\n<<%s/Prev %s>>\nstartxref\n%d\n%%%%EOF\n",
		infoObject, len(file), p.trailer(len(p.objects())+1), previous, len(file)+len(object))
}

func stream(entries, content string) string {
	return fmt.Sprintf("<<%s/Length %d>>\nstream\n%s\nendstream", entries, len(content), content)
}

func deflate(content string) string {
	var out strings.Builder
	writer := zlib.NewWriter(&out)
	_, _ = writer.Write([]byte(content)) // writing to memory cannot fail
	_ = writer.Close()
	return out.String()
}

// Lock returns an encryption dictionary of revision 2. With an empty password the document opens, but may not be printed.
func Lock(password string) string {
	const padding = "\x28\xbf\x4e\x5e\x4e\x75\x8a\x41\x64\x00\x4e\x56\xff\xfa\x01\x08\x2e\x2e\x00\xb6\xd0\x68\x3e\x80\x2f\x0c\xa9\xfe\x64\x53\x69\x7a"
	const permissions, keySize = "\xc0\xff\xff\xff", 5
	owner := strings.Repeat("o", len(padding))
	key := md5.Sum([]byte((password + padding)[:len(padding)] + owner + permissions + fileID))
	cipher, _ := rc4.NewCipher(key[:keySize]) // the size is allowed
	user := make([]byte, len(padding))
	cipher.XORKeyStream(user, []byte(padding))
	return fmt.Sprintf("<</Filter/Standard/V 1/R 2/P -64/O<%x>/U<%x>>>", owner, user)
}
