format: 1
order: 2
title:
  en: The cheapest corner
  fr: Le sommet le moins cher
statement:
  en: >-
    These rows keep the point away from the origin, and the cost is to be as low as possible.
  fr: >-
    Ces contraintes tiennent le point loin de l'origine, et le coût doit être le plus bas
    possible.
teaches:
  en: >-
    In a minimum the level line slides the other way. The region may go on for ever behind it.
  fr: >-
    Dans un minimum, la ligne de niveau glisse dans l'autre sens. Derrière elle, le domaine peut
    s'étendre à l'infini.
minimize: 3 x + 2 y
subject_to:
  - x + y >= 4
  - 3 x + y >= 6
  - x - y <= 2
task: graphical
