profile: lup
title: Fjärilar i förändring
author:
  person: Exempelsson, Eva
  honorific: Doktorand
  local_id: ekol-eex
name:
  person: Förlaga, Frans
  role: ant
funder:
  organisation: Fjärilsfonden
identifier:
  patent_number: SE 1
issued: 2007
access: restricted
publisher: Förlaget
license: Med förlagets tillstånd
note: Med fyra uppsatser
extent: 235 s.
series:
  number: 45
host:
  - title: Ängar
    volume: 25
    pages: 234-245
    editor: Redig, Rut
  - title: Avhandlingen
    thesis: yes
related:
  - relation: erratum
    url: https://example.org/e
    access: restricted
  - title: Butterflies
    relation: hasTranslation
research:
  department:
    name: Ekologi
    id: 011017000
  content_type: pop
  lup_genre: theses
  lup_subtype: composite
  status: unpublished
  embargo: 2007-12-31
  group: Ängsgruppen
  conference:
    name: Ängsdagarna
    date: 1-3 maj 2006
    place: Visby
  defence:
    date: 2007-09-15T10:15
    venue: Blå hallen
  external: yes
  campus_only: yes
  changed: 2007-03-19
  approved: 2012-05-14T11:04:19+02:00
