port: 80a
