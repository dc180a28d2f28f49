banner: !md "*Hello*"
cache: 2KiB
workers: 4
