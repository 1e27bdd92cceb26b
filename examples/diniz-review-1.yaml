# The review list of Diniz (2024), section 1.5, in its order and with its numbers.
title: "Revisão: equações de diferenças lineares"
lang: pt-BR
seed: diniz-1.5
exercises:
  - { use: geometric-progression, preset: I.1, parts: [term] }
  - { use: variable-coefficient, preset: I.2 }
  - { use: distinct-roots, preset: I.3 }
  - { use: repeated-root, preset: I.4 }
  - { use: complex-roots, preset: I.5 }
  - { use: complex-roots, preset: I.6 }
  - { use: distinct-roots, preset: I.7 }
  - { use: geometric-progression, preset: I.8, parts: [term] }
  - { use: distinct-roots, preset: I.9 }
  - { use: third-order, preset: I.10 }
  - { use: general-solution, preset: II.1 }
  - { use: general-solution, preset: II.2 }
  - { use: planar-system, preset: III.1 }
  - { use: planar-system, preset: III.2 }
  - { use: system-to-equation, preset: IV.1 }
  - { use: system-to-equation, preset: IV.2 }
  - { use: system-to-equation, preset: IV.3 }
  - { use: system-to-equation, preset: IV.4 }
  - { use: general-solution, preset: V.1 }
  - { use: general-solution, preset: V.2 }
  - { use: general-solution, preset: V.3 }
  - { use: third-order, preset: V.4 }
  - { use: exponential-forcing, preset: VI.1 }
  - { use: exponential-forcing, preset: VI.2 }
  - { use: exponential-forcing, preset: VI.3 }
