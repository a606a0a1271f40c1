# A made-up record with every key that the research profiles use.
profile: swepub
title: Landhöjning & tyngdkraft
subtitle: en fältstudie
title_language: swe
other_title: {text: Land uplift and gravity, language: eng}
author:
  - person: Exempelsson, Eva
    dates: 1963-
    honorific: Professor
    orcid: 0000-0002-1825-0097
    local_id: geol-eex
    affiliation:
      - name: Lunds universitet
        english: Lund University
        id: lu.se
        unit:
          - {name: Naturvetenskapliga fakulteten, id: '000022000'}
          - {name: Geologiska institutionen, id: '011006000'}
      - {name: Lunds universitet, english: Lund University, id: lu.se, unit: {name: Kansliet, id: '000099000'}}
      - collaboration: e-science.se
  - person: Sample, Sam
    affiliation: {country: Norge}
translator: Tolk, Tove
funder: {organisation: Vetenskapsrådet}
identifier:
  - https://repository.example.org/record/1
  - 10.1000/182
  - pmid: 23193287
url:
  - {address: 'https://repository.example.org/files/1.pdf', primary: yes, embargo: 2027-01-01}
  - {address: 'https://journal.example.org/1', label: Hos förlaget, access: restricted}
issued: 2026-03-14
access: gratis
publisher: Exempelförlaget
place: Visby
license: CC BY 4.0
abstract:
  - {text: On gravity change., language: eng}
  - {text: Landet stiger., language: swe, type: popular}
language: [svenska, {iso639_3: fit}]
type: text
subject: [landhöjning, {text: Earth and environmental sciences, authority: lup}]
note: [{text: Med kartor, language: swe}, {text: 'Ekman 1996', type: references}]
extent: 18 s.
media_type: application/pdf
series: {title: Kustens historia, number: 4, issn: 1654-4242}
host:
  - title: Journal of Geodynamics
    issn: 0264-3707
    volume: 31
    issue: 3
    pages: 12-22
    article_number: e1042
    citation: Vol. 31 (3)
    editor: Redig, Rut
    url: https://journal.example.org/
    access: restricted
  - {title: Om landhöjningen, isbn: 978-91-7999-999-5, thesis: yes}
other_format: 978-91-7999-998-8
related:
  - {relation: erratum, title: Rättelse, url: 'https://journal.example.org/2', media_type: text/html}
  - {relation: earlierVersion, title: Utkast, abstract: Ett första utkast.}
  - {relation: isReferencedBy, title: En kritik}
research:
  source: [lu, cth]
  organisation: [Lunds universitet, Geologiska institutionen]
  department: {name: [Lunds universitet, Fysik], english: [Lund University, Physics], id: '011013000'}
  output_type: review article
  content_type: ref
  artistic: yes
  status: in press
  embargo: 2027-06-01
  subject: [Matematik, {code: 10505, name: Geofysik, english: Geophysics}]
  svep_subject: {code: 112104, name: [Estetiska ämnen, Litteraturvetenskap], english: [Aesthetic subjects, Literature]}
  creator_count: 12
  project:
    - {name: Landhöjningen i Norden, id: 2026-01234}
    - {name: Horisont, type: programme, id: horizon2020, authority: cordis.europa.eu}
  group: Kvartärgeologi
  conference: {name: Nordiska geodesimötet, date: 1-3 maj 2026, place: Åbo}
  defence: {date: '2026-05-22 10:15', venue: Pangea}
  unverified: yes
  external: yes
  record_id: 1
  created: 2026-03-14
  changed: 2026-03-19
  approved: 2026-03-20
