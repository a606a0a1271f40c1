package sip_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sip"
)

func ExampleVerify() {
	dir, err := os.MkdirTemp("", "example")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()
	packed, err := sip.Pack(context.Background(), sip.PackOptions{
		Input:  sip.Input{Paths: []string{"../examples/deposit"}},
		Output: filepath.Join(dir, "delivery.tar"),
	})
	if err != nil {
		log.Fatal(err)
	}

	report, err := sip.Verify(context.Background(), packed.Output, sip.VerifyOptions{Strict: true})
	if err != nil && !errors.Is(err, finding.ErrInvalid) {
		log.Fatal(err) // the disk failed, which says nothing of the package
	}
	for _, f := range report.Findings.In(finding.Swedish) {
		fmt.Println(f)
	}
	fmt.Println("passed:", err == nil)
	fmt.Println(report.Form, report.Packages[0].Profile, report.Packages[0].Files[0].Status)

	receipt, err := os.Create(filepath.Join(dir, "kvitto.html"))
	if err == nil {
		err = errors.Join(report.WriteHTML(receipt, finding.Swedish), receipt.Close())
	}
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// passed: true
	// tar deposit intact
}
