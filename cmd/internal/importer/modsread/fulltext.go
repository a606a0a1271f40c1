package modsread

import (
	"cmp"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/modsgen"
)

// FullText is a file of the publication itself, in the record's own repository.
type FullText struct {
	Address string
	IsFree  bool   // today
	Embargo string // the day when it will be, if that is known
}

var (
	fullTextWords = lazy(`(?i)full[ -]?text`)
	// otherContent matches the labels of what comes with a publication, as DiVA's kinds of file do.
	otherContent = lazy(`(?i)^(preview|thumbnail|cover|omslag|attachment|appendix|bilaga|supplement|abstract|(popular )?summary|sammanfattning|` +
		`table of contents|innehåll|inside|errata|spikblad|data ?set)`)
	otherFileName    = lazy(`^(PREVIEW|COVER|ATTACHMENT|SUMMARY|INSIDE|ERRATA|SPIKBLAD|DATASET)\d+`)
	documentFileName = lazy(`(?i)\.(pdf|epub|docx?|odt|rtf|ps)$`)
)

// findFullTexts takes the links that pass the first of its tests that any link passes.
func (r *reader) findFullTexts() []*link {
	r.addUploadedFiles()
	candidates := slices.DeleteFunc(slices.Clone(r.links), isOtherContent)
	for _, isOwn := range []func(*link) bool{isMarkedAsFile, r.isPrimaryOrBesideIt, r.isFileOnOwnHost, r.isUnlabelledOnOwnHost} {
		own := slices.DeleteFunc(slices.Clone(candidates), func(l *link) bool { return !isOwn(l) })
		for _, l := range own {
			TakeAttrs(l.source, "access")
		}
		if len(own) > 0 {
			return own
		}
	}
	return nil
}

// addUploadedFiles links to the files that a LUP record has only as its constituents.
func (r *reader) addUploadedFiles() {
	if r.Profile != modsgen.LUP {
		return
	}
	for _, part := range r.Related {
		if part.Relation != "constituent" || part.Access == "" || len(part.URLs) != 1 {
			continue
		}
		at := slices.IndexFunc(r.links, func(l *link) bool { return l.Address == part.URLs[0] })
		if at < 0 {
			at = len(r.links)
			r.links = append(r.links, &link{Link: modsgen.Link{Address: part.URLs[0]}, source: &element{}})
		}
		r.links[at].isUploaded = true
		r.links[at].Access = restricted
		if part.Access == gratis {
			r.links[at].Access = gratis
			r.links[at].Embargo = r.Research.Embargo
		}
	}
}

// isMarkedAsFile knows the links that a repository makes for each file that it holds.
func isMarkedAsFile(l *link) bool { return l.isUploaded || attr(l.source, "access") == "raw object" }

// isPrimaryOrBesideIt also takes other files on the primary link's host, since only one link may be primary.
// That means the repository's own file only in SwePub. Elsewhere it may be a web page.
func (r *reader) isPrimaryOrBesideIt(l *link) bool {
	if l.Primary {
		return r.isSwePub() || looksLikeFullText(l)
	}
	return looksLikeFullText(l) && !isResolver(l.url()) && slices.ContainsFunc(r.links, func(primary *link) bool {
		return primary.Primary && strings.EqualFold(primary.url().Host, l.url().Host)
	})
}

// isFileOnOwnHost also knows the host of the record's own address, and one with the reporting organisation's code in it.
func (r *reader) isFileOnOwnHost(l *link) bool {
	address := l.url()
	if isResolver(address) || !looksLikeFullText(l) {
		return false
	}
	host := strings.ToLower(address.Hostname())
	isRecordsHost := slices.ContainsFunc(r.Identifiers, func(id modsgen.Identifier) bool {
		record, err := url.Parse(id.Value)
		return err == nil && id.Type == "uri" && strings.EqualFold(record.Hostname(), host)
	})
	hasSourceCode := r.source() != "" && slices.Contains(strings.Split(host, "."), strings.ToLower(r.source()))
	return isRecordsHost || hasSourceCode || r.IsOwnHost != nil && r.IsOwnHost(address)
}

// isUnlabelledOnOwnHost takes a link such as /download/17, if the record calls it free.
func (r *reader) isUnlabelledOnOwnHost(l *link) bool {
	isMarked := cmp.Or(l.Access, l.Embargo, r.Access, r.Research.Embargo) != ""
	return l.Label == "" && isMarked && r.IsOwnHost != nil && r.IsOwnHost(l.url())
}

func isResolver(address *url.URL) bool {
	return slices.Contains([]string{"doi.org", "dx.doi.org", "urn.kb.se", "hdl.handle.net"}, strings.ToLower(address.Hostname()))
}

func isOtherContent(l *link) bool {
	return slices.Contains([]string{"preview", "object in context"}, attr(l.source, "access")) ||
		otherContent().MatchString(l.Label) || otherFileName().MatchString(fileName(l))
}

func mayBeFullText(l *link) bool { return l.Label == "" || fullTextWords().MatchString(l.Label) }

func looksLikeFullText(l *link) bool {
	return fullTextWords().MatchString(l.Label+" "+fileName(l)) || documentFileName().MatchString(fileName(l))
}

func fileName(l *link) string { return path.Base(l.url().Path) }

func (l *link) url() *url.URL {
	address, err := url.Parse(l.Address)
	if err != nil {
		return &url.URL{}
	}
	return address
}
