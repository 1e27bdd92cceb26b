title: Equations of higher order
lang: en
seed: higher-order
exercises:
  - distinct-roots
  - repeated-root
  - complex-roots
  - exponential-forcing
  - fibonacci-hares
