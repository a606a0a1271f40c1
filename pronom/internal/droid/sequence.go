package droid

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/pronom/internal/catalog"
	"github.com/fgspubl/fgspubl/pronom/internal/pattern"
)

// DROID's files hold each pattern taken apart for DROID's own search: cut into
// subsequences at the open gaps, each a literal with fragments to its left and
// right. This file puts the patterns together again.

type internalSignature struct {
	ID        string         `xml:"ID,attr"`
	Sequences []byteSequence `xml:"ByteSequence"`
}

type byteSequence struct {
	Reference string        `xml:"Reference,attr"`
	Indirect  int           `xml:"IndirectOffsetLength,attr"`
	Whole     string        `xml:"Sequence,attr"` // the pattern in one piece, in place of Parts
	Parts     []subsequence `xml:"SubSequence"`
}

type subsequence struct {
	Position int        `xml:"Position,attr"`
	Min      int64      `xml:"SubSeqMinOffset,attr"`
	Max      *int64     `xml:"SubSeqMaxOffset,attr"`
	Sequence string     `xml:"Sequence"`
	Left     []fragment `xml:"LeftFragment"`
	Right    []fragment `xml:"RightFragment"`
}

// fragment's Position counts outwards from the literal, and its offsets are the gap on the inner side.
type fragment struct {
	Position int    `xml:"Position,attr"`
	Min      int64  `xml:"MinOffset,attr"`
	Max      int64  `xml:"MaxOffset,attr"`
	Text     string `xml:",chardata"`
}

func (s internalSignature) convert() (catalog.Signature, error) {
	if len(s.Sequences) == 0 {
		return nil, errors.New("it is missing or empty")
	}
	var signature catalog.Signature
	for _, sequence := range s.Sequences {
		text, err := sequence.pattern()
		if err == nil {
			_, err = pattern.Parse(text)
		}
		if err != nil {
			return nil, err
		}
		signature = append(signature, text)
	}
	return signature, nil
}

func (s byteSequence) pattern() (string, error) {
	fromEnd, floats := s.Reference == "EOFoffset", s.Reference == "" || s.Reference == "Variable"
	if s.Indirect != 0 || !fromEnd && !floats && s.Reference != "BOFoffset" {
		return "", fmt.Errorf("an offset that is indirect or of the unknown kind %q", s.Reference)
	}
	var pieces []string
	if s.Whole != "" && floats {
		pieces = []string{"*", s.Whole}
	} else if s.Whole != "" {
		pieces = []string{s.Whole}
	}

	// Subsequences stand in the file's order, each with its gap on the side of the anchor.
	slices.SortStableFunc(s.Parts, func(a, b subsequence) int { return cmp.Compare(a.Position, b.Position) })
	if fromEnd {
		slices.Reverse(s.Parts)
	}
	for i, part := range s.Parts {
		body, err := part.body()
		if err != nil {
			return "", err
		}
		pieces = append(pieces, part.gap(floats || i > 0), body)
	}
	if fromEnd {
		slices.Reverse(pieces)
		pieces = append(pieces, "END")
	}
	return join(pieces), nil
}

// gap returns the gap before the subsequence. With no greatest offset, it is open if it may be.
func (s subsequence) gap(mayBeOpen bool) string {
	switch {
	case s.Max != nil:
		return gap(s.Min, *s.Max)
	case mayBeOpen:
		return fmt.Sprintf("{%d-*}", s.Min)
	default:
		return gap(s.Min, s.Min)
	}
}

// gap takes a greatest offset below the least, as some signatures have, for "not given".
func gap(least, most int64) string {
	switch {
	case most > least:
		return fmt.Sprintf("{%d-%d}", least, most)
	case least != 0:
		return fmt.Sprintf("{%d}", least)
	default:
		return ""
	}
}

func (s subsequence) body() (string, error) {
	left, leftErr := outwards(s.Left)
	right, rightErr := outwards(s.Right)
	slices.Reverse(left)
	return join(slices.Concat(left, []string{strings.TrimSpace(s.Sequence)}, right)), cmp.Or(leftErr, rightErr)
}

// outwards returns gaps and fragments by turns. Fragments in one position are alternatives.
func outwards(fragments []fragment) ([]string, error) {
	slices.SortStableFunc(fragments, func(a, b fragment) int { return cmp.Compare(a.Position, b.Position) })
	var pieces []string
	for len(fragments) > 0 {
		first := fragments[0]
		var alternatives []string
		for ; len(fragments) > 0 && fragments[0].Position == first.Position; fragments = fragments[1:] {
			if fragments[0].Min != first.Min || fragments[0].Max != first.Max {
				return nil, errors.New("alternatives with different offsets")
			}
			alternatives = append(alternatives, strings.TrimSpace(fragments[0].Text))
		}
		text := strings.Join(alternatives, "|")
		if len(alternatives) > 1 {
			text = "(" + text + ")"
		}
		pieces = append(pieces, gap(first.Min, first.Max), text)
	}
	return pieces, nil
}

func join(pieces []string) string {
	return strings.Join(slices.DeleteFunc(pieces, func(piece string) bool { return piece == "" }), " ")
}
