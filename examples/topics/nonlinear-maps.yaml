title: Nonlinear maps
lang: en
seed: nonlinear-maps
exercises:
  - cobweb
  - reciprocal-map
  - { pick: 1, from: [ricker, beverton-holt] }
  - logistic-two-cycle
