id: geometric-progression
title: { en: A geometric progression, pt-BR: Uma progressão geométrica }
source:
  en: Diniz (2024), 1.5, I.1 and I.8; Novaki (2017), Example 1.2
  pt-BR: Diniz (2024), 1.5, I.1 e I.8; Novaki (2017), Exemplo 1.2
difficulty: easy
hidden:
  first: { from: -6, to: 12, except: [0] }
params:
  q: { oneOf: [-3, -2, 2, 3, 4] }
  k: { from: 0, to: 2 }
  yk: { value: first q^k }
  N: { from: 5, to: 8 }
require:
  - { holds: q != 0, because: a ratio of 0 would not determine the earlier terms }
  - { holds: isWhole(k), because: k is an index }
  - { holds: isWhole(N) and N >= 1, because: N counts terms }
presets:
  I.1: { q: 3, k: 1, yk: 12, N: 6 }
  I.8: { q: 2, k: 0, yk: 10, N: 6 }
let:
  rule: y(n+1) = q y(n)
  progression: recurrence(rule, y(k) = yk)
  opening: progression.term(1)
  total: progression.sum(1, N)
tolerance: { relative: 0.001 }
statement:
  en: A sequence has $y_{ {{k}} } = {{yk}}$ and, for every whole number $n$, $${{rule}}.$$
  pt-BR: Uma sequência tem $y_{ {{k}} } = {{yk}}$ e, para todo $n$ inteiro, $${{rule}}.$$
parts:
  - id: term
    kind: formula
    ask: { en: Find a formula for $y_n$ in terms of $n$., pt-BR: Encontre uma fórmula para $y_n$ em função de $n$. }
    prompt: y_n =
    answer: progression.closedForm
    space: 3
    mistakes:
      - answer: yk q^n
        when: q^k != 1
        feedback:
          en: The given term is not $y_0$. Count the steps from its index to $n$.
          pt-BR: O termo dado não é $y_0$. Conte os passos do índice dele até $n$.
      - answer: yk q^(n - 1)
        when: q^(k - 1) != 1
        feedback:
          en: The given term is not $y_1$. Count the steps from its index to $n$.
          pt-BR: O termo dado não é $y_1$. Conte os passos do índice dele até $n$.
  - id: sum
    kind: number
    ask:
      en: Find the sum of the terms from $y_1$ to $y_{ {{N}} }$.
      pt-BR: Calcule a soma dos termos de $y_1$ a $y_{ {{N}} }$.
    answer: total
    tolerance: { relative: 0.000001 }
    follows: { from: { term: own }, answer: "sum([approximate(at(own, j)) for j in range(1, N)])" }
    mistakes:
      - answer: progression.sum(0, N - 1)
        feedback: &from-one
          en: The sum starts at $y_1$, not at $y_0$.
          pt-BR: A soma começa em $y_1$, e não em $y_0$.
      - answer: progression.sum(0, N)
        feedback: *from-one
hint:
  en: Each step multiplies by the same number. To find the sum $S$, compare it with ${{math "q S"}}$.
  pt-BR: Cada passo multiplica pelo mesmo número. Para achar a soma $S$, compare-a com ${{math "q S"}}$.
solution:
  en: |
    **The general term.** Each step multiplies by $q = {{q}}$, and ${{math "n - k"}}$ steps lead from $y_{ {{k}} }$ to $y_n$:
    $$y_n = {{#if "k != 0"}}{{yk}} \cdot {{bracketed q}}^{ {{math "n - k"}} } = {{/if}}{{progression.closedForm}}.$$

    **The sum.** {{#if "q == 1"}}All the terms are equal, so $S = {{filled "N * opening"}} = {{total}}$.{{else}}The first term of the sum $S$ is $y_1 = {{opening}}$. Multiplying $S$ by $q$ moves every term one place on,
    so all but two cancel in $qS - S$:
    $$S = y_1 \frac{q^{ {{N}} } - 1}{q - 1} = {{filled "opening * (q^N - 1)/(q - 1)"}} = {{total}}.$${{/if}}

    {{#if "abs(q) > 1"}}As $|q| > 1$, the terms grow in size, and the last ones make up most of the sum.{{else if "abs(q) < 1"}}As $|q| < 1$, the terms tend to zero.{{/if}}
    {{#if "q < 0"}}The ratio is negative, so the signs alternate.{{/if}}
    {{#if "k == 0 and q == 2 and yk == 10"}}Diniz prints this problem (I.8) as $y_{n+2} = 2 y_{n+1}$, which says nothing of $y_1$; it is read here as $y_{n+1} = 2 y_n$.{{/if}}
  pt-BR: |
    **O termo geral.** Cada passo multiplica por $q = {{q}}$, e de $y_{ {{k}} }$ até $y_n$ são ${{math "n - k"}}$ passos:
    $$y_n = {{#if "k != 0"}}{{yk}} \cdot {{bracketed q}}^{ {{math "n - k"}} } = {{/if}}{{progression.closedForm}}.$$

    **A soma.** {{#if "q == 1"}}Todos os termos são iguais, logo $S = {{filled "N * opening"}} = {{total}}$.{{else}}A primeira parcela da soma $S$ é $y_1 = {{opening}}$. Multiplicar $S$ por $q$ adianta cada termo uma posição,
    de modo que em $qS - S$ só sobram dois:
    $$S = y_1 \frac{q^{ {{N}} } - 1}{q - 1} = {{filled "opening * (q^N - 1)/(q - 1)"}} = {{total}}.$${{/if}}

    {{#if "abs(q) > 1"}}Como $|q| > 1$, os termos crescem em módulo, e os últimos respondem pela maior parte da soma.{{else if "abs(q) < 1"}}Como $|q| < 1$, os termos tendem a zero.{{/if}}
    {{#if "q < 0"}}A razão é negativa, de modo que os sinais se alternam.{{/if}}
    {{#if "k == 0 and q == 2 and yk == 10"}}Em Diniz, este problema (I.8) aparece como $y_{n+2} = 2 y_{n+1}$, que nada diz sobre $y_1$; aqui ele é lido como $y_{n+1} = 2 y_n$.{{/if}}
