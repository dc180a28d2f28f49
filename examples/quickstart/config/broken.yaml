title: Orders
server:
  port: 80a
  timeuot: 5s
