package xmltree

import (
	"bytes"
	"fmt"
	"io"
	"iter"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
)

// The limits of reading. A piece is what is held whole: a tag, a text, or an
// element given to Fill.
const (
	maxDocumentSize = 2_000_000_000
	maxPieceSize    = 32_000_000
	maxPieceNodes   = 500_000 // elements and attributes
	maxDepth        = 200
	maxAttributes   = 200 // on one element; also the prefixes in scope
)

// Reader reads a document piece by piece, so that a large one is never held whole.
// Root and Children give start tags; the caller then fills an element, goes
// through its children, or passes it by. After a fault they give no more.
//
// It is not built on encoding/xml, which passes documents that KB's parser refuses
// (repeated attributes, undeclared prefixes, a second root) and is several times
// slower. It expands no entities but XML's own five, and opens nothing.
type Reader struct {
	scanner
	open     []openElement
	bindings []binding
	closing  bool   // the last start tag ended in "/>"
	texts    []byte // the text of each element that is being filled, outermost first
	warnings finding.List
}

type openElement struct {
	*Element
	tag      string // the name as it was written
	bindings int    // how many were in scope before it
}

// NewReader returns a Reader of XML in UTF-8, UTF-16, UTF-32 or the encoding that it declares.
func NewReader(source io.Reader) *Reader {
	return &Reader{scanner: scanner{source: source, line: 1}}
}

// CheckSize returns the refusal that a document of the given size would end in,
// for a caller who knows the size beforehand.
func CheckSize(size int64) finding.List {
	if size <= maxDocumentSize {
		return nil
	}
	return finding.List{pastLimit.With(documentTooLarge.With(human.Bytes(maxDocumentSize)))}
}

// Parse reads a whole document that is small enough to hold. Its error is that of [Reader.Err].
func Parse(source io.Reader) (*Element, error) {
	r := NewReader(source)
	root := r.Fill(r.Root())
	return root, r.Err()
}

// Err returns what stopped the reading: the source's own error, or a fault of
// the document, which wraps finding.ErrInvalid and a finding with its line.
func (r *Reader) Err() error {
	if fault, ok := r.err.(fault); ok { //nolint:errorlint // a source's error may wrap anything
		return fmt.Errorf("%w: %w", finding.ErrInvalid, fault.Finding)
	}
	return r.err
}

// Findings returns the warnings so far, and the document's fault if it has one.
// They have a line but no file.
func (r *Reader) Findings() finding.List {
	if fault, ok := r.err.(fault); ok { //nolint:errorlint // as in Err
		return append(slices.Clip(r.warnings), fault.Finding)
	}
	return r.warnings
}

// Stop ends the reading with a fault that the caller has found, on the current line.
func (r *Reader) Stop(f finding.Finding) { r.fail(f) }

// Root returns the first start tag, or nil after a fault. Call it once, and first.
func (r *Reader) Root() *Element {
	r.chooseEncoding()
	r.skipDeclaration()
	if r.skipOutside(true) && r.hasPrefix("<") && r.next() == startToken {
		return r.open[0].Element
	}
	r.fail(notXML.With())
	return nil
}

// Children gives the start tag of each child that is left to read. If the parent
// has text between its children, the first such text ends up in its Text.
func (r *Reader) Children(parent *Element) iter.Seq[*Element] {
	return func(yield func(*Element) bool) {
		depth := 1 + slices.IndexFunc(r.open, func(o openElement) bool { return o.Element == parent })
		for depth > 0 && len(r.open) >= depth && r.err == nil {
			switch token := r.next(); {
			case token == startToken && len(r.open) == depth+1:
				if !yield(r.open[depth].Element) {
					return
				}
			case token == textToken && len(r.open) == depth && parent.Text == "" && !isBlank(r.text):
				parent.Text = string(r.text)
			}
		}
	}
}

// StartTags gives each start tag that is left to read, at any depth. Those inside
// an element that the caller goes on to read are not given.
func (r *Reader) StartTags() iter.Seq[*Element] {
	return func(yield func(*Element) bool) {
		for len(r.open) > 0 && r.err == nil {
			if r.next() == startToken && !yield(r.open[len(r.open)-1].Element) {
				return
			}
		}
	}
}

// Find gives, whole, each element of the given name in the rest of the document,
// but for those inside one that it has given.
func (r *Reader) Find(space, name string) iter.Seq[*Element] {
	return func(yield func(*Element) bool) {
		for e := range r.StartTags() {
			if e.Is(space, name) && (r.Fill(e) == nil || !yield(e)) {
				return
			}
		}
	}
}

// Fill reads the text and the children of the start tag that was given last. It
// returns the element, or nil after a fault.
func (r *Reader) Fill(e *Element) *Element {
	if len(r.open) > 0 && r.open[len(r.open)-1].Element == e {
		nodes := 0
		r.fill(e, r.offset(), &nodes)
	}
	if r.err != nil {
		return nil
	}
	return e
}

