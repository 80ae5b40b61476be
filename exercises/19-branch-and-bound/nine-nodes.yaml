format: 1
order: 1
title:
  en: A first tree
  fr: Un premier arbre
statement:
  en: >-
    Split the problem until every part is infeasible, solved, or unable to beat the best solution.
    Solve each node by hand, or skip to its optimum.
  fr: >-
    Séparez le problème jusqu'à ce que chaque partie soit irréalisable, résolue, ou incapable de
    battre la meilleure solution. Résolvez chaque nœud à la main, ou sautez à son optimum.
teaches:
  en: >-
    A node's relaxation bounds everything below it, so a good solution found early prunes much of
    the tree.
  fr: >-
    La relaxation d'un nœud borne tout ce qui en descend : une bonne solution trouvée tôt élague
    une grande partie de l'arbre.
maximize: x1 + 4 x2
subject_to:
  - 5 x1 + 8 x2 <= 40
  - -2 x1 + 3 x2 <= 9
integer: all
