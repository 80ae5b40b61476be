format: 1
order: 1
title:
  en: Left on the board
  fr: Resté au tableau
statement:
  en: >-
    The class before yours left this tableau behind. What had they found?
  fr: >-
    La classe précédente a laissé ce tableau. Qu'avait-elle trouvé ?
teaches:
  en: >-
    A non-basic reduced cost of 0, with room to move, means other optima. It has nothing to do
    with degeneracy.
  fr: >-
    Un coût réduit nul hors base, avec de la place pour bouger, signale d'autres optimums. Cela
    n'a rien à voir avec la dégénérescence.
task: read-tableau
tableau:
  sense: max
  columns: [x1, x2, s1, s2]
  rows:
    x2: [0, 1, 2, -1, 3]
    x1: [1, 0, -1, 2, 4]
  costs: [0, 0, -5, 0, -26]
