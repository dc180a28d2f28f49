service-name: orders
hosts: [localhost]
retry:
  times: 3
