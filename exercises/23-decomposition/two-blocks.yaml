format: 1
order: 1
title:
  en: Two plants, one resource
  fr: Deux usines, une ressource
statement:
  en: >-
    Two plants each have rows of their own, and share the first. Head office sets a price on it,
    and mixes what they propose.
  fr: >-
    Deux usines ont chacune leurs lignes, et se partagent la première. Le siège lui fixe un prix,
    et mélange leurs propositions.
teaches:
  en: >-
    Prices let each block be solved alone, and each round bounds the optimum from both sides.
  fr: >-
    Les prix permettent de résoudre chaque bloc seul, et chaque tour encadre l'optimum.
maximize: 3 x1 + 5 x2 + 4 x3 + 2 x4
subject_to:
  - x1 + 2 x2 + 2 x3 + x4 <= 12
  - x1 + x2 <= 5
  - x1 + 3 x2 <= 9
  - 2 x3 + x4 <= 8
  - x3 + 2 x4 <= 7
blocks: [[x1, x2], [x3, x4]]
method: dantzig-wolfe
