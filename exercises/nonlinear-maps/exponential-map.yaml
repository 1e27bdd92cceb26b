id: exponential-map
title: { en: A map with an exponential, pt-BR: Uma equação com exponencial }
source: { en: "Diniz (2024), 2.4, exercise 1(b)", pt-BR: "Diniz (2024), 2.4, exercício 1(b)" }
difficulty: medium
params:
  alpha: { from: -11, to: 11, step: 0.1, except: [0] }
require:
  - { holds: alpha != 0, because: "with alpha = 0 every point is fixed" }
presets:
  sample: { alpha: 0.5 }
let:
  f(x): x exp(alpha x)
  model: map(f, x)
  origin: fixedPoint(model, 0)
  reach: 0.8/abs(alpha)
  inward: if(origin.attractsFrom == "right", 1, -1)
  picture: cobweb(model, interval(-reach, reach), 6, 0.85 inward reach, -0.25 inward reach)
tolerance: { relative: 0.001 }
statement:
  en: |
    Consider the difference equation $x_{n+1} = f(x_n)$, where
    $$f(x) = {{f}}.$$
  pt-BR: |
    Considere a equação de diferenças $x_{n+1} = f(x_n)$, em que
    $$f(x) = {{f}}.$$
parts:
  - id: fixed-points
    kind: set
    fixed: true
    ask: { en: Find all the fixed points., pt-BR: Encontre todos os pontos fixos. }
    answer: model.fixedPoints
  - id: second-derivative
    kind: number
    ask:
      en: At a fixed point $x^*$ of this map $f'(x^*) = 1$, which does not decide stability. Calculate $f''(x^*)$.
      pt-BR: Em um ponto fixo $x^*$ dessa função, $f'(x^*) = 1$, o que não decide a estabilidade. Calcule $f''(x^*)$.
    prompt: f''(x^*) =
    answer: origin.secondDerivative
    mistakes:
      - answer: alpha
        feedback:
          en: Both terms of $f'$ contribute to $f''$. Use the product rule again.
          pt-BR: As duas parcelas de $f'$ contribuem para $f''$. Use de novo a regra do produto.
      - answer: 2
        when: abs(alpha - 1) > 0.01
        feedback:
          en: The chain rule also brings in the derivative of the exponent.
          pt-BR: A regra da cadeia traz também a derivada do expoente.
  - id: attracts-from
    kind: choice
    ask:
      en: From which side do orbits that start near $x^*$ move steadily towards it?
      pt-BR: De que lado as órbitas que começam perto de $x^*$ se aproximam dele a cada passo?
    options:
      left: { en: from the left only, pt-BR: só pela esquerda }
      right: { en: from the right only, pt-BR: só pela direita }
      both: { en: from both sides, pt-BR: pelos dois lados }
      neither: { en: from neither side, pt-BR: por nenhum dos lados }
    answer: origin.attractsFrom
    follows: { from: { second-derivative: own }, answer: 'if(own < 0, "right", "left")' }
hint:
  en: Near $x^*$, $f(x) - x \approx f''(x^*)\,(x - x^*)^2/2$. Does a step go up or down on each side?
  pt-BR: Perto de $x^*$, $f(x) - x \approx f''(x^*)\,(x - x^*)^2/2$. De cada lado, o passo é para cima ou para baixo?
solution:
  en: |
    {{steps model}}

    This can also be seen directly: each step multiplies $x_n$ by ${{math "exp(alpha x_n)"}}$, which is less than 1 exactly when $x_n$ is {{#if "alpha > 0"}}negative{{else}}positive{{/if}}. Diniz (2.1) calls a multiplier of modulus 1 neutrally stable, but it is the higher derivatives that decide.

    {{plot picture}}
  pt-BR: |
    {{steps model}}

    Isso também se vê diretamente: cada passo multiplica $x_n$ por ${{math "exp(alpha x_n)"}}$, que é menor que 1 exatamente quando $x_n$ é {{#if "alpha > 0"}}negativo{{else}}positivo{{/if}}. Diniz (2.1) chama de neutramente estável o caso de multiplicador com módulo 1, mas quem decide são as derivadas de ordem superior.

    {{plot picture}}
