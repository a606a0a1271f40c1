<?xml version="1.0" encoding="UTF-8"?>
<mods:mods version="3.5" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-5.xsd">
  <mods:titleInfo lang="swe">
    <mods:title>Landhöjning &amp; tyngdkraft</mods:title>
    <mods:subTitle>en fältstudie</mods:subTitle>
  </mods:titleInfo>
  <mods:titleInfo type="alternative" lang="eng">
    <mods:title>Land uplift and gravity</mods:title>
  </mods:titleInfo>
  <mods:genre type="reviewX">article</mods:genre>
  <mods:name type="personal">
    <mods:namePart type="family">Exempelsson</mods:namePart>
    <mods:namePart type="given">Eva</mods:namePart>
    <mods:namePart type="date">1963-</mods:namePart>
    <mods:namePart type="termsOfAddress">Professor</mods:namePart>
    <mods:affiliation>geol-eex</mods:affiliation>
    <mods:role>
      <mods:roleTerm type="text">Author</mods:roleTerm>
    </mods:role>
    <mods:description xsi:type="mods:identifierDefinition" type="orcid">0000-0002-1825-0097</mods:description>
  </mods:name>
  <mods:name type="personal">
    <mods:namePart type="family">Sample</mods:namePart>
    <mods:namePart type="given">Sam</mods:namePart>
    <mods:role>
      <mods:roleTerm type="text">Author</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="personal">
    <mods:namePart type="family">Tolk</mods:namePart>
    <mods:namePart type="given">Tove</mods:namePart>
    <mods:role>
      <mods:roleTerm type="text">Translator</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="corporate">
    <mods:namePart>Vetenskapsrådet</mods:namePart>
    <mods:role>
      <mods:roleTerm type="text">Funder</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="corporate">
    <mods:namePart>Geologiska institutionen</mods:namePart>
    <mods:role>
      <mods:roleTerm type="text">Department</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="corporate" authority="lucatorg" xlink:href="011013000">
    <mods:namePart>Fysik</mods:namePart>
    <mods:role>
      <mods:roleTerm type="text">Department</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="corporate">
    <mods:namePart>Landhöjningen i Norden</mods:namePart>
    <mods:role>
      <mods:roleTerm type="text">Project</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="corporate">
    <mods:namePart>Horisont</mods:namePart>
    <mods:role>
      <mods:roleTerm type="text">Project</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="corporate">
    <mods:namePart>Kvartärgeologi</mods:namePart>
    <mods:role>
      <mods:roleTerm type="text">Research group</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="conference">
    <mods:namePart>Nordiska geodesimötet</mods:namePart>
  </mods:name>
  <mods:identifier type="uri">https://repository.example.org/record/1</mods:identifier>
  <mods:identifier type="doi">10.1000/182</mods:identifier>
  <mods:identifier type="other" displayLabel="pmid">23193287</mods:identifier>
  <mods:originInfo>
    <mods:place>
      <mods:placeTerm type="text">Visby</mods:placeTerm>
    </mods:place>
    <mods:publisher>Exempelförlaget</mods:publisher>
    <mods:dateIssued>2026</mods:dateIssued>
    <mods:dateOther encoding="w3cdtf" type="defenceDate">2026-05-22</mods:dateOther>
    <mods:dateOther type="defenceTime">10:15</mods:dateOther>
    <mods:dateOther encoding="w3cdtf" type="recordDateApproved">2026-03-20</mods:dateOther>
  </mods:originInfo>
  <mods:originInfo eventType="conference">
    <mods:dateOther type="conferenceDate">1-3 maj 2026</mods:dateOther>
    <mods:place>
      <mods:placeTerm type="text">Åbo</mods:placeTerm>
    </mods:place>
  </mods:originInfo>
  <mods:language>
    <mods:languageTerm type="code" authority="iso639-2b">swe</mods:languageTerm>
  </mods:language>
  <mods:language>
    <mods:languageTerm type="code" authority="iso639-3">fit</mods:languageTerm>
  </mods:language>
  <mods:physicalDescription>
    <mods:internetMediaType>application/pdf</mods:internetMediaType>
  </mods:physicalDescription>
  <mods:part>
    <mods:extent unit="pages">
      <mods:total>18</mods:total>
    </mods:extent>
  </mods:part>
  <mods:abstract lang="eng">On gravity change.</mods:abstract>
  <mods:abstract type="popular" lang="swe">Landet stiger.</mods:abstract>
  <mods:subject>
    <mods:topic>landhöjning</mods:topic>
  </mods:subject>
  <mods:subject authority="lup">
    <mods:topic>Earth and environmental sciences</mods:topic>
  </mods:subject>
  <mods:subject lang="swe" authority="uka.se" xlink:href="101">
    <mods:topic>Naturvetenskap</mods:topic>
    <mods:topic>Matematik</mods:topic>
  </mods:subject>
  <mods:subject lang="eng" authority="uka.se" xlink:href="101">
    <mods:topic>Natural Sciences</mods:topic>
    <mods:topic>Mathematics</mods:topic>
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
  <mods:note type="qualityControlled">Yes</mods:note>
  <mods:note type="publicationStatus">Accepted</mods:note>
  <mods:note type="venue">Pangea</mods:note>
  <mods:note type="nonLU">Yes</mods:note>
  <mods:note type="additionalInfo" lang="swe">Med kartor</mods:note>
  <mods:note type="references">Ekman 1996</mods:note>
  <mods:relatedItem type="host" displayLabel="series">
    <mods:titleInfo>
      <mods:title>Kustens historia</mods:title>
    </mods:titleInfo>
    <mods:identifier type="issn">1654-4242</mods:identifier>
    <mods:part>
      <mods:detail type="reportNumber">
        <mods:number>4</mods:number>
      </mods:detail>
    </mods:part>
  </mods:relatedItem>
  <mods:relatedItem type="host">
    <mods:titleInfo>
      <mods:title>Journal of Geodynamics</mods:title>
    </mods:titleInfo>
    <mods:name type="personal">
      <mods:namePart type="family">Redig</mods:namePart>
      <mods:namePart type="given">Rut</mods:namePart>
      <mods:role>
        <mods:roleTerm type="text">Editor</mods:roleTerm>
      </mods:role>
    </mods:name>
    <mods:identifier type="issn">0264-3707</mods:identifier>
    <mods:part>
      <mods:detail type="volume">
        <mods:number>31</mods:number>
      </mods:detail>
      <mods:detail type="issue">
        <mods:number>3</mods:number>
      </mods:detail>
      <mods:extent unit="pages">
        <mods:start>12</mods:start>
        <mods:end>22</mods:end>
      </mods:extent>
      <mods:text type="artNo">e1042</mods:text>
      <mods:text type="citation">Vol. 31 (3)</mods:text>
    </mods:part>
    <mods:location>
      <mods:url>https://journal.example.org/</mods:url>
    </mods:location>
    <mods:accessCondition type="restrictionOnAccess">Yes</mods:accessCondition>
  </mods:relatedItem>
  <mods:relatedItem type="host" displayLabel="isPartDiss">
    <mods:titleInfo>
      <mods:title>Om landhöjningen</mods:title>
    </mods:titleInfo>
    <mods:identifier type="isbn">9789179999995</mods:identifier>
  </mods:relatedItem>
  <mods:relatedItem type="otherFormat" displayLabel="otherRelation">
    <mods:identifier type="isbn">9789179999988</mods:identifier>
  </mods:relatedItem>
  <mods:relatedItem displayLabel="erratum">
    <mods:titleInfo>
      <mods:title>Rättelse</mods:title>
    </mods:titleInfo>
    <mods:physicalDescription>
      <mods:internetMediaType>text/html</mods:internetMediaType>
    </mods:physicalDescription>
    <mods:location>
      <mods:url>https://journal.example.org/2</mods:url>
    </mods:location>
  </mods:relatedItem>
  <mods:relatedItem type="otherVersion" displayLabel="earlierVersion">
    <mods:titleInfo>
      <mods:title>Utkast</mods:title>
    </mods:titleInfo>
    <mods:abstract>Ett första utkast.</mods:abstract>
  </mods:relatedItem>
  <mods:relatedItem type="isReferencedBy" displayLabel="otherRelation">
    <mods:titleInfo>
      <mods:title>En kritik</mods:title>
    </mods:titleInfo>
  </mods:relatedItem>
  <mods:location>
    <mods:url>https://repository.example.org/files/1.pdf</mods:url>
  </mods:location>
  <mods:location>
    <mods:url displayLabel="Hos förlaget">https://journal.example.org/1</mods:url>
  </mods:location>
  <mods:accessCondition type="restrictionOnAccess">No</mods:accessCondition>
  <mods:accessCondition type="allowOAdate">2027-06-01</mods:accessCondition>
  <mods:accessCondition type="rightOwnersStatement" xlink:href="https://creativecommons.org/licenses/by/4.0/">https://creativecommons.org/licenses/by/4.0/</mods:accessCondition>
  <mods:recordInfo>
    <mods:recordIdentifier>1</mods:recordIdentifier>
    <mods:recordCreationDate encoding="w3cdtf">2026-03-14</mods:recordCreationDate>
    <mods:recordChangeDate encoding="w3cdtf">2026-03-19</mods:recordChangeDate>
  </mods:recordInfo>
</mods:mods>
