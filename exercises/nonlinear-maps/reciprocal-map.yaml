id: reciprocal-map
title: { en: A map with two fixed points, pt-BR: Uma equação com dois pontos fixos }
source: { en: "Novaki (2017), Example 1.12", pt-BR: "Novaki (2017), Exemplo 1.12" }
difficulty: easy
hidden:
  low: { from: 1, to: 15 }
  high: { from: low + 1, to: low + 15 }
params:
  s: { value: low + high }
  p: { value: low high }
require:
  - { holds: s > 0 and p > 0, because: s and p must be positive }
  - { holds: s^2 > 4 p, because: the map must have two fixed points }
presets:
  book: { s: 5, p: 6 }
let:
  f(x): s - p/x
  model: map(f, x)
  roots: model.fixedPoints
  slopes: "[point.multiplier for point in model.points]"
  picture: cobweb(model, interval(0, s), 12, (3 roots[1] + roots[2])/4, 0.95 s)
tolerance: { relative: 0.005 }
statement:
  en: Consider the difference equation $x_{n+1} = f(x_n)$, where $$f(x) = {{f}}.$$
  pt-BR: Considere a equação de diferenças $x_{n+1} = f(x_n)$, em que $$f(x) = {{f}}.$$
parts:
  - id: fixed-points
    kind: set
    ask: { en: Find all the fixed points., pt-BR: Encontre todos os pontos fixos. }
    answer: roots
    mistakes:
      - answer: -roots
        feedback:
          en: Check the signs of the roots by putting them back into $f$.
          pt-BR: Confira os sinais das raízes, substituindo-as em $f$.
      - answer: "[p/s]"
        feedback:
          en: A fixed point solves $f(x) = x$, not $f(x) = 0$.
          pt-BR: Um ponto fixo resolve $f(x) = x$, e não $f(x) = 0$.
  - id: multipliers
    kind: sequence
    ask:
      en: Give $f'$ at the smaller fixed point and then at the larger one.
      pt-BR: Calcule $f'$ no menor ponto fixo e, em seguida, no maior.
    answer: slopes
    follows: { from: { fixed-points: own }, answer: p / sort(own)^2 }
    mistakes:
      - answer: -slopes
        feedback:
          en: The derivative of $1/x$ is $-1/x^2$, and $f$ has a minus sign of its own.
          pt-BR: A derivada de $1/x$ é $-1/x^2$, e $f$ já traz um sinal de menos.
      - answer: reverse(slopes)
        share: 0.5
        feedback: { en: The smaller fixed point comes first., pt-BR: O menor ponto fixo vem primeiro. }
  - id: attracting
    kind: number
    ask: { en: Which fixed point is asymptotically stable?, pt-BR: Qual dos pontos fixos é assintoticamente estável? }
    prompt: x^* =
    answer: model.attracting[1]
    mistakes:
      - answer: roots[1]
        when: roots[2] > 1.02 roots[1]
        feedback:
          en: A fixed point attracts when $|f'|$ is less than 1 there.
          pt-BR: Um ponto fixo atrai quando $|f'|$ é menor que 1 nele.
hint:
  en: Multiply $f(x) = x$ by $x$ to get a quadratic equation.
  pt-BR: Multiplique $f(x) = x$ por $x$ para obter uma equação do segundo grau.
solution:
  en: |
    {{steps model}}

    The two multipliers are reciprocals, so one point repels just as the other attracts. Every orbit that starts above the smaller point tends to the larger one.

    {{plot picture}}
  pt-BR: |
    {{steps model}}

    Um multiplicador é o inverso do outro: um ponto repele na mesma medida em que o outro atrai. Toda órbita que começa acima do menor ponto fixo tende ao maior.

    {{plot picture}}
