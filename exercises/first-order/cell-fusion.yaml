id: cell-fusion
title: { en: Cell fusion, pt-BR: Fusão celular }
source: { en: "Diniz (2024), 1.2.2, problem 2", pt-BR: "Diniz (2024), 1.2.2, problema 2" }
difficulty: easy
params:
  M0: { from: 1500, to: 9000, step: 4 }
  m: { oneOf: [2, 3, 4] }
  N: { from: 3, to: 6 }
require:
  - { holds: M0 > 0, because: there must be cells }
  - { holds: m > 1, because: fusion takes more than one cell }
  - { holds: isWhole(N) and N >= 0, because: N counts rounds }
drawUntil:
  - 10 < left < 300 and 0.1 < left - whole < 0.9
presets:
  book: { M0: 2024, m: 2, N: 5 }
let:
  cells: recurrence(M(n+1) = M(n)/m, M(0) = M0)
  left: cells.term(N)
  whole: floor(left)
statement:
  en: >-
    A tissue starts with $M_0 = {{M0}}$ cells. In each round of fusion, every group of {{m}} cells merges into one cell.
    Let $M_n$ be the number of cells after $n$ rounds, in a model that keeps fractions of a cell.
  pt-BR: >-
    Um tecido começa com $M_0 = {{M0}}$ células. A cada rodada de fusão, cada grupo de {{m}} células se funde em uma só.
    Seja $M_n$ o número de células após $n$ rodadas, em um modelo que admite frações de célula.
parts:
  - id: solution
    kind: formula
    ask: { en: Find a formula for $M_n$., pt-BR: Encontre uma fórmula para $M_n$. }
    prompt: M_n =
    answer: cells.closedForm
    tolerance: { relative: 0.001 }
    space: 3
    mistakes:
      - answer: M0 m^n
        feedback:
          en: Fusion leaves fewer cells, not more.
          pt-BR: A fusão diminui o número de células, em vez de aumentá-lo.
      - answer: M0 * (1 - 1/m)^n
        when: m != 2
        feedback:
          en: That factor is the share of the cells that disappears, not the share that remains.
          pt-BR: Esse fator é a fração das células que desaparece, e não a que resta.
  - id: whole-cells
    kind: number
    ask:
      en: How many whole cells are there after {{N}} rounds? Give the whole part of $M_{ {{N}} }$.
      pt-BR: Quantas células inteiras há após {{N}} rodadas? Dê a parte inteira de $M_{ {{N}} }$.
    answer: whole
    follows: { from: { solution: own }, answer: "floor(at(own, N))" }
    mistakes:
      - answer: ceil(left)
        feedback: &round-down
          en: A fraction of a cell is not a cell. Round down.
          pt-BR: Uma fração de célula não é uma célula. Arredonde para baixo.
      - answer: left
        feedback: *round-down
hint:
  en: By what number does one round multiply the count?
  pt-BR: Por qual número uma rodada multiplica o total de células?
solution:
  en: |
    Each round divides the count by {{m}}, so ${{cells.equation}}$, and after $n$ rounds
    $$M_n = {{cells.closedForm}}.$$
    Then $M_{ {{N}} } = {{filled "M0/m^N"}} {{#if "isShort(left, 2)"}}={{else}}\approx{{/if}} {{approx left}}$, and the number of whole cells is {{whole}}.
    The factor is below 1, so the model tends to zero; it stops making sense once too few cells are left to form a group.
    {{#if "M0 == 2024 and m == 2 and N == 5"}}Diniz asks simply for the number of cells, which with these figures is not whole.{{/if}}

    {{plot "cells.upTo(N + 2)"}}
  pt-BR: |
    Cada rodada divide o total por {{m}}, isto é, ${{cells.equation}}$; após $n$ rodadas,
    $$M_n = {{cells.closedForm}}.$$
    Assim, $M_{ {{N}} } = {{filled "M0/m^N"}} {{#if "isShort(left, 2)"}}={{else}}\approx{{/if}} {{approx left}}$, e o número de células inteiras é {{whole}}.
    Como o fator é menor que 1, o modelo tende a zero; ele perde o sentido quando já não há células suficientes para formar um grupo.
    {{#if "M0 == 2024 and m == 2 and N == 5"}}Diniz pede apenas o número de células, que com esses dados não é inteiro.{{/if}}

    {{plot "cells.upTo(N + 2)"}}
