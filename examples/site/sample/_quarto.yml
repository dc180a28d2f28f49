author: The garden club
css: styles/site.css
format:
  html:
    theme: flatly
    toc: true
  pdf:
    number-sections: true
