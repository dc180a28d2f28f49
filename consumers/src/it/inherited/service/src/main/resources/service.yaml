hosts: [example.com]
port: 443
