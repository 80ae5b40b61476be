"""The simplex method on a tableau: primal, two-phase, big M, dual and revised.

    artificials → (penalty) → price-out → entering ⇄ leaving → the end
                                  ↑           ↓
                              drive-out ← phase-one

Other lessons go on from these questions, or play them inside their own: cuts, branching, what-if.
"""
