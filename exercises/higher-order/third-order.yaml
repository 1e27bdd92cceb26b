id: third-order
title: { en: An equation of the third order, pt-BR: Uma equação de terceira ordem }
source: { en: "Diniz (2024), 1.5, I.10 and V.4", pt-BR: "Diniz (2024), 1.5, I.10 e V.4" }
difficulty: hard
hidden:
  r: { from: -3, to: 3, except: [0] }
  u1: { from: -3, to: 3 }
  u2: { from: -2, to: 2 }
params:
  c: { value: -r^3 }
  y0: { from: -3, to: 4 }
  y1: { value: u1 r }
  y2: { value: u2 r^2 }
require:
  - { holds: c != 0, because: the equation must be of the third order }
drawUntil:
  # None of the three constants is zero.
  - y0 + u1 + u2 != 0 and 2 y0 != u1 + u2 and u1 != u2
presets:
  I.10: { c: 8, y0: 1, y1: 1, y2: 0 }
  V.4: { c: -1, y0: 1, y1: 2, y2: 3 }
let:
  rule: y(n+3) + c y(n) = 0
  solved: recurrence(rule, y(0) = y0, y(1) = y1, y(2) = y2)
  real: "[root for root in solved.roots where isReal(root)][1]"
tolerance: { relative: 0.004 }
statement:
  en: Consider the difference equation $${{rule}},$$ with $y_0 = {{y0}}$, $y_1 = {{y1}}$ and $y_2 = {{y2}}$.
  pt-BR: Considere a equação de diferenças $${{rule}},$$ com $y_0 = {{y0}}$, $y_1 = {{y1}}$ e $y_2 = {{y2}}$.
parts:
  - id: roots
    kind: set
    ask:
      en: Find all the roots of the characteristic equation, real and complex.
      pt-BR: Encontre todas as raízes da equação característica, reais e complexas.
    answer: solved.roots
    space: 3
    mistakes:
      - answer: "[real]"
        feedback:
          en: A cubic has three roots. Divide by the factor of the real one to find the others.
          pt-BR: Uma cúbica tem três raízes. Divida pelo fator da raiz real para achar as outras.
      - answer: -solved.roots
        feedback:
          en: Check the sign of $\lambda^3$ once it stands alone.
          pt-BR: Confira o sinal de $\lambda^3$ depois de isolá-lo.
  - id: general
    kind: general-solution
    ask:
      en: Write the general solution in real form, with constants $C_1$, $C_2$ and $C_3$.
      pt-BR: Escreva a solução geral na forma real, com constantes $C_1$, $C_2$ e $C_3$.
    prompt: y_n =
    answer: solved.general
    equation: rule
    mistakes:
      - answer: (C1 + C2 n + C3 n^2) real^n
        feedback:
          en: The real root is not a triple root. The other two are complex.
          pt-BR: A raiz real não é tripla. As outras duas são complexas.
  - id: solution
    kind: formula
    ask:
      en: Find the solution $y_n$ that has the given initial values.
      pt-BR: Encontre a solução $y_n$ que satisfaz as condições iniciais.
    prompt: y_n =
    answer: solved.closedForm
    equation: rule
    conditions: solved.conditions
    space: 7
    mistakes:
      - answer: y0 real^n
        when: y1 != y0 real or y2 != y0 real^2
        feedback:
          en: That uses the real root alone. Three initial values need all three roots.
          pt-BR: Essa fórmula usa só a raiz real. Três valores iniciais pedem as três raízes.
hint:
  en: The three roots have the same modulus, and lie a third of a turn apart.
  pt-BR: As três raízes têm o mesmo módulo e estão separadas por um terço de volta.
solution:
  en: |
    **Cube roots.** A power $\lambda^n$ solves the equation when $\lambda^3 = {{value "-c"}}$. The real cube root is ${{real}}$, and turning it by $\pm 2\pi/3$ in the complex plane gives the other two.

    {{steps solved}}

    {{#if "not isRational(real)"}}In decimals, $$y_n \approx {{approx solved.closedForm digits=5}}.$${{/if}}

    The equation itself shows the pattern: every three steps, the terms are multiplied by ${{value "-c"}}$.
    {{#if "c == -1"}}So they repeat with period 3.{{else if "c == 1"}}So they repeat with period 6.{{/if}}

    {{plot "solved.upTo(if(abs(c) > 2, 6, 12))"}}
  pt-BR: |
    **Raízes cúbicas.** A potência $\lambda^n$ resolve a equação quando $\lambda^3 = {{value "-c"}}$. A raiz cúbica real é ${{real}}$; girando-a de $\pm 2\pi/3$ no plano complexo, obtemos as outras duas.

    {{steps solved}}

    {{#if "not isRational(real)"}}Em decimais, $$y_n \approx {{approx solved.closedForm digits=5}}.$${{/if}}

    A própria equação mostra o padrão: a cada três passos, os termos são multiplicados por ${{value "-c"}}$.
    {{#if "c == -1"}}Logo, eles se repetem com período 3.{{else if "c == 1"}}Logo, eles se repetem com período 6.{{/if}}

    {{plot "solved.upTo(if(abs(c) > 2, 6, 12))"}}
