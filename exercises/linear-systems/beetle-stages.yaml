id: beetle-stages
title: { en: A beetle with three stages, pt-BR: Um besouro com três estágios }
source: Diniz (2024), 1.3.2
difficulty: hard
hidden:
  root: { oneOf: [1, 1.5, 2] }
params:
  # In this range the other two eigenvalues are real, and gamma2 is positive.
  gamma1: { from: floor(0.75 root^2/sigma1) + 1, to: ceil(root^2/sigma1) - 1 }
  gamma2: { value: (root^3 - gamma1 sigma1 root)/(sigma1 sigma2) }
  sigma1: { oneOf: [0.2, 0.25, 0.3, 0.4, 0.5, 0.8] }
  sigma2: { oneOf: [0.2, 0.25, 0.4, 0.5] }
  N0: { from: 20, to: 100, step: 20 }
  J0: { from: 20, to: 60, step: 10 }
  A0: { from: 10, to: 40, step: 10 }
require:
  - {
      holds: gamma1 >= 0 and gamma2 >= 0 and gamma1 + gamma2 > 0,
      because: "fecundities cannot be negative, and some females must breed",
    }
  - { holds: 0 < sigma1 <= 1 and 0 <= sigma2 <= 1, because: "survivals are shares, and some nymphs must survive" }
  - { holds: "min(N0, J0, A0) >= 0", because: a population cannot be negative }
drawUntil:
  - isWhole(gamma2) and 1 <= gamma2 <= 10 and gamma1 <= 10
presets:
  book: { gamma1: 4, gamma2: 3, sigma1: 0.5, sigma2: 0.25, N0: 40, J0: 40, A0: 20 }
  figure: { gamma1: 4, gamma2: 3, sigma1: 0.5, sigma2: 0.25, N0: 5, J0: 10, A0: 5 }
let:
  nymphs: N(n+1) = gamma1 J(n) + gamma2 A(n)
  juveniles: J(n+1) = sigma1 N(n)
  adults: A(n+1) = sigma2 J(n)
  system: linearSystem(nymphs, juveniles, adults, N(0) = N0, J(0) = J0, A(0) = A0)
  M: system.matrix
  growth: system.spectralRadius
