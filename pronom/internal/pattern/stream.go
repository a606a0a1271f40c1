package pattern

// windowSize keeps a window in the processor's cache while many searches go over it.
const windowSize = 64 << 10

// Stream cuts a file's bytes, in whatever pieces they come, into windows for searches.
type Stream struct {
	Overlap int // at least the Width of every pattern that is searched for

	offset int64
	recent []byte // the last bytes before offset
}

// Resume starts the stream after a first window that the searches have had already.
func (s *Stream) Resume(first []byte) {
	s.offset = int64(len(first))
	s.recent = append(s.recent[:0], first[max(0, len(first)-s.Overlap):]...)
}

// Next passes the file's next bytes to feed, until that returns false.
// Only the few bytes on either side of a seam are copied.
func (s *Stream) Next(data []byte, feed func(*Window) bool) {
	start, old, bridged := s.offset, len(s.recent), 0
	s.offset += int64(len(data))
	if old > 0 {
		bridged = min(len(data), s.Overlap)
		s.recent = append(s.recent, data[:bridged]...)
		if !feed(&Window{Data: s.recent, Offset: start - int64(old), seen: old}) {
			return
		}
	}
	for at := bridged; at < len(data); at += windowSize {
		from := max(0, at-s.Overlap)
		window := Window{Data: data[from:min(at+windowSize, len(data))], Offset: start + int64(from), seen: at - from}
		if !feed(&window) {
			return
		}
	}
	latest := data
	if bridged == len(data) {
		latest = s.recent
	}
	s.recent = append(s.recent[:0], latest[max(0, len(latest)-s.Overlap):]...)
}
