format: 1
order: 6
title:
  en: A narrow fit
  fr: Tout juste
statement:
  en: >-
    These two rows leave very little room. Watch what is still in the basis when phase 1 ends.
  fr: >-
    Ces deux lignes laissent bien peu de place. Regardez ce qui reste en base à la fin de la
    phase 1.
teaches:
  en: >-
    An artificial left in the basis at 0 does not mean infeasible. Pivot it out on any entry
    that is not 0, even a negative one, before phase 2.
  fr: >-
    Une artificielle restée en base à 0 ne signifie pas l'impossibilité. Faites-la sortir sur
    tout coefficient non nul, même négatif, avant la phase 2.
maximize: -x1 + 2 x2
subject_to:
  - x1 + x2 <= 2
  - 3 x1 + x2 >= 6
method: two-phase
