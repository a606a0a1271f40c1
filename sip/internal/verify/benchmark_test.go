package verify_test

import (
	"fmt"
	"testing"

	"github.com/fgspubl/fgspubl/sip/internal/verify"
)

// BenchmarkManifest reads the sip.xml of 2,000 described files.
func BenchmarkManifest(b *testing.B) {
	files := []file{{"metadata.yaml", sheet + `files: [{path: "*.txt", title: En sida, language: sv}]`}}
	for i := range 2000 {
		files = append(files, file{fmt.Sprintf("sida-%04d.txt", i), "Fyr"})
	}
	manifest := ownManifest(b, writeFolder(b, files...))
	b.SetBytes(int64(len(manifest)))
	b.ReportAllocs()
	for b.Loop() {
		must(b, verify.Document(b, manifest).Findings.Err(true))
	}
}
