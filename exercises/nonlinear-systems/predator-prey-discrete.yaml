id: predator-prey-discrete
title: { en: Predator and prey in discrete time, pt-BR: Presa e predador em tempo discreto }
source: Diniz (2024), 2.3, eq. 2.3.8
difficulty: medium
params:
  a: { from: 0.1, to: 0.6, step: 0.1 }
  b: { oneOf: [0.002, 0.004, 0.005, 0.01, 0.02] }
  c: { from: 0.2, to: 0.6, step: 0.1 }
  d: { oneOf: [0.001, 0.002, 0.004, 0.005] }
require:
  - { holds: "min(a, b, c, d) > 0", because: the four rates must be positive }
drawUntil:
  - a/b < c/d
presets:
  sample: { a: 0.2, b: 0.01, c: 0.3, d: 0.005 }
let:
  prey: x(n+1) - x(n) = a x(n) - b x(n) y(n)
  predators: y(n+1) - y(n) = -c y(n) + d x(n) y(n)
  system: discreteSystem(prey, predators)
  coexistence: system.positive()
  point: coexistence.point
  J: coexistence.matrix
  origin: system.at([0, 0])
  start: "[1.03 point[1], point[2]]"
  shown: stepsWhilePositive(system, start, min(200, ceil(6/ln(coexistence.determinant))))
tolerance: { relative: 0.002 }
statement:
  en: |
    From one season to the next, the prey $x_n$ and their predators $y_n$ change by
    $$\begin{cases} {{prey}} \\ {{predators}} \end{cases}$$
    Let $J$ be the Jacobian matrix of the map that takes $(x_n, y_n)$ to $(x_{n+1}, y_{n+1})$.
  pt-BR: |
    De uma estação para a seguinte, as presas $x_n$ e seus predadores $y_n$ variam segundo
    $$\begin{cases} {{prey}} \\ {{predators}} \end{cases}$$
    Seja $J$ a matriz jacobiana da função que leva $(x_n, y_n)$ em $(x_{n+1}, y_{n+1})$.
parts:
  - id: equilibrium
    kind: sequence
    ask:
      en: Find the equilibrium $(x^*, y^*)$ at which both populations are positive.
      pt-BR: Encontre o equilíbrio $(x^*, y^*)$ em que as duas populações são positivas.
    answer: point
    mistakes:
      - answer: reverse(point)
        feedback:
          en: The coordinates are swapped. The prey's equation fixes the number of predators.
          pt-BR: As coordenadas estão trocadas. A equação das presas determina o número de predadores.
  - id: jacobian
    kind: matrix
    ask: { en: Find $J$ at that equilibrium., pt-BR: Calcule $J$ nesse equilíbrio. }
    prompt: J =
    answer: J
    follows: { from: { equilibrium: point }, answer: "substitute(system.jacobian, x = point[1], y = point[2])" }
    mistakes:
      - answer: "[[0, J[1][2]], [J[2][1], 0]]"
        feedback:
          en: That is the Jacobian of the changes. Solve for $x_{n+1}$ and $y_{n+1}$ before you differentiate.
          pt-BR: Essa é a jacobiana das variações. Isole $x_{n+1}$ e $y_{n+1}$ antes de derivar.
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
    mistakes:
      - answer: "[a, -c]"
        feedback:
          en: Those belong to the changes. The map itself adds the identity to their Jacobian.
          pt-BR: Esses são os das variações. A função pedida soma a identidade à jacobiana delas.
hint:
  en: At an equilibrium both changes are zero, and each of them factors. Move $x_n$ and $y_n$ to the right before you differentiate.
  pt-BR: Em um equilíbrio, as duas variações são nulas, e cada uma delas se fatora. Passe $x_n$ e $y_n$ para a direita antes de derivar.
solution:
  en: |
    **Equilibria.** Both changes vanish when ${{math "x (a - b y)"}} = 0$ and ${{math "y (d x - c)"}} = 0$: at the origin, and at $(x^*, y^*) = {{tuple point}}$.

    {{steps coexistence}}

    This holds for any positive rates: the determinant is 1 plus the prey's growth rate times the predators' death rate. Diniz (eq. 2.3.24) leaves the identity out of $J$, and so finds stability whenever that product is below 1.

    **At the origin**, $J = {{origin.matrix}}$ is diagonal, with eigenvalues ${{set origin.eigenvalues}}$. One is above 1, so the origin is unstable too: without predators, the prey multiply.

    {{plot "phaseDiagram(system, [start], shown, [point])"}}
  pt-BR: |
    **Equilíbrios.** As duas variações se anulam quando ${{math "x (a - b y)"}} = 0$ e ${{math "y (d x - c)"}} = 0$: na origem e em $(x^*, y^*) = {{tuple point}}$.

    {{steps coexistence}}

    Isso vale para quaisquer taxas positivas: o determinante é 1 mais o produto da taxa de crescimento das presas pela de mortalidade dos predadores. Diniz (eq. 2.3.24) omite a identidade em $J$ e, por isso, conclui pela estabilidade sempre que esse produto é menor que 1.

    **Na origem**, $J = {{origin.matrix}}$ é diagonal, com autovalores ${{set origin.eigenvalues}}$. Um deles é maior que 1; logo, a origem também é instável: sem predadores, as presas se multiplicam.

    {{plot "phaseDiagram(system, [start], shown, [point])"}}
