workers: 8
server:
  port: 8443
  compression: true
  allowed-hosts: !prefer [eu.example.com, orders.eu.internal]
database:
  url: jdbc:postgresql://db.eu.internal/orders
  pool:
    min: 4
    max: 32
logging:
  format: json
  levels:
    sql: warn
    http: warn
features:
  coupons: false
  sso: true
services:
  tax:
    url: http://tax.eu.internal
    port: 9100
    retries: 2
    timeout-millis: 800
    weight: 1.0
    critical: true
