title: First-order equations
lang: en
seed: first-order
exercises:
  - arithmetic-progression
  - cell-division
  - drug-dosing
  - whale-harvest
