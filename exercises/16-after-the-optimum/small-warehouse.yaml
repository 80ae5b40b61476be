format: 1
order: 5
title:
  en: A small warehouse
  fr: Un petit entrepôt
statement:
  en: >-
    At most 2000 units in all can now be stored. Does the plan survive?
  fr: >-
    On ne peut plus stocker que 2000 unités en tout. Le plan tient-il ?
teaches:
  en: >-
    A new row joins the basis with its slack. If that is negative, the dual simplex mends it.
  fr: >-
    Une nouvelle ligne entre dans la base avec son écart. S'il est négatif, le simplexe dual le
    répare.
maximize: 4 x1 + 12 x2 + 3 x3
subject_to:
  - x1 <= 1000
  - x2 <= 500
  - x3 <= 1500
  - machine: 3 x1 + 6 x2 + 2 x3 <= 6750
change:
  row: x1 + x2 + x3 <= 2000
