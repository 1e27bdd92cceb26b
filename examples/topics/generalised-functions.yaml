title: Generalised functions
lang: en
seed: generalised-functions
exercises:
  - q-logarithm
  - q-exponential
  - q-algebra
