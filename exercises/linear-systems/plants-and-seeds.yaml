id: plants-and-seeds
title: { en: Plants and their seed bank, pt-BR: Plantas e seu banco de sementes }
source: { en: "Diniz (2024), 1.3.1, problem 2", pt-BR: "Diniz (2024), 1.3.1, problema 2" }
difficulty: hard
params:
  alpha: { from: 0.3, to: 0.7, step: 0.1 }
  beta: { oneOf: [0.2, 0.25, 0.3, 0.4, 0.5] }
  gamma: { from: 2, to: 5 }
  sigma: { oneOf: [0.5, 0.6, 0.8] }
  p0: { from: 100, to: 400, step: 50 }
  s0: { from: 200, to: 600, step: 100 }
require:
  - {
      holds: 0 <= alpha <= 1 and 0 <= beta <= 1 and 0 < sigma <= 1,
      because: "alpha, beta and sigma are shares, and some seeds must survive",
    }
  - { holds: gamma > 0, because: the plants must make seeds }
  - { holds: p0 >= 0 and s0 >= 0, because: a population cannot be negative }
drawUntil:
  # The plants of year 0 include those that sprouted from that year's seeds.
  - p0 > alpha s0
  - abs(growth - 1) > 0.03 and growth < 2
presets:
  a: { alpha: 0.5, beta: 0.25, gamma: 2, sigma: 0.8, p0: 100, s0: 500 }
  b: { alpha: 0.6, beta: 0.3, gamma: 2, sigma: 0.8, p0: 100, s0: 500 }
let:
  first: p(n+1) = alpha sigma gamma p(n) + beta sigma (1 - alpha) s(n)
  second: s(n+1) = sigma gamma p(n)
  system: linearSystem(first, second, p(0) = p0, s(0) = s0)
  growth: system.spectralRadius
  own: linearSystem(p(n+1) = M[1][1] p(n) + M[1][2] s(n), s(n+1) = M[2][1] p(n) + M[2][2] s(n), p(0) = p0, s(0) = s0)
  M: system.matrix
tolerance: { relative: 0.005 }
statement:
  en: |
    An annual plant leaves {{gamma}} seeds and dies. In any winter, {{percent sigma}} of the seeds in the soil survive. After their first winter, {{percent alpha}} of the surviving seeds sprout. The others wait: of those that survive a second winter, {{percent beta}} sprout, and the rest are lost.

    Let $p_n$ be the number of plants in year $n$, and $s_n$ the number of seeds that, in the spring of that year, have just survived their first winter, counted before any of them sprouts. At the start, $p_0 = {{p0}}$ and $s_0 = {{s0}}$. You will need a calculator.
  pt-BR: |
    Uma planta anual deixa {{gamma}} sementes e morre. A cada inverno, sobrevivem {{percent sigma}} das sementes que estão no solo. Passado o primeiro inverno, germinam {{percent alpha}} das sobreviventes. As outras esperam: das que sobrevivem a um segundo inverno, germinam {{percent beta}}, e o resto se perde.

    Sejam $p_n$ o número de plantas no ano $n$ e $s_n$ o número de sementes que, na primavera desse ano, acabam de sobreviver ao primeiro inverno, contadas antes de qualquer uma germinar. No início, $p_0 = {{p0}}$ e $s_0 = {{s0}}$. Use uma calculadora.
parts:
  - id: matrix
    kind: matrix
    ask:
      en: Write the matrix $A$ that takes the column $(p_n, s_n)$ to the column $(p_{n+1}, s_{n+1})$.
      pt-BR: Escreva a matriz $A$ que leva a coluna $(p_n, s_n)$ na coluna $(p_{n+1}, s_{n+1})$.
    prompt: A =
    answer: M
    mistakes:
      - answer: "[[M[1][1], beta sigma], M[2]]"
        when: alpha beta != 0
        feedback:
          en: Seeds that sprouted after one winter cannot sprout again after two.
          pt-BR: As sementes que germinaram após um inverno não podem germinar de novo após dois.
      - answer: "[[M[1][1], M[2][1]], [M[1][2], 0]]"
        when: M[1][2] != M[2][1]
        feedback:
          en: The matrix is transposed. Each row holds the coefficients of one equation.
          pt-BR: A matriz está transposta. Cada linha traz os coeficientes de uma equação.
  - id: plants
    kind: formula
    ask: { en: Find a formula for $p_n$., pt-BR: Encontre uma fórmula para $p_n$. }
    prompt: p_n =
    answer: system.closedForms[1]
    follows: { from: { matrix: M }, answer: "own.closedForms[1]" }
  - id: seeds
    kind: formula
    ask: { en: Find a formula for $s_n$., pt-BR: Encontre uma fórmula para $s_n$. }
    prompt: s_n =
    answer: system.closedForms[2]
    follows: { from: { matrix: M }, answer: "own.closedForms[2]" }
hint:
  en: Next year's plants come from this year's new seeds after one winter, and from the seeds of $s_n$ that did not sprout, after another winter.
  pt-BR: As plantas do ano seguinte vêm das sementes novas deste ano, após um inverno, e das sementes de $s_n$ que não germinaram, após mais um inverno.
solution:
  en: |
    **The model.** Each plant puts ${{filled "sigma * gamma"}}$ seeds through one winter, and a share {{alpha}} of them sprouts. Of the seeds $s_n$, a share ${{filled "(1 - alpha) * sigma * beta"}}$ waits, survives again and sprouts. So
    $$\begin{cases} {{first}} \\ {{second}} \end{cases}$$

    {{steps system}}

    **In decimals.**
    $$\begin{aligned} p_n &\approx {{approx "system.closedForms[1]" digits=5}} \\ s_n &\approx {{approx "system.closedForms[2]" digits=5}} \end{aligned}$$
    The largest eigenvalue, {{approx growth digits=4}}, sets the long-run trend:
    {{#if "growth > 1"}}it is above 1, so the plants spread.{{else if "growth < 1"}}it is below 1, so the plants die out.{{else}}the plants neither spread nor die out.{{/if}}
    Eliminating $s_n$ gives the second-order model of an annual plant, with the same roots.

    {{plot "timeSeries(system, [p0, s0], 8)"}}
  pt-BR: |
    **O modelo.** Cada planta deixa ${{filled "sigma * gamma"}}$ sementes vivas após um inverno, e uma fração {{alpha}} delas germina. Das sementes $s_n$, uma fração ${{filled "(1 - alpha) * sigma * beta"}}$ espera, sobrevive de novo e germina. Assim,
    $$\begin{cases} {{first}} \\ {{second}} \end{cases}$$

    {{steps system}}

    **Em decimais.**
    $$\begin{aligned} p_n &\approx {{approx "system.closedForms[1]" digits=5}} \\ s_n &\approx {{approx "system.closedForms[2]" digits=5}} \end{aligned}$$
    O maior autovalor, {{approx growth digits=4}}, dita a tendência de longo prazo:
    {{#if "growth > 1"}}como é maior que 1, as plantas se espalham.{{else if "growth < 1"}}como é menor que 1, as plantas se extinguem.{{else}}as plantas não se espalham nem se extinguem.{{/if}}
    Eliminando $s_n$, chega-se ao modelo de segunda ordem para plantas anuais, com as mesmas raízes.

    {{plot "timeSeries(system, [p0, s0], 8)"}}
