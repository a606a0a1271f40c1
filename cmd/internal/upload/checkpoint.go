package upload

import "context"

// Checkpoint is recorded before each step that lets the receiver see the file under
// its own name. After a crash it tells whether sending again could deliver twice.
// The values are stored in the history.
type Checkpoint string

// The checkpoints.
const (
	Unseen   Checkpoint = "unseen"   // nothing has had the file's own name
	Renaming Checkpoint = "renaming" // it is whole under its temporary name, and may have been renamed
	Writing  Checkpoint = "writing"  // it may lie under its own name, but not whole
	Closing  Checkpoint = "closing"  // its last byte may have been written under its own name
)

// MayHaveArrived reports whether the receiver could have the whole delivery.
func (c Checkpoint) MayHaveArrived() bool { return c == Renaming || c == Closing }

// Before returns the checkpoint of an upload that turned out not to have arrived.
func (c Checkpoint) Before() Checkpoint {
	if c == Closing || c == Writing {
		return Writing
	}
	return Unseen
}

// Unfinished is an upload that stopped at a checkpoint.
type Unfinished struct {
	Name       string
	Size       int64
	SHA256     string
	Checkpoint Checkpoint
}

// TempName depends on the content, so a file that has this name is the beginning of ours.
func (u Unfinished) TempName() string { return u.Name + "." + u.SHA256[:16] + ".part" }

// Outcome is what became of an upload that may have arrived.
type Outcome int

// The outcomes.
const (
	Unknown    Outcome = iota // the server shows no trace of it: it was taken, or lost
	Arrived                   // it lies there, whole and under its own name
	Incomplete                // it lies there unfinished, so nobody has taken it
)

// Locate asks the server what became of an upload that may have arrived.
func (c *Client) Locate(ctx context.Context, u Unfinished) (Outcome, error) {
	s := &search{Unfinished: u}
	err := c.connector.runWithRetries(ctx, s)
	return s.outcome, err
}

// search is the task of Locate.
type search struct {
	Unfinished
	outcome Outcome
}

func (s *search) run(folder remote) (err error) {
	s.outcome, err = s.locate(folder)
	return err
}

func (*search) furthest() int64 { return 0 }
func (*search) waiting()        {}

func (u Unfinished) locate(folder remote) (Outcome, error) {
	if u.Checkpoint == Renaming {
		if size, err := folder.size(u.TempName()); err != nil || size >= 0 {
			return Incomplete, err
		}
	}
	size, err := folder.size(u.Name)
	switch {
	case err != nil:
		return Unknown, err
	case size == u.Size:
		return Arrived, nil
	case size >= 0 && size < u.Size && u.Checkpoint == Closing:
		return Incomplete, nil
	case size >= 0 || u.Checkpoint == Closing:
		return Unknown, nil
	}
	// A server that shows no files may still have the whole one under its temporary name.
	err = folder.rename(u.TempName(), u.Name)
	switch {
	case err == nil:
		return Arrived, nil
	case isNo(err):
		return Unknown, nil
	}
	return Unknown, err
}
