format: 1
order: 5
title:
  en: One thing at a time
  fr: Chaque chose en son temps
statement:
  en: >-
    The column of x1 looks promising from the start. But nothing can be said of the objective
    until a feasible point is known.
  fr: >-
    La colonne de x1 semble prometteuse dès le départ. Mais on ne peut rien dire de l'objectif
    avant de connaître un point admissible.
teaches:
  en: >-
    Feasibility comes first. An unlimited column proves the problem unbounded only in a tableau
    whose point is feasible.
  fr: >-
    L'admissibilité d'abord. Une colonne sans limite ne prouve que le problème est non borné que
    dans un tableau dont le point est admissible.
maximize: 3 x1 + 3 x2
subject_to:
  - -x1 + x2 <= 1
  - -x1 - 2 x2 <= -2
method: two-phase
