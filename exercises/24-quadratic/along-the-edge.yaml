format: 1
order: 7
title:
  en: Along the edge
  fr: Le long de l'arête
statement:
  en: >-
    Split the variables into basic, superbasic and non-basic, and follow the reduced gradient.
  fr: >-
    Répartissez les variables en de base, superbasiques et hors base, et suivez le gradient
    réduit.
teaches:
  en: >-
    A quadratic optimum need not be a vertex, so some variables stay superbasic.
  fr: >-
    Un optimum quadratique n'est pas toujours un sommet : des variables restent superbasiques.
minimize: ((x1 - 2)^2 + (x2 - 1)^2)/2
subject_to:
  - 2 x1 + x2 >= 2
  - x1 + 3 x2 <= 3
method: reduced-gradient
start: {point: [3, 0]}
