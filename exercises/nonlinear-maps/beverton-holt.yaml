id: beverton-holt
title: { en: The Beverton–Holt model, pt-BR: O modelo de Beverton–Holt }
source: { en: "Diniz (2024), 2.4, exercise 1(c)", pt-BR: "Diniz (2024), 2.4, exercício 1(c)" }
difficulty: medium
params:
  K: { from: 4, to: 20 }
  alpha: { oneOf: [0.1, 0.2, 0.25, 0.5, 2, 4, 5] }
  beta: { from: 1, to: K - 2 }
require:
  - { holds: K > beta > 0 and alpha > 0, because: "a positive fixed point needs K > beta > 0 and alpha > 0" }
presets:
  sample: { K: 6, alpha: 2, beta: 1 }
let:
  f(x): K/(alpha + beta/x)
  slope(x): derivative(f, x)
  model: map(f, x)
  point: model.points[-1]
  picture: cobweb(model, interval(0, 1.3 point.value), 12, 0.1 point.value)
tolerance: { relative: 0.005 }
statement:
  en: |
    The size $x_n > 0$ of a fish stock in year $n$, in thousands of tonnes, follows $x_{n+1} = f(x_n)$, where
    $$f(x) = {{f}}.$$
  pt-BR: |
    O tamanho $x_n > 0$ de um estoque pesqueiro no ano $n$, em milhares de toneladas, obedece a $x_{n+1} = f(x_n)$, em que
    $$f(x) = {{f}}.$$
parts:
  - id: equilibrium
    kind: number
    ask: { en: Find the positive fixed point., pt-BR: Encontre o ponto fixo positivo. }
    prompt: x^* =
    answer: point.value
    mistakes:
      - answer: K/alpha
        when: K < 50 beta
        feedback:
          en: That is the ceiling that $f$ approaches for large $x$. Solve $f(x) = x$.
          pt-BR: Esse é o teto do qual $f$ se aproxima para $x$ grande. Resolva $f(x) = x$.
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
          en: The chain rule gives two minus signs here, and $f$ is increasing.
          pt-BR: A regra da cadeia dá aqui dois sinais de menos, e $f$ é crescente.
      - answer: K/beta
        when: K > 1.05 beta
        feedback:
          en: That is the slope near 0, not at the positive fixed point.
          pt-BR: Essa é a inclinação perto de 0, e não no ponto fixo positivo.
  - id: stability
    kind: choice
    fixed: true
    ask: { en: Is that point stable or unstable?, pt-BR: Esse ponto é estável ou instável? }
    options: [stable, unstable]
    answer: point.stability
hint:
  en: Multiply the numerator and the denominator of $f$ by $x$ first.
  pt-BR: Antes de tudo, multiplique o numerador e o denominador de $f$ por $x$.
solution:
  en: |
    {{steps model}}

    For any map $K/(\alpha + \beta/x)$ with $K > \beta > 0$ and $\alpha > 0$, the same steps give $x^* = (K - \beta)/\alpha$ and $f'(x^*) = \beta/K$, between 0 and 1: the stock settles without overshooting. Diniz lists $\beta$ among the constants but prints 1 in its place.

    {{plot picture}}
  pt-BR: |
    {{steps model}}

    Para qualquer função $K/(\alpha + \beta/x)$ com $K > \beta > 0$ e $\alpha > 0$, os mesmos passos dão $x^* = (K - \beta)/\alpha$ e $f'(x^*) = \beta/K$, entre 0 e 1: o estoque se estabiliza sem oscilar. Diniz cita $\beta$ entre as constantes, mas escreve 1 em seu lugar.

    {{plot picture}}
