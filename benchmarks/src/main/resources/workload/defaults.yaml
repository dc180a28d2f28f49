name: orders
version: "4.2"
banner: |
  Orders takes and tracks the orders of the shop.
  Ask the platform team for access.
workers: 4
server:
  host: 0.0.0.0
  port: 8080
  max-threads: 200
  timeout-millis: 30000
  compression: false
  context-path: /api
  allowed-hosts: [localhost, orders.internal, orders.test]
database:
  url: jdbc:postgresql://localhost/orders
  user: orders
  schema: public
  read-only: false
  pool:
    min: 2
    max: 10
    idle-millis: 600000
    validate: true
cache:
  enabled: true
  entries: 10000
  load-factor: 0.75
  policy: LRU
logging:
  format: text
  file: orders.log
  levels:
    root: info
    http: info
    sql: info
    cache: info
    auth: info
    mail: info
    jobs: info
    search: info
security:
  enabled: false
  issuer: https://login.example.com
  session-minutes: 30
  roles: [reader, writer, auditor, admin]
features:
  audit: true
  beta-ui: false
  bulk-export: false
  coupons: true
  dark-mode: false
  drafts: false
  gift-cards: true
  invoices: false
  loyalty: false
  previews: true
  quotas: false
  refunds: false
  reviews: true
  sso: false
  webhooks: false
  wishlist: true
services:
  accounts:
    url: http://accounts.internal
    port: 9001
    retries: 3
    timeout-millis: 1000
    weight: 0.1
    critical: true
  billing:
    url: http://billing.internal
    port: 9002
    retries: 3
    timeout-millis: 1250
    weight: 0.2
    critical: false
  catalog:
    url: http://catalog.internal
    port: 9003
    retries: 3
    timeout-millis: 1500
    weight: 0.3
    critical: true
  checkout:
    url: http://checkout.internal
    port: 9004
    retries: 3
    timeout-millis: 1750
    weight: 0.4
    critical: false
  delivery:
    url: http://delivery.internal
    port: 9005
    retries: 3
    timeout-millis: 2000
    weight: 0.5
    critical: true
  ledger:
    url: http://ledger.internal
    port: 9006
    retries: 3
    timeout-millis: 2250
    weight: 0.6
    critical: false
  mailer:
    url: http://mailer.internal
    port: 9007
    retries: 3
    timeout-millis: 2500
    weight: 0.7
    critical: true
  search:
    url: http://search.internal
    port: 9008
    retries: 3
    timeout-millis: 2750
    weight: 0.8
    critical: false
