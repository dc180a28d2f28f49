workers: 16
server:
  max-threads: 400
  timeout-millis: 10000
database:
  user: orders_prod
  pool:
    max: 64
cache:
  entries: 500000
  policy: LFU
security:
  enabled: true
  roles: !prefer [reader, admin]
features:
  beta-ui: false
  webhooks: true
services:
  billing:
    retries: 5
    critical: true
  search:
    timeout-millis: 400
