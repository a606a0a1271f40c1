package rules

import (
	"cmp"

	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// elementRules are the deposit specification's numbers, by a child of mods and
// perhaps a child of that.
var elementRules = map[string]string{
	"identifier":                        "R101",
	"location":                          "R102",
	"originInfo":                        "R103",
	"originInfo/publisher":              "R104",
	"titleInfo":                         "R105",
	"abstract":                          "R106",
	"accessCondition":                   "R107",
	"language":                          "R116",
	"typeOfResource":                    "R117a",
	"genre":                             "R117b",
	"subject":                           "R118",
	"subject/geographic":                "R119",
	"subject/temporal":                  "R120",
	"note":                              "R121",
	"physicalDescription/digitalOrigin": "R122",
	"location/physicalLocation":         "R123",
}

// partRules are the same for the description of a file.
var partRules = map[string]string{"accessCondition": "F307", "name": "F308", "language": "F309", "titleInfo": "F310", "abstract": "F311"}

// ruleOfElement takes the path from mods down to an element below it.
func ruleOfElement(path []*xmltree.Element) string {
	switch top := path[1]; {
	case top.Name == "name":
		return ruleOfName(top)
	case top.Name == "relatedItem":
		return relations[top.Attr("type")].rule
	case top.Name == "accessCondition" && top.Attr("type") != "":
		return "R108"
	case len(path) > 2:
		return cmp.Or(elementRules[top.Name+"/"+path[2].Name], elementRules[top.Name])
	default:
		return elementRules[top.Name]
	}
}

func ruleOfName(name *xmltree.Element) string {
	switch name.First("role", "roleTerm").Value() {
	case "cph":
		return "R109"
	case "aut", "cre", "":
		return "R115a"
	}
	return "R115b"
}
