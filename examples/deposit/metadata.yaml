# A legal deposit of one book. The publisher, its numbers and the book are made up.
delivery:
  archivist:
    name: Exempelförlaget AB
    id: 559999-9991
  agreement: 31-KB999-2013
  status: test

title: Fyrar längs kusten
subtitle: en resehandbok
author: Exempelsson, Eva
isbn: 978-91-7999-999-5
url: https://www.example.org/fyrar
issued: 2026-03-14
publisher: Exempelförlaget
access: gratis
license: CC BY 4.0
language: svenska
type: text
abstract: En guide till fyrplatserna längs kusten.
subject:
  - fyrar
  - reseskildringar

cover:
  path: omslag.jpg
  title: Fyr i skymning
  illustrator: Provsson, Per
