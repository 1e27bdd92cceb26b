# yaml-language-server: $schema=.lamerey/sheet.schema.json
title: Problem sheet 1
lang: en
seed: first-term # another seed draws other variants
secret: false # true: LAMEREY_SECRET joins the seed
exercises: # "lamerey list" shows the catalogue
  - whale-harvest
  - { use: distinct-roots, points: 3 }
  - { use: ./exercises/trout-pond.yaml }
