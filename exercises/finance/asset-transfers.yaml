id: asset-transfers
title: { en: Transfers between assets, pt-BR: Transferências entre ativos }
source: Martinez (2018), eq. 1.88–1.91
difficulty: medium
hidden:
  r1: { from: 0.01, to: 0.08, step: 0.01 }
  r2: { from: 0.01, to: 0.08, step: 0.01, except: [r1] }
  r3: { from: 0.01, to: 0.08, step: 0.01, except: [r1, r2] }
  m1: { from: 0.05, to: 0.25, step: 0.05 }
  m2: { from: 0.05, to: 0.25, step: 0.05 }
  m3: { from: 0.05, to: 0.25, step: 0.05 }
  x1: { from: 500, to: 2000, step: 100 }
  x2: { from: 200, to: 1000, step: 100 }
  x3: { from: 200, to: 1000, step: 100 }
  h1: { from: 50, to: 200, step: 50 }
params:
  rates: { value: "[r1, r2, r3]" }
  moves: { value: "[m1, m2, m3]" }
  x0: { value: "[x1, x2, x3]" }
  h: { value: "[h1, 0, 0]" }
  N: { value: 3 }
require:
  - holds: count(rates) == 3 and count(moves) == 3 and count(x0) == 3 and count(h) == 3
    because: each list has one item for each of the three assets
  - { holds: min(rates) > -1, because: a rate must be above -100% }
  - { holds: min(moves) >= 0 and max(moves) <= 1, because: each move is a share of an asset }
  - { holds: isWhole(N) and N >= 1, because: N counts periods }
presets:
  sample: { rates: [0.01, 0.02, 0.05], moves: [0.1, 0.2, 0.05], x0: [1000, 500, 200], h: [50, 0, 0], N: 3 }
let:
  shares: "[[0, moves[1], 0], [0, 0, moves[2]], [moves[3], 0, 0]]"
  assets: assetTransfers(rates, shares)
  A: assets.matrix
  savings: portfolio(A, x0, h, N)
  best: sum(x0) * (1 + max(rates))^N
  undeposited: portfolio(A, x0, [0, 0, 0], N)
tolerance: { relative: 0.001 }
statement:
  en: |
    A saver holds three assets. In each year, each asset earns its rate, and a share of it moves to the next: from 1 to 2, from 2 to 3, and from 3 to 1. Both are calculated on the amount held at the start of the year. At the end of the year she makes the deposits.

    {{table "Asset" "[1, 2, 3]" "Initial amount" x0 "Rate (%)" "asDecimal(100 rates)" "Share moved out (%)" "asDecimal(100 moves)" "Deposit" h}}

    If $x_n$ is the column vector of the three amounts after $n$ years and $h$ is that of the deposits, then $x_n = A x_{n-1} + h$.
  pt-BR: |
    Uma poupadora tem três ativos. A cada ano, cada ativo rende a sua taxa, e uma fração dele é transferida para o seguinte: do 1 para o 2, do 2 para o 3 e do 3 para o 1. As duas coisas são calculadas sobre o saldo do início do ano. No fim do ano, ela faz os depósitos.

    {{table "Ativo" "[1, 2, 3]" "Saldo inicial" x0 "Taxa (%)" "asDecimal(100 rates)" "Fração que sai (%)" "asDecimal(100 moves)" "Depósito" h}}

    Sendo $x_n$ o vetor coluna dos três saldos após $n$ anos e $h$ o dos depósitos, tem-se $x_n = A x_{n-1} + h$.
parts:
  - id: matrix
    kind: matrix
    ask: { en: Write the matrix $A$., pt-BR: Escreva a matriz $A$. }
    prompt: A =
    answer: A
    mistakes:
      - answer: "[[A[k][j] for k in range(1, 3)] for j in range(1, 3)]"
        when: max(moves) > 0
        feedback:
          en: Rows and columns are swapped. Each row gives one new amount in terms of the three old ones.
          pt-BR: As linhas e as colunas estão trocadas. Cada linha dá um novo saldo em função dos três antigos.
      - answer: "[[if(j == k, 1 + rates[j], A[j][k]) for k in range(1, 3)] for j in range(1, 3)]"
        when: max(moves) >= 0.01
        feedback:
          en: What moves into one asset must also leave another.
          pt-BR: O que entra em um ativo também precisa sair de outro.
  - id: holdings
    kind: sequence
    ask:
      en: Find $x_{ {{N}} }$, the amounts in assets 1, 2 and 3, in that order. Use a calculator or a spreadsheet.
      pt-BR: Calcule $x_{ {{N}} }$, os saldos dos ativos 1, 2 e 3, nessa ordem. Use calculadora ou planilha.
    answer: savings.holdings
    tolerance: { relative: 0.002 }
    follows: { from: { matrix: A } }
    mistakes:
      - answer: undeposited.holdings
        when: any([abs(savings.holdings[j] - undeposited.holdings[j]) > abs(savings.holdings[j])/100 for j in range(1, 3)])
        feedback: { en: The deposits are missing., pt-BR: Faltaram os depósitos. }
  - id: best
    kind: number
    ask:
      en: Suppose that she put all her initial savings into the asset with the best rate, and made no transfers or deposits. What would she have at the end of year {{N}}?
      pt-BR: Suponha que ela pusesse todos os saldos iniciais no ativo de melhor taxa, sem fazer transferências nem depósitos. Quanto teria no fim do ano {{N}}?
    answer: best
    mistakes:
      - answer: sum(x0) * (1 + N max(rates))
        when: abs(sum(x0) * (1 + N max(rates)) - best) > abs(best)/400
        feedback:
          en: That is simple interest. Each year's earnings stay in the asset, and earn too.
          pt-BR: Esse valor usa juros simples. O rendimento de cada ano fica no ativo e também rende.
hint:
  en: For each asset, write its new amount as what it had, plus what it earns, minus what leaves, plus what arrives.
  pt-BR: "Escreva o novo saldo de cada ativo: o que ele tinha, mais o que rende, menos o que sai, mais o que chega."
solution:
  en: |
    {{steps assets}}

    {{steps savings}}

    {{plot savings}}

    **The best asset.** The best rate is {{percent "max(rates)"}}, which gives ${{value "sum(x0)"}} \cdot {{bracketed "1 + max(rates)"}}^{ {{N}} } \approx {{fixed best 2}}$. For a fair comparison, leave the deposits out of her own plan too: it then ends with {{money undeposited.total}}. Transfers create no money, so with known rates no mixture of positive amounts beats the best asset. The reason to spread one's savings is that real rates are uncertain.
  pt-BR: |
    {{steps assets}}

    {{steps savings}}

    {{plot savings}}

    **O melhor ativo.** A melhor taxa é de {{percent "max(rates)"}}, o que dá ${{value "sum(x0)"}} \cdot {{bracketed "1 + max(rates)"}}^{ {{N}} } \approx {{fixed best 2}}$. Para uma comparação justa, tire os depósitos também do plano original: ele termina então com {{money undeposited.total}}. Transferências não criam dinheiro; com taxas conhecidas, nenhuma combinação de saldos positivos supera o melhor ativo. Diversifica-se porque, na prática, as taxas são incertas.
