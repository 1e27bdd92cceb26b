title: Difference equations, sheet 1
header: Sample course
lang: en
seed: sample-class
exercises:
  - whale-harvest
  - { use: distinct-roots, points: 3 }
  - cobweb
