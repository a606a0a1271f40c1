package pattern

import "encoding/binary"

// A prefilter samples gramSize bytes in every stride. A needle of longNeedle bytes
// covers one whole sample, wherever it lies.
const (
	gramSize   = 4
	stride     = 8
	longNeedle = stride + gramSize - 1
)

// Prefilter lets many searches share the work of going through a window. A PDF is
// searched to its end for some forty patterns, and this makes them cost as a few.
// One pass of sampling rules out all the long needles, and a short one is looked for once.
type Prefilter struct {
	wanted  [1 << 13]byte // a bit for the hash of each sample that a long needle could give
	samples map[uint32]bool
	sampled bool
	holds   map[string]bool // by short needle
}

// Prepare readies the prefilter for the given searches, and reports whether it will pay.
func (f *Prefilter) Prepare(searches []*Search) bool {
	if len(searches) < 3 {
		return false
	}
	if f.samples == nil {
		f.samples, f.holds = map[uint32]bool{}, map[string]bool{}
	}
	clear(f.wanted[:])
	for _, search := range searches {
		for _, step := range search.pattern.steps {
			for i := range step.options {
				f.want(&step.options[i])
			}
		}
	}
	return true
}

func (f *Prefilter) want(o *option) {
	if o.prefiltered && len(o.needle) >= longNeedle {
		for at := range stride {
			h := hash(gram(o.needle, at))
			f.wanted[h>>3] |= 1 << (h & 7)
		}
	}
}

// Attach makes the prefilter serve a window, and forget the one before.
func (f *Prefilter) Attach(w *Window) {
	clear(f.samples)
	clear(f.holds)
	f.sampled = false
	w.prefilter = f
}

func (f *Prefilter) mayHold(o *option, data []byte) bool {
	if len(o.needle) < longNeedle {
		holds, known := f.holds[o.needle]
		if !known {
			bare := option{
				terms:  []term{{low: o.needle, high: o.needle, isLiteral: true}},
				needle: o.needle, rareAt: o.rareAt - o.needleAt,
			}
			holds = bare.index(data, 0, len(data)-len(o.needle)) >= 0
			f.holds[o.needle] = holds
		}
		return holds
	}
	if !f.sampled {
		f.sample(data)
	}
	for at := range stride {
		if f.samples[gram(o.needle, at)] {
			return true
		}
	}
	return false
}

func (f *Prefilter) sample(data []byte) {
	f.sampled = true
	var latest uint32 // a blank page gives one sample over and over
	for i := 0; i+gramSize <= len(data); i += stride {
		sample := binary.LittleEndian.Uint32(data[i : i+gramSize])
		if h := hash(sample); f.wanted[h>>3]&(1<<(h&7)) != 0 && (sample != latest || len(f.samples) == 0) {
			f.samples[sample] = true
			latest = sample
		}
	}
}

func gram(needle string, at int) uint32 {
	return binary.LittleEndian.Uint32([]byte(needle[at : at+gramSize]))
}

// hash is Fibonacci hashing to 16 bits.
func hash(gram uint32) uint32 { return gram * 0x9E3779B1 >> 16 }
