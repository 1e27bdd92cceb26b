id: logarithmic-map
title: { en: A map with a logarithm, pt-BR: Uma equação com logaritmo }
source: { en: "Diniz (2024), 2.4, exercise 2(c)", pt-BR: "Diniz (2024), 2.4, exercício 2(c)" }
difficulty: medium
hidden:
  regime: { oneOf: [1, 2, 3] }
  attracting: { from: -1.8, to: -0.3, step: 0.05, except: [-1.05, -1, -0.95] }
  rising: { from: 0.3, to: 7, step: 0.05, except: [1] }
  falling: { from: -5, to: -2.2, step: 0.05 }
params:
  k: { value: "if(regime == 1, attracting, regime == 2, rising, falling)" }
require:
  - { holds: k != 0, because: "with k = 0 the map has no positive fixed point" }
presets:
  book: { k: 2 }
let:
  f(x): k x ln(x)
  slope(x): derivative(f, x)
  model: map(f, x, interval(0, inf))
  point: model.points[-1]
  picture: cobweb(model, interval(0, 1.6 point.value), 8, point.value * if(point.stability == "stable", 0.6, 1 - 0.3/point.multiplier^2))
tolerance: { relative: 0.005 }
statement:
  en: |
    Consider the difference equation $x_{n+1} = f(x_n)$ for $x_n > 0$, where
    $$f(x) = {{#if "k == 1"}}{{f}}{{else}}x \ln\left(x^{ {{k}} }\right){{/if}}.$$
  pt-BR: |
    Considere a equação de diferenças $x_{n+1} = f(x_n)$ para $x_n > 0$, em que
    $$f(x) = {{#if "k == 1"}}{{f}}{{else}}x \ln\left(x^{ {{k}} }\right){{/if}}.$$
parts:
  - id: equilibrium
    kind: number
    ask: { en: Find the positive fixed point., pt-BR: Encontre o ponto fixo positivo. }
    prompt: x^* =
    answer: point.value
    mistakes:
      - answer: 1
        when: abs(k) < 50
        feedback:
          en: A fixed point solves $f(x) = x$, not $f(x) = 0$.
          pt-BR: Um ponto fixo resolve $f(x) = x$, e não $f(x) = 0$.
      - answer: exp(k)
        when: abs(k - 1/k) > 0.02
        feedback:
          en: To undo a power, raise both sides to the reciprocal of its exponent.
          pt-BR: Para desfazer uma potência, eleve os dois lados ao inverso do expoente.
  - id: multiplier
    kind: number
    tolerance: { relative: 0.01 }
    ask: { en: Calculate $f'$ at that point., pt-BR: Calcule $f'$ nesse ponto. }
    prompt: f'(x^*) =
    answer: point.multiplier
    follows: { from: { equilibrium: own }, answer: slope(own) }
    mistakes:
      - answer: k
        when: abs(k) < 50
        feedback:
          en: The product rule gives two terms.
          pt-BR: A regra do produto dá duas parcelas.
  - id: stability
    kind: choice
    ask: { en: Is that point stable or unstable?, pt-BR: Esse ponto é estável ou instável? }
    options: [stable, unstable]
    answer: point.stability
    follows: { from: { multiplier: own }, answer: 'if(abs(own) <= 1, "stable", "unstable")' }
hint:
  en: Write $\ln(x^k) = k \ln x$, and divide $f(x) = x$ by $x$, which is not zero.
  pt-BR: Escreva $\ln(x^k) = k \ln x$ e divida $f(x) = x$ por $x$, que não é zero.
solution:
  en: |
    The logarithm of a power is a multiple of the logarithm, so $f(x) = {{f}}$.

    {{steps model}}

    For any map $x \ln(x^k)$ the logarithm equals 1 at the fixed point, so $x^* = e^{1/k}$ and $f'(x^*) = 1 + k$. This has modulus less than 1 exactly when $-2 < k < 0$; here $k = {{k}}$.

    {{#if "abs(k) > 0.002"}}
    {{plot picture}}
    {{/if}}
  pt-BR: |
    Pela propriedade do logaritmo de uma potência, $f(x) = {{f}}$.

    {{steps model}}

    Para qualquer função $x \ln(x^k)$, o logaritmo vale 1 no ponto fixo; logo, $x^* = e^{1/k}$ e $f'(x^*) = 1 + k$. O módulo é menor que 1 exatamente quando $-2 < k < 0$; aqui, $k = {{k}}$.

    {{#if "abs(k) > 0.002"}}
    {{plot picture}}
    {{/if}}
