package modsread

import (
	"cmp"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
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

// findFullTexts trusts the links that a repository has made itself, where there are any.
// Else it takes those on the repository's host that look like a full text.
func (r *reader) findFullTexts() (own []*link) {
	r.addUploadedFiles()
	for _, isOwn := range []func(*link) bool{r.isMarkedOwn, r.isFileOnOwnHost, r.isUnlabelledOnOwnHost} {
		for _, l := range r.links {
			if !isOtherContent(l) && isOwn(l) {
				own = append(own, l)
			}
		}
		if own != nil {
			break
		}
	}
	for _, l := range own {
		TakeAttrs(l.source, "access")
	}
	return own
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

// isMarkedOwn knows that "primary" means the repository's own file only in SwePub. Elsewhere it may be a web page.
func (r *reader) isMarkedOwn(l *link) bool {
	return l.isUploaded || attr(l.source, "access") == "raw object" ||
		l.Primary && (r.isSwePub() || looksLikeFullText(l))
}

// isFileOnOwnHost also knows the host of the record's own address, and one with the reporting organisation's code in it.
func (r *reader) isFileOnOwnHost(l *link) bool {
	address, err := url.Parse(l.Address)
	if err != nil || isResolver(address) || !looksLikeFullText(l) {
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
	address, err := url.Parse(l.Address)
	isMarked := cmp.Or(l.Access, l.Embargo, r.Access, r.Research.Embargo) != ""
	return err == nil && l.Label == "" && isMarked && r.IsOwnHost != nil && r.IsOwnHost(address)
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

func fileName(l *link) string {
	address, err := url.Parse(l.Address)
	if err != nil {
		return ""
	}
	return vocab.Line(path.Base(address.Path))
}
