package human

import "testing"

func TestBytes(t *testing.T) {
	for size, want := range map[int64][2]string{
		1: {"1 byte", "1 byte"}, 999: {"999 bytes", "999 byte"}, 12_345: {"12.3 kB", "12,3 kB"},
		999_960: {"1.0 MB", "1,0 MB"}, 1<<63 - 1: {"9.2 EB", "9,2 EB"},
	} {
		if got := Bytes(size); got.En != want[0] || got.Sv != want[1] {
			t.Errorf("Bytes(%d) = %v, want %v", size, got, want)
		}
	}
}
