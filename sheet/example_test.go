package sheet_test

import (
	"fmt"

	"github.com/fgspubl/fgspubl/sheet"
)

func ExampleParse() {
	read := sheet.Parse("metadata.yaml", []byte(`
delivery:
  archivist: {name: Exempelförlaget AB, id: 559999-9991}
  agreement: 31-KB999-2013
titel: Fyrar längs kusten
språk: svenska
datum: 14 mars 2026
url: www.example.org/fyrar
access: kanske
`), sheet.Options{})

	book := read.Publications[0]
	fmt.Println(book.Title, book.Languages[0].Code, book.Issued, book.URLs[0].Address)
	for _, f := range read.AllFindings() {
		fmt.Printf("%v: %v\n", f.Severity, f)
	}
	// Output:
	// Fyrar längs kusten swe 2026-03-14 https://www.example.org/fyrar
	// error: metadata.yaml:9: "kanske" is not one of the values that can stand here.
}
