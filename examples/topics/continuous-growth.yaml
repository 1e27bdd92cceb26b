title: Continuous growth
lang: en
seed: continuous-growth
exercises:
  - malthus-two-ways
  - growth-with-inflow
  - verhulst
  - gompertz
