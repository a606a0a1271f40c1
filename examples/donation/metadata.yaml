# En donation, med nycklarna på svenska. Studion, donatorn och spelet är påhittade.
profil: donation
leverans:
  arkivbildare:
    namn: Exempelspel AB
    organisationsnummer: 559999-9991
  donator: Donna Donator
  status: test

diarienummer: 1.1-2026-100
identifikator: fyrvaktaren-arbetsmaterial
titel: Arbetsmaterial till spelet Fyrvaktaren
beskrivning: En skiss, ett ljud och anteckningar från arbetet med spelet.
datum: 1996-1998
tillgänglighet: begränsad
typ: blandat material
språk: svenska

filer:
  - sökväg: skisser/*.png
    titel: Skiss till första banan
