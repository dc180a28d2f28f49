spring.main.banner-mode: "off"
logging.level.root: warn
app:
  mail:
    port: 25
    timeout: 500
    hosts: [a, b]
    password: hunter2
---
spring.config.activate.on-profile: broken
app.mail: {port: 80a, password: hunter2, timeuot: 1s}
