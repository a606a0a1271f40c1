package sip

import (
	"context"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip/internal/verify"
)

// VerifyOptions say how to verify. None is needed.
type VerifyOptions struct {
	// Profile names the rules for MODS records.
	// Without it a package is held to the profile that its header names, and a
	// bare record to MODS alone: 3.5, unless it says 3.8.
	Profile modsgen.Profile
	Strict  bool // take warnings for errors

	// Jobs and Progress are as in PackOptions.
	Jobs     int
	Progress func(done, total int64)
}

// Report is what Verify found.
type Report struct {
	Path string `json:"path"`
	// Form is "zip", "tar", "folder", "mets" (a bare sip.xml) or "mods" (records),
	// and empty for anything else.
	Form     string            `json:"form"`
	Packages []VerifiedPackage `json:"packages"`
	Records  int               `json:"records"` // MODS records that stand in no package
	Findings finding.List      `json:"findings"`

	// The rest is for the receipt.
	detail   verify.Result
	checked  time.Time
	strict   bool
	finished bool
}

// VerifiedPackage is one sip.xml and its files.
type VerifiedPackage struct {
	ID      string          `json:"id"` // its OBJID
	Title   string          `json:"title"`
	Profile modsgen.Profile `json:"profile"` // a deposit or a donation
	Folder  string          `json:"folder"`  // in the delivery; empty for its top
	Status  string          `json:"status"`  // its RECORDSTATUS, such as "NEW" or "TEST"
	Files   []VerifiedFile  `json:"files"`
}

// VerifiedFile is a file as sip.xml describes it, and whether it is so.
type VerifiedFile struct {
	Name         string        `json:"name"` // from the package's sip.xml, with forward slashes
	Size         int64         `json:"size"` // -1 if nothing tells
	Role         string        `json:"role"`
	ChecksumType string        `json:"checksum_type"` // "MD5", "SHA-1", "SHA-256", "SHA-384", "SHA-512", or empty
	Checksum     string        `json:"checksum"`
	Format       pronom.Format `json:"format"`
	// Status is "intact", "present" (its size is right and it has no checksum),
	// "changed", "missing" or "unchecked".
	Status string `json:"status"`
}

// Verify checks a zip, a tar, an unpacked folder or a bare sip.xml, whoever made
// it: its structure, its METS and MODS, the profile's rules, and each file's size
// and checksum. It also checks a file of MODS records. It goes by what the file
// holds and not by its name, writes nothing, and needs no schema or network.
func Verify(ctx context.Context, path string, options VerifyOptions) (Report, error) {
	result, err := verify.Path(ctx, path, verify.Options{Profile: string(options.Profile), Jobs: options.Jobs, Progress: options.Progress})
	report := Report{
		Path: path, Form: result.Form, Records: result.Records, Findings: result.Findings,
		Packages: make([]VerifiedPackage, len(result.Packages)),
		detail:   result, checked: time.Now(), strict: options.Strict, finished: err == nil,
	}
	for i, p := range result.Packages {
		files := make([]VerifiedFile, len(p.Files))
		for j, f := range p.Files {
			files[j] = VerifiedFile{
				Name: f.Name, Size: f.Size, Role: f.Role, ChecksumType: f.ChecksumType, Checksum: f.Checksum,
				Format: *f.Format, Status: string(f.Status),
			}
		}
		report.Packages[i] = VerifiedPackage{ID: p.ID, Title: p.Title, Profile: modsgen.Profile(p.Profile), Folder: p.Folder, Status: p.RecordStatus, Files: files}
	}
	if err == nil {
		err = report.Findings.Err(options.Strict)
	}
	return report, err
}
