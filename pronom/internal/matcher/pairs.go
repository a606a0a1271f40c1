package matcher

import (
	"slices"

	"github.com/fgspubl/fgspubl/pronom/internal/pattern"
)

// A small XML file begins as a hundred and fifty of PRONOM's signatures do. To
// note which pairs of bytes it holds costs less than to search it for each.

const (
	pairHashes        = 1 << 13
	pairsPerSignature = 6
	bytesPerSearch    = 256 // noting so many bytes costs about as much as one vain search
)

func pairHash(a, b byte) uint16 { return (uint16(a)<<5 ^ uint16(b)) % pairHashes }

// rarePairs returns the least common pairs in a signature's literals, leaving
// out the very first, which its clue or its first step refutes as cheaply.
func rarePairs(s *signature) []uint16 {
	var literals []string
	for _, p := range s.patterns {
		literals = append(literals, p.Literals()...)
	}
	if len(literals) > 1 {
		literals = literals[1:]
	}
	var rated []int // commonness in the high bits, so that they sort by it
	for _, literal := range literals {
		for i := 1; i < len(literal); i++ {
			a, b := literal[i-1], literal[i]
			rated = append(rated, pattern.Commonness(a)*pattern.Commonness(b)*pairHashes+int(pairHash(a, b)))
		}
	}
	slices.Sort(rated)
	rated = slices.Compact(rated)
	pairs := make([]uint16, min(len(rated), pairsPerSignature))
	for i := range pairs {
		pairs[i] = uint16(rated[i] % pairHashes)
	}
	return pairs
}

// withPairsIn drops the signatures that need a pair that a whole file lacks, if that will pay.
func withPairsIn(file []byte, signatures []*signature) []*signature {
	if len(file) == 0 || len(file) > (len(signatures)-20)*bytesPerSearch {
		return signatures
	}
	var held [pairHashes]bool
	previous := file[0]
	for _, b := range file[1:] {
		held[pairHash(previous, b)] = true
		previous = b
	}
	return slices.DeleteFunc(signatures, func(s *signature) bool {
		return slices.ContainsFunc(s.pairs, func(pair uint16) bool { return !held[pair] })
	})
}
