package matcher

import (
	"bytes"
	"slices"

	"github.com/fgspubl/fgspubl/pronom/internal/pattern"
)

// index picks out the few signatures that a file's head leaves possible, by one clue for each.
type index struct {
	fixed   []fixedClues
	roaming []roamingClues
	always  []*signature // those without a clue
}

// fixedClues holds the signatures that want a certain byte at one offset.
type fixedClues struct {
	offset int64
	byByte *[256][]*signature
}

// roamingClues holds the signatures that want one byte somewhere up to an offset.
type roamingClues struct {
	value      byte
	signatures []roamingClue // the furthest first
}

type roamingClue struct {
	last      int64
	signature *signature
}

// A clue with so few offsets is filed under each of them.
const fewOffsets = 8

func (x *index) add(s *signature) {
	clue, ok := bestClue(s)
	if !ok {
		x.always = append(x.always, s)
		return
	}
	slices.Sort(clue.Bytes)
	for _, value := range slices.Compact(clue.Bytes) {
		if clue.Last-clue.First >= fewOffsets {
			x.addRoaming(value, roamingClue{clue.Last, s})
			continue
		}
		for offset := clue.First; offset <= clue.Last; offset++ {
			x.addFixed(offset, value, s)
		}
	}
}

func (x *index) addFixed(offset int64, value byte, s *signature) {
	i := slices.IndexFunc(x.fixed, func(c fixedClues) bool { return c.offset == offset })
	if i < 0 {
		i = len(x.fixed)
		x.fixed = append(x.fixed, fixedClues{offset, new([256][]*signature)})
	}
	x.fixed[i].byByte[value] = append(x.fixed[i].byByte[value], s)
}

func (x *index) addRoaming(value byte, w roamingClue) {
	i := slices.IndexFunc(x.roaming, func(c roamingClues) bool { return c.value == value })
	if i < 0 {
		i = len(x.roaming)
		x.roaming = append(x.roaming, roamingClues{value: value})
	}
	signatures := x.roaming[i].signatures
	at, _ := slices.BinarySearchFunc(signatures, w.last, func(w roamingClue, last int64) int { return int(last - w.last) })
	x.roaming[i].signatures = slices.Insert(signatures, at, w)
}

// bestClue returns the clue in the head that the fewest files will bear out by chance.
func bestClue(s *signature) (best pattern.Clue, ok bool) {
	var least int64
	for _, p := range s.patterns {
		for _, clue := range p.Clues() {
			var chance int64
			for _, value := range clue.Bytes {
				chance += int64(pattern.Commonness(value)) * (clue.Last - clue.First + 1)
			}
			if clue.Last < headSize && (!ok || chance < least) {
				best, least, ok = clue, chance, true
			}
		}
	}
	return best, ok
}

// candidates appends the signatures whose clue the head bears out, some perhaps twice.
func (x *index) candidates(list []*signature, head []byte) []*signature {
	for _, c := range x.fixed {
		if c.offset < int64(len(head)) {
			list = append(list, c.byByte[head[c.offset]]...)
		}
	}
	for _, c := range x.roaming {
		first := bytes.IndexByte(head[:min(int64(len(head)), c.signatures[0].last+1)], c.value)
		for _, w := range c.signatures {
			if first < 0 || int64(first) > w.last {
				break
			}
			list = append(list, w.signature)
		}
	}
	return append(list, x.always...)
}
