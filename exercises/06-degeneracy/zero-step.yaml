format: 1
order: 3
title:
  en: Marking time
  fr: Du sur-place
statement:
  en: >-
    Four rows on three variables, and several ways to the top. For the most instructive one, let
    x1 enter first.
  fr: >-
    Quatre contraintes sur trois variables, et plusieurs chemins vers le sommet. Pour suivre le
    plus instructif, faites d'abord entrer x1.
teaches:
  en: >-
    A pivot with a step of 0 changes the basis and leaves the point where it is. It is not
    wasted: the new basis may show the way out.
  fr: >-
    Un pivot de pas nul change la base et laisse le point où il est. Il n'est pas perdu : la
    nouvelle base peut montrer la sortie.
maximize: x1 + 5 x2 + x3
subject_to:
  - x1 + 3 x2 + x3 <= 3
  - -x1 + 3 x3 <= 2
  - 2 x1 + 4 x2 - x3 <= 4
  - x1 + 3 x2 - x3 <= 2
walkthrough:
  - x1
  - answer: s4
    note:
      en: s3 and s4 tie, so the next basis is degenerate.
      fr: s3 et s4 sont à égalité, donc la prochaine base est dégénérée.
  - x3
  - answer: s3
    note:
      en: The step is 0. Only the basis changes.
      fr: Le pas est nul. Seule la base change.
  - x2
  - s1
  - s3
  - x1
