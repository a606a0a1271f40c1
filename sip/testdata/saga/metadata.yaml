delivery:
  archivist: {name: Exempelförlaget, id: 559999-9991}
  agreement: 31-KB123-2026
title: En saga
url: https://example.org/saga.txt
issued: 2025
access: gratis
