package verify_test

import (
	"crypto"
	"encoding/hex"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/sip"
	"github.com/fgspubl/fgspubl/sip/internal/verify"
)

var (
	book  = file{"bok.txt", "En bok om fyrar.\n"}
	cover = file{"del 1/omslag å.txt", "Ett omslag.\n"}
)

func statuses(result verify.Result) string {
	var told []string
	for _, p := range result.Packages {
		for _, f := range p.Files {
			told = append(told, string(f.Status))
		}
	}
	return strings.Join(told, " ")
}

func sumOf(algorithm crypto.Hash, f file) string {
	digest := algorithm.New()
	digest.Write([]byte(f.content))
	return hex.EncodeToString(digest.Sum(nil))
}

func within(folder string, files ...file) []file {
	moved := slices.Clone(files)
	for i := range moved {
		moved[i].name = folder + "/" + moved[i].name
	}
	return moved
}

func TestOwnPackagesHaveNoFindingsBeyondPacks(t *testing.T) {
	awkward := []file{{"50% rea #1 [a].txt", "a"}, {"a%20b.txt", "b"}, {"a b.txt", "c"}, {"Smo\u0308rga\u030as.txt", "d"},
		{"tom.txt", ""}, {"del 1/sip.xml", "<a/>"}, {"del 1/Å+2 & 'x'.txt", "e"}, {"..a/b..txt", "f"}}
	const donation = "profile: donation\ndelivery: {donor: Eva Exempelsson}\ntitle: Brev\nabstract: Brev.\nissued: 1990-1995\n" +
		"access: restricted\ntype: text\nacquisition: 1.1-2020-1\nidentifier: brev-1\n"
	const described = "files: [{path: a b.txt, role: karta, title: Karta, encryption: {algorithm: AES-256, key: hemlig}}]\n"
	for name, sheets := range map[string][]string{
		"a.zip":        {sheet + described},
		"b.tar":        {donation},
		"several.tar":  {sheet, donation},
		"deflated.zip": {strings.Replace(sheet, ", id: 559999-9991", "", 1), sheet},
	} {
		var folders []string
		for _, text := range sheets {
			folders = append(folders, writeFolder(t, append(awkward, file{"metadata.yaml", text}, file{"lång.txt", strings.Repeat("fyr ", 99_999)})...))
		}
		packed, _ := pack(t, name, sip.PackOptions{Compress: name == "deflated.zip"}, folders...)
		result := check(t, packed.Output)
		for _, f := range result.Findings {
			if !hasCode(packed.Findings, f.Code) {
				t.Errorf("%s: pack did not say %v", name, f)
			}
		}
		if got := statuses(result); got != strings.TrimSpace(strings.Repeat("intact ", len(sheets)*(len(awkward)+1))) {
			t.Errorf("%s: %s", name, got)
		}
	}
}

func TestAcceptanceDepositsHaveNoFindings(t *testing.T) {
	for _, name := range []string{"article", "clip", "donation", "report"} {
		packed, _ := pack(t, "a.tar", sip.PackOptions{}, testenv.Reference(t, "acceptance", name))
		findings := slices.DeleteFunc(check(t, packed.Output).Findings, func(f finding.Finding) bool {
			return f.Code == "example-agreement" // they are KB's examples
		})
		if len(findings) > 0 {
			t.Errorf("%s: %v", name, findings)
		}
	}
}

// Each case is tried as a zip, a tar and a folder.
func TestFilesAgainstTheirManifest(t *testing.T) {
	both := []file{book, cover}
	with := func(replacements ...string) file { return manifestOf(t, both, replacements...) }
	plain, md5 := with(), `CHECKSUM="`+sumOf(crypto.MD5, book)+`" CHECKSUMTYPE="MD5"`
	for name, c := range map[string]struct {
		files           []file
		codes, statuses string
	}{
		"whole":          {[]file{plain, book, cover}, "", "intact intact"},
		"in a folder":    {within("paket", book, cover, plain), "", "intact intact"},
		"far down":       {within("a/b", book, cover, plain), "sip-xml-deep", "intact intact"},
		"two packages":   {append(within("a", plain, book, cover), within("a-b", with(), book, cover)...), "", "intact intact intact intact"},
		"one id twice":   {append(within("a", plain, book, cover), within("b", plain, book, cover)...), "package-id-shared!", "intact intact intact intact"},
		"beside them":    {append(within("a", plain, book, cover), book), "file-unlisted!", "intact intact"},
		"no sip.xml":     {[]file{{"SIP.XML", plain.content}, book}, "sip-xml-absent!", ""},
		"cut sip.xml":    {[]file{{"sip.xml", plain.content[:900]}, book, cover}, "xml-malformed!", ""},
		"other XML":      {[]file{{"sip.xml", "<a/>"}, book}, "sip-xml-not-mets!", ""},
		"missing":        {[]file{plain, book}, "file-missing!", "intact missing"},
		"unlisted":       {[]file{plain, book, cover, {"del 1/extra.txt", ""}}, "file-unlisted!", "intact intact"},
		"litter":         {[]file{plain, book, cover, {".DS_Store", ""}, {"__MACOSX/a", ""}}, "file-litter file-litter", "intact intact"},
		"longer":         {[]file{plain, {book.name, book.content + "x"}, cover}, "size-mismatch!", "changed intact"},
		"changed":        {[]file{plain, {book.name, strings.ToUpper(book.content)}, cover}, "checksum-mismatch!", "changed intact"},
		"no checksum":    {[]file{with(md5, ""), book, cover}, "checksum-absent", "present intact"},
		"untyped":        {[]file{with(md5, `CHECKSUM="`+sumOf(crypto.SHA256, book)+`"`), book, cover}, "checksum-without-type", "intact intact"},
		"no hex":         {[]file{with(md5, `CHECKSUM="abc" CHECKSUMTYPE="MD5"`), book, cover}, "checksum-form!", "present intact"},
		"listed twice":   {[]file{with("del%201/omslag%20å.txt", "bok.txt"), book}, "file-listed-twice!", "intact unchecked"},
		"unescaped":      {[]file{with("%20", " "), book, cover}, "href-form", "intact intact"},
		"all escaped":    {[]file{with("å.txt", "%C3%A5.txt"), book, cover}, "", "intact intact"},
		"literal %":      {[]file{with("bok.txt", "b%20k.txt"), {"b%20k.txt", book.content}, cover}, "href-form", "intact intact"},
		"three slashes":  {[]file{with("file:bok", "file:///bok"), book, cover}, "href-form", "intact intact"},
		"out of it":      {[]file{with("file:bok", "file:%2E%2E/bok"), cover}, "href-outside!", "unchecked intact"},
		"on the web":     {[]file{with("file:bok", "https://example.org/bok"), cover}, "href-outside!", "unchecked intact"},
		"other prefixes": {[]file{with("mets:", "", "xmlns:mets", "xmlns", "xlink:", "l:", "xmlns:xlink", "xmlns:l"), book, cover}, "", "intact intact"},
		"padded values":  {[]file{with(">DEPOSIT<", ">\n DEPOSIT\n<", ">2020<", "> 2020 <", ">https:", ">\n\thttps:"), book, cover}, "", "intact intact"},
	} {
		for form, result := range map[string]verify.Result{
			"zip":    checkArchive(t, zipOf(t, c.files...)),
			"tar":    checkArchive(t, tarOf(t, c.files...)),
			"folder": check(t, writeFolder(t, c.files...)),
		} {
			if codes(result.Findings) != c.codes || statuses(result) != c.statuses || result.Form != form {
				t.Errorf("%s, as a %s: got %q and %q, want %q and %q", name, form, codes(result.Findings), statuses(result), c.codes, c.statuses)
			}
		}
	}
}

