<mods xmlns="http://www.loc.gov/mods/v3">
  <titleInfo><title>Fjärilar i förändring</title></titleInfo>
  <genre type="composite">
    theses
  </genre>
  <name type="personal">
    <namePart type="termsOfAddress">Doktorand</namePart><namePart type="given">Eva</namePart><namePart type="family">Exempelsson</namePart>
    <affiliation>ekol-eex</affiliation><role><roleTerm type="text">Author</roleTerm></role>
  </name>
  <name type="personal"><namePart>Förlaga, Frans</namePart><role><roleTerm type="text">Author: translated work</roleTerm></role></name>
  <name type="corporate"><namePart>Ekologi</namePart><identifier type="lucatorg">011017000</identifier><role><roleTerm type="text">Department</roleTerm></role></name>
  <name type="corporate"><namePart>Fjärilsfonden</namePart><role><roleTerm type="text">Funder</roleTerm></role></name>
  <name type="corporate"><namePart>Ängsgruppen</namePart><role><roleTerm type="text">Research group</roleTerm></role></name>
  <name type="conference"><namePart>Ängsdagarna</namePart></name>
  <identifier type="patentNumber">SE 1</identifier>
  <originInfo>
    <dateIssued>2007</dateIssued><publisher>Förlaget</publisher>
    <dateOther type="conferenceDate">1-3 maj 2006</dateOther><place><placeTerm type="text">Visby</placeTerm></place>
  </originInfo>
  <dateOther encoding="w3cdtf" type="defenceDate">2007-09-15</dateOther>
  <dateOther type="defenceTime">10:15</dateOther>
  <note type="venue">Blå hallen</note>
  <note type="non-LU">Yes</note>
  <note type="qualityControlled">No</note>
  <note type="publicationStatus">Unpublished</note>
  <note type="additionalInfo">Med fyra uppsatser</note>
  <targetAudience>general</targetAudience>
  <part><detail type="reportNumber">45</detail><extent unit="pages">235</extent></part>
  <accessCondition type="restrictionOnAccess">LU/LTH</accessCondition>
  <accessCondition type="allowOAdate">2007-12-31</accessCondition>
  <accessCondition type="rightOwnersStatement">Med förlagets tillstånd</accessCondition>
  <relatedInfo type="host">
    <name type="personal"><namePart>Redig, Rut</namePart><role><rolePart type="text">Editor</rolePart></role></name>
    <titleInfo><title>Ängar</title></titleInfo>
    <part><detail type="volume">25</detail><extent unit="pages"><start>234</start><end>245</end></extent></part>
  </relatedInfo>
  <relatedItem type="isPartDiss"><titleInfo><title>Avhandlingen</title></titleInfo></relatedItem>
  <relatedItem type="erratum"><location><url>https://example.org/e</url></location><accessCondition type="restrictionOnAccess">yes</accessCondition></relatedItem>
  <relatedItem otherType="hasTranslation"><titleInfo><title>Butterflies</title></titleInfo></relatedItem>
  <recordChangeDate encoding="w3cdtf ">2007-03-19</recordChangeDate>
  <recordDateApproved encoding="w3cdtf">2012-05-14T11:04:19+2:00</recordDateApproved>
</mods>
