format: 1
order: 6
title:
  en: The zigzag
  fr: Le zigzag
statement:
  en: >-
    The optimum lies in the middle of an edge. Play a few steps, and watch the picture; the tutor
    stops after fifty.
  fr: >-
    L'optimum est au milieu d'une arête. Jouez quelques pas en regardant la figure ; le tuteur
    s'arrête après cinquante.
teaches:
  en: >-
    Frank-Wolfe only converges, and slowly, but its gap says how near it is.
  fr: >-
    Frank-Wolfe ne fait que converger, et lentement, mais son écart dit à quelle distance on est.
minimize: (x1 - 1)^2 + (x2 + 1)^2
subject_to:
  - 0 <= x1 <= 2
  - 0 <= x2 <= 2
method: frank-wolfe
start: {point: [1/2, 1]}
