name: acme
server:
  context-path: /acme
database:
  schema: acme
  pool:
    max: 8
cache:
  entries: 2000
