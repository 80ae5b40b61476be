format: 1
order: 4
title:
  en: Two demands
  fr: Deux exigences
statement:
  en: >-
    Each row limits the gap between x1 and x2. The second has a negative right-hand side, so it
    is turned round first.
  fr: >-
    Chaque ligne limite l'écart entre x1 et x2. La seconde a un second membre négatif : on
    commence donc par la retourner.
teaches:
  en: >-
    When phase 1 ends above 0, no point satisfies all the rows, and its last cost row says which
    combination of them is impossible.
  fr: >-
    Quand la phase 1 finit au-dessus de 0, aucun point ne satisfait toutes les lignes, et sa
    dernière ligne des coûts dit quelle combinaison est impossible.
maximize: 2 x1 + x2
subject_to:
  - x1 - x2 <= 3
  - -x1 + x2 <= -4
method: two-phase
