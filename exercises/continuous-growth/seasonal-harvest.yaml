id: seasonal-harvest
title: { en: A seasonal harvest, pt-BR: Pesca sazonal }
source: Martinez (2018), eq. 1.61–1.66
difficulty: hard
hidden:
  drawnMargin: { from: -0.5, to: 0.5, step: 0.1, except: [-0.1, 0, 0.1] }
params:
  q: { oneOf: [1, 2, 2.5, 4] }
  eps: { value: (drawnMargin - 1)/q }
  A: { from: 0.3, to: 1, step: 0.1 }
  p0: { from: 0.4, to: 0.9, step: 0.1 }
  T: { from: 1.25, to: 3.75, step: 0.5 }
require:
  - { holds: q != 0, because: the equation divides by q }
  - { holds: p0 > 0, because: the equation holds the logarithm of the stock }
  - { holds: T >= 0, because: the time T cannot come before the start }
presets:
  sample: { q: 1, eps: -0.4, A: 0.8, p0: 0.5, T: 2.25 }
let:
  stock: differentialEquation(p' = p (eps + A cos(2 pi t) - (p^q - 1)/q), p(0) = p0)
  averaged: differentialEquation(p' = p (eps - (p^q - 1)/q), p(0) = p0)
  size: stock.at(T)
  margin: 1 + q eps
  lasts: q < 0 or margin > 0
  picture: overlay(stock.until(max(T, 8)), curve(averaged.closedForm, 0, max(T, 8), "A = 0"))
statement:
  en: |
    A fish stock $p(t)$ is measured as a share of its carrying capacity, with $t$ in years. The effort, negative for fishing
    and positive for restocking, swings with the seasons around a mean $\varepsilon$:
    $$\frac{d}{dt}\ln p = -\frac{p^q - 1}{q} + \varepsilon + A\cos(2\pi t).$$
    Take $q = {{q}}$, $\varepsilon = {{eps}}$, $A = {{A}}$ and $p(0) = {{p0}}$.
  pt-BR: |
    Um estoque de peixes $p(t)$ é medido como fração da capacidade de suporte, com $t$ em anos. O esforço, negativo para a pesca
    e positivo para o repovoamento, oscila com as estações em torno da média $\varepsilon$:
    $$\frac{d}{dt}\ln p = -\frac{p^q - 1}{q} + \varepsilon + A\cos(2\pi t).$$
    Considere $q = {{q}}$, $\varepsilon = {{eps}}$, $A = {{A}}$ e $p(0) = {{p0}}$.
parts:
  - id: value
    kind: number
    ask:
      en: Find $p({{T}})$ on a computer or in a spreadsheet. The fourth-order Runge–Kutta method with a step of 0.05 is accurate enough.
      pt-BR: Calcule $p({{T}})$ no computador ou em uma planilha. O método de Runge–Kutta de quarta ordem com passo 0,05 é suficiente.
    prompt: p({{T}}) =
    answer: size
    points: 2
    tolerance: { relative: 0.005 }
    mistakes:
      - answer: averaged.at(T)
        when: abs(averaged.at(T)/size - 1) > 0.02
        feedback:
          en: This leaves out the seasons. The mean effort decides the fate of the stock, but not its size on a given date.
          pt-BR: Esse valor ignora as estações. O esforço médio decide o destino do estoque, mas não seu tamanho em uma data.
  - id: fate
    kind: choice
    ask: { en: "What happens to the stock in the long run?", pt-BR: "O que acontece com o estoque a longo prazo?" }
    options:
      survives: { en: it survives, pt-BR: sobrevive }
      extinct: { en: it dies out, pt-BR: extingue-se }
    answer: if(lasts, "survives", "extinct")
hint:
  en: Multiply by $p$ to get $p'$. For the long run, find the linear equation of $v = p^{-q}$, and average its coefficient over a year.
  pt-BR: Multiplique por $p$ para obter $p'$. Para o longo prazo, encontre a equação linear de $v = p^{-q}$ e tome a média anual do coeficiente.
solution:
  en: |
    Multiplying by $p$ gives $p' = {{math "p (eps + A cos(2 pi t) - (p^q - 1)/q)"}}$.

    {{steps "stock.until(T)"}}

    So $p({{T}}) \approx {{approx size digits=4}}$.{{#if "A != 0"}} The closed form in eq. 1.65 of Martinez holds only for a constant effort.{{/if}}

    **Average over a year.** The substitution $v = p^{-q}$ makes the equation linear:
    $$v' = 1 - \left({{math "margin + q A cos(2 pi t)"}}\right) v.$$
    The cosine integrates to 0 over a year, so each year multiplies $v$ by $e^{-(1 + q\varepsilon)}$ and adds a fixed positive amount.
    Here $1 + q\varepsilon = {{margin}}$.
    {{#if "margin > 0"}}The factor is below 1, so $v$ settles into a yearly cycle, and so does $p$: the stock **survives**.{{else if lasts}}The factor is at least 1, so $v$ grows without bound. As $q < 0$, so does $p$: the stock **survives**.{{else}}The factor is at least 1, so $v$ grows without bound and $p$ tends to 0: the stock **dies out**.{{/if}}
    The size of the seasonal swing plays no part in this.

    {{plot picture x="t (years)"}}
  pt-BR: |
    Multiplicando por $p$, obtemos $p' = {{math "p (eps + A cos(2 pi t) - (p^q - 1)/q)"}}$.

    {{steps "stock.until(T)"}}

    Portanto, $p({{T}}) \approx {{approx size digits=4}}$.{{#if "A != 0"}} A forma fechada da eq. 1.65 de Martinez só vale para esforço constante.{{/if}}

    **Tome a média anual.** A substituição $v = p^{-q}$ torna a equação linear:
    $$v' = 1 - \left({{math "margin + q A cos(2 pi t)"}}\right) v.$$
    A integral do cosseno em um ano é nula; assim, cada ano multiplica $v$ por $e^{-(1 + q\varepsilon)}$ e soma uma quantidade positiva fixa.
    Aqui, $1 + q\varepsilon = {{margin}}$.
    {{#if "margin > 0"}}O fator é menor que 1, e $v$ tende a um ciclo anual, assim como $p$: o estoque **sobrevive**.{{else if lasts}}O fator é pelo menos 1, e $v$ cresce sem limite. Como $q < 0$, $p$ também cresce: o estoque **sobrevive**.{{else}}O fator é pelo menos 1; logo, $v$ cresce sem limite e $p$ tende a 0: o estoque **se extingue**.{{/if}}
    A amplitude da oscilação sazonal não influi nessa conclusão.

    {{plot picture x="t (anos)"}}
