package folder

import (
	"strconv"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
)

// The names that a folder's sheet may have. We write the first.
const (
	SheetName      = "metadata.yaml"
	ShortSheetName = "metadata.yml"
)

// JournalName is the file that a folder of archives keeps of them.
const JournalName = ".fgspubl-journal"

var (
	nameChanged = finding.Kind{
		Severity: finding.Warning,
		Code:     "name-changed",
		Message: finding.Text{
			En: `A package cannot hold this name as it is, so it becomes "{0}". The old name is recorded in the package.`,
			Sv: `Namnet går inte att använda i ett paket, så det ändras till "{0}". Det gamla namnet antecknas i paketet.`,
		},
		Hint: finding.Text{En: "Rename it yourself if you want another name.", Sv: "Byt själv namn om du vill ha ett annat."},
	}
	nameTaken = finding.Kind{
		Severity: finding.Warning,
		Code:     "name-taken",
		Message: finding.Text{
			En: `This would get the same name as "{0}", so it becomes "{1}". The old name is recorded in the package.`,
			Sv: `Det här skulle få samma namn som "{0}", så det blir "{1}". Det gamla namnet antecknas i paketet.`,
		},
		Hint: nameChanged.Hint,
	}
	notForWindows = finding.Kind{
		Severity: finding.Warning,
		Code:     "name-not-for-windows",
		Message: finding.Text{
			En: `Windows does not allow the name "{0}", so the package will not unpack there.`,
			Sv: `Windows tillåter inte namnet "{0}", så paketet går inte att packa upp där.`,
		},
		Hint: finding.Text{
			En: "Rename it, or pack with --safe-names.",
			Sv: "Byt namn, eller packa med --safe-names.",
		},
	}
	differsInCase = finding.Kind{
		Severity: finding.Warning,
		Code:     "name-differs-in-case",
		Message: finding.Text{
			En: `"{0}" and "{1}" differ only in case, so the package will not unpack whole on Windows or macOS.`,
			Sv: `Bara stora och små bokstäver skiljer "{0}" från "{1}", så paketet går inte att packa upp helt i Windows eller macOS.`,
		},
		Hint: notForWindows.Hint,
	}
)

// Names hands out names that are distinct, also where case is ignored.
type Names struct {
	holders map[string]string // by name without case
	tried   map[string]int
}

// holder returns who has the name, in any case.
func (n *Names) holder(name string) (string, bool) {
	holder, taken := n.holders[fold(name)]
	return holder, taken
}

// Take returns the name if it is free, and otherwise the name with "_2", "_3"… before its ending.
func (n *Names) Take(name string) string {
	if n.holders == nil {
		n.holders, n.tried = map[string]string{}, map[string]int{}
	}
	free := name
	for _, taken := n.holder(free); taken; _, taken = n.holder(free) {
		n.tried[fold(name)]++
		free = withSuffix(name, "_"+strconv.Itoa(n.tried[fold(name)]+1))
	}
	n.holders[fold(free)] = free
	return free
}

// nameSiblings returns the names in the package for what is packed from one folder.
// Those that need no change go first, so that a renamed file never takes their place.
func (s *Selection) nameSiblings(siblings []*node) []string {
	taken := Names{holders: make(map[string]string, len(siblings)), tried: map[string]int{}}
	if siblings[0].parent == s.tree.root {
		taken.Take(fgs.Manifest)
	}
	names := make([]string, len(siblings))
	wanted := func(n *node) string {
		if s.rules.SafeNames {
			return safeName(n.name)
		}
		return n.name
	}
	for i, n := range siblings {
		if wanted(n) != n.onDisk {
			continue
		}
		holder, clashes := taken.holder(n.onDisk)
		switch {
		case !clashes:
			names[i] = n.onDisk
			taken.holders[fold(n.onDisk)] = n.onDisk
		case !s.rules.SafeNames && holder != n.onDisk && (i == 0 || siblings[i-1].onDisk != n.onDisk):
			names[i] = n.onDisk
			s.report(n, differsInCase.With(holder, n.onDisk))
		}
	}
	for i, n := range siblings {
		if names[i] == "" {
			names[i] = s.rename(n, wanted(n), &taken)
		}
		if !unpacksOnWindows(names[i]) {
			s.report(n, notForWindows.With(names[i]))
		}
	}
	return names
}

func (s *Selection) rename(n *node, wanted string, taken *Names) string {
	holder, clashes := taken.holder(wanted)
	name := taken.Take(wanted)
	if clashes {
		s.report(n, nameTaken.With(holder, name))
	} else if !s.rules.SafeNames && name != norm.NFC.String(n.onDisk) {
		s.report(n, nameChanged.With(name))
	}
	return name
}

// nameFiles turns the packed nodes below a folder into Files. Renamed says
// whether the folder's path has changed by more than its Unicode form.
func (s *Selection) nameFiles(folder *node, prefix string, renamed bool) {
	siblings := s.packed[folder]
	for i, name := range s.nameSiblings(siblings) {
		n := siblings[i]
		renamed := renamed || name != n.onDisk && name != norm.NFC.String(n.onDisk)
		if own, isNumbered := s.tree.realNames[n]; isNumbered {
			renamed = true
			s.report(n, nameTaken.With(own, name))
		}
		if n.kind == kindFolder {
			s.nameFiles(n, prefix+name+"/", renamed)
			continue
		}
		file := File{Name: prefix + name, Source: n.source(), Size: n.size, Modified: n.modified, node: n}
		if renamed {
			file.Original = safetext.Line(s.tree.original(n))
		}
		s.Files = append(s.Files, file)
	}
}
