id: repeated-root
title: { en: A double root, pt-BR: Uma raiz dupla }
source: { en: "Diniz (2024), 1.5, I.4, and Theorem 1.1", pt-BR: "Diniz (2024), 1.5, I.4, e Teorema 1.1" }
difficulty: medium
hidden:
  r: { from: -6, to: 6, except: [-1, 0, 1] }
  slope: { from: -4, to: 4, except: [0] }
params:
  b: { value: -2 r }
  c: { value: r^2 }
  y0: { from: -4, to: 5, except: [0] }
  y1: { value: r * (y0 + slope) }
require:
  - { holds: b^2 == 4 c, because: the root must be double }
  - { holds: c != 0, because: the equation must be of the second order }
drawUntil:
  - abs(y1) <= 24
presets:
  I.4: { b: 6, c: 9, y0: 1, y1: 1 }
let:
  rule: y(n+2) + b y(n+1) + c y(n) = 0
  solved: recurrence(rule, y(0) = y0, y(1) = y1)
  root: solved.roots[1]
tolerance: { relative: 0.001 }
statement:
  en: Consider the difference equation $${{rule}},$$ with $y_0 = {{y0}}$ and $y_1 = {{y1}}$.
  pt-BR: Considere a equação de diferenças $${{rule}},$$ com $y_0 = {{y0}}$ e $y_1 = {{y1}}$.
parts:
  - id: root
    kind: number
    ask:
      en: Its characteristic equation has only one root. Find it.
      pt-BR: A equação característica tem uma única raiz. Encontre-a.
    prompt: \lambda =
    answer: root
    mistakes:
      - answer: -root
        feedback:
          en: Check the sign. The factor $\lambda - r$ has the root $r$.
          pt-BR: Confira o sinal. O fator $\lambda - r$ tem raiz $r$.
  - id: general
    kind: general-solution
    ask:
      en: Write the general solution, with constants $C_1$ and $C_2$.
      pt-BR: Escreva a solução geral, com constantes $C_1$ e $C_2$.
    prompt: y_n =
    answer: solved.general
    equation: rule
    space: 1
    mistakes:
      - answer: C1 root^n + C2 root^n
        feedback:
          en: The same power twice is only one solution. A double root needs a second, independent one.
          pt-BR: A mesma potência duas vezes é uma solução só. A raiz dupla pede uma segunda, independente.
  - id: solution
    kind: formula
    ask:
      en: Find the solution $y_n$ that has the given initial values.
      pt-BR: Encontre a solução $y_n$ que satisfaz as condições iniciais.
    prompt: y_n =
    answer: solved.closedForm
    equation: rule
    conditions: solved.conditions
    follows:
      from: { root: own }
      answer: recurrence(y(n+2) = 2 own y(n+1) - own^2 y(n), solved.conditions).closedForm
    mistakes:
      - answer: (y0 + (y1 - y0 root) n) root^n
        when: root != 1 and y1 != y0 root
        feedback:
          en: At $n = 1$, the power multiplies both constants.
          pt-BR: Em $n = 1$, a potência multiplica as duas constantes.
hint:
  en: When $\lambda$ is a double root, $n\lambda^n$ is a solution too.
  pt-BR: Quando $\lambda$ é raiz dupla, $n\lambda^n$ também é solução.
solution:
  en: |
    {{steps solved}}

    **Why the factor $n$ works.** Putting $y_n = n\lambda^n$ into the left side gives
    $$n\lambda^n \left({{solved.characteristic.left}}\right) + \lambda^{n+1} \left({{math "2 lambda + b"}}\right).$$
    The first bracket vanishes at any root. The second is its derivative, which vanishes because the root is double.

    {{plot "solved.upTo(if(abs(root) > 3, 3, abs(root) > 1, 5, 12))"}}
  pt-BR: |
    {{steps solved}}

    **Por que o fator $n$ funciona.** Substituindo $y_n = n\lambda^n$ no lado esquerdo, obtemos
    $$n\lambda^n \left({{solved.characteristic.left}}\right) + \lambda^{n+1} \left({{math "2 lambda + b"}}\right).$$
    O primeiro parêntese se anula em qualquer raiz. O segundo é a derivada dele, que se anula porque a raiz é dupla.

    {{plot "solved.upTo(if(abs(root) > 3, 3, abs(root) > 1, 5, 12))"}}
