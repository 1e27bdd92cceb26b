id: complex-roots
title: { en: Complex roots, pt-BR: Raízes complexas }
source: { en: "Diniz (2024), 1.4.2 and 1.5, I.5 and I.6", pt-BR: "Diniz (2024), 1.4.2 e 1.5, I.5 e I.6" }
difficulty: hard
hidden:
  centre: { from: -3, to: 3, except: [0] }
  # The square of the angle's tangent: the angle is then a multiple of pi/4 or of pi/6.
  shape: { oneOf: [1, 3, 1/3] }
params:
  b: { value: -2 centre }
  c: { value: centre^2 * (1 + shape) }
  y0: { from: -3, to: 5 }
  y1: { from: -6, to: 6 }
require:
  - { holds: b^2 < 4 c, because: the roots must be complex }
drawUntil:
  - isWhole(c) and y0 != 0 and y1 != centre y0
presets:
  I.5: { b: -4, c: 13, y0: 1, y1: 1 }
  I.6: { b: -2, c: 4, y0: 0, y1: 1 }
let:
  rule: y(n+2) + b y(n+1) + c y(n) = 0
  solved: recurrence(rule, y(0) = y0, y(1) = y1)
  modulus: solved.moduli[1]
  angle: solved.angles[1]
  wave(n): y0 cos(n angle) + (y1/modulus - y0 cos(angle))/sin(angle) sin(n angle)
  picture: overlay(points(range(0, 12), [approximate(wave(j)) for j in range(0, 12)]), curve(wave, 0, 12))
tolerance: { relative: 0.005 }
statement:
  en: Consider the difference equation $${{rule}},$$ with $y_0 = {{y0}}$ and $y_1 = {{y1}}$.
  pt-BR: Considere a equação de diferenças $${{rule}},$$ com $y_0 = {{y0}}$ e $y_1 = {{y1}}$.
parts:
  - id: roots
    kind: set
    ask: { en: Find the roots of the characteristic equation., pt-BR: Encontre as raízes da equação característica. }
    answer: solved.roots
    mistakes:
      - answer: -solved.roots
        when: b != 0
        feedback: { en: Check the sign of the real part., pt-BR: Confira o sinal da parte real. }
  - id: modulus
    kind: number
    ask: { en: Find their modulus $r$., pt-BR: Calcule o módulo $r$ das raízes. }
    prompt: r =
    answer: modulus
    space: 1
    follows: { from: { roots: own }, answer: "abs(own[1])" }
    mistakes:
      - answer: c
        feedback: { en: That is the square of the modulus., pt-BR: Esse é o quadrado do módulo. }
  - id: angle
    kind: number
    ask:
      en: Find the angle $\theta$ of the root above the real axis, in radians, with $0 < \theta < \pi$.
      pt-BR: Calcule o argumento $\theta$ da raiz acima do eixo real, em radianos, com $0 < \theta < \pi$.
    prompt: \theta =
    answer: angle
    space: 1
    follows: { from: { roots: own }, answer: "abs(arg(own[1]))" }
    mistakes:
      - answer: angle - pi
        when: b > 0
        feedback: &quadrant
          en: The arc tangent alone misses the quadrant. The real part of the roots is negative.
          pt-BR: Só o arco-tangente não dá o quadrante. A parte real das raízes é negativa.
      - answer: pi - angle
        when: b > 0
        feedback: *quadrant
  - id: solution
    kind: formula
    ask:
      en: Find the solution $y_n$ that has the given initial values, in real form.
      pt-BR: Encontre a solução $y_n$ que satisfaz as condições iniciais, na forma real.
    prompt: y_n =
    answer: solved.closedForm
    equation: rule
    conditions: solved.conditions
    follows:
      from: { modulus: modulus, angle: angle }
      answer: modulus^n wave
hint:
  en: Roots of modulus $r$ and angle $\theta$ give $y_n = r^n (C_1 \cos n\theta + C_2 \sin n\theta)$.
  pt-BR: Raízes de módulo $r$ e argumento $\theta$ dão $y_n = r^n (C_1 \cos n\theta + C_2 \operatorname{sen} n\theta)$.
solution:
  en: |
    {{steps solved}}

    Solutions of this equation oscillate, with a full turn every $2\pi/\theta \approx {{approx "2 pi/angle" digits=3}}$ steps.
    Their amplitude {{#if "c > 1"}}grows, since $r > 1${{else if "c < 1"}}decays, since $r < 1${{else}}is constant, since $r = 1${{/if}}. The plot divides the terms by $r^n$, so that only the oscillation shows.

    {{plot picture x="n" y="y_n / r^n" description="The terms divided by the powers of the modulus, which lie on a sine wave."}}
  pt-BR: |
    {{steps solved}}

    As soluções desta equação oscilam, com uma volta completa a cada $2\pi/\theta \approx {{approx "2 pi/angle" digits=3}}$ passos.
    A amplitude {{#if "c > 1"}}cresce, pois $r > 1${{else if "c < 1"}}decai, pois $r < 1${{else}}é constante, pois $r = 1${{/if}}. No gráfico, os termos estão divididos por $r^n$, o que deixa à vista só a oscilação.

    {{plot picture x="n" y="y_n / r^n" description="Os termos divididos pelas potências do módulo, que ficam sobre uma senoide."}}
