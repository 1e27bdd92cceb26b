id: whale-harvest
title: { en: Whaling, pt-BR: Caça às baleias }
source: { en: "Diniz (2024), 1.2.9, problem 2", pt-BR: "Diniz (2024), 1.2.9, problema 2" }
difficulty: medium
params:
  P0: { from: 600, to: 3000, step: 100 }
  g: { oneOf: [0.05, 0.08, 0.1, 0.2, 0.25] }
  h: { from: 60, to: 900, step: 20 }
require:
  - { holds: P0 > 0, because: there must be whales }
  - { holds: g >= 0, because: no catch is sustainable if the stock shrinks by itself }
  - { holds: h > g P0, because: the stock dies out only if the catch exceeds its growth }
drawUntil:
  - 1.1 g P0 <= h <= 2 g P0
  - 5 <= year <= 25
  # A student who rounds must not land on the other side of zero.
  - whales.term(year) < -h/10 and whales.term(year - 1) > h/10
presets:
  book: { P0: 1000, g: 0.25, h: 300 }
let:
  model: P(n+1) = (1 + g) P(n) - h
  whales: recurrence(model, P(0) = P0)
  year: whales.firstAtMost(0)
  balance: h/g
  crossing: ln(h/(h - g P0))/ln(1 + g)
tolerance: { relative: 0.001 }
statement:
  en: >-
    A stock of whales numbers $P_0 = {{P0}}$ today. Each year, births and natural deaths together increase it by
    {{percent g}}; after that, whalers catch {{h}} animals. Let $P_n$ be the stock $n$ years from now, just after that year's catch.
  pt-BR: >-
    Uma população de baleias tem hoje $P_0 = {{P0}}$ indivíduos. A cada ano, o saldo de nascimentos e mortes naturais a aumenta
    em {{percent g}}; em seguida, {{h}} animais são caçados. Seja $P_n$ a população daqui a $n$ anos, logo após a caça daquele ano.
parts:
  - id: model
    kind: recurrence
    ask:
      en: Write the difference equation that gives $P_{n+1}$ from $P_n$.
      pt-BR: Escreva a equação de diferenças que dá $P_{n+1}$ a partir de $P_n$.
    answer: model
    mistakes:
      - answer: P(n+1) = g P(n) - h
        when: g > 0
        feedback:
          en: The increase is added to the whales that were already there.
          pt-BR: O aumento se soma às baleias que já existiam.
      - answer: P(n+1) = (1 + g) * (P(n) - h)
        when: g > 0
        feedback:
          en: The catch comes after the year's growth, not before it.
          pt-BR: A caça acontece depois do crescimento do ano, e não antes.
  - id: solution
    kind: formula
    ask: { en: Solve it to find a formula for $P_n$., pt-BR: Resolva-a e obtenha uma fórmula para $P_n$. }
    prompt: P_n =
    answer: whales.closedForm
    equation: model
    conditions: ["P(0) = P0"]
    follows:
      from: { model: model }
      answer: if(classifyRecurrence(model).order == 1, whales.closedForm, P0)
    mistakes:
      - answer: P0 * (1 + g)^n - h n
        when: g > 0
        feedback:
          en: Whales that were caught no longer breed, so each catch costs more than its own size.
          pt-BR: As baleias caçadas deixam de se reproduzir; cada caçada custa mais do que os animais retirados.
  - id: sustainable-catch
    kind: number
    ask:
      en: What yearly catch would keep the stock at {{P0}}?
      pt-BR: Quantas baleias poderiam ser caçadas por ano para que a população se mantivesse em {{P0}}?
    answer: g P0
    mistakes:
      - answer: balance
        feedback:
          en: That is the stock that could bear today's catch. The question is the catch that today's stock can bear.
          pt-BR: Essa é a população que suportaria a caça atual. Pede-se a caça que a população atual suporta.
  - id: extinction-year
    kind: number
    ask:
      en: With {{h}} caught a year, what is the first $n$ for which $P_n \le 0$? Use a calculator.
      pt-BR: Com {{h}} baleias caçadas por ano, qual é o primeiro $n$ para o qual $P_n \le 0$? Use uma calculadora.
    prompt: n =
    answer: year
    tolerance: exact
    follows:
      from: { solution: own }
      answer: min([j for j in range(1, 60) where at(own, j) <= 0])
    mistakes:
      - answer: year - 1
        feedback:
          en: In that year some whales are still left.
          pt-BR: Nesse ano ainda restam baleias.
hint:
  en: Find the stock that the catch would leave unchanged, and follow the distance of $P_n$ from it.
  pt-BR: Encontre a população que a caça deixaria inalterada e acompanhe a distância de $P_n$ até ela.
solution:
  en: |
    **The model.** Growth multiplies the stock by ${{value "1 + g"}}$, and then the catch is taken away:
    $${{model}}.$$

    {{steps whales}}

    **The sustainable catch.** The stock stays put when the catch equals the year's growth, ${{filled "g * P0"}} = {{value "g P0"}}$.

    **Extinction.** The actual catch is larger, so the stock falls.
    {{#if "g > 0"}}It is gone when ${{bracketed "1 + g"}}^n \ge {{value "h/(h - g P0)"}}$, that is, for $n \ge {{approx crossing digits=4}}$.{{/if}}
    The first year with $P_n \le 0$ is $n = {{year}}$: the model gives $P_{ {{value "year - 1"}} } \approx {{fixed "whales.term(year - 1)" 1}}$ and $P_{ {{year}} } \approx {{fixed "whales.term(year)" 1}}$, and means nothing after that.

    {{plot "whales.upTo(year)"}}
  pt-BR: |
    **O modelo.** O crescimento multiplica a população por ${{value "1 + g"}}$, e depois se retira a caça:
    $${{model}}.$$

    {{steps whales}}

    **A caça sustentável.** A população se mantém quando a caça iguala o crescimento do ano, ${{filled "g * P0"}} = {{value "g P0"}}$.

    **A extinção.** Como a caça real é maior, a população cai.
    {{#if "g > 0"}}Ela se esgota quando ${{bracketed "1 + g"}}^n \ge {{value "h/(h - g P0)"}}$, ou seja, para $n \ge {{approx crossing digits=4}}$.{{/if}}
    O primeiro ano com $P_n \le 0$ é $n = {{year}}$: o modelo dá $P_{ {{value "year - 1"}} } \approx {{fixed "whales.term(year - 1)" 1}}$ e $P_{ {{year}} } \approx {{fixed "whales.term(year)" 1}}$, e daí em diante perde o sentido.

    {{plot "whales.upTo(year)"}}
