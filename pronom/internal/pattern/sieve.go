package pattern

import "encoding/binary"

// A sieve samples gramSize bytes in every stride. A needle of shortestSieved
// bytes covers one whole sample, wherever it lies.
const (
	gramSize       = 4
	stride         = 8
	shortestSieved = stride + gramSize - 1
)

// Sieve rules out many long needles with one quick look at a window. A PDF is
// searched to its end for some forty patterns, and this makes them cost as one.
type Sieve struct {
	wanted [1 << 13]byte // a bit for each hash
	met    map[uint32]struct{}
}

// NewSieve returns a sieve for the given searches, or nil if it would not pay.
func NewSieve(searches []*Search) *Sieve {
	var needles []string
	for _, search := range searches {
		for _, step := range search.pattern.steps {
			for i := range step.options {
				if o := &step.options[i]; o.sieved {
					needles = append(needles, o.needle)
				}
			}
		}
	}
	if len(needles) < 3 {
		return nil
	}
	s := &Sieve{met: map[uint32]struct{}{}}
	for _, needle := range needles {
		for at := range stride {
			h := hash(gram(needle, at))
			s.wanted[h>>3] |= 1 << (h & 7)
		}
	}
	return s
}

// Sift takes its samples of a window.
func (s *Sieve) Sift(w *Window) {
	clear(s.met)
	for data := w.Data; len(data) >= gramSize; data = data[min(stride, len(data)):] {
		sample := binary.LittleEndian.Uint32(data)
		if h := hash(sample); s.wanted[h>>3]&(1<<(h&7)) != 0 {
			s.met[sample] = struct{}{}
		}
	}
	w.Sieve = s
}

func (s *Sieve) mayHold(needle string) bool {
	for at := range stride {
		if _, met := s.met[gram(needle, at)]; met {
			return true
		}
	}
	return false
}

func gram(needle string, at int) uint32 {
	return binary.LittleEndian.Uint32([]byte(needle[at : at+gramSize]))
}

// hash is Fibonacci hashing to 16 bits.
func hash(gram uint32) uint32 { return gram * 0x9E3779B1 >> 16 }
