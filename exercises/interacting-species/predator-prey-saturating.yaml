id: predator-prey-saturating
title: { en: Predator and prey with crowding, pt-BR: Presa e predador com saturação }
source: Martinez (2018), eq. 1.83
difficulty: medium
params:
  k1: { oneOf: [0.5, 0.8, 1, 1.2, 1.5, 2] }
  k2: { oneOf: [0.2, 0.4, 0.5, 0.6, 1] }
  gamma1: { from: 0.5, to: 3, step: 0.5 }
  gamma2: { from: 1.5, to: 6, step: 0.5 }
require:
  - { holds: k1 > 0 and k2 > 0 and gamma1 >= 0, because: "k1 and k2 must be positive, and gamma1 cannot be negative" }
  - { holds: gamma2 > 1, because: the predators cannot persist otherwise }
drawUntil:
  - isWhole(gamma1 gamma2) and gamma1 gamma2 <= 9 and gamma1 + 2 != gamma2
presets:
  sample: { k1: 1, k2: 0.5, gamma1: 1, gamma2: 3 }
let:
  system: continuousSystem(p1' = k1 p1 (1 - p1 - gamma1 p2), p2' = -k2 p2 (1 + p2 - gamma2 p1))
  coexistence: system.positive()
  point: coexistence.point
  J: coexistence.matrix
  portrait: phaseDiagram(system, [[1, 0.1 point[2]], [0.1, 0.4 point[2]], [0.9, 1.6 point[2]]], 15/min(k1, k2), [point])
tolerance: { relative: 0.005 }
statement:
  en: |
    A population of prey, $p_1$, grows logistically. It feeds a population of predators, $p_2$, which also suffers from its own crowding. In scaled units,
    $$\frac{dp_1}{dt} = {{value "system.rules[1]"}}, \qquad \frac{dp_2}{dt} = {{value "system.rules[2]"}}.$$
  pt-BR: |
    Uma população de presas, $p_1$, cresce de modo logístico e serve de alimento a uma de predadores, $p_2$, que também sofre com a própria superlotação. Em unidades reduzidas,
    $$\frac{dp_1}{dt} = {{value "system.rules[1]"}}, \qquad \frac{dp_2}{dt} = {{value "system.rules[2]"}}.$$
parts:
  - id: equilibrium
    kind: sequence
    ask:
      en: Find the equilibrium $(p_1^*, p_2^*)$ at which both species are present.
      pt-BR: Encontre o equilíbrio $(p_1^*; p_2^*)$ em que as duas espécies estão presentes.
    answer: point
  - id: jacobian
    kind: matrix
    ask:
      en: Find the Jacobian matrix of the right-hand sides at that equilibrium.
      pt-BR: Calcule a matriz jacobiana dos lados direitos nesse equilíbrio.
    prompt: J =
    answer: J
    follows: { from: { equilibrium: point }, answer: "substitute(system.jacobian, p1 = point[1], p2 = point[2])" }
    mistakes:
      - answer: "[J[1]/point[1], J[2]/point[2]]"
        feedback:
          en: Those are the derivatives of the rates per individual. Keep the factors $p_1$ and $p_2$ when you differentiate.
          pt-BR: Essas são as derivadas das taxas por indivíduo. Mantenha os fatores $p_1$ e $p_2$ ao derivar.
  - id: stability
    kind: choice
    ask: { en: "That equilibrium is:", pt-BR: "Esse equilíbrio é:" }
    options: [stable, unstable]
    answer: coexistence.stability
    fixed: true
hint:
  en: Set both brackets to zero. In continuous time, a negative trace and a positive determinant mean stability.
  pt-BR: Iguale a zero as expressões entre parênteses. Em tempo contínuo, traço negativo e determinante positivo indicam estabilidade.
solution:
  en: |
    **Equilibrium.** With both species present, ${{math "1 - p1 - gamma1 p2"}} = 0$ and ${{math "1 + p2 - gamma2 p1"}} = 0$, so $(p_1^*, p_2^*) = {{tuple point}}$.

    {{steps coexistence}}

    **What it means.** Crowding makes both diagonal entries negative. The trace is then negative and the determinant positive for any such rates, and the endless cycles of the Lotka-Volterra model die down. Martinez's eq. 1.83 prints the predator's two signs the other way round, so that it would lose from meeting prey and gain from crowding.

    {{plot portrait}}
  pt-BR: |
    **Equilíbrio.** Com as duas espécies presentes, ${{math "1 - p1 - gamma1 p2"}} = 0$ e ${{math "1 + p2 - gamma2 p1"}} = 0$; logo, $(p_1^*; p_2^*) = {{tuple point}}$.

    {{steps coexistence}}

    **Interpretação.** A saturação torna negativos os dois elementos da diagonal. Com isso, o traço é negativo e o determinante é positivo para quaisquer taxas desse tipo, e os ciclos sem fim do modelo de Lotka-Volterra se amortecem. A eq. 1.83 de Martinez traz trocados os dois sinais do predador, que assim perderia ao encontrar presas e ganharia com a superlotação.

    {{plot portrait}}
