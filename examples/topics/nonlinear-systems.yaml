title: Nonlinear systems
lang: en
seed: nonlinear-systems
exercises:
  - predator-prey-discrete
  - host-parasitoid
  - sir-discrete
