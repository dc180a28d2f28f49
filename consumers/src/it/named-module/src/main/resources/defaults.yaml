banner: !md "*Hello*"
hosts: [localhost]
stores:
  cache: {type: disk, folder: cache}
