title: Finance
lang: en
seed: finance
exercises:
  - savings
  - compounding
  - loan
  - variable-returns
