format: 1
order: 7
title:
  en: Too few equations
  fr: Trop peu d'équations
statement:
  en: >-
    Three rows pass through the point (2, 5). Show by complementary slackness whether it is
    optimal.
  fr: >-
    Trois lignes passent par le point (2, 5). Montrez par les écarts complémentaires s'il est
    optimal.
teaches:
  en: >-
    At a degenerate point the equations leave a choice. One feasible solution is enough, and one
    infeasible solution proves nothing.
  fr: >-
    En un point dégénéré, les équations laissent un choix. Une solution réalisable suffit, et une
    solution irréalisable ne prouve rien.
maximize: x1 + x2
subject_to:
  - -3 x1 + 2 x2 <= 4
  - 3 x1 + 2 x2 <= 16
  - x1 <= 3
  - x1 + 4 x2 <= 22
task: slackness
candidates: [[2, 5]]
