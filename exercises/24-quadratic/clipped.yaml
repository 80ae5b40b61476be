format: 1
order: 10
title:
  en: Clipped to a box
  fr: Ramené dans la boîte
statement:
  en: >-
    With bounds alone, projecting is clipping each coordinate.
  fr: >-
    Avec des bornes seules, projeter revient à tronquer chaque coordonnée.
teaches:
  en: >-
    The projected gradient pays when the projection is cheap.
  fr: >-
    Le gradient projeté est avantageux quand la projection est facile.
minimize: ((x1 - 3)^2 + (x2 - 1)^2)/2
subject_to:
  - 0 <= x1 <= 2
  - 0 <= x2 <= 2
method: projected-gradient
