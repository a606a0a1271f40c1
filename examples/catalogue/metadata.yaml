# What all rows of katalog.csv share. The publisher and its books are made up.
delivery:
  archivist:
    name: Exempelförlaget AB
    id: 559999-9991
  agreement: 31-KB999-2013
  status: test
  id: hosten-2026

publisher: Exempelförlaget
access: restricted
language: svenska
type: text
