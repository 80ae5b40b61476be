format: 1
order: 4
title:
  en: Six integrators
  fr: Six intégrateurs
statement:
  en: >-
    A chain of six states must meet five conditions after six steps, with the worse of two
    criteria as large as it can be.
  fr: >-
    Une chaîne de six états doit remplir cinq conditions après six pas, le pire de deux critères
    étant le plus grand possible.
teaches:
  en: >-
    Once discretised, a control problem is a max-min problem in the controls.
  fr: >-
    Une fois discrétisé, un problème de commande est un problème max-min en les commandes.
control:
  A:
    - [0, 1, 0, 0, 0, 0]
    - [0, 0, 1, 0, 0, 0]
    - [0, 0, 0, 1, 0, 0]
    - [0, 0, 0, 0, 1, 0]
    - [0, 0, 0, 0, 0, 1]
    - [0, 0, 0, 0, 0, 0]
  b: [0, 0, 1, 1, 1, 1]
  H:
    - [-2, 1, -2, 1, 0, 0]
    - [-1, -1, 0, -1, 1, 1]
    - [1, 1, -2, 1, -2, -2]
    - [-2, 2, 3, -2, 3, 1]
    - [-4, 0, -2, 1, -1, 0]
  g: [0.16, 0.1, 0.2, 0.3, 0.6]
  criteria: [[-1, -1, 1, 1, 0, 4], [1, -2, 1, 2, 0, 1]]
  bounds: [-1.2, 1.2]
  horizon: 6
  step: 1
notation: {numbers: decimals}
