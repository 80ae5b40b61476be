format: 1
order: 3
title:
  en: Which are vertices?
  fr: Lesquels sont des sommets ?
statement:
  en: >-
    A solid in three variables, and four points. For each, find the constraints that it touches.
  fr: >-
    Un solide à trois variables, et quatre points. Pour chacun, trouvez les contraintes qu'il
    sature.
teaches:
  en: >-
    A vertex has active constraints of full rank. With more of them than variables, it is
    degenerate.
  fr: >-
    En un sommet, les contraintes saturées sont de rang plein. S'il y en a plus que de
    variables, il est dégénéré.
maximize: x1 + x2 + x3
subject_to:
  - x1 + 2 x2 + 3 x3 <= 11
  - x1 + 2 x3 >= 1
  - x1 <= 2
  - x3 <= 3
task: vertex
candidates: [[2, 0, 0], [2, 0, 3], [1, 2, 0], [1, 5, 0]]
