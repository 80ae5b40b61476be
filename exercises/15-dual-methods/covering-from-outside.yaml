format: 1
order: 1
title:
  en: Covering, from outside
  fr: Couvrir, par l'extérieur
statement:
  en: >-
    Buying nothing is cheapest, but covers no need. Start there with the dual simplex, and mend
    one row at a time.
  fr: >-
    Ne rien acheter coûte le moins, mais ne couvre aucun besoin. Partez de là avec le simplexe
    dual, et réparez une ligne à la fois.
teaches:
  en: >-
    The dual simplex keeps the cost row optimal and works towards feasibility. It needs no
    artificial variable.
  fr: >-
    Le simplexe dual garde la ligne des coûts optimale et va vers la réalisabilité. Il se passe de
    variables artificielles.
minimize: 20 x1 + 25 x2
subject_to:
  - x1 + 5 x2 >= 5
  - x1 + 2 x2 >= 4
  - 3 x1 + 3 x2 >= 6
method: dual-simplex
