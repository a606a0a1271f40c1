<mods xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" version="3.7">
  <titleInfo lang="en"><nonSort>The</nonSort><title>rise of CO<sub>2</sub> in <em>Pinus</em>
      forests</title></titleInfo>
  <titleInfo type="alternative "><title>Tall &amp;amp; gran</title></titleInfo>
  <genre authority="svep" type="publicationType">kfa</genre>
  <genre authority="svep" type="publicationType">rap</genre>
  <genre authority="svep" type="contentType">vet</genre>
  <genre authority="diva" type="publicationTypeCode">report</genre>
  <name type="personal" authority="kth" xlink:href="u1a">
    <namePart type="given">Eva</namePart><namePart type="family">Ett</namePart>
    <role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>
    <description>orcid.org=0000-0002-1642-628x&#x200B;</description>
    <affiliation authority="b" valueURI="a">Runt</affiliation><affiliation authority="a" valueURI="b">Om</affiliation>
  </name>
  <name type="personal">
    <namePart>Två, Tor</namePart><role><roleTerm>Author</roleTerm></role>
    <nameIdentifier type="orcid">https://orcid.org/0000-0002-1825-0097</nameIdentifier>
    <nameIdentifier type="slu">47</nameIdentifier>
    <affiliation lang="eng" authority="kb.se" valueURI="unknown_USA"> </affiliation>
  </name>
  <name type="corporate" authority="kth">
    <namePart>KTH</namePart><namePart>Elektronik</namePart>
    <role><roleTerm type="code" authority="marcrelator">pbl</roleTerm></role>
  </name>
  <identifier type="DOI">doi:10.1000/182</identifier>
  <identifier type="isbn" invalid="yes">123</identifier>
  <identifier type="uri">https://example.org/a/
     b</identifier>
  <identifier type="isbn"/>
  <originInfo><dateIssued>våren 1994</dateIssued><dateIssued encoding="marc">1994^^^^</dateIssued><publisher> </publisher></originInfo>
  <language><languageTerm type="code" authority="iso639-3">deu</languageTerm><languageTerm type="text">German</languageTerm></language>
  <abstract>&lt;p&gt;For a &lt; b, see &lt;a href="https://example.org/"&gt;this&lt;/a&gt;.&lt;/p&gt;&lt;ul&gt;&lt;li&gt;10&lt;sup&gt;-3&lt;/sup&gt;&lt;/li&gt;&lt;/ul&gt;</abstract>
  <note>The &lt;b&gt; element; R&amp;D</note>
  <note type="publicationStatus">Epub ahead of print</note>
  <note type="creatorCount">many</note>
  <subject lang="eng" authority="hsv" xlink:href="10505"><topic>Natural Sciences</topic><topic>Earth</topic><topic>Geophysics</topic></subject>
  <subject lang="swe" authority="hsv" xlink:href="10505"><topic>Geofysik</topic></subject>
  <classification authority="ddc">551</classification>
  <relatedItem type="series"><titleInfo><title>Serien</title></titleInfo><identifier type="eissn">16544242</identifier><identifier type="issue number">7</identifier></relatedItem>
  <relatedItem type="host"><part/></relatedItem>
  <location><url note="free" access="raw object" displayLabel="fulltext">https://example.org/a.pdf</url><url>file1</url></location>
  <recordInfo><recordContentSource>kth</recordContentSource></recordInfo>
</mods>
