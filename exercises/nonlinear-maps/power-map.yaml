id: power-map
title: { en: Fixed points of a power, pt-BR: Pontos fixos de uma potência }
source:
  { en: "Novaki (2017), Examples 1.11, 1.15, 1.19 and 1.21", pt-BR: "Novaki (2017), Exemplos 1.11, 1.15, 1.19 e 1.21" }
difficulty: easy
params:
  p: { from: 2, to: 7 }
  c: { from: 1, to: 36 }
require:
  - { holds: isWhole(p) and 2 <= p <= 100, because: the power p must be a whole number from 2 to 100 }
  - { holds: c > 0, because: the scale c must be positive }
presets:
  cube: { p: 3, c: 1 }
  square: { p: 2, c: 1 }
let:
  m: p - 1
  f(x): x^p / c^m
  model: map(f, x)
  arrival: landing(model, -c)
  isOdd: mod(p, 2) == 1
tolerance: { relative: 0.001 }
statement:
  en: |
    Consider the difference equation $x_{n+1} = f(x_n)$, where
    $$f(x) = {{#if "p == 2 or c == 1"}}{{f}}{{else}}{{filled "x^p / c^m"}}{{/if}}.$$
  pt-BR: |
    Considere a equação de diferenças $x_{n+1} = f(x_n)$, em que
    $$f(x) = {{#if "p == 2 or c == 1"}}{{f}}{{else}}{{filled "x^p / c^m"}}{{/if}}.$$
parts:
  - id: fixed-points
    kind: set
    ask: { en: Find all the real fixed points., pt-BR: Encontre todos os pontos fixos reais. }
    answer: model.fixedPoints
    mistakes:
      - answer: "[v for v in model.fixedPoints where v != 0]"
        feedback:
          en: Dividing the equation by $x$ loses a solution. Factor it instead.
          pt-BR: Dividir a equação por $x$ faz perder uma solução. É melhor fatorar.
      - answer: "[0, c]"
        when: isOdd
        feedback:
          en: An even power takes each positive value twice.
          pt-BR: Uma potência par assume cada valor positivo duas vezes.
      - answer: "[-c, 0, c]"
        when: not isOdd
        feedback:
          en: Test each point in $f$. An even power is never negative.
          pt-BR: Teste cada ponto em $f$. Uma potência par nunca é negativa.
  - id: attracting
    kind: set
    fixed: true
    ask: { en: Which of them are asymptotically stable?, pt-BR: Quais deles são assintoticamente estáveis? }
    answer: model.attracting
    mistakes:
      - answer: "[v for v in model.fixedPoints where v != 0]"
        feedback:
          en: A fixed point attracts when $|f'|$ is less than 1 there, not greater.
          pt-BR: Um ponto fixo atrai quando $|f'|$ é menor que 1 nele, e não maior.
  - id: lands-on
    kind: number
    ask:
      en: On which fixed point does the orbit of $x_0 = {{value "-c"}}$ end?
      pt-BR: Em que ponto fixo termina a órbita de $x_0 = {{value "-c"}}$?
    answer: arrival.value
    mistakes:
      - answer: 0
        feedback:
          en: An orbit can land exactly on a fixed point that does not attract. Work out $x_1$.
          pt-BR: Uma órbita pode cair exatamente em um ponto fixo que não atrai. Calcule $x_1$.
hint:
  en: Factor $f(x) - x$. Then compare $|f'|$ with 1 at each fixed point.
  pt-BR: Fatore $f(x) - x$. Depois, compare $|f'|$ com 1 em cada ponto fixo.
solution:
  en: |
    {{#if "p > 2 and c != 1"}}The denominator is ${{filled "c^m"}} = {{value "c^m"}}$.{{/if}}

    {{steps model}}

    {{steps arrival}}

    Every orbit with $|x_0| < {{c}}$ tends to 0, and every orbit with $|x_0| > {{c}}$ grows without bound in modulus. The start ${{value "-c"}}$ lies exactly on the border between the two.

    {{plot "cobweb(model, interval(-1.4 c, 1.4 c), 8, 0.93 c)"}}
  pt-BR: |
    {{#if "p > 2 and c != 1"}}O denominador é ${{filled "c^m"}} = {{value "c^m"}}$.{{/if}}

    {{steps model}}

    {{steps arrival}}

    Toda órbita com $|x_0| < {{c}}$ tende a 0, e toda órbita com $|x_0| > {{c}}$ cresce sem limite em módulo. O valor inicial ${{value "-c"}}$ está exatamente na fronteira entre os dois casos.

    {{plot "cobweb(model, interval(-1.4 c, 1.4 c), 8, 0.93 c)"}}
