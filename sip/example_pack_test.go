package sip_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip"
)

func ExamplePack() {
	scratch, err := os.MkdirTemp("", "example")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(scratch) }()

	result, err := sip.Pack(context.Background(), sip.PackOptions{
		Input:  sip.Input{Paths: []string{"testdata/saga"}},
		Output: filepath.Join(scratch, "saga.tar"),
		Engine: pronom.Builtin,
	})
	for _, found := range result.Findings {
		fmt.Println(found)
	}
	if err != nil {
		log.Print(err)
		return
	}
	for _, file := range result.Packages[0].Files {
		fmt.Println(file.Name, file.Size, file.Format.PUID, file.MD5)
	}
	// Output:
	// saga.txt 58 x-fmt/111 b309220c10175d4463a13e135a0e332b
}

// A form can check what is typed before it is saved, and show the problems in the user's language.
func ExampleCheck() {
	typed := `
delivery:
  archivist: {name: Exempelförlaget, id: 559999-9991}
  agreement: 31-KB123-2026
title: En saga
url: https://example.org/saga.txt
issued: 2025
access: gratis
files: {path: saga, role: supplement}
`
	result, err := sip.Check(context.Background(), sip.CheckOptions{
		Input: sip.Input{Paths: []string{"testdata/saga"}, SheetData: []byte(typed)},
	})
	if errors.Is(err, finding.ErrInvalid) {
		for _, found := range result.Findings.In(finding.Swedish) {
			fmt.Printf("rad %d: %s %s\n", found.Line, found.Message, found.Hint)
		}
	}
	// Output:
	// rad 9: Ingen fil motsvarar "saga". Menade du "saga.txt"?
}
