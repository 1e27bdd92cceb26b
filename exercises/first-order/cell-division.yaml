id: cell-division
title: { en: Cell division, pt-BR: Divisão celular }
source:
  en: Diniz (2024), 1.2.2, problem 1; Novaki (2017), Example 1.3
  pt-BR: Diniz (2024), 1.2.2, problema 1; Novaki (2017), Exemplo 1.3
difficulty: easy
params:
  M0: { from: 30, to: 400, step: 10 }
  a: { oneOf: [2, 3, 4] }
  n1: { from: 4, to: 10 }
  n2: { value: 2 n1 }
require:
  - { holds: M0 > 0 and a > 0, because: there must be cells and daughters }
  - { holds: "isWhole(n1, n2) and n1 >= 0 and n2 >= 0", because: n1 and n2 count generations }
drawUntil:
  - counts[2] < 10^10
presets:
  book: { M0: 120, a: 2, n1: 10, n2: 20 }
let:
  cells: recurrence(M(n+1) = a M(n), M(0) = M0)
  counts: "[cells.term(n1), cells.term(n2)]"
tolerance: { relative: 0.001 }
statement:
  en: >-
    A culture starts with $M_0 = {{M0}}$ cells. They all divide at the same time, and in each generation every cell is
    replaced by {{a}} daughter cells{{#if "not isWhole(a)"}}, on average{{/if}}. Let $M_n$ be the number of cells after $n$ generations.
  pt-BR: >-
    Uma cultura começa com $M_0 = {{M0}}$ células. Todas se dividem ao mesmo tempo e, a cada geração, cada célula dá
    lugar a {{a}} células-filhas{{#if "not isWhole(a)"}}, em média{{/if}}. Seja $M_n$ o número de células após $n$ gerações.
parts:
  - id: solution
    kind: formula
    ask: { en: Find a formula for $M_n$., pt-BR: Encontre uma fórmula para $M_n$. }
    prompt: M_n =
    answer: cells.closedForm
    space: 3
    mistakes:
      - answer: M0 * (1 + a)^n
        feedback:
          en: A cell that divides is gone; only its daughters are counted.
          pt-BR: A célula que se divide deixa de existir; só as filhas são contadas.
      - answer: M0 a^(n - 1)
        when: a != 1
        feedback:
          en: The culture starts at $n = 0$. Try your formula there.
          pt-BR: A cultura começa em $n = 0$. Teste sua fórmula nesse índice.
  - id: counts
    kind: sequence
    ask:
      en: How many cells are there after {{n1}} generations, and after {{n2}}? Answer in that order.
      pt-BR: Quantas células há após {{n1}} gerações? E após {{n2}}? Responda nessa ordem.
    answer: counts
    follows: { from: { solution: own }, answer: "[at(own, n1), at(own, n2)]" }
hint:
  en: Write $M_1$ in terms of $M_0$, then $M_2$, and look for the pattern.
  pt-BR: Escreva $M_1$ em função de $M_0$, depois $M_2$, e procure o padrão.
solution:
  en: |
    Each generation multiplies the count by $a = {{a}}$, so ${{cells.equation}}$. After $n$ generations it has been multiplied $n$ times:
    $$M_n = M_0\, a^n = {{cells.closedForm}}.$$
    Therefore
    $$M_{ {{n1}} } = {{filled "M0 * a^n1"}} = {{value "counts[1]"}}, \qquad M_{ {{n2}} } = {{filled "M0 * a^n2"}} = {{value "counts[2]"}}.$$

    Such a culture grows if $a > 1$ and declines if $0 < a < 1$; Novaki's Example 1.3 prints $a > 0$ and $a < 0$ instead.
    {{#if "a > 1"}}This one grows without bound, so the model can hold only while food and space last.{{else if "a < 1"}}This one dies out.{{else}}This one keeps its size.{{/if}}

    {{plot "cells.upTo(max(n1, 4))"}}
  pt-BR: |
    Cada geração multiplica o total por $a = {{a}}$, isto é, ${{cells.equation}}$. Após $n$ gerações, ele foi multiplicado $n$ vezes:
    $$M_n = M_0\, a^n = {{cells.closedForm}}.$$
    Portanto,
    $$M_{ {{n1}} } = {{filled "M0 * a^n1"}} = {{value "counts[1]"}}, \qquad M_{ {{n2}} } = {{filled "M0 * a^n2"}} = {{value "counts[2]"}}.$$

    Uma cultura assim cresce se $a > 1$ e diminui se $0 < a < 1$; o Exemplo 1.3 de Novaki traz, em vez disso, $a > 0$ e $a < 0$.
    {{#if "a > 1"}}Esta cresce sem limite, de modo que o modelo só vale enquanto houver alimento e espaço.{{else if "a < 1"}}Esta se extingue.{{else}}Esta mantém seu tamanho.{{/if}}

    {{plot "cells.upTo(max(n1, 4))"}}
