package pronom_test

import (
	"bytes"
	"testing"

	"github.com/fgspubl/fgspubl/pronom"
)

func identifier(t testing.TB, engine pronom.Engine) *pronom.Identifier {
	t.Helper()
	id, err := pronom.New(t.Context(), pronom.Options{Engine: engine})
	if err != nil {
		t.Fatal(err)
	}
	return id
}

func identify(t testing.TB, id *pronom.Identifier, name string, content []byte) pronom.Match {
	t.Helper()
	match, err := id.Scan(name, bytes.NewReader(content), int64(len(content))).Match(t.Context())
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return match
}
