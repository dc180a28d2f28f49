server:
  port: 443
plugins: [tracing, metrics]
allowed-hosts: [orders.example.com]
database:
  url: postgres://db.example.com/orders
  password: correct-horse
