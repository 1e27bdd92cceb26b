title: Epidemics
lang: en
seed: epidemics
exercises:
  - si
  - sis
  - sir
  - { pick: 1, from: [sirs, seir] }
