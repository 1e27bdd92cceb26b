title: Interacting species
lang: en
seed: interacting-species
exercises:
  - competition
  - lotka-volterra
  - predator-prey-saturating
