package verify

import (
	"context"
	"crypto"
	"encoding/hex"
	"errors"
	"hash"
	"io"
	"sync"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/sip/internal/hashing"
)

var wrongChecksum = finding.Kind{
	Code:    "checksum-mismatch",
	Message: finding.Text{En: "The file's {0} checksum is {1}, but sip.xml says {2}.", Sv: "Filens {0}-kontrollsumma är {1}, men sip.xml anger {2}."},
	Hint:    changedSince,
}

// reading is one file's turn under the hasher.
type reading struct {
	entry *archiveread.Entry
	file  *File
	sum   string // if it is not the right one
	fault error
}

// checkFixity reads the files in the order in which they lie, which suits a spinning disk.
func (d *delivery) checkFixity() error {
	var readings []reading
	var sizes []int64
	d.meter.total = d.meter.done
	for _, entry := range d.Entries {
		if file := d.claimed[entry]; file != nil {
			readings = append(readings, reading{entry: entry, file: file})
			sizes = append(sizes, entry.Size)
			d.meter.total += entry.Size
		}
	}
	err := hashing.Each(d.ctx, sizes, d.Jobs, func(_ context.Context, i int, hasher *hashing.Hasher) error {
		return d.read(&readings[i], hasher)
	})
	for _, r := range readings {
		if fault, isFault := archiveread.Fault(r.fault); isFault {
			d.addAt(r.entry.Name, fault)
		} else if r.sum != "" {
			d.addAt(r.entry.Name, wrongChecksum.With(r.file.ChecksumType, r.sum, r.file.Checksum))
		}
	}
	return err
}

// read also reads a file that has no checksum, since a zip has its own.
func (d *delivery) read(r *reading, hasher *hashing.Hasher) error {
	sum, err := d.checksum(r, hasher)
	switch _, isFault := archiveread.Fault(err); {
	case isFault:
		r.file.Status, r.fault = Changed, err
	case err != nil:
		return err
	case r.file.Checksum == "":
		r.file.Status = Present
	case r.file.Checksum == sum:
		r.file.Status = Intact
	default:
		r.file.Status, r.sum = Changed, sum
	}
	return nil
}

func (d *delivery) checksum(r *reading, hasher *hashing.Hasher) (string, error) {
	source, err := d.Open(r.entry)
	if err != nil {
		return "", err
	}
	var also io.Writer = d.meter
	var other hash.Hash
	if r.file.algorithm > crypto.MD5 {
		other = r.file.algorithm.New()
		also = io.MultiWriter(d.meter, other)
	}
	md5, _, err := hasher.Copy(also, source, r.entry.Size)
	sum := md5[:]
	if other != nil {
		sum = other.Sum(nil)
	}
	return hex.EncodeToString(sum), errors.Join(err, source.Close())
}

// meter tells of the bytes that pass, one call at a time.
type meter struct {
	report      func(done, total int64)
	mutex       sync.Mutex
	done, total int64
}

func (m *meter) Write(p []byte) (int, error) {
	if m.report != nil {
		m.mutex.Lock()
		defer m.mutex.Unlock()
		m.done += int64(len(p))
		m.report(m.done, max(m.done, m.total))
	}
	return len(p), nil
}
