title: Variants
generate: {variables: 2, constraints: 2, pivots: 2, seed: 1}
exam: true
