package mets_test

import (
	"crypto/md5"
	"fmt"
	"log"
	"slices"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/mets"
	"github.com/fgspubl/fgspubl/modsgen"
)

func ExampleDocument_WriteTo() {
	content := []byte("Det var en gång…\n")
	day := time.Date(2025, 3, 1, 12, 0, 0, 0, time.UTC)
	publisher := mets.Agent{Name: "Exempelförlaget", ID: "http://id.kb.se/organisations/SE5599999991"}
	document := mets.Document{
		ID: "saga-1", Label: "En saga", Created: day, Status: "TEST",
		Archivist: publisher, Sender: publisher, Software: mets.Agent{Name: "Förlagssystemet"},
		DeliveryType:  "DEPOSIT",
		Specification: "http://www.kb.se/namespace/digark/deliveryspecification/deposit/fgs-publ/v1/",
		Agreement:     "http://www.kb.se/namespace/digark/submissionagreement/31-KB999-2013",
		Description:   modsgen.Embed(&modsgen.Description{Title: "En saga", Issued: "2025", Access: "gratis"}, modsgen.Deposit),
		Files: slices.Values([]mets.File{{
			Name: "en saga.txt", Size: int64(len(content)), Created: day, MD5: md5.Sum(content),
			MIME: "text/plain", PUID: "x-fmt/111", FormatName: "Plain Text File",
		}}),
	}

	var sipXML strings.Builder
	if _, err := document.WriteTo(&sipXML); err != nil {
		log.Fatal(err)
	}
	_, structure, _ := strings.Cut(sipXML.String(), "</mets:fileSec>\n")
	fmt.Print(structure)
	// Output:
	//   <mets:structMap TYPE="physical">
	//     <mets:div TYPE="files">
	//       <mets:div TYPE="publication" DMDID="dmdSec001">
	//         <mets:fptr FILEID="ID1"/>
	//       </mets:div>
	//     </mets:div>
	//   </mets:structMap>
	// </mets:mets>
}
