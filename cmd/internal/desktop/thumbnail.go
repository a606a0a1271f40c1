package desktop

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	_ "image/gif" // for image.Decode
	"image/jpeg"
	_ "image/png" // for image.Decode
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	_ "golang.org/x/image/bmp" // for image.Decode
	"golang.org/x/image/draw"
	_ "golang.org/x/image/tiff" // for image.Decode
	_ "golang.org/x/image/webp" // for image.Decode

	"github.com/fgspubl/fgspubl/sip"
)

const (
	thumbnailSide = 160
	// These keep a large scan from taking the memory that packing needs.
	maxPictureBytes  = 100_000_000
	maxPicturePixels = 60_000_000
)

var errNoThumbnail = errors.New("the picture is empty or too large")

func hasThumbnail(file sip.File) bool {
	endings := []string{".jpg", ".jpeg", ".png", ".gif", ".tif", ".tiff", ".webp", ".bmp"}
	return slices.Contains(endings, strings.ToLower(filepath.Ext(file.Name)))
}

// servePicture serves a thumbnail of one of the work's files.
func (a *App) servePicture(w http.ResponseWriter, r *http.Request) {
	file := locked(a, func() *sip.File { return a.work.picture(r) })
	if file == nil || file.Size > maxPictureBytes {
		http.NotFound(w, r)
		return
	}
	data, err := os.ReadFile(file.Source)
	if err == nil {
		data, err = thumbnail(data)
	}
	if err != nil {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", "image/jpeg")
	_, _ = w.Write(data) // a page that has gone needs no answer
}

// picture finds a file by the path that the page knows it by, or a cover by its row.
func (w *work) picture(r *http.Request) *sip.File {
	if number, err := strconv.Atoi(r.FormValue("row")); err == nil {
		return w.row(number).cover()
	}
	path := r.FormValue("path")
	if w == nil || w.tree == nil {
		return nil
	}
	for n := range w.tree.All() {
		if n.File != nil && n.Path == path {
			return n.File
		}
	}
	return nil
}

func thumbnail(data []byte) ([]byte, error) {
	size, _, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if pixels := int64(size.Width) * int64(size.Height); pixels <= 0 || pixels > maxPicturePixels {
		return nil, errNoThumbnail
	}
	picture, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	// A rough step first: a smooth one straight from millions of pixels takes seconds.
	rough := shrink(picture, 3*thumbnailSide, draw.ApproxBiLinear)
	var out bytes.Buffer
	if err := jpeg.Encode(&out, shrink(rough, thumbnailSide, draw.BiLinear), nil); err != nil {
		return nil, err
	}
	return slices.Insert(out.Bytes(), 2, exifSegment(data)...), nil
}

// shrink draws the picture on white, with no side longer than the given.
func shrink(picture image.Image, side int, scaler draw.Scaler) image.Image {
	size := picture.Bounds().Size()
	if longest := max(size.X, size.Y); longest > side {
		size = image.Pt(max(1, size.X*side/longest), max(1, size.Y*side/longest))
	}
	small := image.NewRGBA(image.Rectangle{Max: size})
	draw.Draw(small, small.Rect, image.White, image.Point{}, draw.Src)
	scaler.Scale(small, small.Rect, picture, picture.Bounds(), draw.Over, nil)
	return small
}

// exifSegment returns the part of a JPEG by which a browser turns a camera's picture the right way up.
func exifSegment(data []byte) []byte {
	rest, isJPEG := bytes.CutPrefix(data, []byte("\xff\xd8"))
	for isJPEG && len(rest) >= 4 && rest[0] == 0xff && rest[1]&0xf0 == 0xe0 {
		end := 2 + int(binary.BigEndian.Uint16(rest[2:]))
		if end < 4 || end > len(rest) {
			break
		}
		if rest[1] == 0xe1 && bytes.HasPrefix(rest[4:end], []byte("Exif\x00")) {
			return rest[:end]
		}
		rest = rest[end:]
	}
	return nil
}
