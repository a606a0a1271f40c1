<?xml version="1.0" encoding="UTF-8"?>
<mods:mods version="3.8" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-8.xsd">
  <mods:recordInfo>
    <mods:recordContentSource>lu</mods:recordContentSource>
    <mods:recordContentSource>cth</mods:recordContentSource>
    <mods:recordIdentifier>1</mods:recordIdentifier>
    <mods:recordCreationDate encoding="w3cdtf">2026-03-14</mods:recordCreationDate>
    <mods:recordChangeDate encoding="w3cdtf">2026-03-19</mods:recordChangeDate>
  </mods:recordInfo>
  <mods:identifier type="uri">https://repository.example.org/record/1</mods:identifier>
  <mods:identifier type="doi">10.1000/182</mods:identifier>
  <mods:identifier type="pmid">23193287</mods:identifier>
  <mods:titleInfo lang="swe">
    <mods:title>Landhöjning &amp; tyngdkraft</mods:title>
    <mods:subTitle>en fältstudie</mods:subTitle>
  </mods:titleInfo>
  <mods:titleInfo type="alternative" lang="eng">
    <mods:title>Land uplift and gravity</mods:title>
  </mods:titleInfo>
  <mods:genre authority="kb.se" type="outputType">publication/review-article</mods:genre>
  <mods:genre authority="svep" type="contentType">ref</mods:genre>
  <mods:genre authority="kb.se" type="outputType">artistic-work</mods:genre>
  <mods:typeOfResource>text</mods:typeOfResource>
  <mods:name type="personal">
    <mods:namePart type="family">Exempelsson</mods:namePart>
    <mods:namePart type="given">Eva</mods:namePart>
    <mods:namePart type="date">1963-</mods:namePart>
    <mods:namePart type="termsOfAddress">Professor</mods:namePart>
    <mods:role>
      <mods:roleTerm type="code" authority="marcrelator">aut</mods:roleTerm>
    </mods:role>
    <mods:nameIdentifier type="orcid">0000-0002-1825-0097</mods:nameIdentifier>
    <mods:nameIdentifier type="lu">geol-eex</mods:nameIdentifier>
    <mods:affiliation lang="swe" authority="kb.se" valueURI="lu.se">Lunds universitet</mods:affiliation>
    <mods:affiliation lang="eng" authority="kb.se" valueURI="lu.se">Lund University</mods:affiliation>
    <mods:affiliation lang="swe" authority="lu.se" valueURI="000022000">Naturvetenskapliga fakulteten</mods:affiliation>
    <mods:affiliation lang="swe" authority="000022000" valueURI="011006000">Geologiska institutionen</mods:affiliation>
    <mods:affiliation lang="swe" authority="lu.se" valueURI="000099000">Kansliet</mods:affiliation>
    <mods:affiliation authority="kb.se/collaboration" valueURI="e-science.se">e-science.se</mods:affiliation>
  </mods:name>
  <mods:name type="personal">
    <mods:namePart type="family">Sample</mods:namePart>
    <mods:namePart type="given">Sam</mods:namePart>
    <mods:role>
      <mods:roleTerm type="code" authority="marcrelator">aut</mods:roleTerm>
    </mods:role>
    <mods:affiliation lang="eng" authority="kb.se" valueURI="unknown_NOR">unknown</mods:affiliation>
  </mods:name>
  <mods:name type="personal">
    <mods:namePart type="family">Tolk</mods:namePart>
    <mods:namePart type="given">Tove</mods:namePart>
    <mods:role>
      <mods:roleTerm type="code" authority="marcrelator">trl</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="corporate">
    <mods:namePart>Vetenskapsrådet</mods:namePart>
    <mods:role>
      <mods:roleTerm type="code" authority="marcrelator">fnd</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="corporate" authority="lu">
    <mods:namePart>Lunds universitet</mods:namePart>
    <mods:namePart>Geologiska institutionen</mods:namePart>
    <mods:role>
      <mods:roleTerm type="code" authority="marcrelator">org</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="corporate" lang="swe" authority="lu" xlink:href="011013000">
    <mods:namePart>Lunds universitet</mods:namePart>
    <mods:namePart>Fysik</mods:namePart>
    <mods:role>
      <mods:roleTerm type="code" authority="marcrelator">org</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="corporate" lang="eng" authority="lu" xlink:href="011013000">
    <mods:namePart>Lund University</mods:namePart>
    <mods:namePart>Physics</mods:namePart>
    <mods:role>
      <mods:roleTerm type="code" authority="marcrelator">org</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:name type="conference">
    <mods:namePart>Nordiska geodesimötet</mods:namePart>
  </mods:name>
  <mods:originInfo eventType="publication">
    <mods:place>
      <mods:placeTerm type="text">Visby</mods:placeTerm>
    </mods:place>
    <mods:agent>
      <mods:namePart>Exempelförlaget</mods:namePart>
      <mods:role>
        <mods:roleTerm type="code" authority="marcrelator">pbl</mods:roleTerm>
      </mods:role>
    </mods:agent>
    <mods:dateIssued>2026-03-14</mods:dateIssued>
    <mods:dateOther encoding="w3cdtf" type="defence">2026-05-22</mods:dateOther>
  </mods:originInfo>
  <mods:language>
    <mods:languageTerm type="code" authority="iso639-2b">swe</mods:languageTerm>
  </mods:language>
  <mods:language>
    <mods:languageTerm type="code" authority="iso639-3">fit</mods:languageTerm>
  </mods:language>
  <mods:physicalDescription>
    <mods:form authority="marcform">electronic</mods:form>
    <mods:extent>18 s.</mods:extent>
  </mods:physicalDescription>
  <mods:abstract lang="eng">On gravity change.</mods:abstract>
  <mods:abstract type="popular" lang="swe">Landet stiger.</mods:abstract>
  <mods:classification authority="ssif" usage="primary">101</mods:classification>
  <mods:classification authority="ssif">10505</mods:classification>
  <mods:subject lang="swe" authority="svep" xlink:href="112104">
    <mods:topic>Estetiska ämnen</mods:topic>
    <mods:topic>Litteraturvetenskap</mods:topic>
  </mods:subject>
  <mods:subject lang="eng" authority="svep" xlink:href="112104">
    <mods:topic>Aesthetic subjects</mods:topic>
    <mods:topic>Literature</mods:topic>
  </mods:subject>
  <mods:subject>
    <mods:topic>landhöjning</mods:topic>
  </mods:subject>
  <mods:subject authority="lup">
    <mods:topic>Earth and environmental sciences</mods:topic>
  </mods:subject>
  <mods:note type="publicationStatus">In press</mods:note>
  <mods:note type="creatorCount">12</mods:note>
  <mods:note type="verificationStatus">not verified at registration</mods:note>
  <mods:note lang="swe">Med kartor</mods:note>
  <mods:note type="references">Ekman 1996</mods:note>
  <mods:relatedItem type="series">
    <mods:titleInfo>
      <mods:title>Kustens historia</mods:title>
    </mods:titleInfo>
    <mods:identifier type="issn">1654-4242</mods:identifier>
    <mods:identifier type="issue number">4</mods:identifier>
  </mods:relatedItem>
  <mods:relatedItem type="host">
    <mods:titleInfo>
      <mods:title>Journal of Geodynamics</mods:title>
    </mods:titleInfo>
    <mods:name type="personal">
      <mods:namePart type="family">Redig</mods:namePart>
      <mods:namePart type="given">Rut</mods:namePart>
      <mods:role>
        <mods:roleTerm type="code" authority="marcrelator">edt</mods:roleTerm>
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
      <mods:detail type="artNo">
        <mods:number>e1042</mods:number>
      </mods:detail>
      <mods:detail type="citation">
        <mods:caption>Vol. 31 (3)</mods:caption>
      </mods:detail>
      <mods:extent>
        <mods:start>12</mods:start>
        <mods:end>22</mods:end>
      </mods:extent>
    </mods:part>
    <mods:location>
      <mods:url>https://journal.example.org/</mods:url>
    </mods:location>
  </mods:relatedItem>
  <mods:relatedItem type="host">
    <mods:titleInfo>
      <mods:title>Om landhöjningen</mods:title>
    </mods:titleInfo>
    <mods:identifier type="isbn">9789179999995</mods:identifier>
    <mods:note>thesis</mods:note>
  </mods:relatedItem>
  <mods:relatedItem type="otherFormat">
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
  <mods:relatedItem type="isReferencedBy">
    <mods:titleInfo>
      <mods:title>En kritik</mods:title>
    </mods:titleInfo>
  </mods:relatedItem>
  <mods:location>
    <mods:url displayLabel="FULLTEXT" note="free/2027-01-01" usage="primary">https://repository.example.org/files/1.pdf</mods:url>
  </mods:location>
  <mods:accessCondition type="restriction on access" displayLabel="embargo">2027-01-01</mods:accessCondition>
  <mods:location>
    <mods:url displayLabel="Hos förlaget">https://journal.example.org/1</mods:url>
  </mods:location>
  <mods:accessCondition>restricted</mods:accessCondition>
  <mods:accessCondition type="use and reproduction" xlink:href="https://creativecommons.org/licenses/by/4.0/"/>
  <mods:name type="corporate">
    <mods:namePart>Kvartärgeologi</mods:namePart>
    <mods:description>Research group</mods:description>
    <mods:role>
      <mods:roleTerm type="code" authority="marcrelator">ctb</mods:roleTerm>
    </mods:role>
  </mods:name>
  <mods:relatedItem type="host">
    <mods:genre>project</mods:genre>
    <mods:titleInfo>
      <mods:title>Landhöjningen i Norden</mods:title>
    </mods:titleInfo>
    <mods:identifier type="swecris">2026-01234</mods:identifier>
  </mods:relatedItem>
  <mods:relatedItem type="host">
    <mods:genre>programme</mods:genre>
    <mods:titleInfo>
      <mods:title>Horisont</mods:title>
    </mods:titleInfo>
    <mods:identifier type="cordis">horizon2020</mods:identifier>
  </mods:relatedItem>
</mods:mods>
