id: continued-fraction-map
title: { en: A continued fraction, pt-BR: Uma fração contínua }
source: { en: "Diniz (2024), 2.4, exercise 2(b)", pt-BR: "Diniz (2024), 2.4, exercício 2(b)" }
difficulty: medium
params:
  a: { from: -6, to: 6, except: [0] }
  b: { from: 2, to: 20 }
require:
  - { holds: b > 0, because: the map must have exactly one positive fixed point }
  - { holds: a != 0, because: "with a = 0 every other orbit is a 2-cycle, which neither approaches nor leaves" }
presets:
  book: { a: 2, b: 1 }
let:
  f(x): b/(x + a)
  slope(x): derivative(f, x)
  model: map(f, x)
  point: model.points[-1]
  picture: cobweb(model, interval(0, 2 point.value), 8, point.value * if(a > 0, 0.3, 1 + 0.1/point.multiplier^2))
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
      - answer: -model.fixedPoints[1]
        when: a^2 > b/1000
        feedback:
          en: Check the sign of the linear term in the quadratic formula.
          pt-BR: Confira o sinal do termo de primeiro grau na fórmula de Bhaskara.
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
          en: The function is decreasing, so its derivative is negative.
          pt-BR: A função é decrescente; logo, a derivada é negativa.
  - id: stability
    kind: choice
    ask: { en: Is that point stable or unstable?, pt-BR: Esse ponto é estável ou instável? }
    options: [stable, unstable]
    answer: point.stability
    follows: { from: { multiplier: own }, answer: 'if(abs(own) <= 1, "stable", "unstable")' }
hint:
  en: Multiply $f(x) = x$ by the denominator to get a quadratic equation.
  pt-BR: Multiplique $f(x) = x$ pelo denominador para obter uma equação do segundo grau.
solution:
  en: |
    {{steps model}}

    Iterating $f$ builds a continued fraction, one level at each step. The two multipliers are reciprocals, so exactly one fixed point attracts, and the fraction converges to it: here, to the {{#if "a > 0"}}positive{{else}}negative{{/if}} one.

    {{plot picture}}
  pt-BR: |
    {{steps model}}

    Iterar $f$ constrói uma fração contínua, um nível a cada passo. Como um multiplicador é o inverso do outro, exatamente um dos pontos fixos atrai, e a fração converge para ele: neste caso, para o {{#if "a > 0"}}positivo{{else}}negativo{{/if}}.

    {{plot picture}}
