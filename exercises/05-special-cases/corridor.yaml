format: 1
order: 2
title:
  en: The corridor
  fr: Le couloir
statement:
  en: >-
    Two rules keep the two quantities close to one another. Is that enough to hold the objective
    back?
  fr: >-
    Deux règles gardent les deux quantités proches l'une de l'autre. Cela suffit-il à retenir
    l'objectif ?
teaches:
  en: >-
    An improving column with no positive entry is a ray: the point can slide along it for ever.
    The first tableau need not show it.
  fr: >-
    Une colonne améliorante sans coefficient positif est un rayon : le point peut y glisser sans
    fin. Le premier tableau ne le montre pas forcément.
maximize: 2 x1 + x2
subject_to:
  - x1 - x2 <= 2
  - -2 x1 + x2 <= 3