func TestEveryKindOfChecksum(t *testing.T) {
	for name, algorithm := range map[string]crypto.Hash{
		"MD5": crypto.MD5, "SHA-1": crypto.SHA1, "SHA-256": crypto.SHA256, "SHA-384": crypto.SHA384, "SHA-512": crypto.SHA512,
	} {
		manifest := manifestOf(t, []file{book}, sumOf(crypto.MD5, book), strings.ToUpper(sumOf(algorithm, book)), `"MD5"`, `"`+name+`"`)
		for content, want := range map[string]string{book.content: "", strings.ToUpper(book.content): "checksum-mismatch!"} {
			if got := codes(checkArchive(t, tarOf(t, manifest, file{book.name, content})).Findings); got != want {
				t.Errorf("%s of %q: got %q, want %q", name, content, got, want)
			}
		}
	}
}

func TestDecomposedNames(t *testing.T) {
	files := []file{manifestOf(t, []file{cover}), {"del 1/omslag a\u030a.txt", cover.content}}
	if result := checkArchive(t, zipOf(t, files...)); codes(result.Findings) != "file-name-composition" || statuses(result) != "intact" {
		t.Errorf("in a zip: %v", result.Findings)
	}
	if result := check(t, writeFolder(t, files...)); codes(result.Findings) != "" || statuses(result) != "intact" {
		t.Errorf("on a disk: %v", result.Findings)
	}
}

func TestOtherProgramsArchives(t *testing.T) {
	long := file{strings.Repeat("lång mapp/", 20) + "a.txt", strings.Repeat("fyr ", 9999)}
	dir := writeFolder(t, manifestOf(t, []file{book, cover, long}), book, cover, long)
	for _, command := range []string{
		"zip -qr OUT .", "zip -qr0 -fz OUT .", "zip -qr - .", "7z a -tzip OUT .", "7z a -ttar OUT .", "jar cfM OUT .",
		"bsdtar -cf OUT .", "bsdtar --format zip -cf - .", "tar -cf OUT .", "tar --format=pax -cf OUT .",
	} {
		t.Run(command, func(t *testing.T) {
			out := filepath.Join(t.TempDir(), "package.bin")
			words := strings.Fields(command)
			if i := slices.Index(words, "OUT"); i >= 0 {
				words[i] = out
			}
			program := exec.CommandContext(t.Context(), testenv.Program(t, words[0]), words[1:]...)
			program.Dir, program.Env = dir, append(os.Environ(), "LC_ALL=C.UTF-8", "COPYFILE_DISABLE=1")
			written, err := program.Output()
			must(t, err)
			if !strings.Contains(command, "OUT") {
				must(t, os.WriteFile(out, written, 0o666))
			}
			if result := check(t, out); len(result.Findings) > 0 || statuses(result) != "intact intact intact" {
				t.Errorf("%s: %v", statuses(result), result.Findings)
			}
		})
	}
}

func TestFindingsOfOneKindAreBounded(t *testing.T) {
	files := []file{manifestOf(t, []file{book}), book}
	for i := range 10_005 {
		files = append(files, file{fmt.Sprint(i), ""})
	}
	findings := checkArchive(t, tarOf(t, files...)).Findings
	if last := findings[len(findings)-1]; len(findings) != 10_001 || last.Severity != finding.Error || !strings.HasPrefix(last.Message, "5 more findings") {
		t.Errorf("%d findings, the last %v", len(findings), last)
	}
}
