id: compounding
title: { en: From monthly to continuous interest, pt-BR: Dos juros mensais aos contínuos }
source: Martinez (2018), 1.6.1
difficulty: easy
params:
  x0: { from: 1000, to: 9500, step: 500 }
  R: { from: 0.02, to: 0.09, step: 0.005 }
  m: { oneOf: [2, 4, 5, 10, 20, 30] }
  N: { from: 6, to: 24, step: 3 }
require:
  - { holds: x0 > 0, because: there must be some capital }
  - { holds: R > -1, because: a rate must be above -100% }
  - { holds: isWhole(m) and m >= 1, because: m counts the payments in a month }
  - { holds: N >= 0, because: N counts months }
drawUntil:
  - isShort(R/m, 5)
  - R N <= 1.2
  # The last two amounts must lie well apart beside the tolerance.
  - N R^2/(2 m) >= 0.0003
presets:
  sample: { x0: 1000, R: 0.06, m: 30, N: 12 }
let:
  capital: compounding(x0, R, m, N)
  amounts: approximate([capital.once, capital.inParts, capital.continuously])
statement:
  en: >-
    A sum of {{money x0}} is lent for $N = {{N}}$ months at the nominal rate $R = {{percent R}}$ a month. Interest is added
    to the principal as soon as it is credited. Three contracts are on offer: the rate $R$ is credited once a month; the rate
    $R/m$ is credited $m = {{m}}$ times a month; or interest is credited continuously, which is the limit as $m \to \infty$.
  pt-BR: >-
    Um capital de {{money x0}} é emprestado por $N = {{N}}$ meses à taxa nominal $R = {{percent R}}$ ao mês. Os juros se
    incorporam ao capital assim que são creditados. Há três contratos possíveis: creditar a taxa $R$ uma vez por mês; creditar
    a taxa $R/m$, $m = {{m}}$ vezes por mês; ou capitalizar continuamente, que é o limite quando $m \to \infty$.
parts:
  - id: amounts
    kind: sequence
    ask:
      en: Find the final amount under each contract, in that order, to the cent. Use a calculator, and round only at the end.
      pt-BR: Calcule o montante em cada contrato, nessa ordem, até os centavos. Use uma calculadora e arredonde só no final.
    answer: amounts
    points: 3
    tolerance: { relative: 0.00002, absolute: 0.01 }
    mistakes:
      - answer: "[x0 * (1 + R N), amounts[2], amounts[3]]"
        when: abs(x0 * (1 + R N) - amounts[1]) > 0.1 + amounts[1]/1000
        feedback:
          en: The first amount uses simple interest, but each month's interest earns interest afterwards.
          pt-BR: O primeiro montante foi calculado com juros simples, mas os juros de cada mês também rendem depois.
      - answer: "[amounts[1], approximate(x0 * (1 + R/m)^N), amounts[3]]"
        when: abs(x0 * (1 + R/m)^N - amounts[2]) > 0.1 + amounts[2]/1000
        feedback:
          en: In the second contract, count how many times interest is credited in all.
          pt-BR: No segundo contrato, conte quantas vezes os juros são creditados ao todo.
hint:
  en: Each time interest is credited, the capital is multiplied by the same factor. Recall the limit of $(1 + R/m)^m$.
  pt-BR: A cada crédito de juros, o capital é multiplicado pelo mesmo fator. Lembre-se do limite de $(1 + R/m)^m$.
solution:
  en: |
    {{steps capital}}

    {{#if "R > 0 and N > 0"}}Crediting more often pays more, because interest starts to earn interest sooner, but the gain is bounded: no $m$ gives more than {{money "amounts[3]"}}.{{/if}}
    The continuous contract is the solution of $x' = Rx$, and equals a rate of $e^R - 1 \approx {{percent "exp(R) - 1" digits=4}}$ credited once a month.
  pt-BR: |
    {{steps capital}}

    {{#if "R > 0 and N > 0"}}Capitalizar mais vezes rende mais, porque os juros começam mais cedo a render juros, mas o ganho é limitado: nenhum $m$ dá mais do que {{money "amounts[3]"}}.{{/if}}
    O contrato contínuo é a solução de $x' = Rx$ e equivale a uma taxa efetiva de $e^R - 1 \approx {{percent "exp(R) - 1" digits=4}}$ ao mês.
