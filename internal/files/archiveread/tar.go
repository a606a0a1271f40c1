package archiveread

import (
	"archive/tar"
	"bytes"
	"context"
	"errors"
	"io"
	"strconv"
	"strings"
)

const tarBlock = 512

// isTar goes by the first header's mark or, for the oldest tars, by its checksum.
func isTar(head []byte) bool {
	const markAt, sumAt, sumEnd = 257, 148, 156
	if len(head) > markAt && (bytes.HasPrefix(head[markAt:], []byte("ustar\x00")) || bytes.HasPrefix(head[markAt:], []byte("ustar  \x00"))) {
		return !bytes.HasPrefix(head, []byte(localMark)) // or it is a zip that holds a tar
	}
	if len(head) < tarBlock {
		return false
	}
	stated, err := strconv.ParseInt(strings.Trim(string(head[sumAt:sumEnd]), " \x00"), 8, 32)
	for i, c := range head {
		if i >= sumAt && i < sumEnd {
			c = ' '
		}
		stated -= int64(c)
	}
	return err == nil && stated == 0
}

func (c *Contents) listTar(ctx context.Context, size int64) error {
	source := &headerReader{archive: c.archive}
	reader := tar.NewReader(source)
	for end := int64(0); ; {
		header, err := reader.Next()
		switch {
		case errors.Is(err, io.EOF):
			return c.checkTarEnd(end, size)
		case errors.Is(err, io.ErrUnexpectedEOF):
			return fault{cutShort.With()}
		case err != nil && !errors.Is(err, tar.ErrInsecurePath): // cleanName judges the names
			return asFault(err, damagedArchive.With(end))
		}
		if err := c.count(ctx); err != nil {
			return err
		}
		end = source.at
		if holdsItsData(header) {
			if header.Size > size-end {
				return fault{cutShort.With()}
			}
			end += header.Size + -header.Size&(tarBlock-1)
		}
		c.addFromTar(header, source.at)
	}
}

// holdsItsData is false for a link, and for a sparse file, whose holes are left out.
func holdsItsData(header *tar.Header) bool {
	for key := range header.PAXRecords {
		if strings.HasPrefix(key, "GNU.sparse.") {
			return false
		}
	}
	return header.Typeflag == tar.TypeReg || header.Typeflag == tar.TypeCont
}

func (c *Contents) addFromTar(header *tar.Header, offset int64) {
	if header.Typeflag == tar.TypeXGlobalHeader {
		return
	}
	switch name, usable := c.cleanName(header.Name); {
	case !usable, header.Typeflag == tar.TypeDir:
	case holdsItsData(header):
		c.add(name, &Entry{Size: header.Size, offset: offset})
	default:
		c.report(name, notAFile.With())
	}
}

// checkTarEnd demands the two empty blocks, without which a tar that was cut
// between two files would look whole. The reader has seen that they are empty.
func (c *Contents) checkTarEnd(end, size int64) error {
	end += 2 * tarBlock
	if end > size || size%tarBlock != 0 {
		return fault{cutShort.With()}
	}
	const enough = 1 << 20 // more than any tar pads with
	rest := make([]byte, min(size-end, enough))
	if _, err := c.archive.ReadAt(rest, end); err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	if len(bytes.Trim(rest, "\x00")) > 0 {
		c.report("", afterTheEnd.With())
	}
	return nil
}

// headerReader reads a tar's headers, a page at a time, and skips the data between them.
type headerReader struct {
	archive io.ReaderAt
	at      int64
	ahead   []byte
	page    [4096]byte
}

func (s *headerReader) Read(p []byte) (int, error) {
	if len(s.ahead) == 0 {
		n, err := s.archive.ReadAt(s.page[:], s.at)
		if n == 0 {
			return 0, err
		}
		s.ahead = s.page[:n]
	}
	n := copy(p, s.ahead)
	s.ahead = s.ahead[n:]
	s.at += int64(n)
	return n, nil
}

// Seek only goes forward from where it is, which is all that tar.Reader asks.
func (s *headerReader) Seek(distance int64, _ int) (int64, error) {
	s.ahead = s.ahead[min(distance, int64(len(s.ahead))):]
	s.at += distance
	return s.at, nil
}
