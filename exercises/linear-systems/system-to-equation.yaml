id: system-to-equation
title: { en: From a system to one equation, pt-BR: De um sistema a uma só equação }
source: { en: "Diniz (2024), 1.5, list IV", pt-BR: "Diniz (2024), 1.5, lista IV" }
difficulty: medium
hidden:
  r1: { from: -4, to: 4, except: [0] }
  r2: { from: r1 + 1, to: 6, except: [0] }
params:
  a: { from: -4, to: 5, except: [0] }
  b: { oneOf: [-3, -2, -1, 1, 2, 3, 4] }
  c: { value: (a d - r1 r2)/b }
  d: { value: r1 + r2 - a }
require:
  - { holds: b != 0, because: "y must appear in the equation of x, or there is nothing to eliminate" }
  - { holds: a + d != 0 or a d != b c, because: "with trace and determinant 0, every solution is 0 after two steps" }
drawUntil:
  - isWhole(c) and 0 < abs(c) <= 6 and abs(d) <= 6 and a + d != 0
presets:
  IV.1: { a: 3, b: 2, c: 1, d: 4 }
  IV.2: { a: 1, b: 1, c: 2, d: 0 }
  IV.3: { a: 1/4, b: 3, c: -1/8, d: 1 }
  IV.4: { a: -1, b: 3, c: 1/3, d: 0 }
let:
  first: x(n+1) = a x(n) + b y(n)
  second: y(n+1) = c x(n) + d y(n)
  system: linearSystem(first, second)
  single: system.reduction.equation
  solved: recurrence(single)
tolerance: { relative: 0.002 }
statement:
  en: |
    Consider the system
    $$\begin{cases} {{first}} \\ {{second}} \end{cases}$$
  pt-BR: |
    Considere o sistema
    $$\begin{cases} {{first}} \\ {{second}} \end{cases}$$
parts:
  - id: equation
    kind: recurrence
    ask:
      en: Eliminate $y$, to get one equation that gives $x_{n+2}$ from earlier terms of $x$ alone.
      pt-BR: Elimine $y$ e obtenha uma equação que dê $x_{n+2}$ apenas em função de termos anteriores de $x$.
    answer: single
    mistakes:
      - answer: x(n+2) = system.trace x(n+1) + system.determinant x(n)
        when: system.determinant != 0
        feedback:
          en: Check the sign of the term in $x_n$.
          pt-BR: Confira o sinal do termo em $x_n$.
      - answer: x(n+2) = a x(n+1) + b c x(n)
        when: d != 0 and c != 0
        feedback:
          en: The term in $y_n$ of the second equation was lost. Replace it by using the first equation.
          pt-BR: O termo em $y_n$ da segunda equação se perdeu. Substitua-o usando a primeira equação.
  - id: general
    kind: general-solution
    ask:
      en: Write the general solution of that equation, in real form.
      pt-BR: Escreva a solução geral dessa equação, na forma real.
    prompt: x_n =
    equation: single
    answer: solved.general
    follows: { from: { equation: single } }
hint:
  en: Write the first equation for $x_{n+2}$, replace $y_{n+1}$ by the second equation, and then replace $y_n$ by using the first one again.
  pt-BR: Escreva a primeira equação para $x_{n+2}$, troque $y_{n+1}$ pela segunda equação e, depois, troque $y_n$ usando de novo a primeira.
solution:
  en: |
    {{steps system.reduction}}

    The coefficients are the trace of the system's matrix and minus its determinant, so the characteristic roots are its eigenvalues.

    {{steps solved}}

    Once $x_n$ is known, ${{system.reduction.isolated}}$ gives the other sequence with no new constant.
  pt-BR: |
    {{steps system.reduction}}

    Os coeficientes são o traço da matriz do sistema e o oposto do seu determinante; assim, as raízes características são autovalores dela.

    {{steps solved}}

    Conhecido $x_n$, a relação ${{system.reduction.isolated}}$ dá a outra sequência, sem nenhuma constante nova.
