package sip_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

// A program with a catalogue of its own describes each publication in Go, and writes no YAML.
func ExamplePack_fromValues() {
	scratch, err := os.MkdirTemp("", "example")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(scratch) }()

	saga := &sheet.Publication{
		Folder: "testdata/saga",
		Delivery: sheet.Delivery{
			Archivist: sheet.Agent{Name: "Exempelförlaget AB", ID: "559999-9991"},
			Agreement: "31-KB123-2026",
			Status:    sheet.StatusTest,
		},
		Description: modsgen.Description{
			Title:  "En saga",
			URLs:   []modsgen.Link{{Address: "https://example.org/saga.txt"}},
			Access: "gratis",
		},
	}
	options := sip.PackOptions{
		Input:  sip.Input{Publications: []*sheet.Publication{saga}, IgnoreDefaults: true},
		Output: filepath.Join(scratch, "saga.tar"),
		Engine: pronom.Builtin,
	}
	result, err := sip.Pack(context.Background(), options)
	if err != nil {
		fmt.Println(result.Findings[0].Code, result.Findings[0].Field)
	}

	saga.Issued = "14 mars 2026" // cleaned as in a sheet
	result, err = sip.Pack(context.Background(), options)
	if err != nil {
		log.Print(err)
		return
	}
	fmt.Println(result.Packages[0].Title, result.Packages[0].Files[0].Name)
	// Output:
	// missing-issued Publications[0].Issued
	// En saga saga.txt
}
