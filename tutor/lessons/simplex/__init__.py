"""The primal simplex method on a tableau, with two phases or big M to find its start.

    artificials → (penalty) → price-out → entering ⇄ leaving → the end
                                  ↑           ↓
                              drive-out ← phase-one

Questions lead to one another in a circle, so each reaches the next through `flow`.
"""