tolerance: { relative: 0.005 }
statement:
  en: |
    A female beetle is a nymph in her first month, a juvenile in her second and an adult in her third, and then dies. Nymphs do not breed. The number of daughters born in a month is {{gamma1}} for each juvenile and {{gamma2}} for each adult. Of the nymphs, {{percent sigma1}} live to be juveniles, and of the juveniles, {{percent sigma2}} live to be adults.

    Let $N_n$, $J_n$ and $A_n$ count the female nymphs, juveniles and adults in month $n$, with $N_0 = {{N0}}$, $J_0 = {{J0}}$ and $A_0 = {{A0}}$. Do not round to whole beetles.
    {{#if "isRational(growth)"}}You will need a calculator. One eigenvalue is a rational number.{{else}}You will need a calculator or a computer.{{/if}}
  pt-BR: |
    A fêmea de certo besouro é ninfa no primeiro mês de vida, juvenil no segundo e adulta no terceiro; depois, morre. As ninfas não se reproduzem. O número de fêmeas geradas em um mês é {{gamma1}} por juvenil e {{gamma2}} por adulta. Das ninfas, {{percent sigma1}} chegam a juvenis e, das juvenis, {{percent sigma2}} chegam a adultas.

    Sejam $N_n$, $J_n$ e $A_n$ os números de ninfas, juvenis e adultas no mês $n$, com $N_0 = {{N0}}$, $J_0 = {{J0}}$ e $A_0 = {{A0}}$. Não arredonde para números inteiros de besouros.
    {{#if "isRational(growth)"}}Use uma calculadora. Um dos autovalores é um número racional.{{else}}Use uma calculadora ou um computador.{{/if}}
parts:
  - id: matrix
    kind: matrix
    ask:
      en: Write the Leslie matrix, which takes the column $(N_n, J_n, A_n)$ to the next month's.
      pt-BR: Escreva a matriz de Leslie, que leva a coluna $(N_n, J_n, A_n)$ na do mês seguinte.
    answer: M
    mistakes:
      - answer: "[[0, sigma1, 0], [gamma1, 0, sigma2], [gamma2, 0, 0]]"
        feedback:
          en: The matrix is transposed. Births belong in the first row.
          pt-BR: A matriz está transposta. Os nascimentos ficam na primeira linha.
      - answer: "[[0, gamma1, gamma2], [0, sigma1, 0], [0, 0, sigma2]]"
        feedback:
          en: Survivors move on to the next stage, so the survivals stand below the diagonal.
          pt-BR: As sobreviventes passam ao estágio seguinte; por isso, as sobrevivências ficam abaixo da diagonal.
  - id: generation-2
    kind: sequence
    ask: { en: "Find $N_2$, $J_2$ and $A_2$, in that order.", pt-BR: "Calcule $N_2$, $J_2$ e $A_2$, nessa ordem." }
    answer: system.stateAt(2)
    follows:
      from: { matrix: M }
      answer: "[row[1] for row in matrixProduct(matrixProduct(M, M), [[N0], [J0], [A0]])]"
    mistakes:
      - answer: system.stateAt(1)
        feedback:
          en: That is month 1. Apply the matrix once more.
          pt-BR: Esse é o mês 1. Aplique a matriz mais uma vez.
  - id: eigenvalues
    kind: set
    ask: { en: Find the distinct eigenvalues of the matrix., pt-BR: Encontre os autovalores distintos da matriz. }
    answer: system.eigenvalues
    follows: { from: { matrix: M }, answer: spectrum(M).eigenvalues }
  - id: nymphs
    kind: formula
    ask: { en: Find a formula for $N_n$., pt-BR: Encontre uma fórmula para $N_n$. }
    prompt: N_n =
    answer: system.closedForms[1]
  - id: juveniles
    kind: formula
    ask: { en: Find a formula for $J_n$., pt-BR: Encontre uma fórmula para $J_n$. }
    prompt: J_n =
    answer: system.closedForms[2]
    follows: { from: { nymphs: own }, answer: "sigma1 at(own, n - 1)" }
  - id: adults
    kind: formula
    ask: { en: Find a formula for $A_n$., pt-BR: Encontre uma fórmula para $A_n$. }
    prompt: A_n =
    answer: system.closedForms[3]
    follows: { from: { juveniles: own }, answer: "sigma2 at(own, n - 1)" }
hint:
  en: Find one root of the characteristic cubic and divide it out. Each stage then has three constants, which its values in months 0, 1 and 2 fix.
  pt-BR: Encontre uma raiz da cúbica característica e reduza o grau. Cada estágio tem, então, três constantes, determinadas pelos seus valores nos meses 0, 1 e 2.
solution:
  en: |
    **The model.** Births feed the first stage, and survivors move one stage on each month.

    {{plot "lifeCycle(M, [N, J, A])"}}

    {{steps system}}

    {{steps system.diagonalisation}}

    **The long run.** In decimals,
    $$\begin{aligned} N_n &\approx {{approx "system.closedForms[1]" digits=5}} \\ J_n &\approx {{approx "system.closedForms[2]" digits=5}} \\ A_n &\approx {{approx "system.closedForms[3]" digits=5}} \end{aligned}$$
    The dominant eigenvalue is {{approx growth}}, so
    {{#if "growth > 1"}}the population grows, in the long run by about {{percent "growth - 1" digits=3}} a month.{{else if "growth < 1"}}the population dies out, losing in the long run about {{percent "1 - growth" digits=3}} a month.{{else}}the population neither grows without bound nor dies out.{{/if}}
    The other eigenvalues account for the swings from month to month.

    {{plot "timeSeries(system, [N0, J0, A0], 8)"}}
  pt-BR: |
    **O modelo.** Os nascimentos alimentam o primeiro estágio, e as sobreviventes avançam um estágio por mês.

    {{plot "lifeCycle(M, [N, J, A])"}}

    {{steps system}}

    {{steps system.diagonalisation}}

    **A longo prazo.** Em decimais,
    $$\begin{aligned} N_n &\approx {{approx "system.closedForms[1]" digits=5}} \\ J_n &\approx {{approx "system.closedForms[2]" digits=5}} \\ A_n &\approx {{approx "system.closedForms[3]" digits=5}} \end{aligned}$$
    O autovalor dominante é {{approx growth}}; portanto,
    {{#if "growth > 1"}}a população cresce, a longo prazo, cerca de {{percent "growth - 1" digits=3}} ao mês.{{else if "growth < 1"}}a população se extingue, perdendo, a longo prazo, cerca de {{percent "1 - growth" digits=3}} ao mês.{{else}}a população não cresce sem limite nem se extingue.{{/if}}
    Os outros autovalores explicam as oscilações de um mês para outro.

    {{plot "timeSeries(system, [N0, J0, A0], 8)"}}
