package upload

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
)

var (
	notADelivery = finding.Kind{
		Code:    "send-not-a-delivery",
		Message: finding.Text{En: "There is no tar or zip file by this name.", Sv: "Det finns ingen tar- eller zip-fil med det namnet."},
		Hint: finding.Text{
			En: `Check the name, or make the delivery first: "fgspubl pack FOLDER -o delivery.tar".`,
			Sv: `Kontrollera namnet, eller gör leveransen först: "fgspubl pack MAPP -o leverans.tar".`,
		},
	}
	unsendableName = finding.Kind{
		Code: "send-file-name",
		Message: finding.Text{
			En: "The file's name holds a line break or another control character.",
			Sv: "Filens namn innehåller en radbrytning eller ett annat styrtecken.",
		},
		Hint: finding.Text{En: "Rename the file.", Sv: "Byt namn på filen."},
	}
	sourceChanged = finding.Kind{
		Code:    "send-file-changed",
		Message: finding.Text{En: "The file changed while it was being sent.", Sv: "Filen ändrades medan den skickades."},
		Hint:    finding.Text{En: "Send it again once nothing writes to it.", Sv: "Skicka den igen när inget längre skriver till den."},
	}
	sourceUnreadable = finding.Kind{
		Code:    "send-file-unreadable",
		Message: finding.Text{En: "The file could not be read: {0}", Sv: "Filen gick inte att läsa: {0}"},
		Hint:    finding.Text{En: "Check the disk and your permissions.", Sv: "Kontrollera disken och dina behörigheter."},
	}
)

const blockSize = 1 << 20

// source is the file to send, held to the content that it had when it was
// verified. Its readers give out no other bytes, so a partial upload that is
// named after the digest can always be continued.
type source struct {
	file   *os.File
	info   fs.FileInfo
	digest string
	seed   maphash.Seed
	blocks []uint64 // a quick hash of each block
}

func openSource(path string) (*source, error) {
	place := finding.Place{File: path}
	info, err := os.Stat(path)
	switch {
	case folder.IsNotFound(err) || err == nil && (info.IsDir() || !isArchiveName(path)):
		return nil, invalid(notADelivery.With().At(place))
	case strings.ContainsFunc(filepath.Base(path), unicode.IsControl):
		return nil, invalid(unsendableName.With().At(place))
	}
	s := &source{seed: maphash.MakeSeed()}
	s.file, err = os.Open(path)
	if err == nil {
		s.info, err = s.file.Stat()
	}
	if err != nil {
		s.close()
		return nil, sourceUnreadable.With(err).At(place)
	}
	return s, nil
}

// invalid marks a finding as a fault of the input.
func invalid(f finding.Finding) error { return fmt.Errorf("%w: %w", finding.ErrInvalid, f) }

func (s *source) close()               { _ = s.file.Close() } // it was only read
func (s *source) size() int64          { return s.info.Size() }
func (s *source) place() finding.Place { return finding.Place{File: s.file.Name()} }

// hash reads the file through, and fixes its content.
func (s *source) hash(ctx context.Context) error {
	whole, buffer := sha256.New(), make([]byte, blockSize)
	for offset := int64(0); offset < s.size(); offset += blockSize {
		if err := ctx.Err(); err != nil {
			return err
		}
		block, err := s.readBlock(buffer, offset)
		if err != nil {
			return err
		}
		whole.Write(block)
		s.blocks = append(s.blocks, maphash.Bytes(s.seed, block))
	}
	s.digest = hex.EncodeToString(whole.Sum(nil))
	return nil
}

func (s *source) readBlock(buffer []byte, offset int64) ([]byte, error) {
	block := buffer[:min(blockSize, s.size()-offset)]
	switch _, err := s.file.ReadAt(block, offset); {
	case errors.Is(err, io.EOF):
		return nil, sourceChanged.With().At(s.place())
	case err != nil:
		return nil, sourceUnreadable.With(err).At(s.place())
	}
	return block, nil
}

// checkUnchanged makes sure that the path still leads to the file that was opened.
func (s *source) checkUnchanged() error {
	now, err := os.Stat(s.file.Name())
	if err != nil || !os.SameFile(s.info, now) || now.Size() != s.size() || !now.ModTime().Equal(s.info.ModTime()) {
		return sourceChanged.With().At(s.place())
	}
	return nil
}

// sourceReader reads a source from an offset to its end.
type sourceReader struct {
	source     *source
	offset     int64
	beforeRead func(end int64) error // is told how far each read will go, and may stop it

	buffer, unread []byte
}

func (r *sourceReader) Read(p []byte) (int, error) {
	if r.offset >= r.source.size() {
		return 0, io.EOF
	}
	if len(r.unread) == 0 {
		if r.buffer == nil {
			r.buffer = make([]byte, blockSize)
		}
		index := r.offset / blockSize
		block, err := r.source.readBlock(r.buffer, index*blockSize)
		if err != nil {
			return 0, err
		}
		if maphash.Bytes(r.source.seed, block) != r.source.blocks[index] {
			return 0, sourceChanged.With().At(r.source.place())
		}
		r.unread = block[r.offset%blockSize:]
	}
	n := copy(p, r.unread)
	if err := r.beforeRead(r.offset + int64(n)); err != nil {
		return 0, err
	}
	r.unread = r.unread[n:]
	r.offset += int64(n)
	return n, nil
}
