id: arithmetic-progression
title: { en: An arithmetic progression, pt-BR: Uma progressão aritmética }
source: { en: "Novaki (2017), Example 1.4", pt-BR: "Novaki (2017), Exemplo 1.4" }
difficulty: easy
params:
  a1: { from: -9, to: 20, except: [0] }
  d: { from: -7, to: 9, except: [-1, 0, 1] }
  N: { from: 15, to: 40, step: 5 }
require:
  - { holds: isWhole(N) and N >= 1, because: N counts terms }
drawUntil:
  - a1 != d and abs(total) >= 50
presets:
  sample: { a1: 1, d: 2, N: 20 }
let:
  rule: a(n+1) = a(n) + d
  progression: recurrence(rule, a(1) = a1)
  formula: progression.closedForm
  last: progression.term(N)
  total: progression.sum(1, N)
tolerance: { relative: 0.001 }
statement:
  en: A sequence starts at $a_1 = {{a1}}$, and each term gives the next by $${{rule}}.$$
  pt-BR: Uma sequência começa em $a_1 = {{a1}}$, e cada termo determina o seguinte por $${{rule}}.$$
parts:
  - id: term
    kind: formula
    ask: { en: Find a formula for $a_n$ in terms of $n$., pt-BR: Encontre uma fórmula para $a_n$ em função de $n$. }
    prompt: a_n =
    answer: formula
    space: 3
    mistakes:
      - answer: a1 + n d
        feedback:
          en: The first term has index 1, so only $n - 1$ steps lead from it to $a_n$.
          pt-BR: O primeiro termo tem índice 1; dele até $a_n$ são apenas $n - 1$ passos.
  - id: sum
    kind: number
    ask:
      en: Find the sum of the terms from $a_1$ to $a_{ {{N}} }$.
      pt-BR: Calcule a soma dos termos de $a_1$ a $a_{ {{N}} }$.
    answer: total
    tolerance: { relative: 0.0001 }
    follows: { from: { term: own }, answer: "sum([at(own, j) for j in range(1, N)])" }
    mistakes:
      - answer: N * (a1 + last)
        feedback:
          en: Pairing the list with its reverse counts every term twice.
          pt-BR: Ao somar a lista com ela mesma invertida, cada termo é contado duas vezes.
hint:
  en: Count the steps from $a_1$ to $a_n$. For the sum, pair the first term with the last.
  pt-BR: Conte os passos de $a_1$ até $a_n$. Para a soma, junte o primeiro termo com o último.
solution:
  en: |
    **The general term.** Each step adds {{d}}, and $n - 1$ steps lead from $a_1$ to $a_n$:
    $$a_n = {{filled "a1 + d * (n - 1)"}} = {{formula}}.$$

    **The sum.** The last term is $a_{ {{N}} } = {{last}}$. Write the list forwards and, under it, backwards: each column adds up to
    $a_1 + a_{ {{N}} }$, and every term appears twice. So the sum is
    $${{filled "N * (a1 + last)/2"}} = {{total}}.$$

    The terms lie on a straight line of slope {{d}}.

    {{plot "progression.upTo(N)"}}
  pt-BR: |
    **O termo geral.** Cada passo soma {{d}}, e de $a_1$ até $a_n$ são $n - 1$ passos:
    $$a_n = {{filled "a1 + d * (n - 1)"}} = {{formula}}.$$

    **A soma.** O último termo é $a_{ {{N}} } = {{last}}$. Escreva a lista e, embaixo, a mesma lista de trás para a frente: cada coluna soma
    $a_1 + a_{ {{N}} }$, e cada termo aparece duas vezes. Logo, a soma é
    $${{filled "N * (a1 + last)/2"}} = {{total}}.$$

    Os termos ficam sobre uma reta de inclinação {{d}}.

    {{plot "progression.upTo(N)"}}
