id: lotka-volterra
title: { en: Lotka-Volterra cycles, pt-BR: Ciclos de Lotka-Volterra }
source: Martinez (2018), eq. 1.82
difficulty: medium
hidden:
  preyLevel: { oneOf: [4, 5, 8, 10] }
  predatorLevel: { oneOf: [1, 2, 2.5] }
params:
  k1: { from: 0.4, to: 1.6, step: 0.2 }
  k2: { from: 0.2, to: 0.9, step: 0.1 }
  alpha1: { value: k1/predatorLevel }
  alpha2: { value: k2/preyLevel }
require:
  - { holds: "min(k1, k2, alpha1, alpha2) > 0", because: the four rates must be positive }
drawUntil:
  - isShort(alpha2, 3)
presets:
  sample: { k1: 1, k2: 0.75, alpha1: 0.5, alpha2: 0.25 }
let:
  preyRate: k1 - alpha1 p2
  predatorRate: -k2 + alpha2 p1
  system: continuousSystem(p1' = p1 preyRate, p2' = p2 predatorRate)
  centre: system.positive()
  point: centre.point
  period: centre.period()
  starts: "[[size point[1], point[2]] for size in [1.3, 1.8, 2.5]]"
tolerance: { relative: 0.005 }
statement:
  en: |
    A region holds $p_1$ thousand prey and $p_2$ thousand predators. With $t$ in years,
    $$\frac{d \ln p_1}{dt} = {{preyRate}}, \qquad \frac{d \ln p_2}{dt} = {{predatorRate}}.$$
  pt-BR: |
    Em uma região vivem $p_1$ mil presas e $p_2$ mil predadores. Com $t$ em anos,
    $$\frac{d \ln p_1}{dt} = {{preyRate}}, \qquad \frac{d \ln p_2}{dt} = {{predatorRate}}.$$
parts:
  - id: equilibrium
    kind: sequence
    ask:
      en: Find the equilibrium $(p_1^*, p_2^*)$, in thousands, at which both species are present.
      pt-BR: Encontre o equilíbrio $(p_1^*; p_2^*)$, em milhares, em que as duas espécies estão presentes.
    answer: point
    mistakes:
      - answer: reverse(point)
        feedback:
          en: The coordinates are swapped. The prey's equation fixes the number of predators.
          pt-BR: As coordenadas estão trocadas. A equação das presas determina o número de predadores.
  - id: period
    kind: number
    ask:
      en: Find the period, in years, of small cycles around that equilibrium.
      pt-BR: Calcule o período, em anos, dos pequenos ciclos em torno desse equilíbrio.
    answer: period
    mistakes:
      - answer: 2 pi/period
        feedback:
          en: That is the angular frequency. The period is the time of one whole turn.
          pt-BR: Essa é a frequência angular. O período é o tempo de uma volta completa.
      - answer: 2 pi/(k1 k2)
        feedback:
          en: The determinant of the Jacobian is the square of the angular frequency.
          pt-BR: O determinante da jacobiana é o quadrado da frequência angular.
hint:
  en: Write the equations for $dp_1/dt$ and $dp_2/dt$, and linearise. Eigenvalues $\pm i\omega$ mean cycles of period $2\pi/\omega$.
  pt-BR: Escreva as equações para $dp_1/dt$ e $dp_2/dt$ e linearize. Autovalores $\pm i\omega$ indicam ciclos de período $2\pi/\omega$.
solution:
  en: |
    **Equilibrium.** Both right-hand sides vanish at $(p_1^*, p_2^*) = {{tuple point}}$. To linearise, multiply each equation by its population:
    $$\frac{dp_1}{dt} = {{value "system.rules[1]"}}, \qquad \frac{dp_2}{dt} = {{value "system.rules[2]"}}.$$

    {{steps centre}}

    **Period.** The eigenvalues are $\pm i\omega$ with $\omega = \sqrt{D}$, so small cycles take
    $$\frac{2\pi}{\omega} = \frac{2\pi}{\sqrt{ {{centre.determinant}} }} \approx {{approx period digits=4}} \text{ years}.$$
    The orbits really are closed, because ${{math "alpha2 p1 - k2 ln(p1) + alpha1 p2 - k1 ln(p2)"}}$ has derivative zero along every solution. Wider cycles take longer.

    {{plot "phaseDiagram(system, starts, 1.4 period, [point])"}}
  pt-BR: |
    **Equilíbrio.** Os dois lados direitos se anulam em $(p_1^*; p_2^*) = {{tuple point}}$. Para linearizar, multiplique cada equação pela respectiva população:
    $$\frac{dp_1}{dt} = {{value "system.rules[1]"}}, \qquad \frac{dp_2}{dt} = {{value "system.rules[2]"}}.$$

    {{steps centre}}

    **Período.** Os autovalores são $\pm i\omega$, com $\omega = \sqrt{D}$; logo, os pequenos ciclos duram
    $$\frac{2\pi}{\omega} = \frac{2\pi}{\sqrt{ {{centre.determinant}} }} \approx {{approx period digits=4}} \text{ anos}.$$
    As órbitas são de fato fechadas, pois ${{math "alpha2 p1 - k2 ln(p1) + alpha1 p2 - k1 ln(p2)"}}$ tem derivada nula ao longo de qualquer solução. Ciclos mais amplos demoram mais.

    {{plot "phaseDiagram(system, starts, 1.4 period, [point])"}}
