package siegfried

import (
	"encoding/json"
	"io"
)

// Answer is what sf says of one file.
type Answer struct {
	Errors  string  `json:"errors"`
	Matches []Match `json:"matches"`
}

// Match is one of sf's identifications.
type Match struct {
	Namespace string `json:"ns"`
	ID        string `json:"id"` // "UNKNOWN" if there is none
	Name      string `json:"format"`
	Version   string `json:"version"`
	MIME      string `json:"mime"`
	Basis     string `json:"basis"`
	Warning   string `json:"warning"`
}

// readAnswers passes on each file's answer as it comes, so that packing need not wait for the last.
func readAnswers(output io.Reader, take func(path string, answer Answer)) error {
	decoder := json.NewDecoder(output)
	if err := enterFiles(decoder); err != nil {
		return err
	}
	for decoder.More() {
		var file struct {
			Path string `json:"filename"`
			Answer
		}
		if err := decoder.Decode(&file); err != nil {
			return err
		}
		take(file.Path, file.Answer)
	}
	_, err := io.Copy(io.Discard, output)
	return err
}

// enterFiles reads up to the first element of the list "files".
func enterFiles(decoder *json.Decoder) error {
	if _, err := decoder.Token(); err != nil {
		return err
	}
	for {
		key, err := decoder.Token()
		if err != nil {
			return err
		}
		if key == "files" {
			_, err = decoder.Token()
			return err
		}
		if err := decoder.Decode(new(json.RawMessage)); err != nil {
			return err
		}
	}
}
