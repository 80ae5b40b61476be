format: 1
order: 1
title:
  en: One line too many
  fr: Une droite de trop
statement:
  en: >-
    Three of these four lines would enclose the same region. The fourth only touches it, at one
    corner.
  fr: >-
    Trois de ces quatre droites suffiraient à délimiter le domaine. La quatrième ne fait que le
    toucher, en un sommet.
teaches:
  en: >-
    When ratios tie, any of the tied rows may leave. The others stay in the basis at 0, and the
    basis is degenerate.
  fr: >-
    Quand des rapports sont égaux, chacune de ces lignes peut sortir. Les autres restent en base
    à 0, et la base est dégénérée.
maximize: x1 + x2
subject_to:
  - -3 x1 + 2 x2 <= 4
  - 3 x1 + 2 x2 <= 16
  - x1 <= 3
  - x1 + 4 x2 <= 22
