id: competition
title: { en: Two competing species, pt-BR: Duas espécies em competição }
source: Martinez (2018), eq. 1.80–1.81
difficulty: medium
hidden:
  strong: { oneOf: [0, 1] }
  g1: { from: 0.2, to: 0.8, step: 0.1 }
  g2: { from: 0.2, to: 0.8, step: 0.1 }
params:
  k1: { oneOf: [0.4, 0.5, 0.8, 1, 1.2] }
  k2: { oneOf: [0.4, 0.5, 0.8, 1, 1.2] }
  gamma1: { value: g1 + strong (1 + g1) }
  gamma2: { value: g2 + strong (1 + g2) }
require:
  - { holds: k1 > 0 and k2 > 0, because: the growth rates must be positive }
  - { holds: gamma1 >= 0 and gamma2 >= 0, because: competitors cannot help each other }
  - { holds: (gamma1 - 1) (gamma2 - 1) > 0, because: a positive equilibrium needs both gammas on the same side of 1 }
drawUntil:
  - g1 != g2
presets:
  coexist: { k1: 1, k2: 0.5, gamma1: 0.5, gamma2: 0.25 }
  exclude: { k1: 1, k2: 1, gamma1: 2, gamma2: 3 }
let:
  room1: 1 - p1 - gamma1 p2
  room2: 1 - p2 - gamma2 p1
  system: continuousSystem(p1' = k1 p1 room1, p2' = k2 p2 room2)
  coexistence: system.positive()
  point: coexistence.point
  portrait: phaseDiagram(system, [[0.1, 0.02], [0.02, 0.1], [1.2, 0.4], [0.4, 1.2], [1.2, 1], [0.8, 1.2]], 30/min(k1, k2), [point, [1, 0], [0, 1]])
tolerance: { relative: 0.005 }
statement:
  en: |
    Two species live on the same food. Each population is measured as a share of what the habitat would support if it were alone, and
    $$\frac{d \ln p_1}{dt} = {{math "k1 room1"}}, \qquad \frac{d \ln p_2}{dt} = {{math "k2 room2"}}.$$
  pt-BR: |
    Duas espécies vivem do mesmo alimento. Cada população é medida como fração do que o ambiente sustentaria se ela estivesse sozinha, e
    $$\frac{d \ln p_1}{dt} = {{math "k1 room1"}}, \qquad \frac{d \ln p_2}{dt} = {{math "k2 room2"}}.$$
parts:
  - id: equilibrium
    kind: sequence
    ask:
      en: Find the equilibrium $(p_1^*, p_2^*)$ at which both species are present.
      pt-BR: Encontre o equilíbrio $(p_1^*; p_2^*)$ em que as duas espécies estão presentes.
    answer: point
    points: 2
    mistakes:
      - answer: reverse(point)
        feedback:
          en: The two populations are swapped. Check your point in both equations.
          pt-BR: As duas populações estão trocadas. Confira o ponto nas duas equações.
  - id: stability
    kind: choice
    ask: { en: "That equilibrium is:", pt-BR: "Esse equilíbrio é:" }
    options: [stable, unstable]
    answer: coexistence.stability
hint:
  en: Both right-hand sides vanish at the equilibrium. For its stability, use $dp/dt = p \, d(\ln p)/dt$ and look at the sign of the Jacobian's determinant.
  pt-BR: Os dois lados direitos se anulam no equilíbrio. Para a estabilidade, use $dp/dt = p \, d(\ln p)/dt$ e observe o sinal do determinante da jacobiana.
solution:
  en: |
    **Equilibrium.** With both species present, ${{room1}} = 0$ and ${{room2}} = 0$. These two lines meet at $(p_1^*, p_2^*) = {{tuple "asFraction(point)"}}$, whatever the growth rates. To linearise, multiply each equation by its population:
    $$\frac{dp_1}{dt} = {{value "system.rules[1]"}}, \qquad \frac{dp_2}{dt} = {{value "system.rules[2]"}}.$$

    {{steps coexistence}}

    **What it means.**
    {{#if coexistence.isStable}}Both competition coefficients are below 1: each species limits itself more than it limits the other, and the two coexist.{{else}}Both competition coefficients are above 1: each species harms the other more than itself. One of them drives the other out, and the starting populations decide which.{{/if}}

    {{plot portrait}}
  pt-BR: |
    **Equilíbrio.** Com as duas espécies presentes, ${{room1}} = 0$ e ${{room2}} = 0$. Essas duas retas se cruzam em $(p_1^*; p_2^*) = {{tuple "asFraction(point)"}}$, quaisquer que sejam as taxas de crescimento. Para linearizar, multiplique cada equação pela respectiva população:
    $$\frac{dp_1}{dt} = {{value "system.rules[1]"}}, \qquad \frac{dp_2}{dt} = {{value "system.rules[2]"}}.$$

    {{steps coexistence}}

    **Interpretação.**
    {{#if coexistence.isStable}}Os dois coeficientes de competição são menores que 1: cada espécie limita mais a si mesma do que à outra, e as duas coexistem.{{else}}Os dois coeficientes de competição são maiores que 1: cada espécie prejudica mais a outra do que a si mesma. Uma delas exclui a outra, e as populações iniciais decidem qual.{{/if}}

    {{plot portrait}}
