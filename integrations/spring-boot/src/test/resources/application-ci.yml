app:
  mail:
    hosts: [profile]
    timeout: 5s
