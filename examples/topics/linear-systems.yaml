title: Linear systems
lang: en
seed: linear-systems
exercises:
  - planar-system
  - system-to-equation
  - trace-determinant
  - amazon-turtle
