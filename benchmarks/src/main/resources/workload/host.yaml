name: orders-7
server:
  host: 10.0.0.7
  port: 9443
database:
  read-only: true
cache:
  load-factor: 0.9
logging:
  file: /var/log/orders-7.log
  levels:
    auth: debug
    jobs: debug
features:
  previews: true
services:
  mailer:
    url: http://localhost
    port: 2525
