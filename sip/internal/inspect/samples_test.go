package inspect

import (
	"encoding/binary"
	"image"
	"image/jpeg"
	"image/png"
	"math/rand/v2"
	"strings"

	xtiff "golang.org/x/image/tiff"

	"github.com/fgspubl/fgspubl/internal/testenv/sample"
)

func big(size, n int) string {
	return string(binary.BigEndian.AppendUint64(nil, uint64(n))[8-size:])
}

func little(size, n int) string {
	return string(binary.LittleEndian.AppendUint64(nil, uint64(n))[:size])
}

func zeros(n int) string { return strings.Repeat("\x00", n) }

var media = strings.Repeat("\x01\x02\x03\x04", 500)

func picture(format string) string {
	noise := image.NewGray(image.Rect(0, 0, 64, 64))
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise.Pix)
	var out strings.Builder
	switch format {
	case "jpeg":
		_ = jpeg.Encode(&out, noise, nil)
	case "png":
		_ = png.Encode(&out, noise)
	case "tiff":
		_ = xtiff.Encode(&out, noise, nil)
	}
	return out.String()
}

func jpegWithThumbnail() string {
	exif := "Exif\x00\x00\xff\xd8thumbnail\xff\xd9"
	return "\xff\xd8\xff\xe1" + big(2, len(exif)+2) + exif + picture("jpeg")[2:]
}

// directoryFirstTIFF keeps its directory when it is cut, as a scanner's files do.
func directoryFirstTIFF() string {
	entry := func(tag, value int) string { return big(2, tag) + big(2, 4) + big(4, 1) + big(4, value) }
	return "MM\x00*" + big(4, 8) + big(2, 2) + entry(stripOffsets, 38) + entry(stripByteCounts, len(media)) + zeros(4) + media
}

func bigTIFF() string {
	entry := func(tag, value int) string { return little(2, tag) + little(2, 16) + little(8, 1) + little(8, value) }
	return "II+\x00\x08\x00\x00\x00" + little(8, 16) + little(8, 2) + entry(tileOffsets, 72) + entry(tileByteCounts, len(media)) + zeros(8) + media
}

func atom(kind string, content ...string) string {
	joined := strings.Join(content, "")
	return big(4, len(joined)+8) + kind + joined
}

func movieIndex(lastChunk int) string {
	return atom("moov", atom("trak", atom("mdia", atom("minf", atom("stbl", atom("stco", zeros(4), big(4, 1), big(4, lastChunk)))))))
}

func chunk(kind, content string) string { return kind + little(4, len(content)) + content }

const (
	codestream = "\xff\x4f\xff\x51"
	jp2Start   = "\x00\x00\x00\x0cjP  \r\n\x87\n"
	mkvStart   = "\x1a\x45\xdf\xa3\x84\x42\x86\x81\x01" + "\x18\x53\x80\x67"
	noMKVSize  = "\x01\xff\xff\xff\xff\xff\xff\xff"
)

var (
	fileType   = atom("ftyp", "isom", zeros(4))
	waveFormat = chunk("fmt ", zeros(16))
	mkvBlock   = "\xa3" + big(2, 0x4000|len(media)) + media
)

// compoundFile holds one stream, in the sectors after its table and its directory.
func compoundFile(stream, start string) string {
	const sectorSize, sectors, endOfChain, none = 512, 8, -2, -1
	pad := func(text, filler string, size int) string { return text + strings.Repeat(filler, size-len(text)) }
	entry := func(name string, kind byte, child, first, size int) string {
		wide := strings.Join(strings.Split(name, ""), "\x00") + zeros(3)
		return pad(wide, "\x00", 64) + little(2, len(wide)) + string([]byte{kind, 1}) + little(8, none) + little(4, child) + zeros(36) + little(4, first) + little(8, size)
	}
	header := "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + zeros(16) + "\x3e\x00\x03\x00\xfe\xff\x09\x00\x06\x00" + zeros(10) +
		little(4, 1) + little(4, 1) + zeros(4) + little(4, 4096) + little(4, endOfChain) + zeros(4) + little(4, endOfChain) + zeros(8)
	table := little(4, -3) + little(4, endOfChain)
	for next := 3; next < 2+sectors; next++ {
		table += little(4, next)
	}
	directory := entry("Root Entry", 5, 1, endOfChain, 0) + entry(stream, 2, none, 2, sectors*sectorSize)
	return pad(header, "\xff", sectorSize) + pad(table+little(4, endOfChain), "\xff", sectorSize) +
		pad(directory, "\x00", sectorSize) + pad(start, "x", sectors*sectorSize)
}

func kindleBook(encryption int) string {
	return zeros(mobiMarkAt) + "BOOKMOBI" + zeros(8) + big(2, 2) + big(4, 94) + zeros(4) + big(4, 110+len(media)) + zeros(4) +
		zeros(12) + big(2, encryption) + zeros(2) + media + "slut"
}

func withZipPassword(archive string) string {
	const flagsAt = 8
	at := strings.LastIndex(archive, "PK\x01\x02") + flagsAt
	return archive[:at] + string(archive[at]|1) + archive[at+1:]
}

func epubEncrypting(algorithm, part string) string {
	return sample.EPUB("").With("META-INF/encryption.xml", `<encryption><EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#">`+
		`<EncryptionMethod Algorithm="`+algorithm+`"/><CipherData><CipherReference URI="`+part+`"/></CipherData></EncryptedData></encryption>`).Zip()
}

