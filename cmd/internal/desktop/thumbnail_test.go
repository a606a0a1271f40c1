package desktop

import (
	"bytes"
	"image"
	"image/jpeg"
	"slices"
	"testing"

	"golang.org/x/image/tiff"

	"github.com/fgspubl/fgspubl/finding"
)

// turnedJPEG is a wide picture that says that the camera was held upright.
func turnedJPEG() []byte {
	var out bytes.Buffer
	_ = jpeg.Encode(&out, image.NewGray(image.Rect(0, 0, 800, 400)), nil)
	exif := "\xff\xe1\x00\x22Exif\x00\x00MM\x00\x2a\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00\x00\x00\x00\x00"
	return slices.Insert(out.Bytes(), 2, []byte(exif)...)
}

func TestThumbnailsAreSmallAndTheRightWayUp(t *testing.T) {
	v := newVisit(t, finding.English)
	dir := v.folder("brev.txt")
	var scan bytes.Buffer
	v.must(tiff.Encode(&scan, image.NewGray(image.Rect(0, 0, 800, 400)), nil))
	v.write(dir, "kamera.jpg", string(turnedJPEG()))
	v.write(dir, "skanning.tif", scan.String())
	v.drag(dir)
	v.awaitTrue(`[...document.querySelectorAll(".tile img")].map(e => e.naturalWidth + "x" + e.naturalHeight).join() === "80x160,160x80"`)
}

func FuzzExifSegment(f *testing.F) {
	f.Add(turnedJPEG()[:60])
	f.Fuzz(func(t *testing.T, data []byte) {
		if segment := exifSegment(data); !bytes.Contains(data, segment) {
			t.Errorf("%q is no part of the picture", segment)
		}
	})
}
