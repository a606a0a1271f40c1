package pronom_test

import (
	"context"
	"crypto/md5"
	"fmt"
	"io"
	"log"
	"strings"

	"github.com/fgspubl/fgspubl/pronom"
)

// A file is hashed and identified from one read.
func ExampleIdentifier_Scan() {
	ctx := context.Background()
	id, err := pronom.New(ctx, pronom.Options{Engine: pronom.Builtin})
	if err != nil {
		log.Fatal(err)
	}

	file := strings.NewReader("%PDF-1.6\n%%EOF\n")
	scan, sum := id.Scan("cover.jpg", file, file.Size()), md5.New()
	if _, err := io.Copy(io.MultiWriter(scan, sum), file); err != nil {
		log.Fatal(err)
	}
	match, err := scan.Match(ctx)
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println(match.PUID, match.MIME)
	for _, doubt := range match.Findings("cover.jpg") {
		fmt.Println(doubt.Severity, doubt.Code)
	}
	// Output:
	// fmt/20 application/pdf
	// warning format-extension-mismatch
}
