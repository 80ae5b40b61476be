format: 1
order: 3
title:
  en: Three lines
  fr: Trois droites
statement:
  en: >-
    Three lines and the two axes enclose a pentagon. Start at the origin and walk from corner to
    corner until no edge climbs any more.
  fr: >-
    Trois droites et les deux axes délimitent un pentagone. Partez de l'origine et allez de
    sommet en sommet, jusqu'à ce qu'aucune arête ne monte plus.
teaches:
  en: >-
    Each pivot moves along one edge of the region. Either way round leads to the same optimum,
    and fractions on the way are normal.
  fr: >-
    Chaque pivot suit une arête du domaine. Les deux chemins mènent au même optimum, et il est
    normal de croiser des fractions.
maximize: 3 x1 + 8 x2
subject_to:
  - x1 + 3 x2 <= 18
  - x1 + x2 <= 8
  - 2 x1 + x2 <= 14
