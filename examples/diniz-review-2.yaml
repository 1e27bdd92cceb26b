# The review list of Diniz (2024), section 2.4, in its order and with its numbers.
# Where the book keeps letters (1b, 1c, 3 and 4), the preset chooses values.
title: "Revisão: equações de diferenças não lineares"
lang: pt-BR
seed: diniz-2.4
exercises:
  - { use: saturating-map, preset: book } # 1a
  - { use: exponential-map, preset: sample } # 1b
  - { use: beverton-holt, preset: sample } # 1c
  - { use: cubic-map, preset: book } # 2a
  - { use: continued-fraction-map, preset: book } # 2b
  - { use: logarithmic-map, preset: book } # 2c
  - { use: ricker, preset: sample } # 3
  - { use: host-parasitoid, preset: clumped } # 4
