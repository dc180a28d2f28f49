#' ---
#' title: Größe 🌱
#' toc: true
#' ---
#'
#' Some prose.

#+ plot, echo=FALSE
plot(1:3)

# /* left out */
#' More prose.
mean(1:3)
