package pubmeta

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// isbn returns an identifier that is a correct ISBN as 13 digits, and else "".
func isbn(identifier string) string {
	ids, problems := vocab.Identifiers("", strings.TrimPrefix(strings.ToLower(vocab.Line(identifier)), "urn:"))
	if problems != nil || len(ids) != 1 || ids[0].Type != "isbn" {
		return ""
	}
	return vocab.ISBN13(ids[0].Value)
}

func isbnsAmong(identifiers []string) []string {
	var isbns []string
	for _, identifier := range identifiers {
		if number := isbn(identifier); number != "" && !slices.Contains(isbns, number) {
			isbns = append(isbns, number)
		}
	}
	return isbns
}
