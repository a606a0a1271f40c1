package desktop

import (
	"os"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
)

// The file is as the first release stored it: never edit it.
func TestStoredSettingsStillCount(t *testing.T) {
	tr := newTrial(t, finding.English)
	tr.write(os.Getenv("FGSPUBL_HOME"), "desktop.json", `{
  "language": "sv",
  "tar": true,
  "server": {
    "protocol": "ftps",
    "host": "example.org/in",
    "user": "forlaget"
  }
}
`)
	want := settings{Language: finding.Swedish, Tar: true, Server: server{Protocol: "ftps", Host: "example.org/in", User: "forlaget"}}
	if got := readSettings(); got != want {
		t.Errorf("got %+v", got)
	}
}
