format: 1
order: 2
title:
  en: A block with no ceiling
  fr: Un bloc sans plafond
statement:
  en: >-
    Only the shared row limits the first block.
  fr: >-
    Seule la ligne commune limite le premier bloc.
teaches:
  en: >-
    An unbounded block proposes a ray, whose weight is not held to add up to 1.
  fr: >-
    Un bloc non borné propose un rayon, dont le poids n'entre pas dans la somme égale à 1.
maximize: 2 x1 + x2 + 3 x3
subject_to:
  - x1 + x2 + x3 <= 8
  - x1 - x2 <= 2
  - x3 <= 3
blocks: [[x1, x2], [x3]]
method: dantzig-wolfe
