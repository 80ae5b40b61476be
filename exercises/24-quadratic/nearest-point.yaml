format: 1
order: 3
title:
  en: The nearest point
  fr: Le point le plus proche
statement:
  en: >-
    Find the triangle's nearest point to (2, 1), from the vertex (1, 0).
  fr: >-
    Trouvez le point du triangle le plus proche de (2, 1), depuis le sommet (1, 0).
teaches:
  en: >-
    A constraint joins the working set when it blocks, and leaves when its multiplier has the
    wrong sign.
  fr: >-
    Une contrainte rejoint l'ensemble de travail quand elle bloque, et le quitte quand son
    multiplicateur a le mauvais signe.
minimize: ((x1 - 2)^2 + (x2 - 1)^2)/2
subject_to:
  - 2 x1 + x2 >= 2
  - x1 + 3 x2 <= 3
method: active-set
start: {point: [1, 0]}
