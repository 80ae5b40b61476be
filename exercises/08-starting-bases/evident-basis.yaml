format: 1
order: 3
title:
  en: A basis in plain sight
  fr: Une base évidente
statement:
  en: >-
    Neither slack can start this problem. Before you add artificial variables, look for
    variables that appear in one row only.
  fr: >-
    Aucune des deux variables d'écart ne peut servir au départ. Avant d'ajouter des variables
    artificielles, cherchez celles qui ne figurent que dans une ligne.
teaches:
  en: >-
    A variable that appears in a single row, with a positive coefficient, can start that row.
    Here y1 and y3 make artificials needless.
  fr: >-
    Une variable qui ne figure que dans une ligne, avec un coefficient positif, peut y servir de
    départ. Ici y1 et y3 rendent les artificielles inutiles.
minimize: 16 y1 + 27 y2 + 10 y3
subject_to:
  - 3 y1 + y2 >= 36
  - y2 + 2 y3 >= 24
method: two-phase
walkthrough: [none]
