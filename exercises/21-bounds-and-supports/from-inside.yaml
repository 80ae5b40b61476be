format: 1
order: 3
title:
  en: Starting from inside
  fr: Partir de l'intérieur
statement:
  en: >-
    The adaptive method starts from (1, 1), which is no vertex, with x1 and x2 as its support.
  fr: >-
    La méthode adaptée part de (1, 1), qui n'est pas un sommet, avec x1 et x2 pour support.
teaches:
  en: >-
    The point and the support change apart, and each change lowers β.
  fr: >-
    Le point et le support changent séparément, et chaque changement fait baisser β.
maximize: 3 x1 + 2 x2
subject_to:
  - x1 + x2 <= 3
  - -2 x1 + 2 x2 <= 3
  - -1 <= x1 <= 2
  - -1 <= x2 <= 3/2
method: adaptive
level: operate
start: {point: [1, 1], basis: [x1, x2]}
