format: 1
order: 5
title:
  en: Towards a vertex
  fr: Vers un sommet
statement:
  en: >-
    Each step heads for the vertex that the gradient prefers.
  fr: >-
    Chaque pas vise le sommet que préfère le gradient.
teaches:
  en: >-
    A linear program gives both the direction and a bound on the gap.
  fr: >-
    Un programme linéaire donne à la fois la direction et une borne sur l'écart.
minimize: ((x1 - 2)^2 + (x2 - 1)^2)/2
subject_to:
  - 2 x1 + x2 >= 2
  - x1 + 3 x2 <= 3
method: frank-wolfe
start: {point: [3/5, 4/5]}
