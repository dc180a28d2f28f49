html:
  toc: false
  theme: default
  fig-width: 7
pdf:
  toc: true
  fig-width: 5.5
dashboard:
  theme: cosmo
