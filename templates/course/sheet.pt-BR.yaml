# yaml-language-server: $schema=.lamerey/sheet.schema.json
title: Lista 1
lang: pt-BR
seed: primeiro-semestre # outra semente sorteia outras variantes
secret: false # true: LAMEREY_SECRET se junta à semente
exercises: # "lamerey list --lang pt-BR" mostra o catálogo
  - whale-harvest
  - { use: distinct-roots, points: 3 }
  - { use: ./exercises/trout-pond.yaml }
