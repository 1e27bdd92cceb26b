id: constant-forcing
title: { en: A constant right side, pt-BR: Termo independente constante }
source:
  en: Diniz (2024), 1.2.9, problem 1 and Table 1.1
  pt-BR: Diniz (2024), 1.2.9, problema 1 e Tabela 1.1
difficulty: medium
hidden:
  # With the root 1 the particular solution is size * n, and otherwise size itself.
  r1: { oneOf: [1, 1, -1, 2, -2] }
  r2: { from: -3, to: 3, except: [0, 1] }
  size: { from: -3, to: 4, except: [0] }
  k1: { from: -3, to: 3, except: [0] }
  k2: { from: -2, to: 2, except: [0] }
params:
  b: { value: -(r1 + r2) }
  c: { value: r1 r2 }
  k: { value: "size * (1 - r2) * if(r1 == 1, 1, 1 - r1)" }
  y0: { value: "k1 + k2 + if(r1 == 1, 0, size)" }
  y1: { value: k1 r1 + k2 r2 + size }
drawUntil:
  - r1 != r2 and b != 0 and abs(k) <= 18
presets:
  book: { b: 1, c: -2, k: 3, y0: 2, y1: 0 }
let:
  rule: y(n+2) + b y(n+1) + c y(n) = k
  solved: recurrence(rule, y(0) = y0, y(1) = y1)
  unforced: recurrence(rule.left = 0, solved.conditions)
tolerance: { relative: 0.001 }
statement:
  en: Consider the difference equation $${{rule}},$$ with $y_0 = {{y0}}$ and $y_1 = {{y1}}$.
  pt-BR: Considere a equação de diferenças $${{rule}},$$ com $y_0 = {{y0}}$ e $y_1 = {{y1}}$.
parts:
  - id: terms
    kind: sequence
    ask:
      en: Iterate to list $y_2$ to $y_{10}$, in order. Use a calculator.
      pt-BR: Por iteração, liste $y_2$ a $y_{10}$, em ordem. Use uma calculadora.
    answer: solved.terms(2, 10)
    tolerance: { relative: 0.0001 }
    space: 3
    mistakes:
      - answer: recurrence(y(n+2) = b y(n+1) + c y(n) + k, solved.conditions).terms(2, 10)
        feedback:
          en: Terms change sign when they move to the other side.
          pt-BR: Os termos trocam de sinal ao passar para o outro lado.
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
      - answer: unforced.closedForm + solved.particular
        when: k != 0
        feedback:
          en: Fit the constants last, after adding the particular solution.
          pt-BR: Deixe as constantes para o fim, depois de somar a solução particular.
      - answer: unforced.closedForm
        when: k != 0
        feedback:
          en: This solves the homogeneous equation. A particular solution is missing.
          pt-BR: Essa é a solução da equação homogênea. Falta uma solução particular.
hint:
  en: Try a constant as a particular solution. If 1 is a characteristic root, multiply the trial by $n$.
  pt-BR: Tente uma constante como solução particular. Se 1 for raiz característica, multiplique a tentativa por $n$.
solution:
  en: |
    **The terms.** Iterating ${{math "y(n+2) = k - b y(n+1) - c y(n)"}}$ gives

    {{table "$n$" "range(0, 10)" "$y_n$" "solved.terms(0, 10)" across=true}}

    {{steps solved}}

    {{#if "k == 0"}}{{else if "1 + b + c == 0"}}Since 1 is a root, the equation has no equilibrium: the constant on the right builds up from step to step.{{else}}The particular solution is the equilibrium. The other terms measure the distance from it, which {{#if "solved.moduli[1] < 1"}}dies away{{else}}need not die away, as not every root has modulus below 1{{/if}}.{{/if}}

    {{plot "solved.upTo(7)"}}
  pt-BR: |
    **Os termos.** Iterando ${{math "y(n+2) = k - b y(n+1) - c y(n)"}}$, obtemos

    {{table "$n$" "range(0, 10)" "$y_n$" "solved.terms(0, 10)" across=true}}

    {{steps solved}}

    {{#if "k == 0"}}{{else if "1 + b + c == 0"}}Como 1 é raiz, a equação não tem equilíbrio: a constante do lado direito se acumula a cada passo.{{else}}A solução particular é o equilíbrio. Os demais termos medem a distância até ele, que {{#if "solved.moduli[1] < 1"}}tende a zero{{else}}pode não tender a zero, pois nem toda raiz tem módulo menor que 1{{/if}}.{{/if}}

    {{plot "solved.upTo(7)"}}