func (r *Reader) fill(e *Element, start int64, nodes *int) {
	mark := len(r.texts)
	for r.err == nil {
		switch r.next() {
		case startToken:
			child := r.open[len(r.open)-1].Element
			*nodes += 1 + len(child.Attrs)
			if *nodes > maxPieceNodes {
				r.fail(pastLimit.With(tooManyNodes.With(maxPieceNodes)))
			}
			e.Children = append(e.Children, child)
			child.At = len(r.texts) - mark
			r.fill(child, start, nodes)
		case textToken:
			r.texts = append(r.texts, r.text...)
		case endToken:
			e.setText(r.texts[mark:])
			r.texts = r.texts[:mark]
			return
		}
		if r.offset()-start > maxPieceSize {
			r.failPieceSize()
		}
	}
}

// setText leaves out white space that only indents the children.
func (e *Element) setText(text []byte) {
	if len(e.Children) == 0 || !isBlank(text) || bytes.IndexByte(text, '\n') < 0 {
		e.Text = string(text)
		return
	}
	for _, child := range e.Children {
		child.At = 0
	}
}

type token int

const (
	noToken token = iota // a comment, an instruction or a fault
	startToken
	endToken
	textToken
)

func (r *Reader) next() token {
	switch {
	case r.closing:
		r.closing = false
		return r.closeElement()
	case !r.need(2):
		r.failCut()
		return noToken
	case r.buf[r.pos] != '<':
		return r.readText()
	}
	switch r.buf[r.pos+1] {
	case '/':
		return r.readEndTag()
	case '!', '?':
		if r.hasPrefix("<![CDATA[") {
			r.text = r.takeBetween("<![CDATA[", "]]>")
			return textToken
		}
		r.skipCommentOrInstruction()
		return noToken
	}
	return r.readStartTag()
}

func (r *Reader) readEndTag() token {
	line := r.line
	name := bytes.TrimRight(r.takeBetween("</", ">"), whiteSpace)
	switch {
	case len(r.open) == 0:
		r.fail(notXML.With())
	case string(name) != r.open[len(r.open)-1].tag:
		open := r.open[len(r.open)-1]
		r.failAt(line, malformed.With(wrongEndTag.With(Excerpt(string(name)), Excerpt(open.tag), open.Line)))
	default:
		return r.closeElement()
	}
	return noToken
}

func (r *Reader) closeElement() token {
	last := len(r.open) - 1
	r.bindings = r.bindings[:r.open[last].bindings]
	r.open = r.open[:last]
	if last == 0 && r.skipOutside(false) {
		r.fail(malformed.With(afterTheEnd))
	}
	return endToken
}

// skipOutside passes what may stand before or after the root, and reports whether anything else follows.
func (r *Reader) skipOutside(isProlog bool) bool {
	for r.err == nil && r.need(1) {
		switch {
		case isSpace(r.buf[r.pos]):
			r.take(1)
		case isProlog && r.hasPrefix("<!DOCTYPE"):
			r.skipDoctype()
			isProlog = false
		case r.hasPrefix("<!--"), r.hasPrefix("<?"):
			r.skipCommentOrInstruction()
		default:
			return true
		}
	}
	return false
}

// skipCommentOrInstruction passes a comment or a processing instruction.
func (r *Reader) skipCommentOrInstruction() {
	line := r.line
	switch {
	case r.hasPrefix("<!--"):
		if comment := r.takeBetween("<!--", "-->"); bytes.Contains(comment, []byte("--")) || bytes.HasSuffix(comment, []byte("-")) {
			r.failAt(line, malformed.With(hyphensInComment))
		}
	case r.hasPrefix("<?"):
		target := r.takeBetween("<?", "?>")
		if end := bytes.IndexAny(target, whiteSpace); end >= 0 {
			target = target[:end]
		}
		if bytes.EqualFold(target, []byte("xml")) {
			r.failAt(line, malformed.With(lateDeclaration))
		} else if !IsName(string(target)) {
			r.failAt(line, malformed.With(badTag.With("?"+Excerpt(string(target)))))
		}
	default:
		r.fail(malformed.With(badTag.With("!")))
	}
}

// skipDoctype passes a document type that only points elsewhere. One with
// declarations of its own could change what the document says, or swell it.
func (r *Reader) skipDoctype() {
	line := r.line
	if bytes.Contains(r.take(r.tagLength()), []byte("[")) {
		r.failAt(line, declaresEntities.With())
		return
	}
	r.warnings = append(r.warnings, doctypeIgnored.With().At(finding.Place{Line: line}))
}

func (r *Reader) failCut() {
	if len(r.open) == 0 {
		r.fail(notXML.With())
		return
	}
	open := r.open[len(r.open)-1]
	r.fail(malformed.With(neverClosed.With(Excerpt(open.tag), open.Line)))
}

// fault is the document's own error, as opposed to its source's.
type fault struct{ finding.Finding }
