id: savings
title: { en: A savings account, pt-BR: Poupança com depósitos mensais }
source:
  en: Novaki (2017), Example 1.6; Martinez (2018), eq. 1.71
  pt-BR: Novaki (2017), Exemplo 1.6; Martinez (2018), eq. 1.71
difficulty: easy
params:
  s0: { from: 200, to: 3000, step: 100 }
  h: { from: 50, to: 500, step: 50 }
  r: { oneOf: [0.004, 0.005, 0.008, 0.01, 0.0125] }
  N: { from: 18, to: 60, step: 6 }
require:
  - { holds: r > -1, because: a rate must be above -100% }
  - { holds: isWhole(N) and N >= 0, because: N counts months }
presets:
  book: { s0: 500, h: 200, r: 0.01, N: 30 }
let:
  model: s(n+1) = (1 + r) s(n) + h
  account: recurrence(model, s(0) = s0)
  formula: account.closedForm
  balance: approximate(at(formula, N))
  paidIn: s0 + N h
  early: recurrence(s(n+1) = (1 + r) * (s(n) + h), s(0) = s0).closedForm
tolerance: { relative: 0.001 }
statement:
  en: >-
    An account is opened with {{money s0}} and earns {{percent r}} a month. At the end of each month, after the interest
    is credited, its owner {{#if "h >= 0"}}deposits{{else}}withdraws{{/if}} {{money "abs(h)"}}. Let $s_n$ be the balance
    just after that, $n$ months from the opening, so that $s_0 = {{s0}}$.
  pt-BR: >-
    Uma poupança é aberta com {{money s0}} e rende {{percent r}} ao mês. No fim de cada mês, depois de creditados os
    juros, o titular {{#if "h >= 0"}}deposita{{else}}saca{{/if}} {{money "abs(h)"}}. Seja $s_n$ o saldo logo após essa
    operação, $n$ meses depois da abertura, de modo que $s_0 = {{s0}}$.
parts:
  - id: solution
    kind: formula
    ask:
      en: Write a difference equation for the balance and solve it, to find a formula for $s_n$.
      pt-BR: Escreva uma equação de diferenças para o saldo e resolva-a, obtendo uma fórmula para $s_n$.
    prompt: s_n =
    answer: formula
    tolerance: { relative: 0.00002 }
    equation: model
    conditions: ["s(0) = s0"]
    mistakes:
      - answer: s0 * (1 + r)^n + h n
        when: r h != 0
        feedback:
          en: The monthly amounts affect the interest of every later month too.
          pt-BR: Os valores mensais também afetam os juros de todos os meses seguintes.
      - answer: early
        when: abs(r) >= 0.004 and h > 0 and s0 >= 0
        feedback:
          en: The deposit comes after the month's interest, so it earns nothing in that month.
          pt-BR: O depósito é feito depois dos juros do mês e, por isso, não rende naquele mês.
  - id: balance
    kind: number
    ask: { en: "Find the balance after {{N}} months.", pt-BR: "Calcule o saldo após {{N}} meses." }
    prompt: s_{ {{N}} } =
    answer: balance
    follows: { from: { solution: formula } }
    mistakes:
      - answer: approximate(at(early, N))
        when: abs(at(early, N) - balance) > abs(balance)/400
        feedback:
          en: That would be the balance if each monthly amount came before the month's interest.
          pt-BR: Esse seria o saldo se cada valor mensal entrasse antes dos juros do mês.
hint:
  en: Each month multiplies the balance by a constant and adds another. Look for a constant solution first, even if it is negative.
  pt-BR: A cada mês, o saldo é multiplicado por uma constante, e depois se soma outra. Procure primeiro uma solução constante, mesmo que negativa.
solution:
  en: |
    **The model.** Interest multiplies the balance by ${{value "1 + r"}}$, and the monthly amount comes afterwards:
    $${{model}}.$$

    {{steps account}}

    **The balance.** Putting $n = {{N}}$ gives {{money balance}}. With no interest it would be {{money paidIn}}{{#if "balance > paidIn"}}, so the account has earned {{money "balance - paidIn"}}{{/if}}.

    {{plot "account.upTo(max(N, 2))"}}
  pt-BR: |
    **O modelo.** Os juros multiplicam o saldo por ${{value "1 + r"}}$, e o valor mensal entra depois:
    $${{model}}.$$

    {{steps account}}

    **O saldo.** Fazendo $n = {{N}}$, obtém-se {{money balance}}. Sem juros, o saldo seria de {{money paidIn}}{{#if "balance > paidIn"}}; a poupança rendeu, portanto, {{money "balance - paidIn"}}{{/if}}.

    {{plot "account.upTo(max(N, 2))"}}
