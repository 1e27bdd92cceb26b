id: general-solution
title: { en: A family of solutions, pt-BR: Uma família de soluções }
source: { en: "Diniz (2024), 1.5, II and V.1 to V.3", pt-BR: "Diniz (2024), 1.5, II e V.1 a V.3" }
difficulty: medium
hidden:
  # The roots are u and u + v, or u twice, or u + vi and u - vi.
  case: { oneOf: [1, 1, 2, 3, 3] }
  u: { from: -9, to: 9 }
  v: { from: 1, to: 12 }
params:
  b: { value: "-2 u - if(case == 1, v, 0)" }
  c: { value: "u^2 + if(case == 1, u v, case == 2, 0, v^2)" }
require:
  - { holds: c != 0, because: the equation must be of the second order }
drawUntil:
  - abs(c) <= 81 and abs(b) <= 18 and (case != 3 or c <= 50)
presets:
  II.1: { b: -2, c: 1 }
  II.2: { b: 0, c: -1 }
  V.1: { b: 0, c: 1 }
  V.2: { b: -1, c: 1 }
  V.3: { b: 2, c: 3 }
let:
  rule: y(n+2) + b y(n+1) + c y(n) = 0
  solved: recurrence(rule)
  radius: solved.moduli[1]
tolerance: { relative: 0.005 }
statement:
  en: Consider the difference equation $${{rule}}.$$
  pt-BR: Considere a equação de diferenças $${{rule}}.$$
parts:
  - id: roots
    kind: set
    ask:
      en: Find the distinct roots of the characteristic equation, real or complex.
      pt-BR: Encontre as raízes distintas da equação característica, reais ou complexas.
    answer: solved.roots
    mistakes:
      - answer: -solved.roots
        when: b != 0
        feedback:
          en: Check the signs. The factor $\lambda - r$ has the root $r$.
          pt-BR: Confira os sinais. O fator $\lambda - r$ tem raiz $r$.
  - id: general
    kind: general-solution
    ask:
      en: Write the general solution in real form, with constants $C_1$ and $C_2$.
      pt-BR: Escreva a solução geral na forma real, com constantes $C_1$ e $C_2$.
    prompt: y_n =
    answer: solved.general
    equation: rule
    mistakes:
      - answer: C1 solved.roots[1]^n + C2 solved.roots[1]^n
        when: b^2 == 4 c
        feedback:
          en: The same power twice is only one solution. A double root needs a second, independent one.
          pt-BR: A mesma potência duas vezes é uma solução só. A raiz dupla pede uma segunda, independente.
      - answer: C1 cos(n solved.angles[1]) + C2 sin(n solved.angles[1])
        when: b^2 < 4 c and c != 1
        feedback:
          en: The modulus of the roots is missing from your solution.
          pt-BR: Falta o módulo das raízes na sua solução.
hint:
  en: The sign of the discriminant tells which of three forms the general solution takes.
  pt-BR: O sinal do discriminante indica qual das três formas a solução geral assume.
solution:
  en: |
    {{steps solved}}

    **The family.** Each choice of $C_1$ and $C_2$, or equally of $y_0$ and $y_1$, picks one solution; the plot shows three.
    {{#if "radius < 1"}}Every root has modulus below 1, so all solutions tend to zero.{{else if "radius > 1"}}A root has modulus above 1, so almost all solutions are unbounded.{{else if "b^2 == 4 c"}}The root has modulus 1, but the factor $n$ makes almost all solutions unbounded.{{else}}The largest modulus of a root is 1, so all solutions stay bounded.{{/if}}

    {{plot "solved.upTo(if(radius > 3, 3, radius > 1.5, 6, 12))"}}
  pt-BR: |
    {{steps solved}}

    **A família.** Cada escolha de $C_1$ e $C_2$, ou, o que dá no mesmo, de $y_0$ e $y_1$, determina uma solução; o gráfico mostra três.
    {{#if "radius < 1"}}Toda raiz tem módulo menor que 1, logo todas as soluções tendem a zero.{{else if "radius > 1"}}Há raiz de módulo maior que 1, logo quase todas as soluções são ilimitadas.{{else if "b^2 == 4 c"}}A raiz tem módulo 1, mas o fator $n$ torna quase todas as soluções ilimitadas.{{else}}O maior módulo de uma raiz é 1, logo todas as soluções são limitadas.{{/if}}

    {{plot "solved.upTo(if(radius > 3, 3, radius > 1.5, 6, 12))"}}
