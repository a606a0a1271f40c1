package sip

import "github.com/fgspubl/fgspubl/internal/files/atomicfile"

// diskProgress counts a byte as done when the disk has it, so that a bar does not stand full while the disk works.
type diskProgress struct {
	tell        func(done, total int64) // may be nil
	out         *atomicfile.File
	done, total int64
}

// report takes how much has been written. The last hundredth is kept for the final sync.
func (p *diskProgress) report(written, total int64) {
	if p.tell == nil {
		return
	}
	onDisk := min(written-p.out.Pending(), total-1-total/100)
	p.done, p.total = max(p.done, onDisk), total
	p.tell(p.done, total)
}

func (p *diskProgress) finish() {
	if p.tell != nil {
		p.tell(p.total, p.total)
	}
}
