package archivefmt

import (
	"io"
	"strconv"
)

// Tar is POSIX's ustar, with a pax header before an entry that ustar cannot describe.
type Tar struct{}

const (
	blockSize  = 512
	nameLength = 100
	maxOctal   = 1<<33 - 1 // eleven digits

	typeFile, typePax = '0', 'x'
)

var zeros [2 * blockSize]byte

// AppendHeader appends one block, after a pax header if the name, size or date needs one.
func (t Tar) AppendHeader(out []byte, e *Entry) []byte {
	name, size, modified := e.Name, e.Size, e.Modified.Unix()
	var records []byte
	if len(name) > nameLength || !isASCII(name) {
		records, name = appendRecord(records, "path", name), shortName(name)
	}
	if size > maxOctal {
		records, size = appendRecord(records, "size", strconv.FormatInt(size, 10)), 0
	}
	if modified < 0 || modified > maxOctal {
		records, modified = appendRecord(records, "mtime", strconv.FormatInt(modified, 10)), 0
	}
	if records != nil {
		out = appendBlock(out, typePax, "PaxHeader", int64(len(records)), modified)
		out = append(append(out, records...), t.Padding(int64(len(records)))...)
	}
	return appendBlock(out, typeFile, name, size, modified)
}

// Padding fills the data's last block.
func (Tar) Padding(size int64) []byte { return zeros[:-size&(blockSize-1)] }

// WriteEnd writes two empty blocks. It does not pad on to a tape's record, as tar
// programs do: a copy that was cut within such padding would pass for whole.
func (Tar) WriteEnd(w io.Writer, _ []*Entry, _ int64) error {
	_, err := w.Write(zeros[:])
	return err
}

// appendBlock names no owner, so that nothing about the user's account leaves the machine.
func appendBlock(out []byte, kind byte, name string, size, modified int64) []byte {
	out = append(out, zeros[:blockSize]...)
	block := out[len(out)-blockSize:]
	copy(block, name)
	copy(block[100:], "0000644\x000000000\x000000000\x00") // mode, user, group
	putOctal(block[124:135], size)
	putOctal(block[136:147], modified)
	copy(block[148:], "        ") // the checksum counts itself as spaces
	block[156] = kind
	const magicAt, magic = 257, "ustar\x0000"
	copy(block[magicAt:], magic)

	var checksum int64
	for _, b := range block[:magicAt+len(magic)] {
		checksum += int64(b)
	}
	putOctal(block[148:154], checksum)
	block[154] = 0
	return out
}

func putOctal(field []byte, number int64) {
	for i := len(field) - 1; i >= 0; i-- {
		field[i], number = '0'+byte(number&7), number>>3
	}
}

// appendRecord appends "length key=value\n", where the length counts its own digits.
func appendRecord(out []byte, key, value string) []byte {
	rest := " " + key + "=" + value + "\n"
	length := len(rest) + len(strconv.Itoa(len(rest)))
	length = len(rest) + len(strconv.Itoa(length))
	return append(strconv.AppendInt(out, int64(length), 10), rest...)
}

// shortName is what a reader that knows no pax falls back on.
func shortName(name string) string {
	short := make([]byte, 0, nameLength)
	for _, r := range name {
		if len(short) == nameLength {
			break
		}
		if r >= 0x80 {
			r = '_'
		}
		short = append(short, byte(r))
	}
	// A last slash would make it a folder.
	if last := len(short) - 1; short[last] == '/' {
		short[last] = '_'
	}
	return string(short)
}
