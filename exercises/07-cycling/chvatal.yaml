format: 1
order: 3
title:
  en: Breaking ties by the whole row
  fr: Départager par toute la ligne
statement:
  en: >-
    With ties to the top row, this problem of Chvátal's cycles. Break them by the lexicographic
    rule instead, and it does not.
  fr: >-
    Si les égalités vont à la ligne du haut, ce problème de Chvátal cycle. Départagez-les par la
    règle lexicographique, et il ne cycle plus.
teaches:
  en: >-
    The lexicographic rule compares the tied rows entry by entry. No two rows are alike, so it
    never ties, and no basis comes back.
  fr: >-
    La règle lexicographique compare les lignes à égalité terme à terme. Deux lignes ne sont
    jamais identiques : aucune égalité ne reste, et aucune base ne revient.
maximize: 10 x1 - 57 x2 - 9 x3 - 24 x4
subject_to:
  - 1/2 x1 - 11/2 x2 - 5/2 x3 + 9 x4 <= 0
  - 1/2 x1 - 3/2 x2 - 1/2 x3 + x4 <= 0
  - x1 <= 1
rule: dantzig
ties: lexicographic
