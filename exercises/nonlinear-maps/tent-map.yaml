id: tent-map
title: { en: The tent map, pt-BR: A função tenda }
source: { en: "Novaki (2017), Definition 1.13 and Example 1.16", pt-BR: "Novaki (2017), Definição 1.13 e Exemplo 1.16" }
difficulty: easy
hidden:
  below: { oneOf: [16, 24, 32, 48, 64, 96, 128, 192] }
  above: { from: 1, to: below - 1, step: 2 }
params:
  x0: { value: above/below }
require:
  - { holds: 0 <= x0 <= 1, because: x0 must lie between 0 and 1 }
  - holds: isWhole(3 * 2^60 * x0)
    because: only a fraction whose denominator is a power of 2 (up to 2^60), or 3 times one, reaches a fixed point here
drawUntil:
  - denominator(x0) == below
presets:
  quarter: { x0: 1/4 }
  third: { x0: 1/3 }
let:
  start: asFraction(x0)
  tent: piecewiseMap([2 x, 2 (1 - x)], [1/2], x, interval(0, 1, "[]"))
  path: mapOrbit(tent, start, 4)
  arrival: landing(tent, start)
  picture: cobweb(tent, interval(0, 1), arrival.count + 1, x0)
tolerance: { relative: 0.001 }
statement:
  en: |
    The tent map is
    $$f(x) = \begin{cases} 2x, & 0 \le x \le 1/2, \\ 2(1 - x), & 1/2 < x \le 1. \end{cases}$$
    The orbit of $x_{n+1} = f(x_n)$ from $x_0 = {{start}}$ reaches a fixed point in finitely many steps. Work with exact fractions.
  pt-BR: |
    A função tenda é
    $$f(x) = \begin{cases} 2x, & 0 \le x \le 1/2, \\ 2(1 - x), & 1/2 < x \le 1. \end{cases}$$
    A órbita de $x_{n+1} = f(x_n)$ a partir de $x_0 = {{start}}$ chega a um ponto fixo em um número finito de passos. Trabalhe com frações exatas.
parts:
  - id: orbit
    kind: sequence
    ask: { en: "Calculate $x_1$, $x_2$, $x_3$ and $x_4$.", pt-BR: "Calcule $x_1$, $x_2$, $x_3$ e $x_4$." }
    answer: path.terms
    mistakes:
      - answer: x0 * 2^range(1, 4)
        when: 8 x0 > 0.51
        feedback:
          en: At each step, check on which side of the peak the term lies.
          pt-BR: A cada passo, verifique de que lado do pico está o termo.
  - id: lands-on
    kind: number
    fixed: true
    ask: { en: Which fixed point does the orbit reach?, pt-BR: A que ponto fixo a órbita chega? }
    prompt: x^* =
    answer: arrival.value
    mistakes:
      - answer: 1
        feedback:
          en: That is not a fixed point. Apply $f$ once more.
          pt-BR: Esse ponto não é fixo. Aplique $f$ mais uma vez.
  - id: steps
    kind: number
    tolerance: exact
    ask:
      en: What is the first $n$ for which $x_n$ is that fixed point?
      pt-BR: Qual é o primeiro $n$ para o qual $x_n$ é esse ponto fixo?
    prompt: n =
    answer: arrival.count
    mistakes:
      - answer: arrival.count + 1
        feedback:
          en: Count the steps, not the terms. The start is $x_0$.
          pt-BR: Conte os passos, e não os termos. O valor inicial é $x_0$.
hint:
  en: Before each step, compare the term with $1/2$ to choose the formula. Stop when a term repeats.
  pt-BR: Antes de cada passo, compare o termo com $1/2$ para escolher a fórmula. Pare quando um termo se repetir.
solution:
  en: |
    {{steps path}}

    {{steps arrival}}

    The fixed points are $0$, from $2x = x$, and $2/3$, from $2(1 - x) = x$. Both are unstable, since $|f'| = 2$: an orbit can only end on one by hitting it exactly, and any rounding error doubles at each step.{{#if "arrival.value != 0"}} Novaki's Example 1.16 says that $1/3$ is not eventually fixed, but $f(1/3) = 2/3$.{{/if}}

    {{plot picture}}
  pt-BR: |
    {{steps path}}

    {{steps arrival}}

    Os pontos fixos são $0$, de $2x = x$, e $2/3$, de $2(1 - x) = x$. Ambos são instáveis, pois $|f'| = 2$: uma órbita só termina em um deles se o atingir exatamente, e qualquer erro de arredondamento dobra a cada passo.{{#if "arrival.value != 0"}} O Exemplo 1.16 de Novaki afirma que $1/3$ não é eventualmente fixo, mas $f(1/3) = 2/3$.{{/if}}

    {{plot picture}}
