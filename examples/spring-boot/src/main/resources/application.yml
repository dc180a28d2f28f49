spring:
  main.banner-mode: "off"
  profiles.default: prod
logging.level.root: warn

app:
  mail:
    host: localhost
    timeout: 5s
    password: ${SMTP_PASSWORD:not-a-real-one}
    recipients: [ops@example.com, dev@example.com]
