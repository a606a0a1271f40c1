package fgs

import (
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

const testStatus = "TEST"

var (
	allTests = finding.Text{
		En: "This is a TEST, which does not count as a delivery.",
		Sv: "Det här är ett TEST och räknas inte som en leverans.",
	}
	someTests = finding.Text{
		En: "Marked as a TEST, which does not count as a delivery: {0} of the {1} publications.",
		Sv: "{0} av de {1} publikationerna är märkta som TEST och räknas inte som levererade.",
	}
)

// TestNotice words, for a summary or a receipt, that some of the packages with these statuses are tests.
func TestNotice(statuses []string) (notice finding.Text, hasTests bool) {
	tests := 0
	for _, status := range statuses {
		if status == testStatus {
			tests++
		}
	}
	if tests < len(statuses) {
		return someTests.With(tests, len(statuses)), tests > 0
	}
	return allTests, tests > 0
}

// IsExampleAgreement reports whether a delivery that is no test has the agreement of KB's examples.
func IsExampleAgreement(agreement, status string) bool {
	return status != testStatus && strings.HasSuffix(strings.TrimRight(strings.ToUpper(agreement), "/"), "31-KB999-2013")
}
