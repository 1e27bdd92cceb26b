id: saturating-map
title: { en: A saturating map, pt-BR: Uma equação com saturação }
source: { en: "Diniz (2024), 2.4, exercise 1(a)", pt-BR: "Diniz (2024), 2.4, exercício 1(a)" }
difficulty: medium
params:
  b: { from: -11, to: 11, step: 0.1, except: [0] }
require:
  - { holds: b != 0, because: "with b = 0 every point is fixed" }
presets:
  book: { b: 1 }
let:
  f(x): x/(1 + b x)
  model: map(f, x)
  origin: fixedPoint(model, 0)
  reach: 0.8/abs(b)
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
      - answer: 2 b
        feedback:
          en: Check the sign. The derivative of $u^{-2}$ is $-2u^{-3}u'$.
          pt-BR: Confira o sinal. A derivada de $u^{-2}$ é $-2u^{-3}u'$.
      - answer: -2
        when: abs(b - 1) > 0.01
        feedback:
          en: The chain rule also brings in the derivative of the denominator.
          pt-BR: A regra da cadeia traz também a derivada do denominador.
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

    The exact solution $x_n = {{math "x_0/(1 + b n x_0)"}}$ shows how slow the approach is: the distance falls like $1/n$, not geometrically. Diniz (2.1) calls a multiplier of modulus 1 neutrally stable, but it is the higher derivatives that decide.

    {{plot picture}}
  pt-BR: |
    {{steps model}}

    A solução exata $x_n = {{math "x_0/(1 + b n x_0)"}}$ mostra como a aproximação é lenta: a distância cai como $1/n$, e não geometricamente. Diniz (2.1) chama de neutramente estável o caso de multiplicador com módulo 1, mas quem decide são as derivadas de ordem superior.

    {{plot picture}}
