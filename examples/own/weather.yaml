# An instructor's own exercise: a matrix, a recognised mistake, carried errors, a choice and a plot.
id: weather
title: Sun and rain
params:
  p: { from: 0.1, to: 0.6, step: 0.05 }
  q: { from: 0.1, to: 0.6, step: 0.05 }
require:
  - { holds: p != q, because: one kind of day must be the commoner }
  - { holds: p + q != 1, because: tomorrow must depend on today }
let:
  M: [[1 - p, q], [p, 1 - q]]
  chain: recurrence(s(n+1) = (1 - p) s(n) + q * (1 - s(n)), s(0) = 1)
  share: q / (p + q)
statement: |
  On an island, each day is either sunny or rainy. The chance of rain after a sunny day is {{percent p}}, and the chance of
  sun after a rainy day is {{percent q}}. Today is sunny. Let $s_n$ and $r_n$ be the chances of sun and of rain $n$ days from now.
parts:
  - id: matrix
    kind: matrix
    ask: |
      Write the matrix $M$ for which
      $\begin{pmatrix} s_{n+1} \\ r_{n+1} \end{pmatrix} = M \begin{pmatrix} s_n \\ r_n \end{pmatrix}$.
    prompt: M =
    answer: M
    mistakes:
      - answer: [[1 - p, p], [q, 1 - q]]
        feedback: Rows and columns are swapped. Each column must add up to 1.
  - id: two-days
    kind: number
    ask: What is the chance of sun two days from now?
    answer: (M^2)[1][1]
    follows: { from: { matrix: M } }
  - id: share
    kind: number
    ask: In the long run, what share of the days is sunny?
    answer: share
    tolerance: { decimals: 3 }
  - id: climate
    kind: choice
    ask: Which kind of day is the commoner in the long run?
    options: { sunny: Sunny, rainy: Rainy }
    answer: if(share > 1/2, "sunny", "rainy")
    follows: { from: { share: share } }
hint: Tomorrow is sunny if the sun stays, or if the rain stops.
solution: |
  The first column holds what follows a sunny day, and the second what follows a rainy one:
  $$M = {{M}}, \qquad M^2 = {{value "M^2"}}.$$
  As today is sunny, $s_2$ is the first entry of $M^2$. Since $r_n = 1 - s_n$, one equation is enough for the long run:
  {{math "s(n+1) = (1 - p - q) s(n) + q"}}.
  {{steps chain}}
  The power dies away, so the share of sunny days tends to $\frac{{q}}{{{p}} + {{q}}} = {{share}}$, which is
  {{#if "share > 1/2"}}more{{else}}less{{/if}} than a half.
  {{plot chain x="day" y="chance of sun"}}
