format: 1
order: 1
title:
  en: A small triangle
  fr: Un petit triangle
statement:
  en: >-
    The region is a triangle that does not contain the origin, so the slacks alone give no place
    to start.
  fr: >-
    Le domaine est un triangle qui ne contient pas l'origine : les variables d'écart ne
    fournissent donc pas de point de départ.
teaches:
  en: >-
    Phase 1 finds a corner by minimising the artificials. Phase 2 starts from that corner, with
    the real costs priced out again.
  fr: >-
    La phase 1 trouve un sommet en minimisant les artificielles. La phase 2 en repart, avec les
    vrais coûts exprimés hors base.
minimize: x1 - x2
subject_to:
  - 2 x1 + x2 >= 2
  - x1 + 3 x2 <= 3
method: two-phase
