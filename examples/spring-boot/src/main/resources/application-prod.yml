app:
  mail:
    host: smtp.example.com
    recipients: [oncall@example.com]
    recipients!remove: [dev@example.com]
