format: 1
order: 2
title:
  en: A saddle
  fr: Une selle
statement:
  en: >-
    This objective curves up one way and down the other. Judge each point.
  fr: >-
    Cet objectif se courbe vers le haut dans un sens, vers le bas dans l'autre. Jugez chaque
    point.
teaches:
  en: >-
    Without convexity, the reduced Hessian decides, and only locally.
  fr: >-
    Sans convexité, c'est la hessienne réduite qui tranche, et localement seulement.
minimize: x1^2 - x2^2
subject_to:
  - -1 <= x1 <= 1
  - -1 <= x2 <= 2
task: kkt
candidates: [[0, 0], [0, -1], [1, 2]]
