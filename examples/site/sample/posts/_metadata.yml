css: posts.css
toc-depth: 2
# Posts are for the web alone: drop the project's formats, and their options.
format: !prefer
  html:
    theme: journal
