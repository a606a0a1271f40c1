package verify_test

import (
	"bytes"
	"context"
	"encoding/binary"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/sip/internal/verify"
)

var heavy = flag.Bool("heavy", false, "also try the limits that take a million files to reach")

const (
	memoryCap = 1500 << 20
	timeCap   = 5 * time.Minute // only to end a hang
	root      = `<mets xmlns="` + xmltree.METS + `" xmlns:x="` + xmltree.XLink + `">`
)

// endless is a head, and then a piece for ever. A "#" in the piece counts up.
func endless(head, piece string) func(*testing.T) verify.Result {
	return func(t *testing.T) verify.Result {
		return verify.Stream(t, io.MultiReader(strings.NewReader(head), &counting{piece: piece}), "")
	}
}

type counting struct {
	piece string
	count int
	ready bytes.Buffer
}

func (c *counting) Read(p []byte) (int, error) {
	for ; c.ready.Len() < len(p); c.count++ {
		c.ready.WriteString(strings.ReplaceAll(c.piece, "#", fmt.Sprint(c.count)))
	}
	return c.ready.Read(p)
}

func billionLaughs(t *testing.T) verify.Result {
	text := `<!DOCTYPE mets [<!ENTITY e0 "ha">`
	for i := range 10 {
		text += fmt.Sprintf(`<!ENTITY e%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("&e%d;", i), 10))
	}
	return verify.Document(t, []byte(text+"]>"+root+"&e10;</mets>"))
}

func hugeManifest(t *testing.T) verify.Result {
	archive := zipOf(t, file{"sip.xml", root})
	binary.LittleEndian.PutUint32(archive[bytes.Index(archive, []byte("PK\x01\x02"))+24:], 4_000_000_000)
	return checkArchive(t, archive)
}

// endlessTar is a tar of one folder, over and over.
type endlessTar []byte

func (e endlessTar) ReadAt(p []byte, offset int64) (n int, _ error) {
	for n < len(p) {
		n += copy(p[n:], e[(offset+int64(n))%512:512])
	}
	return n, nil
}

func endlessEntries(t *testing.T) verify.Result {
	result, err := verify.Archive(t, endlessTar(tarOf(t, file{"a/", ""})), 1<<30)
	must(t, err)
	return result
}

// Each case runs in a process of its own, which the system ends if it passes the cap.
func TestLimitsUnderACap(t *testing.T) {
	const aFile = `<file ID="f#" MIMETYPE="a/b" USE="a" SIZE="1" CREATED="2020-01-01T00:00:00" CHECKSUMTYPE="MD5" ` +
		`CHECKSUM="00000000000000000000000000000000"><FLocat LOCTYPE="URL" x:href="file:#"/></file>`
	long := strings.Repeat("a", 4000)
	for name, c := range map[string]struct {
		try   func(*testing.T) verify.Result
		code  string
		heavy bool
	}{
		"entities":  {billionLaughs, "xml-doctype", false},
		"depth":     {endless(root+"<structMap>", "<div>"), "xml-limit", false},
		"text":      {endless(root+"<metsHdr>", long), "xml-limit", false},
		"elements":  {endless(root+"<dmdSec>", "<a/>"), "xml-limit", false},
		"errors":    {endless(root, "<a/>"), "too-many-errors", false},
		"inflation": {hugeManifest, "xml-limit", false},
		"size":      {endless(root, "<!--"+long+"-->"), "xml-limit", true},
		"names":     {endless(root, `<dmdSec ID="`+long+`#"/>`), "too-much-text", true},
		"ids":       {endless(root, `<dmdSec ID="d#"/>`), "too-many-ids", true},
		"files":     {endless(root+"<fileSec><fileGrp>", aFile), "too-many-files", true},
		"entries":   {endlessEntries, "too-many-files", true},
	} {
		t.Run(name, func(t *testing.T) {
			if os.Getenv("FGSPUBL_TEST_CAPPED") == "" {
				if c.heavy && !*heavy {
					t.Skip("needs -heavy")
				}
				runCapped(t)
				return
			}
			// The race detector's own memory is far above any cap.
			if info, _ := debug.ReadBuildInfo(); !slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"}) {
				must(t, syscall.Setrlimit(syscall.RLIMIT_DATA, &syscall.Rlimit{Cur: memoryCap, Max: memoryCap}))
			}
			if findings := c.try(t).Findings; !hasCode(findings, c.code) {
				t.Errorf("got %.200s, want %s", codes(findings), c.code)
			}
		})
	}
}

func runCapped(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), timeCap)
	defer cancel()
	child := exec.CommandContext(ctx, os.Args[0], "-test.v", "-test.run=^"+t.Name()+"$")
	child.Env = append(os.Environ(), "FGSPUBL_TEST_CAPPED=1")
	if said, err := child.CombinedOutput(); err != nil || !bytes.Contains(said, []byte("--- PASS: "+t.Name())) {
		t.Fatalf("%v\n%.2000s", err, said)
	}
	usage := child.ProcessState.SysUsage().(*syscall.Rusage)
	t.Logf("%v of processor time, %d MiB at most", child.ProcessState.UserTime().Round(time.Millisecond), usage.Maxrss>>10)
}
