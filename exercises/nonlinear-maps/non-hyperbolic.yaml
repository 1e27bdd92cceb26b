id: non-hyperbolic
title: { en: When the multiplier has modulus 1, pt-BR: Quando o multiplicador tem módulo 1 }
source:
  { en: "Anjos and Toledo (2012), the stability theorem", pt-BR: "Anjos e Toledo (2012), teorema da estabilidade" }
difficulty: hard
hidden:
  quadratic: { from: -4, to: 4, except: [0] }
  isFlat: { oneOf: [0, 1] }
params:
  s: { oneOf: [1, -1] }
  a: { value: "if(s == 1 and isFlat == 1, 0, quadratic)" }
  b: { from: -12, to: 9, except: [0] }
require:
  - { holds: abs(s) == 1, because: s must be 1 or -1 }
  - { holds: "if(s == 1, a != 0 or b != 0, a^2 + b != 0)", because: the deciding quantity must not be zero }
drawUntil:
  - s == 1 or abs(a^2 + b) >= a^2/3
presets:
  plus: { s: 1, a: 0, b: -2 }
  minus: { s: -1, a: 1, b: -3 }
let:
  f(x): s x + a x^2 + b x^3
  model: map(f, x, interval(-reach, reach))
  origin: fixedPoint(model, 0)
  reach: 0.7/max(abs(a), if(s == 1 and a != 0, abs(b/a), sqrt(abs(b))))
  picture: cobweb(model, interval(-reach, reach), 8, if(s == 1, [-0.4, 0.4], [0.4]) * reach)
tolerance: { relative: 0.001 }
statement:
  en: |
    The equation $x_{n+1} = f(x_n)$, where
    $$f(x) = {{f}},$$
    has the fixed point 0 with $f'(0) = {{s}}$, so the first derivative does not decide its stability.
  pt-BR: |
    A equação $x_{n+1} = f(x_n)$, em que
    $$f(x) = {{f}},$$
    tem o ponto fixo 0, com $f'(0) = {{s}}$; por isso, a primeira derivada não decide a estabilidade.
parts:
  - id: criterion
    kind: number
    ask:
      en: |
        {{#if "s == 1"}}Calculate the first of $f''(0)$ and $f'''(0)$ that is not zero.{{else}}Calculate $-2f'''(0) - 3[f''(0)]^2$.{{/if}}
      pt-BR: |
        {{#if "s == 1"}}Entre $f''(0)$ e $f'''(0)$, calcule a primeira que não se anula.{{else}}Calcule $-2f'''(0) - 3[f''(0)]^2$.{{/if}}
    answer: origin.criterion.value
    mistakes:
      - answer: if(s == -1, -2 b - 3 a^2, a != 0, a, b)
        feedback:
          en: The coefficient of $x^k$ is the derivative divided by $k!$, not the derivative itself.
          pt-BR: O coeficiente de $x^k$ é a derivada dividida por $k!$, e não a própria derivada.
  - id: stability
    kind: choice
    ask:
      en: Is the point 0 stable or unstable? A point that attracts from one side only counts as unstable.
      pt-BR: O ponto 0 é estável ou instável? Um ponto que só atrai por um lado conta como instável.
    options: [stable, unstable]
    answer: origin.stability
    follows: { from: { criterion: own }, answer: 'if(own < 0 and (s == -1 or a == 0), "stable", "unstable")' }
hint:
  en: |
    {{#if "s == 1"}}Find the sign of $f(x) - x$ on each side of 0.{{else}}Take two steps at a time: the quantity asked for is the third derivative of $f(f(x))$ at 0.{{/if}}
  pt-BR: |
    {{#if "s == 1"}}Estude o sinal de $f(x) - x$ de cada lado de 0.{{else}}Ande de dois em dois passos: a quantidade pedida é a terceira derivada de $f(f(x))$ em 0.{{/if}}
solution:
  en: |
    **Differentiate.** $f'(x) = {{math "derivative(f, x)"}}$, $f''(x) = {{math "derivative(f, x, 2)"}}$ and $f'''(x) = {{origin.thirdDerivative}}$.

    {{steps origin}}

    Diniz (2.1) calls a multiplier of modulus 1 neutrally stable. As this example shows, it is the higher derivatives that decide.

    {{plot picture}}
  pt-BR: |
    **Derive.** $f'(x) = {{math "derivative(f, x)"}}$, $f''(x) = {{math "derivative(f, x, 2)"}}$ e $f'''(x) = {{origin.thirdDerivative}}$.

    {{steps origin}}

    Diniz (2.1) chama de neutramente estável o caso de multiplicador com módulo 1. Como este exemplo mostra, quem decide são as derivadas de ordem superior.

    {{plot picture}}
