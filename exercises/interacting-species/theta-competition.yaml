id: theta-competition
title: { en: Competition with nonlinear crowding, pt-BR: Competição com saturação não linear }
source: Martinez (2018), eq. 1.84–1.85
difficulty: hard
hidden:
  strong: { oneOf: [0, 1] }
  onN: { from: 0.2, to: 0.4, step: 0.1 }
  onM: { from: 0.2, to: 0.4, step: 0.1 }
params:
  r: { oneOf: [0.5, 0.8, 1, 1.5] }
  s: { oneOf: [0.4, 0.5, 1, 1.2] }
  a: { oneOf: [0.9, 1, 1.1] }
  b: { value: onN + strong (1 + 4 onN) }
  c: { oneOf: [0.9, 1, 1.1] }
  f: { value: onM + strong (1 + 4 onM) }
  q1: { oneOf: [0.5, 0.6, 0.75, 0.8] }
  q2: { oneOf: [0.5, 0.6, 0.75, 0.8] }
require:
  - holds: min(r, s, a, c) > 0 and min(b, f) >= 0
    because: r, s, a and c must be positive, and b and f cannot be negative
  - { holds: 0 < q1 <= 1 and 0 < q2 <= 1, because: the exponents must be above 0 and at most 1 }
  - { holds: 'coexistence.stability != "borderline"', because: the Jacobian matrix must decide the stability }
drawUntil:
  - min(point) > 0.05
presets:
  sample: { r: 1, s: 0.5, a: 1, b: 0.2, c: 1, f: 0.3, q1: 0.5, q2: 0.5 }
let:
  roomN: 1 - a N^q1 - b M
  roomM: 1 - c M^q2 - f N
  nullcline: ((1 - f N)/c)^(1/q2)
  system: continuousSystem(N' = r N roomN, M' = s M roomM)
  coexistence: system.positive()
  point: coexistence.point
  J: coexistence.matrix
  alone: approximate([a^(-1/q1), c^(-1/q2)])
  starts: "[[share[1] alone[1], share[2] alone[2]] for share in [[0.1, 0.02], [0.02, 0.1], [1.2, 0.3], [0.3, 1.2], [1.2, 1]]]"
  portrait: phaseDiagram(system, starts, 40/min(r, s), [point, [alone[1], 0], [0, alone[2]]])
tolerance: { relative: 0.005 }
statement:
  en: |
    Two populations, $N$ and $M$, compete. Crowding slows the growth of each in proportion to a power of its own size:
    $$\frac{dN}{dt} = {{value "system.rules[1]"}}, \qquad \frac{dM}{dt} = {{value "system.rules[2]"}}.$$
    There is one equilibrium with both present. You will need a calculator or a spreadsheet to find it.
  pt-BR: |
    Duas populações, $N$ e $M$, competem entre si. A superlotação freia o crescimento de cada uma na proporção de uma potência do seu próprio tamanho:
    $$\frac{dN}{dt} = {{value "system.rules[1]"}}, \qquad \frac{dM}{dt} = {{value "system.rules[2]"}}.$$
    Há um único equilíbrio com as duas presentes. Use uma calculadora ou uma planilha para encontrá-lo.
parts:
  - id: equilibrium
    kind: sequence
    ask: { en: "Find that equilibrium, $(N^*, M^*)$.", pt-BR: "Encontre esse equilíbrio, $(N^*; M^*)$." }
    answer: point
  - id: jacobian
    kind: matrix
    ask:
      en: Find the Jacobian matrix of the right-hand sides at that equilibrium.
      pt-BR: Calcule a matriz jacobiana dos lados direitos nesse equilíbrio.
    prompt: J =
    answer: J
    tolerance: { relative: 0.01 }
    follows: { from: { equilibrium: point }, answer: "substitute(system.jacobian, N = point[1], M = point[2])" }
    mistakes:
      - answer: "[[J[1][1]/q1, J[1][2]], [J[2][1], J[2][2]/q2]]"
        when: min(q1, q2) < 0.95
        feedback:
          en: The derivative of a power brings down its exponent as a factor.
          pt-BR: Na derivada de uma potência, o expoente desce como fator.
  - id: stability
    kind: choice
    ask: { en: "That equilibrium is:", pt-BR: "Esse equilíbrio é:" }
    options: [stable, unstable]
    answer: coexistence.stability
hint:
  en: Set both brackets to zero. Solve one for a population and put it into the other, which leaves one equation for bisection or Newton's method.
  pt-BR: Iguale a zero as expressões entre parênteses. Isole uma população em uma delas e substitua na outra; resta uma equação, que sai por bissecção ou pelo método de Newton.
solution:
  en: |
    **Equilibrium.** With both present, ${{roomN}} = 0$ and ${{roomM}} = 0$. The second gives $M$ in terms of $N$, and the first then becomes
    $${{math "1 - a N^q1 - b nullcline"}} = 0.$$
    Bisection or Newton's method finds $N$, and $M$ follows from it:
    $$(N^*, M^*) \approx {{tuple "approximate(point)" digits=5}}.$$

    {{steps coexistence}}

    **What it means.**
    {{#if coexistence.isStable}}At the equilibrium, self-limitation (the diagonal of $J$) outweighs competition, and the two species coexist.{{else}}At the equilibrium, competition outweighs self-limitation (the diagonal of $J$). One species drives the other out, and the starting populations decide which.{{/if}}

    {{plot portrait}}
  pt-BR: |
    **Equilíbrio.** Com as duas presentes, ${{roomN}} = 0$ e ${{roomM}} = 0$. A segunda equação dá $M$ em função de $N$, e a primeira fica
    $${{math "1 - a N^q1 - b nullcline"}} = 0.$$
    A bissecção ou o método de Newton fornece $N$, e dele se obtém $M$:
    $$(N^*; M^*) \approx {{tuple "approximate(point)" digits=5}}.$$

    {{steps coexistence}}

    **Interpretação.**
    {{#if coexistence.isStable}}No equilíbrio, a autolimitação (a diagonal de $J$) supera a competição, e as duas espécies coexistem.{{else}}No equilíbrio, a competição supera a autolimitação (a diagonal de $J$). Uma espécie exclui a outra, e as populações iniciais decidem qual.{{/if}}

    {{plot portrait}}
