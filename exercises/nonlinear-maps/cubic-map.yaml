id: cubic-map
title: { en: A cubic map, pt-BR: Uma equação cúbica }
source: { en: "Diniz (2024), 2.4, exercise 2(a)", pt-BR: "Diniz (2024), 2.4, exercício 2(a)" }
difficulty: medium
params:
  a: { from: -5, to: 6, step: 0.05, except: [0] }
presets:
  book: { a: 1 }
let:
  f(x): if(a > 0, -x^2 (a - x), x^2 (x - a))
  slope(x): derivative(f, x)
  model: map(f, x)
  point: model.points[-1]
  picture: cobweb(model, interval(-0.3 point.value, 1.5 point.value), 6, point.value * (1 - 0.25/point.multiplier))
tolerance: { relative: 0.005 }
statement:
  en: |
    Consider the difference equation $x_{n+1} = f(x_n)$, where
    $$f(x) = {{f}}.$$
  pt-BR: |
    Considere a equação de diferenças $x_{n+1} = f(x_n)$, em que
    $$f(x) = {{f}}.$$
parts:
  - id: equilibrium
    kind: number
    ask: { en: Find the positive fixed point., pt-BR: Encontre o ponto fixo positivo. }
    prompt: x^* =
    answer: point.value
    mistakes:
      - answer: a
        when: 0 < a < 10
        feedback:
          en: A fixed point solves $f(x) = x$, not $f(x) = 0$.
          pt-BR: Um ponto fixo resolve $f(x) = x$, e não $f(x) = 0$.
      - answer: model.fixedPoints[1]
        feedback:
          en: That fixed point is negative.
          pt-BR: Esse ponto fixo é negativo.
  - id: multiplier
    kind: number
    tolerance: { relative: 0.01 }
    ask: { en: Calculate $f'$ at that point., pt-BR: Calcule $f'$ nesse ponto. }
    prompt: f'(x^*) =
    answer: point.multiplier
    follows: { from: { equilibrium: own }, answer: slope(own) }
    mistakes:
      - answer: -point.multiplier
        feedback:
          en: Multiply out the bracket before differentiating, and watch the signs.
          pt-BR: Desenvolva o produto antes de derivar, com atenção aos sinais.
  - id: stability
    kind: choice
    fixed: true
    ask: { en: Is that point stable or unstable?, pt-BR: Esse ponto é estável ou instável? }
    options: [stable, unstable]
    answer: point.stability
hint:
  en: Take the factor $x$ out of $f(x) - x$. A quadratic is left.
  pt-BR: Ponha $x$ em evidência em $f(x) - x$. Sobra um polinômio do segundo grau.
solution:
  en: |
    {{steps model}}

    The verdict is the same for every map $x^3 - ax^2$. A fixed point other than 0 has $ax = x^2 - 1$, so $f'(x) = 3x^2 - 2ax = x^2 + 2$ there, which is greater than 1.

    {{plot picture}}
  pt-BR: |
    {{steps model}}

    A conclusão é a mesma para toda função $x^3 - ax^2$. Em um ponto fixo não nulo vale $ax = x^2 - 1$; logo, $f'(x) = 3x^2 - 2ax = x^2 + 2$, que é maior que 1.

    {{plot picture}}
