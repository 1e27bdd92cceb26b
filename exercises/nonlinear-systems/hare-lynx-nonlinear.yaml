id: hare-lynx-nonlinear
title: { en: "Hares and lynxes, a nonlinear model", pt-BR: "Lebres e linces, um modelo não linear" }
source: Diniz (2024), 2.3.1, eq. 2.3.25
difficulty: medium
hidden:
  lynxLevel: { oneOf: [8, 10, 16, 20] }
  lynxShift: { oneOf: [-1, 1] }
  hareShift: { oneOf: [-3, -2, -1, 1, 2, 3] }
params:
  a: { oneOf: [1.04, 1.05, 1.08, 1.1, 1.12] }
  b: { value: (a - 1)/lynxLevel }
  c: { oneOf: [0.1, 0.2, 0.4, 0.5] }
  d: { oneOf: [0.025, 0.04, 0.05] }
  x0: { value: round((1 + c)/d) + hareShift }
  y0: { value: lynxLevel + lynxShift }
require:
  - { holds: a > 1, because: the hares must multiply when there are no lynxes }
  - { holds: b > 0 and d > 0 and c > -1, because: there must be an equilibrium with both species }
  - { holds: x0 >= 0 and y0 >= 0, because: a population cannot be negative }
drawUntil:
  - isShort(b, 4) and d x0 != 1 + c
presets:
  book: { a: 161/160, b: 1/1600, c: 1/321, d: 10/321, x0: 30, y0: 10 }
let:
  hares: x(n+1) = a x(n) - b x(n) y(n)
  lynxes: y(n+1) = -c y(n) + d x(n) y(n)
  system: discreteSystem(hares, lynxes)
  start: "[x0, y0]"
  coexistence: system.positive()
  point: coexistence.point
  J: coexistence.matrix
  origin: system.at([0, 0])
  shown: stepsWhilePositive(system, start, min(200, ceil(2 coexistence.period())))
tolerance: { relative: 0.001 }
statement:
  en: |
    The hares $x_n$ and the lynxes $y_n$ of generation $n$ follow
    $$\begin{cases} {{hares}} \\ {{lynxes}} \end{cases}$$
    from $x_0 = {{x0}}$ and $y_0 = {{y0}}$. Let $J$ be the Jacobian matrix of the right-hand sides. Do not round to whole animals.
  pt-BR: |
    As lebres $x_n$ e os linces $y_n$ da geração $n$ obedecem a
    $$\begin{cases} {{hares}} \\ {{lynxes}} \end{cases}$$
    a partir de $x_0 = {{x0}}$ e $y_0 = {{y0}}$. Seja $J$ a matriz jacobiana dos lados direitos. Não arredonde para números inteiros de animais.
parts:
  - id: step-2
    kind: sequence
    ask: { en: "Find $x_2$ and $y_2$, in that order.", pt-BR: "Calcule $x_2$ e $y_2$, nessa ordem." }
    answer: approximate(stateAfter(system, start, 2))
    mistakes:
      - answer: stateAfter(system, start, 1)
        feedback: { en: That is generation 1. Take one more step., pt-BR: Essa é a geração 1. Dê mais um passo. }
  - id: equilibrium
    kind: sequence
    ask:
      en: Find the equilibrium $(x^*, y^*)$ at which both populations are positive.
      pt-BR: Encontre o equilíbrio $(x^*, y^*)$ em que as duas populações são positivas.
    answer: point
    mistakes:
      - answer: "[c/d, a/b]"
        feedback:
          en: That point makes the right-hand sides zero. At an equilibrium they equal $x$ and $y$.
          pt-BR: Esse ponto anula os lados direitos. Em um equilíbrio, eles são iguais a $x$ e a $y$.
  - id: jacobian
    kind: matrix
    ask: { en: Find $J$ at that equilibrium., pt-BR: Calcule $J$ nesse equilíbrio. }
    prompt: J =
    answer: J
    tolerance: { relative: 0.005 }
    follows: { from: { equilibrium: point }, answer: "substitute(system.jacobian, x = point[1], y = point[2])" }
  - id: spectral-radius
    kind: number
    ask:
      en: Find the spectral radius of that matrix, the largest modulus of an eigenvalue.
      pt-BR: Calcule o raio espectral dessa matriz, isto é, o maior módulo de um autovalor.
    answer: coexistence.spectralRadius
    follows: { from: { jacobian: J }, answer: spectrum(J).spectralRadius }
    mistakes:
      - answer: coexistence.determinant
        feedback:
          en: For complex eigenvalues, the determinant is the square of the modulus.
          pt-BR: Para autovalores complexos, o determinante é o quadrado do módulo.
  - id: stability
    kind: choice
    ask: { en: "That equilibrium is:", pt-BR: "Esse equilíbrio é:" }
    options: [stable, unstable]
    answer: coexistence.stability
    fixed: true
  - id: origin
    kind: set
    ask: { en: Find the eigenvalues of $J$ at the origin., pt-BR: Encontre os autovalores de $J$ na origem. }
    answer: origin.eigenvalues
    tolerance: { relative: 0.002 }
