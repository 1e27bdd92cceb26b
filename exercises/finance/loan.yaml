id: loan
title: { en: Paying off a loan, pt-BR: Financiamento em parcelas fixas }
source: { en: "Novaki (2017), Example 1.5", pt-BR: "Novaki (2017), Exemplo 1.5" }
difficulty: medium
hidden:
  charged: { from: 0.014, to: 0.03, step: 0.001 }
  share: { from: 0.4, to: 0.7, step: 0.1 }
params:
  D0: { from: 20000, to: 80000, step: 2000 }
  N: { oneOf: [24, 30, 36, 48, 60] }
  P: { value: "round(D0/annuityFactor(charged, N), -1)" }
  r2: { from: 0.005, to: 0.01, step: 0.001 }
  P2: { value: "50 round(share D0/N/50)" }
require:
  - { holds: D0 > 0 and P > 0, because: the debt and the payment must be positive }
  - { holds: isWhole(N) and N >= 1, because: there must be a whole number of payments }
  - { holds: r2 > -1, because: a rate must be above -100% }
  - { holds: P2 >= 0 and down >= 0, because: the payments P2 must be worth between nothing and the whole price }
presets:
  book: { D0: 30000, N: 36, P: 1200, r2: 0.007, P2: 500 }
let:
  offered: loanWithPayment(D0, P, N)
  other: loanAtRate(D0, r2, N)
  covered: P2 other.factor
  down: approximate(D0 - covered)
  isBook: D0 == 30000 and N == 36 and r2 == 0.007
statement:
  en: >-
    A car costs {{money D0}}. The dealer finances the whole price in {{N}} monthly payments of {{money P}}, the first a
    month after the purchase. Each month the debt grows at the interest rate $r$, and then the payment $P$ is taken off:
    $D_{n+1} = (1 + r) D_n - P$.
  pt-BR: >-
    Um carro custa {{money D0}}. A loja financia o valor todo em {{N}} parcelas mensais de {{money P}}, a primeira um mês
    após a compra. A cada mês, a dívida é corrigida pela taxa de juros $r$ e, em seguida, abate-se a parcela $P$:
    $D_{n+1} = (1 + r) D_n - P$.
parts:
  - id: rate
    kind: number
    ask:
      en: What monthly rate is the dealer charging? Find it numerically, with a calculator or a spreadsheet, and give it as a decimal or with %.
      pt-BR: Que taxa mensal a loja está cobrando? Calcule-a numericamente, com calculadora ou planilha, e responda em forma decimal ou com %.
    prompt: r =
    answer: offered.rate
    tolerance: { relative: 0.005, absolute: 0.00001 }
    mistakes:
      - answer: (N P/D0 - 1)/N
        when: abs((N P/D0 - 1)/N - offered.rate) > abs(offered.rate)/50 + 0.0001
        feedback:
          en: That spreads the interest over the whole price, but interest is charged only on what is still owed.
          pt-BR: Assim os juros incidiriam sempre sobre o preço inteiro, mas eles incidem apenas sobre o saldo devedor.
  - id: payment
    kind: number
    ask:
      en: What would the payment be at a rate of {{percent r2}} a month?
      pt-BR: Qual seria a parcela com juros de {{percent r2}} ao mês?
    answer: approximate(other.payment)
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: approximate(D0 * (1 + r2)^N/N)
        when: r2 >= 0.001 and N >= 6
        feedback:
          en: Each payment reduces the debt, so the whole price does not earn interest until the end.
          pt-BR: Cada parcela reduz a dívida; o preço inteiro não fica rendendo juros até o fim.
  - id: down-payment
    kind: number
    ask:
      en: At {{percent r2}} a month, what down payment would bring the {{N}} payments to {{money P2}} each?
      pt-BR: Com juros de {{percent r2}} ao mês, que entrada faria as {{N}} parcelas serem de {{money P2}}?
    answer: down
    tolerance: { relative: 0.002, absolute: 0.01 }
    follows:
      from: { payment: own }
      answer: D0 * (1 - P2/own)
    mistakes:
      - answer: D0 - N P2
        when: abs(N P2 - covered) > down/100 + 1
        feedback:
          en: Part of each payment is interest, so the payments do not reduce the price by their sum.
          pt-BR: Parte de cada parcela são juros; as parcelas não abatem do preço a sua soma.
      - answer: approximate(covered)
        when: abs(covered - down) > down/100 + 1
        feedback:
          en: That is the amount financed. The down payment is the rest of the price.
          pt-BR: Esse é o valor financiado. A entrada é o que falta para completar o preço.
hint:
  en: Solve the difference equation with $r$ and $P$ as letters, and put $D_N = 0$. Each part asks for a different unknown of that one relation.
  pt-BR: Resolva a equação de diferenças com $r$ e $P$ literais e imponha $D_N = 0$. Cada item pede uma incógnita diferente dessa mesma relação.
solution:
  en: |
    **The debt.** For $r \ne 0$, the debt $P/r$ would stay unchanged, and the distance from it is multiplied by $1 + r$ each month. So $D_n = P/r + (D_0 - P/r)(1 + r)^n$, and $D_N = 0$ means
    $$D_0 = P a, \qquad a = \frac{1 - (1 + r)^{-N}}{r}.$$

    {{steps offered}}

    {{steps other}}

    {{#if isBook}}The source cuts this to 945.63 instead of rounding it.{{/if}}

    **The down payment.** At the same rate, payments of {{money P2}} clear a debt of ${{P2}}\,a \approx {{fixed covered 2}}$. The rest of the price, {{money down}}, is paid at once.

    {{#if "offered.rate > 0"}}With the dealer's terms the buyer pays {{money offered.interest}} in interest. The debt falls slowest at the start, when most interest is due:{{else}}With the dealer's terms the buyer pays no more than the price:{{/if}}

    {{plot offered}}
  pt-BR: |
    **A dívida.** Para $r \ne 0$, uma dívida igual a $P/r$ ficaria constante, e a distância até esse valor é multiplicada por $1 + r$ a cada mês. Assim, $D_n = P/r + (D_0 - P/r)(1 + r)^n$, e $D_N = 0$ equivale a
    $$D_0 = P a, \qquad a = \frac{1 - (1 + r)^{-N}}{r}.$$

    {{steps offered}}

    {{steps other}}

    {{#if isBook}}A fonte trunca esse valor em 945,63, em vez de arredondá-lo.{{/if}}

    **A entrada.** À mesma taxa, parcelas de {{money P2}} quitam uma dívida de ${{P2}}\,a \approx {{fixed covered 2}}$. O restante do preço, {{money down}}, é pago no ato.

    {{#if "offered.rate > 0"}}Nas condições da loja, o comprador paga {{money offered.interest}} de juros. A dívida cai mais devagar no início, quando os juros pesam mais:{{else}}Nas condições da loja, o comprador não paga mais do que o preço:{{/if}}

    {{plot offered}}
