package pronom_test

import (
	"archive/zip"
	"bytes"
	"testing"

	"github.com/fgspubl/fgspubl/pronom"
)

func TestAZipIsNotTakenForAFileInIt(t *testing.T) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	part, _ := w.CreateHeader(&zip.FileHeader{Name: "sida.html", Method: zip.Store})
	_, _ = part.Write([]byte("<!DOCTYPE html>\n<html><head><title>Sida</title></head><body></body></html>"))
	_ = w.Close()
	if got := identify(t, identifier(t, pronom.Builtin), "sidor.bin", archive.Bytes()); got.PUID != "x-fmt/263" || got.Alternatives != nil {
		t.Errorf("got %+v", got)
	}
}
