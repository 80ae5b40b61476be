format: 1
order: 9
title:
  en: Onto the simplex
  fr: Sur le simplexe
statement:
  en: >-
    Project (−1/4, −1/2, 1/2, 1) on the points whose parts are ≥ 0 and add up to 1.
  fr: >-
    Projetez (−1/4, −1/2, 1/2, 1) sur les points à composantes ≥ 0 et de somme 1.
teaches:
  en: >-
    A point is stationary exactly when it is the projection of x − ∇f.
  fr: >-
    Un point est stationnaire si et seulement s'il est la projection de x − ∇f.
minimize: ((x1 + 1/4)^2 + (x2 + 1/2)^2 + (x3 - 1/2)^2 + (x4 - 1)^2)/2
subject_to:
  - x1 + x2 + x3 + x4 = 1
method: projected-gradient
