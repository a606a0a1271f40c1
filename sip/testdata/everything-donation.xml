<?xml version="1.0" encoding="UTF-8"?>
<mets:mets xmlns:mets="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/METS/ http://www.kb.se/namespace/mets/fgs/eARD_Paket_FGS-PUBL_mets.xsd http://www.loc.gov/mods/v3 http://www.kb.se/namespace/mods/v3/kbse_mods_0_0.xsd" OBJID="bok-2026-014" LABEL="Fyrar &amp; båkar" TYPE="SIP" PROFILE="http://www.kb.se/namespace/mets/fgs/eARD_Paket_FGS-PUBL.xml">
  <mets:metsHdr CREATEDATE="2001-02-03T04:05:06Z" RECORDSTATUS="VERSION">
    <mets:agent ROLE="ARCHIVIST" TYPE="ORGANIZATION">
      <mets:name>Exempelförlaget AB</mets:name>
      <mets:note>URI:http://id.kb.se/organisations/SE5599999991</mets:note>
    </mets:agent>
    <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <mets:name>Exempeldistribution AB</mets:name>
      <mets:note>URI:http://id.kb.se/organisations/SE5599999983</mets:note>
    </mets:agent>
    <mets:agent ROLE="ARCHIVIST" TYPE="OTHER" OTHERTYPE="SOFTWARE">
      <mets:name>fgspubl</mets:name>
      <mets:note>Version</mets:note>
      <mets:note>Formats identified</mets:note>
    </mets:agent>
    <mets:agent ROLE="OTHER" TYPE="INDIVIDUAL" OTHERROLE="DONOR">
      <mets:name>Donna Donator</mets:name>
      <mets:note>URI:http://id.kb.se/individuals/SE1212121212</mets:note>
    </mets:agent>
    <mets:altRecordID TYPE="DELIVERYTYPE">AGREEMENT</mets:altRecordID>
    <mets:altRecordID TYPE="DELIVERYSPECIFICATION">http://www.kb.se/namespace/digark/deliveryspecification/agreement/fgs-publ/mods/donation/v1/donation.pdf</mets:altRecordID>
    <mets:altRecordID TYPE="SUBMISSIONAGREEMENT">http://www.kb.se/namespace/digark/submissionagreement/31-KB123-2026</mets:altRecordID>
  </mets:metsHdr>
  <mets:dmdSec ID="dmdSec001">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.5">
          <mods:titleInfo lang="swe">
            <mods:title>Fyrar &amp; båkar</mods:title>
            <mods:subTitle>en resehandbok</mods:subTitle>
          </mods:titleInfo>
          <mods:titleInfo type="translated" lang="eng">
            <mods:title>Lighthouses and beacons</mods:title>
            <mods:subTitle>a guide</mods:subTitle>
          </mods:titleInfo>
          <mods:titleInfo type="alternative">
            <mods:title>Fyrboken</mods:title>
          </mods:titleInfo>
          <mods:name type="personal" valueURI="https://orcid.org/0000-0002-1825-0097">
            <mods:namePart>Exempelsson, Eva</mods:namePart>
            <mods:namePart type="date">1963-</mods:namePart>
            <mods:namePart type="termsOfAddress">Professor</mods:namePart>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">aut</mods:roleTerm>
            </mods:role>
            <mods:affiliation>Lunds universitet, Geologiska institutionen</mods:affiliation>
          </mods:name>
          <mods:name type="corporate">
            <mods:namePart>Sjöfartsverket</mods:namePart>
            <mods:namePart>Fyravdelningen</mods:namePart>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">cph</mods:roleTerm>
            </mods:role>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">pbl</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:name>
            <mods:namePart>Fyrvaktaren</mods:namePart>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">ill</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:name type="conference">
            <mods:namePart>Nordiska fyrmötet</mods:namePart>
          </mods:name>
          <mods:identifier type="isbn">9789179999995</mods:identifier>
          <mods:identifier type="local">OE29SM1301</mods:identifier>
          <mods:typeOfResource>text</mods:typeOfResource>
          <mods:genre authority="saogf" lang="swe">handbok</mods:genre>
          <mods:originInfo>
            <mods:place>
              <mods:placeTerm type="text">Visby</mods:placeTerm>
            </mods:place>
            <mods:publisher>Exempelförlaget</mods:publisher>
            <mods:dateIssued>2024-2026</mods:dateIssued>
            <mods:dateIssued encoding="marc" point="start">2024</mods:dateIssued>
            <mods:dateIssued encoding="marc" point="end">2026</mods:dateIssued>
            <mods:edition>Andra upplagan</mods:edition>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">swe</mods:languageTerm>
          </mods:language>
          <mods:language objectPart="summary">
            <mods:languageTerm type="code" authority="iso639-2b">eng</mods:languageTerm>
          </mods:language>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-3">fit</mods:languageTerm>
            <mods:languageTerm type="text">meänkieli</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:internetMediaType>text/plain</mods:internetMediaType>
            <mods:extent>128 sidor</mods:extent>
            <mods:digitalOrigin>reformatted digital</mods:digitalOrigin>
          </mods:physicalDescription>
          <mods:abstract type="popular" lang="swe">En guide till fyrplatserna.</mods:abstract>
          <mods:note type="acquisition">1.1-2026-100</mods:note>
          <mods:note type="content" lang="swe">Med 40 fotografier</mods:note>
          <mods:subject authority="sao" lang="swe">
            <mods:topic>fyrar</mods:topic>
          </mods:subject>
          <mods:subject>
            <mods:name type="personal">
              <mods:namePart>Dalén, Gustaf</mods:namePart>
            </mods:name>
          </mods:subject>
          <mods:subject>
            <mods:name type="corporate">
              <mods:namePart>Lotsverket</mods:namePart>
            </mods:name>
          </mods:subject>
          <mods:subject>
            <mods:titleInfo>
              <mods:title>Hemsöborna</mods:title>
            </mods:titleInfo>
          </mods:subject>
          <mods:subject authority="sao" lang="swe">
            <mods:geographic>Gotland</mods:geographic>
          </mods:subject>
          <mods:subject>
            <mods:temporal encoding="w3cdtf" point="start">1850-01-01</mods:temporal>
            <mods:temporal encoding="w3cdtf" point="end">1950-12-31</mods:temporal>
          </mods:subject>
          <mods:subject authority="sao" lang="swe">
            <mods:temporal>medeltiden</mods:temporal>
          </mods:subject>
          <mods:subject lang="swe" authority="uka.se" xlink:href="10505">
            <mods:topic>Naturvetenskap</mods:topic>
            <mods:topic>Geovetenskap och miljövetenskap</mods:topic>
            <mods:topic>Geofysik</mods:topic>
          </mods:subject>
          <mods:subject lang="eng" authority="uka.se" xlink:href="10505">
            <mods:topic>Natural Sciences</mods:topic>
            <mods:topic>Earth and Related Environmental Sciences</mods:topic>
            <mods:topic>Geophysics</mods:topic>
          </mods:subject>
          <mods:relatedItem type="series">
            <mods:titleInfo>
              <mods:title>Kustens historia</mods:title>
              <mods:subTitle>skrifter</mods:subTitle>
              <mods:partNumber>4</mods:partNumber>
            </mods:titleInfo>
            <mods:identifier type="issn">1654-4242</mods:identifier>
          </mods:relatedItem>
          <mods:relatedItem type="host">
            <mods:genre authority="local" lang="eng">projekt</mods:genre>
            <mods:titleInfo>
              <mods:title>Kustbladet</mods:title>
            </mods:titleInfo>
            <mods:name type="personal">
              <mods:namePart>Redig, Rut</mods:namePart>
              <mods:role>
                <mods:roleTerm type="code" authority="marcrelator">edt</mods:roleTerm>
              </mods:role>
            </mods:name>
            <mods:identifier type="issn">1654-4242</mods:identifier>
            <mods:physicalDescription>
              <mods:internetMediaType>text/html</mods:internetMediaType>
            </mods:physicalDescription>
            <mods:location>
              <mods:url>https://www.example.org/kustbladet</mods:url>
            </mods:location>
            <mods:abstract type="summary" lang="swe">En tidskrift om kusten.</mods:abstract>
            <mods:part>
              <mods:detail type="volume">
                <mods:number>31</mods:number>
              </mods:detail>
              <mods:detail type="issue">
                <mods:number>3</mods:number>
              </mods:detail>
              <mods:detail>
                <mods:number>2026:1</mods:number>
              </mods:detail>
              <mods:detail type="artNo">
                <mods:number>e1042</mods:number>
              </mods:detail>
              <mods:detail type="citation">
                <mods:caption>Vol. 31 (3)</mods:caption>
              </mods:detail>
              <mods:extent unit="page">
                <mods:start>12</mods:start>
                <mods:end>22</mods:end>
              </mods:extent>
              <mods:date encoding="w3cdtf">2026-03-14</mods:date>
            </mods:part>
            <mods:note>thesis</mods:note>
            <mods:note type="date" lang="swe">Utkommer kvartalsvis</mods:note>
          </mods:relatedItem>
          <mods:relatedItem type="otherFormat">
            <mods:identifier type="isbn">9789179999988</mods:identifier>
          </mods:relatedItem>
          <mods:relatedItem type="otherVersion">
            <mods:identifier type="uri">https://www.example.org/fyrar-2019</mods:identifier>
          </mods:relatedItem>
          <mods:relatedItem type="original">
            <mods:titleInfo>
              <mods:title>Fyrlista</mods:title>
            </mods:titleInfo>
            <mods:part>
              <mods:extent unit="page">
                <mods:start>s. 41</mods:start>
                <mods:end>52</mods:end>
              </mods:extent>
            </mods:part>
          </mods:relatedItem>
          <mods:relatedItem type="otherVersion" displayLabel="isTranslation">
            <mods:titleInfo>
              <mods:title>Fyrtårn</mods:title>
            </mods:titleInfo>
          </mods:relatedItem>
          <mods:location>
            <mods:physicalLocation>B</mods:physicalLocation>
            <mods:url>https://www.example.org/fyrar.pdf</mods:url>
            <mods:url usage="primary">https://www.example.org/fyrar</mods:url>
          </mods:location>
          <mods:accessCondition>restricted</mods:accessCondition>
          <mods:accessCondition type="restriction on access">Endast för prenumeranter</mods:accessCondition>
          <mods:accessCondition type="use and reproduction" xlink:href="https://creativecommons.org/licenses/by/4.0/">Får spridas om källan anges.</mods:accessCondition>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="dmdSec002">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:relatedItem type="constituent">
          <mods:titleInfo>
            <mods:title>Karta över fyrplatserna</mods:title>
          </mods:titleInfo>
          <mods:name type="personal">
            <mods:namePart>Bild, Bo</mods:namePart>
            <mods:role>
              <mods:roleTerm type="code" authority="marcrelator">pht</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:abstract type="summary" lang="swe">Alla fyrar.</mods:abstract>
          <mods:language objectPart="summary">
            <mods:languageTerm type="code" authority="iso639-2b">eng</mods:languageTerm>
            <mods:languageTerm type="code" authority="iso639-3">eng</mods:languageTerm>
            <mods:languageTerm type="text">sjöengelska</mods:languageTerm>
          </mods:language>
          <mods:accessCondition type="use and reproduction" xlink:href="https://creativecommons.org/publicdomain/zero/1.0/">Fri att använda.</mods:accessCondition>
        </mods:relatedItem>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:fileSec>
    <mets:fileGrp>
      <mets:file ID="ID1" MIMETYPE="text/plain" SIZE="6" CREATED="2001-02-03T04:05:06Z" CHECKSUM="5016693bda1b84c11ef817c8d94ca87e" CHECKSUMTYPE="MD5" USE="Plain Text File;PRONOM:x-fmt/111">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="file:bilder/karta.txt"/>
      </mets:file>
      <mets:file ID="ID2" MIMETYPE="text/plain" SIZE="20" CREATED="2001-02-03T04:05:06Z" CHECKSUM="78d35a3e43f882e033941d570bb09d98" CHECKSUMTYPE="MD5" USE="Plain Text File;PRONOM:x-fmt/111">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="file:fyrar.txt"/>
      </mets:file>
      <mets:file ID="ID3" MIMETYPE="application/x-locked" SIZE="8" CREATED="2001-02-03T04:05:06Z" CHECKSUM="a5cd101aef627c48222e6def444a36d7" CHECKSUMTYPE="MD5" USE="Encrypted Document;2007;PRONOM:fmt/494">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="file:locked.bin"/>
        <mets:transformFile TRANSFORMORDER="1" TRANSFORMTYPE="decryption" TRANSFORMALGORITHM="AES-256" TRANSFORMKEY="lösenordet"/>
      </mets:file>
      <mets:file ID="ID4" MIMETYPE="text/plain" SIZE="7" CREATED="2001-02-03T04:05:06Z" CHECKSUM="941abb9cb039851d387bb9414fed8f1f" CHECKSUMTYPE="MD5" USE="Plain Text File;PRONOM:x-fmt/111">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="file:omslag.txt"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap TYPE="physical">
    <mets:div TYPE="files">
      <mets:div TYPE="publication" DMDID="dmdSec001">
        <mets:fptr FILEID="ID2"/>
        <mets:fptr FILEID="ID3"/>
      </mets:div>
      <mets:div TYPE="coverpicture" DMDID="dmdSec001">
        <mets:fptr FILEID="ID4"/>
      </mets:div>
      <mets:div TYPE="supplement" DMDID="dmdSec002">
        <mets:fptr FILEID="ID1"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
</mets:mets>
