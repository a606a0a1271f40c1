package history

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sip"
)

// receiptDir has a part of the digest in its name, since send lets a name be used twice.
func (h *History) receiptDir(d *Delivery) string {
	stem := strings.TrimSuffix(d.Name, filepath.Ext(d.Name))
	return filepath.Join(h.dir, "receipts", folder.OwnName(stem+"_"+d.SHA256[:8], true))
}

func (h *History) receiptPath(d *Delivery) string {
	return filepath.Join(h.receiptDir(d), "receipt.html")
}

// KeepReceipt writes a delivery's receipt, and beside it a copy of each sip.xml in the archive that the report is of.
func (h *History) KeepReceipt(ctx context.Context, d *Delivery, report sip.Report, language finding.Language) error {
	err := eachManifest(ctx, report.Path, func(_ *archiveread.Contents, name string, manifest io.Reader) error {
		if !filepath.IsLocal(name) {
			return errors.New("this system cannot store the name " + name)
		}
		return writeCopy(filepath.Join(h.receiptDir(d), name), manifest)
	})
	if err != nil {
		return err
	}
	var page bytes.Buffer
	if err := report.WriteHTML(&page, language); err != nil {
		return err
	}
	if err := atomicfile.WriteFile(h.receiptPath(d), page.Bytes(), atomicfile.Options{Replace: true}); err != nil {
		return err
	}
	d.Receipt = h.receiptPath(d)
	return nil
}

// DiscardReceipt removes what KeepReceipt wrote for a delivery that never arrived.
func (h *History) DiscardReceipt(d *Delivery) {
	_ = os.RemoveAll(h.receiptDir(d)) // what stays does no harm
}

func writeCopy(path string, content io.Reader) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	_, err = io.Copy(file, content)
	return errors.Join(err, file.Close())
}
