package modsgen

import (
	"slices"
	"testing"

	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/rules"
)

func TestConstantsAreTheTablesValues(t *testing.T) {
	for key, constants := range map[string][]string{
		"profile":    {string(Deposit), string(Donation), string(SwePub), string(SwePub4), string(SwePub1), string(LUP)},
		"access":     {AccessGratis, AccessRestricted},
		"url.access": {AccessGratis, AccessRestricted},
		"type": {
			TypeText, TypeStillImage, TypeMovingImage, TypeSoundRecording, TypeSoundRecordingMusical, TypeSoundRecordingNonmusical,
			TypeCartographic, TypeNotatedMusic, TypeSoftware, TypeThreeDimensionalObject, TypeMixedMaterial,
		},
		"digital_origin":        {OriginBornDigital, OriginReformattedDigital, OriginDigitizedMicrofilm, OriginDigitizedOtherAnalog},
		"other_title.type":      {TitleAlternative, TitleTranslated, TitleAbbreviated, TitleUniform},
		"research.content_type": {ContentRefereed, ContentScholarly, ContentPopular},
	} {
		if codes := keys.Sheet().Lookup(key).Choices.Codes(); !slices.Equal(codes, constants) {
			t.Errorf("%s takes %q, and the constants are %q", key, codes, constants)
		}
	}
}

func TestEveryProfileHasRules(t *testing.T) {
	if codes := slices.Sorted(slices.Values(keys.Sheet().Child("profile").Choices.Codes())); !slices.Equal(codes, rules.Profiles()) {
		t.Errorf("a sheet takes %q, and there are rules for %q", codes, rules.Profiles())
	}
}
