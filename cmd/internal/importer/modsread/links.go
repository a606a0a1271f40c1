package modsread

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

// link is a url while the record is read. Its Access and Embargo are those that the record gives for it alone.
type link struct {
	modsgen.Link
	source     *element
	isUploaded bool // LUP lists it as one of the record's files
}

// readLinks goes before readConditions, since SwePub 3 has a link's access in the condition that follows it.
func (r *reader) readLinks(mods *element) {
	var latest []*link // those of the last location
	for _, e := range mods.Children {
		switch {
		case e.Name == "location":
			latest = collect(e.All("url"), r.link)
			r.links = append(r.links, latest...)
		case e.Name == "accessCondition" && r.isSwePub() && latest != nil && conditionType(e) == "" && accessWord(e) != "":
			for _, l := range latest {
				r.giveAccess(l, accessWord(e))
			}
			latest = nil
			Take(e)
		}
	}
	r.ShelfMarks = r.lines(mods.All("location", "physicalLocation"))
}

func (r *reader) isSwePub() bool { return r.Profile == modsgen.SwePub || r.Profile == modsgen.SwePub4 }

// giveAccess lets an embargo speak for itself, since the condition may be from before its end.
func (r *reader) giveAccess(l *link, access string) {
	if l.Embargo != "" {
		return
	}
	l.Access = access
	if r.followingAccess != gratis {
		r.followingAccess = access
	}
}

func (r *reader) link(e *element) *link {
	l := &link{source: e}
	if !Clean(&l.Address, unwrapped(e), vocab.URL) {
		return nil
	}
	l.Primary = strings.HasPrefix(TakeAttrs(e, "usage"), "primary")
	l.Label = TakeAttrs(e, "displayLabel")
	note := attr(e, "note")
	if strings.EqualFold(note, "free") {
		l.Access = gratis
	} else if end, isEmbargoed := strings.CutPrefix(note, "free/"); isEmbargoed {
		l.Embargo, _ = date(end)
	}
	if l.Access != "" || l.Embargo != "" {
		TakeAttrs(e, "note")
	}
	return l
}

// settleAccess gives the publication the access of its own full text, and leaves each link its own.
func (r *reader) settleAccess(mods *element) {
	if r.InPackage {
		for _, l := range r.links {
			r.URLs = append(r.URLs, r.sheetLink(l))
		}
		return
	}
	own := r.findFullTexts()
	r.readAvailableFrom(mods, own)
	for _, l := range r.links {
		if l.Access == "" && l.Embargo == "" {
			l.Access, l.Embargo = r.Access, r.Research.Embargo
		}
	}
	for _, l := range own {
		r.FullTexts = append(r.FullTexts, FullText{Address: l.Address, IsFree: r.isFree(l), Embargo: r.currentEmbargo(l)})
	}
	r.derivePublicationAccess(own)
	r.IsEmbargoed = day(r.Research.Embargo) > r.today()
	r.choosePrimary(own)
	for _, l := range r.links {
		r.URLs = append(r.URLs, r.sheetLink(l))
	}
}

// currentEmbargo returns "" for an embargo that has ended.
func (r *reader) currentEmbargo(l *link) string {
	if day(l.Embargo) > r.today() {
		return l.Embargo
	}
	return ""
}

func (r *reader) isFree(l *link) bool {
	return r.currentEmbargo(l) == "" && (l.Access == gratis || l.Access == "" && l.Embargo != "")
}

func (r *reader) today() string { return cmp.Or(r.Now, time.Now()).Format(time.DateOnly) }

func day(date string) string { return date[:min(len(date), len(time.DateOnly))] }

// readAvailableFrom takes DiVA's date for an embargo if it is still to come. Any other is only when the record was made public.
func (r *reader) readAvailableFrom(mods *element, own []*link) {
	for _, e := range withType(mods.All("originInfo", "dateOther"), "availableFrom", "openAccess") {
		from, _ := date(vocab.Line(e.Text))
		if day(from) <= r.today() {
			continue
		}
		Take(e, "type")
		for _, l := range own {
			l.Embargo = max(l.Embargo, day(from))
		}
		if own != nil {
			continue
		}
		// With no link known to be the repository's, any that is called free may be.
		r.Research.Embargo = max(r.Research.Embargo, day(from))
		for _, l := range r.links {
			if l.Access == gratis {
				l.Embargo = max(l.Embargo, day(from))
			} else if l.Embargo == "" {
				l.Access = restricted
			}
		}
		if r.Access == gratis {
			r.Access = restricted
		}
		r.followingAccess = ""
	}
}

func (r *reader) derivePublicationAccess(own []*link) {
	isClosed := func(l *link) bool { return !r.isFree(l) }
	embargoed := slices.IndexFunc(own, func(l *link) bool { return r.currentEmbargo(l) != "" })
	switch {
	case r.Profile == modsgen.LUP && r.Access != "": // its answer is about the full text
	case slices.ContainsFunc(own, r.isFree):
		r.Access = gratis
	case embargoed >= 0:
		r.Access = restricted
		r.Research.Embargo = own[embargoed].Embargo
	case own != nil:
		r.Access = own[0].Access
	case r.Access != "":
	case !slices.ContainsFunc(r.links, isClosed) && slices.ContainsFunc(r.links, mayBeFullText):
		r.Access = gratis
	default:
		r.Access = r.followingAccess
	}
}

// choosePrimary marks a free full text if there is one, and else any of the repository's own.
func (r *reader) choosePrimary(own []*link) {
	best := slices.DeleteFunc(slices.Clone(own), func(l *link) bool { return !r.isFree(l) })
	if len(best) == 0 {
		best = own
	}
	if len(best) == 0 || slices.ContainsFunc(best, func(l *link) bool { return l.Primary }) {
		return
	}
	for _, l := range r.links {
		l.Primary = l == best[0]
	}
}

// sheetLink says only what does not follow from the publication's access, and from a sheet's usual label.
func (r *reader) sheetLink(l *link) modsgen.Link {
	written := l.Link
	switch {
	case strings.EqualFold(l.Label, "fulltext"):
		written.Label = ""
	case l.Label == "" && !r.InPackage && r.Profile != modsgen.LUP:
		written.Label = vocab.NoLabel
	}
	switch {
	case r.InPackage:
	case l.Embargo == r.Research.Embargo && (l.Embargo != "" || l.Access == r.Access):
		written.Access, written.Embargo = "", ""
	case l.Embargo != "":
		written.Access = ""
	case l.Access == "" && (r.Access == gratis || r.Research.Embargo != ""):
		written.Access = restricted // SwePub's "limited or unknown"
	}
	return written
}
