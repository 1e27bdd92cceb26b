title: Problem sheet 3
seed: own
header: Department of Mathematics
instructions: Show your working, and write each result in its box.
templates: { heading: heading.hbs }
exercises:
  - { use: ./weather.yaml, space: 3, ranges: { p: { from: 0.1, to: 0.3, step: 0.05 } } }
  - { use: whale-harvest, parts: [model, solution], pageBreak: true }
