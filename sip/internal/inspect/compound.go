package inspect

import (
	"encoding/binary"
	"io"

	"github.com/richardlehane/mscfb"

	"github.com/fgspubl/fgspubl/internal/files/peek"
)

// compoundFile inspects the container of the older Office formats, and of every encrypted Office document.
func (i *inspection) compoundFile() {
	if isCompoundFileCut(i.file) {
		i.report(cutOff.With())
	} else if isOfficeEncrypted(i.file) {
		i.report(locked.With())
	}
}

// isCompoundFileCut reports whether the allocation table has a sector in use that lies past the file's end.
func isCompoundFileCut(f *peek.File) bool {
	const headerSize, free = 512, 0xFFFFFFFF
	le := binary.LittleEndian
	header := f.At(0, headerSize)
	if len(header) < headerSize {
		return true
	}
	shift := le.Uint16(header[30:])
	if shift != 9 && shift != 12 {
		return false
	}
	sectorSize := int64(1) << shift
	present := (f.Size() - 1) / sectorSize // some programs do not fill the last sector
	sector := func(number uint32) []byte { return f.At((int64(number)+1)*sectorSize, sectorSize) }

	// The header lists the table's first sectors. A chain of sectors lists the rest.
	list, next := header[76:], le.Uint32(header[68:])
	for index := range int64(le.Uint32(header[44:])) {
		if len(list) == 0 {
			more := sector(next)
			if int64(len(more)) < sectorSize {
				return int64(next) >= present && next < free-5
			}
			list, next = more[:sectorSize-4], le.Uint32(more[sectorSize-4:])
		}
		number := le.Uint32(list)
		list = list[4:]
		if int64(number) >= present {
			return number != free
		}
		// Only links are believed: some programs fill the table's unused end with other values than "free".
		first := index * sectorSize / 4
		if first+sectorSize/4 < present {
			continue
		}
		for at, table := first, sector(number); len(table) >= 4; at, table = at+1, table[4:] {
			if at+1 >= present && int64(le.Uint32(table)) == at+1 {
				return true
			}
		}
	}
	return false
}

func isOfficeEncrypted(f *peek.File) bool {
	defer func() { _ = recover() }() // the reader is other people's, and damaged files are expected
	document, err := mscfb.New(f)
	if err != nil {
		return false
	}
	for _, stream := range document.File {
		if len(stream.Path) == 0 && showsEncryption(stream) {
			return true
		}
	}
	return false
}

func showsEncryption(stream *mscfb.File) bool {
	le := binary.LittleEndian
	var start [64]byte // a shorter stream leaves zeros, which show nothing
	switch stream.Name {
	case "EncryptedPackage":
		return true
	case "WordDocument":
		const encrypted = 0x0100
		_, _ = io.ReadFull(stream, start[:])
		return le.Uint16(start[10:])&encrypted != 0
	case "Current User":
		const encryptedPresentation = 0xF3D1C4DF
		_, _ = io.ReadFull(stream, start[:])
		return le.Uint32(start[12:]) == encryptedPresentation
	case "Workbook", "Book":
		const filePass = 0x2F
		_, _ = io.ReadFull(stream, start[:])
		for at := 0; at+4 <= len(start); at += 4 + int(le.Uint16(start[at+2:])) {
			if le.Uint16(start[at:]) == filePass {
				return true
			}
		}
	}
	return false
}
