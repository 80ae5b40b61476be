format: 1
order: 2
title:
  en: Leaving from above
  fr: Sortir par le haut
statement:
  en: >-
    Watch the basic variables on their way up, as well as on their way down.
  fr: >-
    Surveillez les variables de base quand elles montent, et pas seulement quand elles baissent.
teaches:
  en: >-
    A basic variable may leave at its upper bound.
  fr: >-
    Une variable de base peut sortir à sa borne supérieure.
maximize: 3 x1 + x2
subject_to:
  - x1 - x2 <= 1
  - x1 + x2 <= 9
  - 0 <= x1 <= 3
  - 0 <= x2 <= 5
method: bounded
