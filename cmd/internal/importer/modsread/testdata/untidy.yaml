profile: swepub
title: The rise of CO₂ in Pinus forests
title_language: eng
other_title: Tall & gran
author:
  - person: Ett, Eva
    orcid: 0000-0002-1642-628X
    local_id: u1a
    affiliation:
      name: Om
      id: b
      authority: a
      unit:
        name: Runt
        id: a
  - person: Två, Tor
    orcid: 0000-0002-1825-0097
    local_id: 47
    authority: slu
    affiliation:
      country: USA
identifier:
  - 10.1000/182
  - https://example.org/a/b
url:
  address: https://example.org/a.pdf
  primary: yes
issued: 1994
access: gratis
abstract: |-
  For a < b, see this (https://example.org/).

  - 10⁻³
language: ger
note: The <b> element; R&D
series:
  title: Serien
  identifier: 1654-4242
  number: 7
research:
  source: kth
  organisation:
    - KTH
    - Elektronik
  publication_type: rap
  content_type: vet
  artistic: yes
  status: online first
  subject:
    code: 10505
    name: Geofysik
    english: Geophysics
# genre[authority=diva][type=publicationTypeCode]: report
# identifier[type=isbn][invalid=yes]: 123
# originInfo/dateIssued: våren 1994
# note[type=creatorCount]: many
# classification[authority=ddc]: 551
# location/url: file1
