# A made-up publication with every key that a package has a place for. It is packed
# under both profiles, and ../everything-PROFILE.xml is the sip.xml that must result.
profile: deposit
delivery:
  archivist: {name: Exempelförlaget AB, id: 559999-9991}
  sender: {name: Exempeldistribution AB, id: 559999-9983}
  donor: {name: Donna Donator, id: 19121212-1212}
  agreement: 31-KB123-2026
  status: VERSION
  id: leverans-2026-01
package_id: bok-2026-014
title: Fyrar & båkar
subtitle: en resehandbok
title_language: svenska
other_title:
  - {text: Lighthouses and beacons, subtitle: a guide, type: translated, language: en}
  - Fyrboken
author:
  person: Exempelsson, Eva
  dates: 1963-
  honorific: Professor
  orcid: 0000-0002-1825-0097
  affiliation: {name: Lunds universitet, unit: Geologiska institutionen}
name:
  - {organisation: [Sjöfartsverket, Fyravdelningen], role: [cph, pbl]}
  - {text: Fyrvaktaren, role: ill}
identifier: [978-91-7999-999-5, {value: OE29SM1301, type: local}]
url:
  - https://www.example.org/fyrar.pdf
  - {address: 'https://www.example.org/fyrar', primary: yes}
issued: 2024-2026
access: restricted
restriction: Endast för prenumeranter
publisher: Exempelförlaget
place: Visby
edition: Andra upplagan
license: {url: CC BY 4.0, text: Får spridas om källan anges.}
acquisition: 1.1-2026-100
abstract: {text: En guide till fyrplatserna., language: svenska, type: popular}
language:
  - svenska
  - {code: engelska, part: summary}
  - {iso639_3: fit, text: meänkieli}
type: text
genre: {text: handbok, authority: saogf, language: svenska}
subject:
  - {text: fyrar, authority: sao, language: svenska}
  - {person: 'Dalén, Gustaf'}
  - {organisation: Lotsverket}
  - {title: Hemsöborna}
geographic: {text: Gotland, authority: sao, language: svenska}
temporal:
  - 1850-01-01/1950-12-31
  - {text: medeltiden, authority: sao, language: svenska}
note: {text: Med 40 fotografier, type: content, language: svenska}
extent: 128 sidor
media_type: text/plain
digital_origin: reformatted digital
shelf_mark: B
series: {title: Kustens historia, subtitle: skrifter, number: 4, issn: 1654-4242}
host:
  title: Kustbladet
  issn: 1654-4242
  genre: {text: project, authority: local, language: engelska}
  number: '2026:1'
  volume: 31
  issue: 3
  pages: 12-22
  date: 2026-03-14
  media_type: text/html
  article_number: e1042
  citation: Vol. 31 (3)
  editor: Redig, Rut
  url: https://www.example.org/kustbladet
  abstract: {text: En tidskrift om kusten., language: svenska, type: summary}
  note: {text: Utkommer kvartalsvis, type: date, language: svenska}
  thesis: yes
other_format: 978-91-7999-998-8
other_version: https://www.example.org/fyrar-2019
original: {title: Fyrlista, pages: s. 41-52}
related: {relation: isTranslation, title: Fyrtårn}
research:
  subject: {code: 10505, name: Geofysik, english: Geophysics}
  conference: Nordiska fyrmötet
include: ['**/*.txt', '*.bin']
exclude: utkast
accept: several-publications
cover: omslag.txt
files:
  - path: bilder/karta.txt
    role: supplement
    title: Karta över fyrplatserna
    abstract: {text: Alla fyrar., language: svenska, type: summary}
    language: {code: engelska, text: sjöengelska, iso639_3: eng, part: summary}
    license: {url: CC0, text: Fri att använda.}
    photographer: Bild, Bo
  - path: locked.bin
    format: {puid: fmt/494, name: Encrypted Document, version: '2007', mime: application/x-locked}
    encryption: {algorithm: AES-256, key: lösenordet}
    accept: file-incomplete
