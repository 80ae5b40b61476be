format: 1
order: 5
title:
  en: Pseudo-plans
  fr: Pseudo-plans
statement:
  en: >-
    Put each variable at its best bound, and mend what that breaks.
  fr: >-
    Mettez chaque variable à sa meilleure borne, et réparez ce que cela viole.
teaches:
  en: >-
    The dual method needs no feasible start, and each pseudo-plan bounds the optimum.
  fr: >-
    La méthode duale se passe d'un départ réalisable, et chaque pseudo-plan borne l'optimum.
maximize: 3 x1 + 2 x2
subject_to:
  - x1 + x2 <= 3
  - -2 x1 + 2 x2 <= 3
  - -1 <= x1 <= 2
  - -1 <= x2 <= 3/2
method: adaptive-dual
