// Package pronom names file formats as PRONOM, the registry of The National
// Archives in the United Kingdom, does.
//
// Start with [New], and then call [Identifier.Identify] for each file. A program
// that reads the files anyway can use [Identifier.Scan] and have them
// identified from that read. A format is never guessed: a [Match] says what it
// rests on, and its Findings put any doubt into words.
//
// With nothing installed, the built-in table knows the formats that deposits
// consist of. [Install] adds the whole registry. Nothing here uses the network.
package pronom

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom/internal/builtin"
	"github.com/fgspubl/fgspubl/pronom/internal/matcher"
	"github.com/fgspubl/fgspubl/pronom/internal/siegfried"
)

// Engine is a way of identifying formats.
type Engine string

// The engines, in the order in which they are preferred.
const (
	Registry  Engine = "registry"  // our matcher, on the full release that the user has installed
	Siegfried Engine = "siegfried" // the program sf, on PATH
	Builtin   Engine = "builtin"   // our matcher, on our own table of common formats
)

// Options configure an [Identifier]. The zero value is ready to use.
type Options struct {
	Engine Engine // if empty, the first that is present
}

// Identifier names the formats of files. Many goroutines may use it at once.
type Identifier struct {
	engine  Engine
	release string
	matcher *matcher.Matcher   // beside sf, the built-in table, for looking things up
	sf      *siegfried.Program // nil for the other engines

	// An sf that the user did not ask for gives way to the built-in table where it fails.
	mayFallBack          bool
	sfAnswered, fellBack atomic.Bool
}

var (
	unknownEngine = finding.Kind{
		Code:    "engine-unknown",
		Message: finding.Text{En: `There is no engine called "{0}".`, Sv: `Det finns ingen metod som heter "{0}".`},
		Hint: finding.Text{
			En: "Choose registry, siegfried or builtin.",
			Sv: "Välj registry, siegfried eller builtin.",
		},
	}
	noRegistry = finding.Kind{
		Code: "signatures-not-installed",
		Message: finding.Text{
			En: "The engine registry needs a PRONOM release, and none is installed.",
			Sv: "Metoden registry behöver en utgåva av PRONOM, och ingen är installerad.",
		},
		Hint: finding.Text{
			En: `Run "fgspubl signatures update", or use --engine builtin.`,
			Sv: `Kör "fgspubl signatures update", eller använd --engine builtin.`,
		},
	}
	noSiegfried = finding.Kind{
		Code: "siegfried-unavailable",
		Message: finding.Text{
			En: "Siegfried's program sf cannot be used: {0}.",
			Sv: "Programmet sf (Siegfried) går inte att använda: {0}.",
		},
		Hint: finding.Text{
			En: `Put sf on PATH and run "sf -update", or use --engine builtin.`,
			Sv: `Lägg sf i PATH och kör "sf -update", eller använd --engine builtin.`,
		},
	}
)

// invalid makes a finding into an error that puts the fault on the input.
func invalid(f finding.Finding) error { return finding.List{f}.Err(false) }

// New returns an Identifier. If the engine that is asked for is not present,
// the error wraps [finding.ErrInvalid] and a [finding.Finding].
func New(ctx context.Context, opts Options) (*Identifier, error) {
	switch opts.Engine {
	case Registry:
		return newRegistry()
	case Siegfried:
		return newSiegfried(ctx)
	case Builtin:
		return newBuiltin()
	case "":
		// A release that is installed but damaged is an error, not a reason to identify less.
		if id, err := newRegistry(); !errors.Is(err, finding.ErrInvalid) {
			return id, err
		}
		id, err := newSiegfried(ctx)
		if errors.Is(err, finding.ErrInvalid) {
			return newBuiltin()
		} else if err != nil {
			return nil, err
		}
		id.mayFallBack = true
		return id, nil
	default:
		return nil, invalid(unknownEngine.With(opts.Engine))
	}
}

var builtinMatcher = sync.OnceValues(func() (*matcher.Matcher, error) {
	table, err := builtin.Catalog()
	if err != nil {
		return nil, err
	}
	return matcher.New(table)
})

func newBuiltin() (*Identifier, error) {
	m, err := builtinMatcher()
	if err != nil {
		return nil, err
	}
	return &Identifier{engine: Builtin, release: builtinRelease(), matcher: m}, nil
}

func builtinRelease() string { return releaseName(builtin.Release) + ", selection" }

func newRegistry() (*Identifier, error) {
	installed, path, err := load()
	if errors.Is(err, fs.ErrNotExist) {
		return nil, invalid(noRegistry.With())
	} else if err != nil {
		return nil, err
	}
	m, err := matcher.New(installed)
	if err != nil {
		return nil, unreadableRelease.With(err).At(finding.Place{File: path})
	}
	return &Identifier{engine: Registry, release: releaseName(installed.Release), matcher: m}, nil
}

func newSiegfried(ctx context.Context) (*Identifier, error) {
	sf, err := siegfried.Find(ctx)
	if err != nil {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		return nil, invalid(noSiegfried.With(err))
	}
	m, err := builtinMatcher()
	if err != nil {
		return nil, err
	}
	release := fmt.Sprintf("%s, sf %s", releaseName(sf.Release), sf.Version)
	return &Identifier{engine: Siegfried, release: release, matcher: m, sf: sf}, nil
}

func releaseName(number int) string {
	if number == 0 {
		return "PRONOM"
	}
	return "PRONOM " + strconv.Itoa(number)
}

// Engine returns the engine in use. It turns into [Builtin] if sf was the default, and has failed on every file.
func (id *Identifier) Engine() Engine {
	if id.fellBack.Load() && !id.sfAnswered.Load() {
		return Builtin
	}
	return id.engine
}

// Signatures names those in use, for people, such as "PRONOM 122".
func (id *Identifier) Signatures() string {
	switch {
	case !id.fellBack.Load():
		return id.release
	case id.sfAnswered.Load():
		return id.release + "; where that failed, " + builtinRelease()
	}
	return builtinRelease()
}

// Lookup returns the format with the given PUID. The registry engine knows
// every format; the others know those of the built-in table.
func (id *Identifier) Lookup(puid string) (Format, bool) {
	f := id.matcher.Lookup(strings.ToLower(strings.TrimSpace(puid)))
	if f == nil {
		return Format{}, false
	}
	return Format{PUID: f.PUID, Name: f.Name, Version: f.Version, MIME: bestType(f.PUID, f.MIME)}, true
}
