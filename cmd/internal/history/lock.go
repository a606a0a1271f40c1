package history

import (
	"context"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/home"
)

var busy = finding.Kind{
	Code:    "history-busy",
	Message: finding.Text{En: "Another run of fgspubl is delivering right now, so this one did nothing.", Sv: "En annan körning av fgspubl håller på att leverera, så den här gjorde ingenting."},
	Hint:    finding.Text{En: "Run it again when the other has finished.", Sv: "Kör igen när den andra är klar."},
}

// lockWait lets a run with little to do finish first.
const lockWait = 10 * time.Second

// Lock keeps every other run from delivering, until unlock is called or the process ends.
// Take it before Open.
func Lock(ctx context.Context) (unlock func(), err error) {
	return lock(ctx, (*flock.Flock).TryLockContext)
}

// LockShared is Lock for runs that may go side by side with each other.
func LockShared(ctx context.Context) (unlock func(), err error) {
	return lock(ctx, (*flock.Flock).TryRLockContext)
}

func lock(ctx context.Context, try func(*flock.Flock, context.Context, time.Duration) (bool, error)) (func(), error) {
	dir, err := home.Dir()
	if err == nil {
		err = os.MkdirAll(dir, 0o755)
	}
	if err != nil {
		return nil, unusable.With(err)
	}
	file := flock.New(filepath.Join(dir, "history.lock"))
	waiting, stop := context.WithTimeout(ctx, lockWait)
	defer stop()
	locked, err := try(file, waiting, 50*time.Millisecond)
	switch {
	case locked:
		return func() { _ = file.Unlock() }, nil // the system does so at the latest
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case waiting.Err() != nil:
		return nil, busy.With()
	}
	return nil, unusable.With(err)
}
