<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up donation with every element of METS and MODS 3.5, for mutations to start from. -->
<mets xmlns="http://www.loc.gov/METS/" xmlns:x="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    OBJID="allt" TYPE="SIP" PROFILE="http://www.kb.se/namespace/mets/fgs/eARD_Paket_FGS-PUBL.xml">
  <metsHdr CREATEDATE="2020-02-29T12:00:00" ADMID="tech rights">
    <agent ROLE="ARCHIVIST" TYPE="ORGANIZATION"><name>Fyrsällskapet</name><note>URI:http://id.kb.se/organisations/SE5599999991</note></agent>
    <agent ROLE="CREATOR" TYPE="ORGANIZATION"><name>Arkivhjälpen</name><note>URI:http://id.kb.se/organisations/SE5599999991-2</note></agent>
    <agent ROLE="ARCHIVIST" TYPE="OTHER" OTHERTYPE="SOFTWARE"><name>En textredigerare</name></agent>
    <agent ROLE="OTHER" OTHERROLE="DONOR" TYPE="INDIVIDUAL"><name>Givaren</name><note>URI:http://id.kb.se/individuals/SE0101010000</note></agent>
    <altRecordID TYPE="DELIVERYTYPE">AGREEMENT</altRecordID>
    <altRecordID TYPE="DELIVERYSPECIFICATION">http://example.org/donation</altRecordID>
    <altRecordID TYPE="SUBMISSIONAGREEMENT">http://example.org/agreement</altRecordID>
    <metsDocumentID>sip.xml</metsDocumentID>
  </metsHdr>
  <dmdSec ID="whole">
    <mdWrap MDTYPE="MODS"><xmlData>
      <mods xmlns="http://www.loc.gov/mods/v3" version="3.5">
        <titleInfo xml:lang="sv"><nonSort>De</nonSort><title>svenska fyrarna</title><subTitle>ett urval</subTitle><partNumber>1</partNumber><partName>Väst</partName></titleInfo>
        <titleInfo type="translated"><title>Swedish lighthouses</title></titleInfo>
        <identifier type="local">F1</identifier>
        <typeOfResource>still image</typeOfResource>
        <genre>fotografier</genre>
        <abstract>Fyrar.</abstract>
        <tableOfContents>Vinga; Måseskär</tableOfContents>
        <targetAudience>alla</targetAudience>
        <classification>Prc</classification>
        <note type="acquisition">1.1-2020-1</note>
        <note>Skannat hemma.</note>
        <accessCondition>gratis</accessCondition>
        <accessCondition type="use and reproduction" x:href="https://example.org/licens">Fritt</accessCondition>
        <extension><other xmlns="urn:example" kind="any"><thing/></other></extension>
        <language><languageTerm type="code" authority="iso639-2b">swe</languageTerm><scriptTerm>Latn</scriptTerm></language>
        <name type="personal">
          <namePart type="given">Eva</namePart><namePart type="family">Exempelsson</namePart><displayForm>Eva</displayForm>
          <affiliation xsi:type="stringPlusLanguagePlusAuthority" authority="kb.se">Ett lärosäte</affiliation>
          <description>fotograf</description><role><roleTerm type="code" authority="marcrelator">pht</roleTerm></role>
        </name>
        <name><etal/><affiliation>Samma</affiliation></name>
        <originInfo>
          <place><placeTerm>Göteborg</placeTerm></place><publisher>Eget</publisher><dateIssued>1999</dateIssued>
          <dateCreated>1998</dateCreated><dateCaptured>2020</dateCaptured><dateValid>1999</dateValid><dateModified>2020</dateModified>
          <copyrightDate>1999</copyrightDate><dateOther>2001</dateOther><edition>2</edition><issuance>monographic</issuance><frequency>sällan</frequency>
        </originInfo>
        <location>
          <physicalLocation>B</physicalLocation><shelfLocator>3</shelfLocator><url>https://example.org/fyrar</url>
          <holdingSimple><copyInformation>
            <form>papper</form><subLocation>källaren</subLocation><shelfLocator>4</shelfLocator><electronicLocator>disk</electronicLocator>
            <note>sliten</note><enumerationAndChronology>1-3</enumerationAndChronology>
          </copyInformation></holdingSimple>
          <holdingExternal>annat</holdingExternal>
        </location>
        <physicalDescription>
          <form>bild</form><reformattingQuality>access</reformattingQuality><internetMediaType>image/tiff</internetMediaType>
          <extent>2 bilder</extent><digitalOrigin>reformatted digital</digitalOrigin><note>färg</note>
        </physicalDescription>
        <subject>
          <topic>Fyrar</topic><geographic>Bohuslän</geographic><temporal>1900-talet</temporal><geographicCode>se</geographicCode>
          <titleInfo><title>Fyrlistan</title></titleInfo><name><namePart>Lotsverket</namePart></name><occupation>fyrvaktare</occupation><genre>bild</genre>
          <hierarchicalGeographic>
            <extraterrestrialArea>a</extraterrestrialArea><continent>b</continent><country>c</country><province>d</province><region>e</region>
            <state>f</state><territory>g</territory><county>h</county><city>i</city><citySection>j</citySection><island>k</island><area>l</area>
          </hierarchicalGeographic>
          <cartographics><scale>1:1</scale><projection>platt</projection><coordinates>57 11</coordinates></cartographics>
        </subject>
        <relatedItem type="host">
          <titleInfo><title>Kusten</title></titleInfo><identifier type="uri">https://example.org/kusten</identifier>
          <part>
            <detail><number>1</number><caption>nr</caption><title>Vår</title></detail>
            <extent><start>1</start><end>2</end><total>2</total><list>1, 2</list></extent><date>1999</date><text>bilaga</text>
          </part>
        </relatedItem>
        <recordInfo>
          <recordContentSource>vi</recordContentSource><recordCreationDate>2020</recordCreationDate><recordChangeDate>2020</recordChangeDate>
          <recordIdentifier>1</recordIdentifier><languageOfCataloging><languageTerm>svenska</languageTerm></languageOfCataloging>
          <recordOrigin>skriven</recordOrigin><descriptionStandard>ingen</descriptionStandard>
        </recordInfo>
      </mods>
    </xmlData></mdWrap>
  </dmdSec>
  <amdSec ID="admin">
    <techMD ID="tech"><mdRef LOCTYPE="URL" MDTYPE="DC" x:href="https://example.org/dc"/><mdWrap MDTYPE="OTHER"><binData>aGVq</binData></mdWrap></techMD>
    <rightsMD ID="rights"/><sourceMD ID="source"/><digiprovMD ID="history"/>
  </amdSec>
  <fileSec><fileGrp><fileGrp>
    <file ID="outer" MIMETYPE="text/plain" USE="Plain Text File;PRONOM:x-fmt/111" SIZE="3" CREATED="2020-02-29T12:00:00Z"
        CHECKSUMTYPE="MD5" CHECKSUM="541c57960bb997942655d14e3b9607f9">
      <FLocat LOCTYPE="URL" x:type="simple" x:href="file:a.txt"/>
      <FContent><binData>aGVq</binData></FContent>
      <stream/>
      <transformFile TRANSFORMTYPE="decryption" TRANSFORMALGORITHM="AES" TRANSFORMORDER="1" TRANSFORMBEHAVIOR="show"/>
      <file ID="inner" MIMETYPE="text/plain" USE="unknown" SIZE="3" CREATED="2020-02-29T12:00:00.5-14:00"
          CHECKSUMTYPE="MD5" CHECKSUM="541C57960BB997942655D14E3B9607F9"><FLocat LOCTYPE="URL" x:href="file:b.txt"/></file>
    </file>
  </fileGrp></fileGrp></fileSec>
  <structMap TYPE="physical">
    <div TYPE="files" ID="top">
      <mptr LOCTYPE="URN" x:href="urn:example:1"/>
      <fptr FILEID="outer"><par><area FILEID="outer"/><seq><area FILEID="outer"/><par/></seq></par></fptr>
      <div TYPE="supplement" DMDID="whole"><fptr FILEID="inner"/></div>
    </div>
  </structMap>
  <structLink>
    <smLink x:from="a" x:to="b"/>
    <smLinkGrp><smLocatorLink x:href="#a"/><smLocatorLink x:href="#b"/><smArcLink/></smLinkGrp>
  </structLink>
  <behaviorSec>
    <behaviorSec/>
    <behavior ID="show" STRUCTID="top"><interfaceDef LOCTYPE="URL"/><mechanism LOCTYPE="URL"/></behavior>
  </behaviorSec>
</mets>
