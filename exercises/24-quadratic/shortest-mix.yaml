format: 1
order: 8
title:
  en: The shortest mix, by Newton
  fr: Le plus court mélange, par Newton
statement:
  en: >-
    Find the point of the plane nearest the origin, from (1, 0, 0), with Newton's direction.
  fr: >-
    Trouvez le point du plan le plus proche de l'origine, depuis (1, 0, 0), avec la direction de
    Newton.
teaches:
  en: >-
    Newton's direction settles all the superbasic variables in one step.
  fr: >-
    La direction de Newton règle toutes les variables superbasiques en un pas.
minimize: (x1^2 + x2^2 + x3^2)/2
subject_to:
  - x1 + 2 x2 + 3 x3 = 1
method: reduced-gradient
direction: newton
start: {point: [1, 0, 0]}
