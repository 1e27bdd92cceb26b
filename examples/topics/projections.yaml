title: Population projections
lang: en
seed: projections
exercises:
  - census-malthus
  - aibi-projection
  - logistic-fit
