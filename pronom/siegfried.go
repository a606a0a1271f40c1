package pronom

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom/internal/matcher"
	"github.com/fgspubl/fgspubl/pronom/internal/siegfried"
)

var siegfriedFailed = finding.Kind{
	Code: "siegfried-failed",
	Message: finding.Text{
		En: "Siegfried could not identify the file: {0}",
		Sv: "Siegfried kunde inte identifiera filen: {0}",
	},
	Hint: finding.Text{
		En: "Check that sf works on it, or use --engine builtin.",
		Sv: "Kontrollera att sf fungerar på den, eller använd --engine builtin.",
	},
}

var siegfriedReplaced = finding.Kind{
	Severity: finding.Note, Code: "siegfried-replaced",
	Message: finding.Text{
		En: "Siegfried's program sf failed, so the built-in table identifies this file and any other that it fails on: {0}",
		Sv: "Programmet sf (Siegfried) misslyckades, så den inbyggda tabellen identifierar den här filen och andra där det händer: {0}",
	},
	Hint: finding.Text{
		En: `Update sf, or run "fgspubl signatures update" to do without it.`,
		Sv: `Uppdatera sf, eller kör "fgspubl signatures update" för att klara dig utan det.`,
	},
}

// fallBack uses the built-in table on a file that sf failed on. The first such match says why.
func (s *Scan) fallBack(ctx context.Context, cause error) (Match, error) {
	s.scan = s.id.matcher.Scan(s.path, s.content, s.size)
	m, err := s.Match(ctx)
	if err == nil && !s.id.fellBack.Swap(true) {
		m.siegfriedFailure = cause.Error()
	}
	return m, err
}

func (s *Scan) askSiegfried(ctx context.Context) (Match, error) {
	answer, err := s.id.sf.Identify(ctx, s.path)
	if ctx.Err() != nil {
		return Match{}, ctx.Err()
	}
	// A signature file may hold other registries too.
	matches := slices.DeleteFunc(answer.Matches, func(m siegfried.Match) bool { return m.Namespace != "pronom" })
	if err == nil && len(matches) == 0 {
		err = errors.New(answer.Errors)
	}
	if err != nil && s.id.mayFallBack {
		return s.fallBack(ctx, err)
	}
	if err != nil {
		return Match{}, siegfriedFailed.With(err).At(finding.Place{File: s.path})
	}
	s.id.sfAnswered.Store(true)
	start := make([]byte, max(0, min(s.size, matcher.TextSample)))
	n, err := s.content.ReadAt(start, 0)
	if err != nil && !errors.Is(err, io.EOF) {
		return Match{}, err
	}

	m := fromSiegfried(matches)
	m.Damaged = strings.Contains(answer.Errors, "zip:") || strings.Contains(answer.Errors, "mscfb:")
	m.isText = matcher.IsText(start[:n])
	return s.complete(m, []string{m.MIME}, start[:n]), nil
}

// fromSiegfried reads the doubt out of sf's wording.
func fromSiegfried(matches []siegfried.Match) Match {
	const mismatch = "extension mismatch"
	// Its order depends on which of its goroutines comes first.
	slices.SortFunc(matches, func(a, b siegfried.Match) int {
		return cmp.Or(strings.Count(a.Warning, mismatch)-strings.Count(b.Warning, mismatch), strings.Compare(a.ID, b.ID))
	})
	best := matches[0]
	var m Match
	if best.ID == "UNKNOWN" {
		for word := range strings.FieldsSeq(best.Warning) {
			if strings.Contains(word, "fmt/") {
				m.Alternatives = append(m.Alternatives, strings.TrimRight(word, ",;"))
			}
		}
		return m
	}
	m.Format = Format{PUID: best.ID, Name: best.Name, Version: best.Version, MIME: best.MIME}
	m.ExtensionMismatch = strings.Contains(best.Warning, mismatch)
	for _, other := range matches[1:] {
		m.Alternatives = append(m.Alternatives, other.ID)
	}
	switch {
	case strings.Contains(best.Basis, "container name"):
		m.Basis = ByContainer
	case strings.Contains(best.Basis, "byte match"), strings.Contains(best.Basis, "container match"):
		m.Basis = BySignature
	case strings.Contains(best.Basis, "text match"):
		m.Basis = ByText
	default:
		m.Basis = ByExtension
	}
	return m
}