// wholeFiles show by their structure if they are cut.
func wholeFiles() map[string]string {
	return map[string]string{
		"table.pdf":       sample.PDF{}.String(),
		"streams.pdf":     sample.PDF{Packed: true}.String(),
		"updated.pdf":     sample.PDF{}.Updated("/Title(" + strings.Repeat("ny ", 2000) + ")"),
		"prefixed.pdf":    "\r\n\r\n" + sample.PDF{}.String(),
		"no-printing.pdf": sample.PDF{Encrypt: sample.Lock("")}.String(),
		"book.epub":       sample.EPUB("").Zip(),
		"fonts.epub":      epubEncrypting("http://www.idpf.org/2008/embedding", "text/antikva"),
		"nested.zip":      sample.Parts{"a.zip": sample.Parts{"b": "b"}.Zip(), "c": media}.Zip(),
		"word.docx":       sample.Word("").Zip(),
		"writer.odt":      sample.OpenDocument("").Zip(),
		"word.doc":        compoundFile("WordDocument", zeros(16)),
		"kindle.mobi":     kindleBook(0),
		"plain.jpg":       picture("jpeg"),
		"thumbnail.JPG":   jpegWithThumbnail(),
		"plain.png":       picture("png"),
		"misnamed.jpg":    picture("png"),
		"last.tif":        picture("tiff"),
		"first.tif":       directoryFirstTIFF(),
		"profile.tif":     "MM\x00*" + big(4, 8) + big(2, 1) + big(2, 34675) + big(2, 7) + big(4, len(media)) + big(4, 26) + zeros(4) + media,
		"big.tif":         bigTIFF(),
		"sized.jp2":       jp2Start + atom("jp2h") + atom("jp2c", codestream, media, endOfImage),
		"streamed.jp2":    jp2Start + atom("jp2h") + zeros(4) + "jp2c" + codestream + media + endOfImage,
		"bare.j2k":        codestream + media + endOfImage,
		"lossy.webp":      chunk("RIFF", "WEBP"+chunk("VP8 ", media)),
		"plain.wav":       chunk("RIFF", "WAVE"+waveFormat+chunk("data", media)),
		"rf64.wav": "RF64\xff\xff\xff\xffWAVE" + chunk("ds64", little(8, len(media)+72)+little(8, len(media))+zeros(12)) +
			waveFormat + "data\xff\xff\xff\xff" + media,
		"plain.aiff":      "FORM" + big(4, len(media)+12) + "AIFFSSND" + big(4, len(media)) + media,
		"counted.mp3":     "\xff\xfb\x90\x00" + zeros(32) + "Info" + big(4, 3) + big(4, 5) + big(4, len(media)+52) + media,
		"index-first.mp4": fileType + movieIndex(100) + atom("mdat", media),
		"index-last.m4a":  fileType + atom("mdat", media) + movieIndex(100),
		"long-size.m4b":   fileType + movieIndex(100) + big(4, 1) + "mdat" + big(8, len(media)+16) + media,
		"streamed.mp4":    fileType + movieIndex(len(media)) + zeros(4) + "mdat" + media,
		"fragments.mp4":   fileType + atom("moov") + strings.Repeat(atom("moof")+atom("mdat", media), 2),
		"old.mov":         atom("wide") + atom("mdat", media) + movieIndex(100),
		"sized.mkv":       mkvStart + big(2, 0x4000|len(mkvBlock)) + mkvBlock,
		"streamed.webm":   mkvStart + noMKVSize + "\x1f\x43\xb6\x75" + noMKVSize + mkvBlock + mkvBlock,
	}
}

func lockedFiles() map[string]string {
	locked := sample.PDF{Encrypt: sample.Lock("hemligt")}
	return map[string]string{
		"password.pdf":      locked.String(),
		"streams.pdf":       sample.PDF{Encrypt: locked.Encrypt, Packed: true}.String(),
		"updated.pdf":       locked.Updated(""),
		"prefixed.pdf":      "\r\n" + locked.String(),
		"wrong-offsets.pdf": strings.Replace(locked.String(), "/Type/Catalog", "/Type/Catalog"+strings.Repeat(" ", 90), 1),
		"adobe-drm.pdf":     sample.PDF{Encrypt: "<</Filter/EBX_HANDLER/V 4>>"}.String(),
		"certificate.pdf":   sample.PDF{Encrypt: "<</Filter/Adobe.PubSec/V 4>>"}.String(),
		"armoured.pdf":      "-----BEGIN PGP MESSAGE-----\n\nhQEMA\n",
		"adobe.epub":        epubEncrypting("http://www.w3.org/2001/04/xmlenc#aes128-cbc", "text/kapitel%201.xhtml"),
		"apple.epub":        sample.EPUB("").With("META-INF/sinf.xml", "<sinf/>").Zip(),
		"kobo.epub":         sample.EPUB("").With("rights.xml", "<kdrm/>").Zip(),
		"kindle.azw3":       kindleBook(2),
		"audiobook.m4b":     fileType + atom("moov", atom("trak", atom("mdia", atom("minf", atom("stbl", atom("stsd", zeros(8), atom("drms"))))))) + atom("mdat", media),
		"password.zip":      withZipPassword(sample.Parts{"a": "a", "b": "b"}.Zip()),
		"writer.odt":        sample.OpenDocument("").With("META-INF/manifest.xml", "<manifest><encryption-data/></manifest>").Zip(),
		"word.docx":         compoundFile("EncryptedPackage", ""),
		"word.doc":          compoundFile("WordDocument", zeros(10)+"\x00\x01"),
		"excel.xls":         compoundFile("Workbook", "\x09\x08\x10\x00"+zeros(16)+"\x2f\x00"),
		"powerpoint.ppt":    compoundFile("Current User", zeros(12)+"\xdf\xc4\xd1\xf3"),
	}
}
