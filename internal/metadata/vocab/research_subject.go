package vocab

import (
	"slices"

	"github.com/fgspubl/fgspubl/finding"
)

var unknownResearchSubject = finding.Kind{
	Code: "unknown-research-subject",
	Message: finding.Text{
		En: `"{0}" is not in the Swedish standard for research subjects.`,
		Sv: `"{0}" finns inte i Standard för svensk indelning av forskningsämnen.`,
	},
	Hint: finding.Text{
		En: "{1}Write a code of three or five digits, such as 105 or 10505, or the name of one with three.",
		Sv: "{1}Skriv en kod med tre eller fem siffror, till exempel 105 eller 10505, eller namnet på en med tre.",
	},
}

// ResearchSubjects are the top two levels of the Swedish standard of 2011. That of 2025
// has the same codes there; the names that it changed are among the other words.
var ResearchSubjects = Choices{
	Option("1", "Natural Sciences", "Naturvetenskap"),
	Option("101", "Mathematics", "Matematik", "Mathematical Sciences"),
	Option("102", "Computer and Information Sciences", "Data- och informationsvetenskap (Datateknik)", "Data- och informationsvetenskap"),
	Option("103", "Physical Sciences", "Fysik", "Physics"),
	Option("104", "Chemical Sciences", "Kemi", "Chemistry"),
	Option("105", "Earth and Related Environmental Sciences", "Geovetenskap och miljövetenskap", "Geovetenskap och relaterad miljövetenskap"),
	Option("106", "Biological Sciences", "Biologi", "Biology"),
	Option("107", "Other Natural Sciences", "Annan naturvetenskap"),

	Option("2", "Engineering and Technology", "Teknik"),
	Option("201", "Civil Engineering", "Samhällsbyggnadsteknik"),
	Option("202", "Electrical Engineering, Electronic Engineering, Information Engineering", "Elektroteknik och elektronik"),
	Option("203", "Mechanical Engineering", "Maskinteknik"),
	Option("204", "Chemical Engineering", "Kemiteknik"),
	Option("205", "Materials Engineering", "Materialteknik"),
	Option("206", "Medical Engineering", "Medicinteknik"),
	Option("207", "Environmental Engineering", "Naturresursteknik"),
	Option("208", "Environmental Biotechnology", "Miljöbioteknik"),
	Option("209", "Industrial Biotechnology", "Industriell bioteknik"),
	Option("210", "Nano-technology", "Nanoteknik"),
	Option("211", "Other Engineering and Technologies", "Annan teknik"),

	Option("3", "Medical and Health Sciences", "Medicin och hälsovetenskap"),
	Option("301", "Basic Medicine", "Medicinska och farmaceutiska grundvetenskaper"),
	Option("302", "Clinical Medicine", "Klinisk medicin"),
	Option("303", "Health Sciences", "Hälsovetenskaper", "Hälsovetenskap"),
	Option("304", "Medical Biotechnology", "Medicinsk bioteknologi"),
	Option("305", "Other Medical and Health Sciences", "Annan medicin och hälsovetenskap"),

	Option("4", "Agricultural and Veterinary Sciences", "Lantbruksvetenskap och veterinärmedicin"),
	Option("401", "Agriculture, Forestry and Fisheries", "Lantbruksvetenskap, skogsbruk och fiske", "Jordbruk, skogsbruk och fiske"),
	Option("402", "Animal and Dairy Science", "Husdjursvetenskap"),
	Option("403", "Veterinary Science", "Veterinärmedicin"),
	Option("404", "Agricultural Biotechnology", "Bioteknologi med applikationer på växter och djur"),
	Option("405", "Other Agricultural Sciences", "Annan lantbruksvetenskap"),

	Option("5", "Social Sciences", "Samhällsvetenskap"),
	Option("501", "Psychology", "Psykologi"),
	Option("502", "Economics and Business", "Ekonomi och näringsliv"),
	Option("503", "Educational Sciences", "Utbildningsvetenskap"),
	Option("504", "Sociology", "Sociologi"),
	Option("505", "Law", "Juridik"),
	Option("506", "Political Science", "Statsvetenskap"),
	Option("507", "Social and Economic Geography", "Social och ekonomisk geografi"),
	Option("508", "Media and Communications", "Medie- och kommunikationsvetenskap", "Medie-, kommunikations- och informationsvetenskaper"),
	Option("509", "Other Social Sciences", "Annan samhällsvetenskap"),

	Option("6", "Humanities and the Arts", "Humaniora och konst", "Humaniora"),
	Option("601", "History and Archaeology", "Historia och arkeologi"),
	Option("602", "Languages and Literature", "Språk och litteratur"),
	Option("603", "Philosophy, Ethics and Religion", "Filosofi, etik och religion"),
	Option("604", "Arts", "Konst"),
	Option("605", "Other Humanities", "Annan humaniora", "Annan humaniora och konst"),
}

// SubjectLevels returns the names of a research subject's top levels, one or
// two, or nil if the code is not of the standard.
func SubjectLevels(code string) []finding.Text {
	if !isDigits(code) || !slices.Contains([]int{1, 3, 5}, len(code)) {
		return nil
	}
	var levels []finding.Text
	for _, subject := range ResearchSubjects {
		if subject.Code == code[:1] || len(code) > 1 && subject.Code == code[:3] {
			levels = append(levels, subject.Label)
		}
	}
	if len(levels) < min(len(code), 2) {
		return nil
	}
	return levels
}

// ResearchSubject turns a research subject's code, or the name of one on the top two levels, into its code.
func ResearchSubject(typed string) (string, finding.List) {
	if SubjectLevels(typed) != nil {
		return typed, nil
	}
	if isDigits(typed) {
		return refuse(unknownResearchSubject.With(typed, ""))
	}
	if code, found := ResearchSubjects.Find(typed); found {
		return code, nil
	}
	return refuse(unknownResearchSubject.With(typed, Suggestion(typed, ResearchSubjects.Names())))
}
