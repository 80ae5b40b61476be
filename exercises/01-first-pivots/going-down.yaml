format: 1
order: 5
title:
  en: Going down
  fr: Vers le bas
statement:
  en: >-
    Three changes to a process alter its cost by 2, −3 and −1 a unit, from 20 today. Within the
    limits below, how low can the cost go?
  fr: >-
    Trois réglages d'un procédé modifient son coût, aujourd'hui de 20, de 2, −3 et −1 par unité.
    Dans les limites ci-dessous, jusqu'où peut-il descendre ?
teaches:
  en: >-
    In a minimum the negative reduced costs are the ones that help. The ratio test does not
    change, and a constant only shifts the value.
  fr: >-
    Dans un minimum, ce sont les coûts réduits négatifs qui améliorent. Le test des rapports ne
    change pas, et une constante ne fait que décaler la valeur.
minimize: 2 x1 - 3 x2 - x3 + 20
subject_to:
  - x1 + x2 + x3 <= 8
  - -x1 + 2 x2 <= 6
  - x2 + 2 x3 <= 15
