package modsgen

// The values of Description.Access and Link.Access.
const (
	AccessGratis     = "gratis"     // anyone may have it without paying
	AccessRestricted = "restricted" // it costs money, or has other conditions
)

// The values of Description.Type, which are MODS's types of resource.
const (
	TypeText                     = "text"
	TypeStillImage               = "still image"
	TypeMovingImage              = "moving image"
	TypeSoundRecording           = "sound recording"
	TypeSoundRecordingMusical    = "sound recording-musical"
	TypeSoundRecordingNonmusical = "sound recording-nonmusical"
	TypeCartographic             = "cartographic"
	TypeNotatedMusic             = "notated music"
	TypeSoftware                 = "software, multimedia"
	TypeThreeDimensionalObject   = "three dimensional object"
	TypeMixedMaterial            = "mixed material"
)

// The values of Description.DigitalOrigin.
const (
	OriginBornDigital          = "born digital"
	OriginReformattedDigital   = "reformatted digital"
	OriginDigitizedMicrofilm   = "digitized microfilm"
	OriginDigitizedOtherAnalog = "digitized other analog"
)

// The values of Title.Type.
const (
	TitleAlternative = "alternative"
	TitleTranslated  = "translated"
	TitleAbbreviated = "abbreviated"
	TitleUniform     = "uniform"
)

// The values of Research.ContentType.
const (
	ContentRefereed  = "ref" // peer-reviewed
	ContentScholarly = "vet" // otherwise scholarly
	ContentPopular   = "pop"
)
