format: 1
order: 3
title:
  en: The trolley
  fr: Le chariot
statement:
  en: >-
    A trolley at rest is pushed or braked for three seconds, and must end at rest. How far can it
    go?
  fr: >-
    Un chariot à l'arrêt est poussé ou freiné pendant trois secondes, et doit finir à l'arrêt.
    Jusqu'où peut-il aller ?
teaches:
  en: >-
    The best control sits at its bounds, but for as many steps as there are end conditions.
  fr: >-
    La meilleure commande est à ses bornes, sauf sur autant de pas qu'il y a de conditions
    finales.
control:
  A: [[0, 1], [0, 0]]
  b: [0, 1]
  H: [[0, 1]]
  g: [0]
  criteria: [[1, 0]]
  bounds: [-1, 1]
  horizon: 3
level: operate
