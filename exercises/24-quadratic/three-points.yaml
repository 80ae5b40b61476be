format: 1
order: 1
title:
  en: Three points to judge
  fr: Trois points à juger
statement:
  en: >-
    Which of these points of the plane is the triangle's nearest to (2, 1)?
  fr: >-
    Lequel de ces points est, dans le triangle, le plus proche de (2, 1) ?
teaches:
  en: >-
    For a convex objective, multipliers of the right signs prove a global minimum.
  fr: >-
    Pour un objectif convexe, des multiplicateurs du bon signe prouvent un minimum global.
minimize: ((x1 - 2)^2 + (x2 - 1)^2)/2
subject_to:
  - 2 x1 + x2 >= 2
  - x1 + 3 x2 <= 3
task: kkt
candidates: [[3, 0], [2, 1], [9/5, 2/5]]
