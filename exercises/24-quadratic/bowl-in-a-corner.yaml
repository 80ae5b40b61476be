format: 1
order: 4
title:
  en: A bowl in a corner
  fr: Un bol dans un coin
statement:
  en: >-
    The bottom of the bowl lies outside the region. Start from the origin.
  fr: >-
    Le fond du bol est hors du domaine. Partez de l'origine.
teaches:
  en: >-
    The method ends after finitely many working sets, at an exact optimum.
  fr: >-
    La méthode s'arrête après un nombre fini d'ensembles de travail, en un optimum exact.
minimize: x1^2 + 2 x2^2 + x3^2 - 2 x1 - 4 x2 + 2 x3
subject_to:
  - x1 + x2 + x3 <= 1
method: active-set
