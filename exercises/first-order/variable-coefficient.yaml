id: variable-coefficient
title: { en: A variable coefficient, pt-BR: Um coeficiente variável }
source: Diniz (2024), 1.5, I.2
difficulty: hard
params:
  m: { from: 3, to: 7 }
  y0: { from: -20, to: 25, except: [0] }
require:
  - { holds: isWhole(m) and 0 <= m <= 100, because: the terms are listed up to the index m + 1 }
presets:
  I.2: { m: 3, y0: 1 }
let:
  rule: (n + 1) * y(n+1) - (n - m) * y(n) = 0
  solved: recurrence(rule, y(0) = y0)
  listed: solved.terms(0, m + 1)
tolerance: { relative: 0.001 }
statement:
  en: A sequence starts at $y_0 = {{y0}}$ and, for $n \ge 0$, satisfies $${{rule}}.$$
  pt-BR: Uma sequência começa em $y_0 = {{y0}}$ e, para $n \ge 0$, satisfaz $${{rule}}.$$
parts:
  - id: terms
    kind: sequence
    ask:
      en: List the terms from $y_0$ to $y_{ {{value "m + 1"}} }$, in order.
      pt-BR: Liste os termos de $y_0$ a $y_{ {{value "m + 1"}} }$, em ordem.
    answer: listed
    space: 4
    mistakes:
      - answer: "[(-1)^j solved.term(j) for j in range(0, m + 1)]"
        feedback: &signs
          en: Check the sign of the factor that takes each term to the next.
          pt-BR: Confira o sinal do fator que leva cada termo ao seguinte.
  - id: solution
    kind: formula
    ask:
      en: Find one formula for $y_n$ that holds for every $n \ge 0$. You may type $\binom{a}{b}$, which is 0 for $b > a$, as `binomial(a, b)`.
      pt-BR: Encontre uma única fórmula para $y_n$, válida para todo $n \ge 0$. Você pode digitar $\binom{a}{b}$, que vale 0 para $b > a$, como `binomial(a; b)`.
    prompt: y_n =
    answer: solved.closedForm
    mistakes:
      - answer: y0 binomial(m, n)
        when: m > 0 and y0 != 0
        feedback: *signs
hint:
  en: Solve for $y_{n+1}$ and iterate. Divide the terms by $y_0$, and compare them with Pascal's triangle.
  pt-BR: Isole $y_{n+1}$ e itere. Divida os termos por $y_0$ e compare-os com o triângulo de Pascal.
solution:
  en: |
    {{steps solved}}

    **The terms.** Up to the first zero they are $y_0$ times row {{m}} of Pascal's triangle, with alternating signs.

    {{table "$n$" "range(0, m + 1)" "$y_n$" listed across=true}}

    {{plot "solved.upTo(m + 3)"}}
  pt-BR: |
    {{steps solved}}

    **Os termos.** Até o primeiro zero, eles são $y_0$ vezes a linha {{m}} do triângulo de Pascal, com sinais alternados.

    {{table "$n$" "range(0, m + 1)" "$y_n$" listed across=true}}

    {{plot "solved.upTo(m + 3)"}}
