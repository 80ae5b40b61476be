format: 1
order: 2
title:
  en: Three criteria
  fr: Trois critères
statement:
  en: >-
    Six variables, four equations and three criteria: too heavy for hand arithmetic, but the
    decisions are the same.
  fr: >-
    Six variables, quatre équations et trois critères : trop lourd à calculer à la main, mais les
    décisions sont les mêmes.
teaches:
  en: >-
    The support of the functional grows and shrinks as criteria come to tie.
  fr: >-
    Le support de la fonctionnelle grandit et rétrécit au gré des égalités entre critères.
maximize: >-
  min(-x1 + 2 x2 - 3 x3 + 4 x4 - 5 x5 + 6 x6 - 2,
  -6 x1 + 5 x2 - 4 x3 + 3 x4 - 2 x5 + x6 - 2,
  -x1 + 3 x2 - 5 x3 + 7 x4 - 2 x5 + x6 - 3)
subject_to:
  - 1.5 x1 + 3 x2 + 3.5 x3 - 3.7 x4 - 2.1 x5 + 2.15 x6 = 1
  - 2.25 x1 - x2 - 3 x3 + x4 + 4 x5 - x6 = 1
  - 2 x1 + 3 x2 + 8.75 x3 + 5 x4 + 0.79 x5 - 1.75 x6 = 4
  - 9 x1 + 5 x2 + 4 x3 + 3 x4 + 2 x5 - x6 = 5
variables:
  x1, x2: [-2, 2]
  x3, x4: [-4, 4]
  x5: [-6, 6]
  x6: [-7, 7]
notation: {numbers: decimals}
