title: Orders
server:
  host: 0.0.0.0
  port: 8080
  timeout: 30s
plugins: [metrics]
allowed-hosts: [localhost]
