plugins: [metrics]
server:
  port: 8080
  timeout: 30s
