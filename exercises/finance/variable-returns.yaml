id: variable-returns
title: { en: Returns that vary, pt-BR: Retornos variáveis }
source: Martinez (2018), eq. 1.70–1.74
difficulty: easy
hidden:
  r1: { from: -0.2, to: 0.3, step: 0.05, except: [0] }
  r2: { from: -0.2, to: 0.3, step: 0.05, except: [0] }
  r3: { from: -0.2, to: 0.3, step: 0.1, except: [0] }
  r4: { from: -0.08, to: 0.12, step: 0.02, except: [0] }
params:
  x0: { from: 1000, to: 5000, step: 500 }
  h: { from: 100, to: 500, step: 50 }
  returns: { value: "[r1, r2, r3, r4]" }
require:
  - { holds: x0 > 0, because: a gain is measured against a positive capital }
  - { holds: count(returns) >= 1 and min(returns) >= -1, because: there must be returns and none can be below -100% }
drawUntil:
  - min(returns) < 0 < max(returns)
  - abs(gain) >= 0.1
presets:
  sample: { x0: 1000, h: 100, returns: [0.1, -0.05, 0.2, 0.03] }
let:
  years: count(returns)
  fund: variableReturns(x0, returns, h)
  gain: fund.gain
  mean: approximate((1 + gain)^(1/years) - 1)
tolerance: { relative: 0.005, absolute: 0.00001 }
statement:
  en: |
    An investor puts {{money x0}} into a fund. At the end of each year, after that year's return, she {{#if "h >= 0"}}adds{{else}}withdraws{{/if}} {{money "abs(h)"}}. The returns are these:

    {{table "Year" "range(1, years)" "Return (%)" "asDecimal(100 returns)" across=true}}
  pt-BR: |
    Uma investidora aplica {{money x0}} em um fundo. No fim de cada ano, depois do retorno daquele ano, ela {{#if "h >= 0"}}aplica mais{{else}}resgata{{/if}} {{money "abs(h)"}}. Os retornos são estes:

    {{table "Ano" "range(1, years)" "Retorno (%)" "asDecimal(100 returns)" across=true}}
parts:
  - id: balance
    kind: number
    ask:
      en: Find her balance at the very end of year {{years}}, counting that year's {{#if "h >= 0"}}deposit{{else}}withdrawal{{/if}}.
      pt-BR: Calcule o saldo no fim do ano {{years}}, já contando {{#if "h >= 0"}}a aplicação{{else}}o resgate{{/if}} desse ano.
    answer: fund.balance
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: x0 * (1 + gain) + years h
        when: abs(x0 * (1 + gain) + years h - fund.balance) > abs(fund.balance)/300
        feedback:
          en: The yearly amounts are affected by the returns of the later years too.
          pt-BR: Os valores anuais também sofrem o efeito dos retornos dos anos seguintes.
  - id: gain
    kind: number
    ask:
      en: Had she only left the initial {{money x0}} in the fund, what would she have gained in all, as a share of that sum? Give it as a decimal or with %; a loss is negative.
      pt-BR: Se ela tivesse apenas deixado os {{money x0}} iniciais no fundo, qual seria o ganho total, como fração dessa quantia? Responda em forma decimal ou com %; uma perda é negativa.
    answer: gain
    mistakes:
      - answer: sum(returns)
        when: abs(sum(returns) - gain) > abs(gain)/50 + 0.0001
        feedback:
          en: Returns do not add up, since each acts on the result of those before it.
          pt-BR: Os retornos não se somam, pois cada um incide sobre o resultado dos anteriores.
      - answer: 1 + gain
        when: abs(gain) < 50
        feedback:
          en: That is the factor by which the capital is multiplied. The gain leaves out the capital itself.
          pt-BR: Esse é o fator que multiplica o capital. O ganho não inclui o próprio capital.
  - id: mean-return
    kind: number
    ask:
      en: What constant yearly return would give that same gain? Give it as a decimal or with %.
      pt-BR: Que retorno anual constante daria esse mesmo ganho? Responda em forma decimal ou com %.
    answer: mean
    follows: { from: { gain: gain } }
    mistakes:
      - answer: fund.arithmeticMean
        when: abs(fund.arithmeticMean - mean) > abs(mean)/50 + 0.0001
        feedback:
          en: That is the arithmetic mean of the returns. Growth factors multiply, so they need another kind of mean.
          pt-BR: Essa é a média aritmética dos retornos. Como os fatores de crescimento se multiplicam, a média adequada é outra.
hint:
  en: A return $r$ multiplies the balance by $1 + r$. Work with these factors rather than with the returns.
  pt-BR: Um retorno $r$ multiplica o saldo por $1 + r$. Trabalhe com esses fatores, e não com os retornos.
solution:
  en: |
    {{steps fund}}

    {{#if "min(returns) < max(returns)"}}The arithmetic mean of the returns, {{percent fund.arithmeticMean digits=4}}, is higher, as it always is when returns vary: it overstates what the investor earns.{{/if}}

    {{plot fund}}
  pt-BR: |
    {{steps fund}}

    {{#if "min(returns) < max(returns)"}}A média aritmética dos retornos, {{percent fund.arithmeticMean digits=4}}, é maior, como sempre acontece quando eles variam: ela superestima o que a investidora ganha.{{/if}}

    {{plot fund}}