hint:
  en: Put $x_{n+1} = x_n = x^*$ and $y_{n+1} = y_n = y^*$, and divide each equation by its own population.
  pt-BR: Faça $x_{n+1} = x_n = x^*$ e $y_{n+1} = y_n = y^*$ e divida cada equação pela respectiva população.
solution:
  en: |
    **Two steps.** Each generation uses both values of the one before.

    {{table "$n$" "range(0, 2)" "$x_n$" "[stateAfter(system, start, k)[1] for k in range(0, 2)]" "$y_n$" "[stateAfter(system, start, k)[2] for k in range(0, 2)]" across=true digits=6}}

    **Equilibrium.** Dividing by the populations leaves $1 = {{math "a - b y"}}$ and $1 = {{math "d x - c"}}$, so $(x^*, y^*) = {{tuple point}}$.

    {{steps coexistence}}

    **At the origin**, $J = {{origin.matrix}}$ is diagonal, with eigenvalues ${{set origin.eigenvalues}}$. One is above 1, so the origin is unstable too.

    **The orbit.** Near the equilibrium a cycle takes about {{approx "coexistence.period()" digits=3}} generations, the lynxes peak after the hares, and each swing is wider than the last.
    {{#if "a == 161/160 and c == 1/321"}}The book prints $c = 1/3201$ for the lynxes' rate, where its own relations give $1/321$. It also sets the right-hand sides to zero, and so reports an attracting equilibrium at (0.1, 1610).{{/if}}

    {{plot "timeSeries(system, start, shown)"}}

    {{plot "phaseDiagram(system, [start], shown, [point])"}}
  pt-BR: |
    **Dois passos.** Cada geração usa os dois valores da anterior.

    {{table "$n$" "range(0, 2)" "$x_n$" "[stateAfter(system, start, k)[1] for k in range(0, 2)]" "$y_n$" "[stateAfter(system, start, k)[2] for k in range(0, 2)]" across=true digits=6}}

    **Equilíbrio.** Dividindo pelas populações, ficam $1 = {{math "a - b y"}}$ e $1 = {{math "d x - c"}}$; logo, $(x^*, y^*) = {{tuple point}}$.

    {{steps coexistence}}

    **Na origem**, $J = {{origin.matrix}}$ é diagonal, com autovalores ${{set origin.eigenvalues}}$. Um deles é maior que 1; logo, a origem também é instável.

    **A órbita.** Perto do equilíbrio, um ciclo dura cerca de {{approx "coexistence.period()" digits=3}} gerações, o pico dos linces vem depois do das lebres, e cada oscilação é mais ampla que a anterior.
    {{#if "a == 161/160 and c == 1/321"}}O livro traz $c = 1/3201$ para a taxa dos linces, embora suas próprias relações deem $1/321$. Além disso, iguala a zero os lados direitos e, por isso, aponta um equilíbrio atrator em (0,1; 1610).{{/if}}

    {{plot "timeSeries(system, start, shown)"}}

    {{plot "phaseDiagram(system, [start], shown, [point])"}}
