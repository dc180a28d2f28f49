app:
  mail:
    port: 80a
    timeuot: 10s
