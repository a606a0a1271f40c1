package pattern

import "encoding/binary"

// A sieve samples gramSize bytes in every stride. A needle of longNeedle bytes
// covers one whole sample, wherever it lies.
const (
	gramSize   = 4
	stride     = 8
	longNeedle = stride + gramSize - 1
)

// Sieve lets many searches share the work of going through a window. A PDF is
// searched to its end for some forty patterns, and this makes them cost as a few.
// One quick look rules out all the long needles, and a short one is looked for once.
type Sieve struct {
	wanted  [1 << 13]byte // a bit for the hash of each sample that a long needle could give
	met     map[uint32]bool
	sampled bool
	holds   map[string]bool // by short needle
}

// Prepare readies the sieve for the given searches, and reports whether it will pay.
func (s *Sieve) Prepare(searches []*Search) bool {
	if len(searches) < 3 {
		return false
	}
	if s.met == nil {
		s.met, s.holds = map[uint32]bool{}, map[string]bool{}
	}
	clear(s.wanted[:])
	for _, search := range searches {
		for _, step := range search.pattern.steps {
			for i := range step.options {
				s.want(&step.options[i])
			}
		}
	}
	return true
}

func (s *Sieve) want(o *option) {
	if o.sieved && len(o.needle) >= longNeedle {
		for at := range stride {
			h := hash(gram(o.needle, at))
			s.wanted[h>>3] |= 1 << (h & 7)
		}
	}
}

// Attach makes the sieve serve a window, and forget the one before.
func (s *Sieve) Attach(w *Window) {
	clear(s.met)
	clear(s.holds)
	s.sampled, w.sieve = false, s
}

func (s *Sieve) mayHold(o *option, data []byte) bool {
	if len(o.needle) < longNeedle {
		holds, known := s.holds[o.needle]
		if !known {
			bare := option{
				terms:  []term{{low: o.needle, high: o.needle, isLiteral: true}},
				needle: o.needle, rareAt: o.rareAt - o.needleAt,
			}
			holds = bare.index(data, 0, len(data)-len(o.needle)) >= 0
			s.holds[o.needle] = holds
		}
		return holds
	}
	if !s.sampled {
		s.sample(data)
	}
	for at := range stride {
		if s.met[gram(o.needle, at)] {
			return true
		}
	}
	return false
}

func (s *Sieve) sample(data []byte) {
	s.sampled = true
	var latest uint32 // a blank page gives one sample over and over
	for i := 0; i+gramSize <= len(data); i += stride {
		sample := binary.LittleEndian.Uint32(data[i : i+gramSize])
		if h := hash(sample); s.wanted[h>>3]&(1<<(h&7)) != 0 && (sample != latest || len(s.met) == 0) {
			s.met[sample], latest = true, sample
		}
	}
}

func gram(needle string, at int) uint32 {
	return binary.LittleEndian.Uint32([]byte(needle[at : at+gramSize]))
}

// hash is Fibonacci hashing to 16 bits.
func hash(gram uint32) uint32 { return gram * 0x9E3779B1 >> 16 }
