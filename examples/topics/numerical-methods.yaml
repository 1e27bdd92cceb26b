title: Numerical methods
lang: en
seed: numerical-methods
exercises:
  - finite-differences
  - quadrature
  - euler-method
  - verlet
