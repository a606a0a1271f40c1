package inspect

import "encoding/binary"

const mobiMarkAt = 60

// mobi inspects a Kindle book: a list of records, of which the first says how the text is stored.
func (i *inspection) mobi() {
	const countAt, listAt, entrySize, encryptionAt = 76, 78, 8, 12
	number := func(at, length int64) int64 { return unsigned(binary.BigEndian, i.file.At(at, length)) }
	lastEntry := listAt + (number(countAt, 2)-1)*entrySize
	switch {
	case lastEntry+entrySize > i.file.Size() || number(lastEntry, 4) > i.file.Size():
		i.report(cutOff.With())
	case number(number(listAt, 4)+encryptionAt, 2) != 0:
		i.report(hasDRM.With())
	}
}
