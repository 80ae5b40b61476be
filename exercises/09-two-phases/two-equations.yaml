format: 1
order: 3
title:
  en: Two equations
  fr: Deux équations
statement:
  en: >-
    Both rows are equations, so there is no slack at all. See which of them can start with a
    variable of its own.
  fr: >-
    Les deux lignes sont des équations : il n'y a aucune variable d'écart. Voyez laquelle peut
    démarrer avec une de ses propres variables.
teaches:
  en: >-
    An equation needs an artificial, unless a variable appears in it alone with a positive
    coefficient. The sign matters: x2 will do, and x3 will not.
  fr: >-
    Une équation demande une artificielle, sauf si une variable n'apparaît que là avec un
    coefficient positif. Le signe compte : x2 convient, x3 non.
minimize: 5 x1 + x2 - x3
subject_to:
  - -x1 + x2 = 1
  - 2 x1 - x3 = 5
method: two-phase
