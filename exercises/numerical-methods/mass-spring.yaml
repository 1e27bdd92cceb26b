id: mass-spring
title: { en: A mass on a spring, pt-BR: Sistema massa-mola }
source: Martinez (2018), 1.2.1
difficulty: easy
hidden:
  frequency: { from: 2, to: 10 }
params:
  m: { oneOf: [0.2, 0.25, 0.5, 1.5, 2, 3, 4, 5] }
  k: { value: m frequency^2 }
  x0: { oneOf: [0.02, 0.04, 0.05, 0.08, 0.1, 0.12, 0.15, 0.2] }
require:
  - { holds: m > 0 and k > 0, because: the mass and the stiffness must be positive }
presets:
  sample: { m: 2, k: 18, x0: 0.1 }
let:
  spring: oscillator(asFraction(k/m), x0)
  omega: spring.frequency
tolerance: { relative: 0.003 }
statement:
  en: >-
    A block of mass $m = {{m}}$ kg slides without friction on a spring of stiffness $k = {{k}}$ N/m. Its displacement $x$
    from equilibrium, in metres, obeys $m x'' = -k x$. At $t = 0$ it is released at rest from $x = {{x0}}$.
  pt-BR: >-
    Um bloco de massa $m = {{m}}$ kg desliza sem atrito, preso a uma mola de constante elástica $k = {{k}}$ N/m. O seu
    deslocamento $x$ em relação ao equilíbrio, em metros, obedece a $m x'' = -k x$. Em $t = 0$, ele é solto do repouso em $x = {{x0}}$.
parts:
  - id: solution
    kind: formula
    ask: { en: "Find $x(t)$, with $t$ in seconds.", pt-BR: "Encontre $x(t)$, com $t$ em segundos." }
    prompt: x(t) =
    answer: spring.closedForm
    mistakes:
      - answer: x0 sin(omega t)
        when: x0 != 0
        feedback:
          en: That motion starts at equilibrium, with some speed. Check the starting conditions.
          pt-BR: Esse movimento parte do equilíbrio, com alguma velocidade. Confira as condições iniciais.
      - answer: x0 cos(k t/m)
        when: x0 != 0 and abs(omega - 1) > 0.02
        feedback: &square
          en: The ratio $k/m$ is the square of the angular frequency.
          pt-BR: A razão $k/m$ é o quadrado da frequência angular.
  - id: period
    kind: number
    ask:
      en: Find the period of the oscillation, in seconds.
      pt-BR: Calcule o período da oscilação, em segundos.
    prompt: T =
    answer: spring.period
    mistakes:
      - answer: 2 pi m/k
        when: abs(omega - 1) > 0.02
        feedback: *square
      - answer: omega/(2 pi)
        when: abs(spring.period - 1) > 0.02
        feedback:
          en: That is the frequency, the number of oscillations in a second.
          pt-BR: Essa é a frequência, o número de oscilações por segundo.
hint:
  en: Which functions come back multiplied by a negative constant when they are differentiated twice?
  pt-BR: Que funções, derivadas duas vezes, reaparecem multiplicadas por uma constante negativa?
solution:
  en: |
    Dividing by the mass gives {{math "x'' = -asFraction(k/m) x"}}.

    {{steps spring}}

    The period does not depend on how far the block is pulled. The energy $m (x')^2/2 + k x^2/2$ stays at ${{approx "k x0^2/2"}}\text{ J}$, which makes this motion a good test of a numerical method.

    {{plot spring x="t (s)" y="x (m)"}}
  pt-BR: |
    Dividindo pela massa, tem-se {{math "x'' = -asFraction(k/m) x"}}.

    {{steps spring}}

    O período não depende de quanto o bloco é puxado. A energia $m (x')^2/2 + k x^2/2$ se mantém em ${{approx "k x0^2/2"}}\text{ J}$, o que faz desse movimento um bom teste para métodos numéricos.

    {{plot spring x="t (s)" y="x (m)"}}
