format: 1
order: 2
title:
  en: Into canonical form
  fr: Vers la forme canonique
statement:
  en: >-
    A minimum, with one row of each kind. No new variable is needed.
  fr: >-
    Un minimum, avec une ligne de chaque sorte. Aucune nouvelle variable n'est nécessaire.
teaches:
  en: >-
    Multiplying a row by −1 turns its relation round, and an equation is two opposite
    inequalities.
  fr: >-
    Multiplier une ligne par −1 retourne son sens, et une équation vaut deux inégalités
    opposées.
minimize: 2 x1 - 3 x2 + x3
subject_to:
  - x1 + x2 + x3 <= 8
  - 2 x1 - x2 >= 1
  - x1 + 3 x3 = 6
task: canonical-form
