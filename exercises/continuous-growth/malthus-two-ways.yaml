id: malthus-two-ways
title: { en: "Malthus, continuous and discrete", pt-BR: Malthus contínuo e discreto }
source:
  en: Anjos and Toledo (2012), eq. 3–6; Martinez (2018), 1.5.3
  pt-BR: Anjos e Toledo (2012), eq. 3–6; Martinez (2018), 1.5.3
difficulty: easy
params:
  y0: { from: 100, to: 900, step: 50 }
  r: { from: -0.5, to: 0.5, step: 0.05, except: [-0.05, 0, 0.05] }
require:
  - { holds: r > -1, because: the discrete model needs a positive factor 1 + r }
  - { holds: r != 0, because: with r = 0 every size is an equilibrium }
presets:
  growth: { y0: 100, r: 0.5 }
  decay: { y0: 100, r: -0.2 }
let:
  smooth: differentialEquation(y' = r y, y(0) = y0)
  yearly: recurrence(y(n+1) = (1 + r) y(n), y(0) = y0)
  line: phaseLine(y' = r y)
  years: range(0, 5)
  picture: overlay(curve(smooth.closedForm, 0, 5, "y(t)"), points(years, [yearly.closedForm(k) for k in years], "y_n"))
tolerance: { relative: 0.005 }
statement:
  en: |
    A population starts with {{y0}} individuals. Two models give it the same rate, $r = {{r}}$ a year. One lets it change
    at every instant $t$, and the other once in each year $n$:
    $$y' = r\,y, \qquad\qquad y_{n+1} = (1 + r)\,y_n.$$
    Both start at time 0.
  pt-BR: |
    Uma população começa com {{y0}} indivíduos. Dois modelos lhe atribuem a mesma taxa, $r = {{r}}$ ao ano. Em um deles,
    ela varia a cada instante $t$; no outro, uma vez a cada ano $n$:
    $$y' = r\,y, \qquad\qquad y_{n+1} = (1 + r)\,y_n.$$
    Ambos partem do instante 0.
parts:
  - id: continuous
    kind: formula
    ask: { en: Solve the continuous model., pt-BR: Resolva o modelo contínuo. }
    prompt: y(t) =
    answer: smooth.closedForm
    variables: { t: { from: 0, to: 10 } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: y0 (1 + r)^t
        when: y0 != 0 and abs(r) >= 0.1
        feedback:
          en: That compounds once a year. The continuous model compounds at every instant.
          pt-BR: Essa fórmula aplica a taxa uma vez por ano. O modelo contínuo a aplica a cada instante.
  - id: discrete
    kind: formula
    ask: { en: Solve the discrete model., pt-BR: Resolva o modelo discreto. }
    prompt: y_n =
    answer: yearly.closedForm
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: y0 (1 + r n)
        when: y0 != 0
        feedback:
          en: The rate applies to each year's population, not to the first one alone.
          pt-BR: A taxa incide sobre a população de cada ano, e não só sobre a inicial.
  - id: matching-rate
    kind: number
    ask:
      en: For which rate $k$ does the solution of $y' = k\,y$ agree with the discrete model in every whole year?
      pt-BR: Para qual taxa $k$ a solução de $y' = k\,y$ coincide com o modelo discreto em todos os anos inteiros?
    prompt: k =
    answer: ln(1 + r)
    mistakes:
      - answer: exp(r) - 1
        when: abs(r) >= 0.05
        feedback:
          en: That is the yearly rate that matches the continuous model. The question goes the other way.
          pt-BR: Essa é a taxa anual que reproduz o modelo contínuo. A pergunta vai no sentido contrário.
  - id: stability
    kind: choice
    ask:
      en: Is the equilibrium $y = 0$ of the continuous model stable or unstable?
      pt-BR: O equilíbrio $y = 0$ do modelo contínuo é estável ou instável?
    options: [stable, unstable]
    answer: line.points[1].stability
hint:
  en: In one year, one model multiplies the population by $e^r$ and the other by $1 + r$.
  pt-BR: Em um ano, um modelo multiplica a população por $e^r$, e o outro, por $1 + r$.
solution:
  en: |
    {{steps smooth}}

    **Iterate the discrete model.** Each year multiplies the population by $1 + r = {{value "1 + r"}}$, so
    $y_n = {{yearly.closedForm}}$.

    **Match the yearly factors.** The models agree when $e^k = {{value "1 + r"}}$, that is, for
    $k = \ln {{value "1 + r"}} \approx {{approx "ln(1 + r)" digits=4}}$. This is less than $r$: at the same rate, the
    continuous model {{#if "r > 0"}}grows faster, since the newborn start to breed at once{{else}}declines more slowly, since its losses shrink during the year{{/if}}.

    {{steps line}}

    The discrete model agrees, as its factor is {{#if "r > 0"}}above 1{{else}}between 0 and 1{{/if}}.

    {{plot picture x="time (years)" y="population" description="The curve of the continuous model, with the yearly values of the discrete one below it."}}
  pt-BR: |
    {{steps smooth}}

    **Itere o modelo discreto.** A cada ano, a população é multiplicada por $1 + r = {{value "1 + r"}}$; logo,
    $y_n = {{yearly.closedForm}}$.

    **Iguale os fatores anuais.** Os modelos coincidem quando $e^k = {{value "1 + r"}}$, isto é, para
    $k = \ln {{value "1 + r"}} \approx {{approx "ln(1 + r)" digits=4}}$. Esse valor é menor que $r$: com a mesma taxa, o
    modelo contínuo {{#if "r > 0"}}cresce mais depressa, pois os recém-nascidos já se reproduzem{{else}}decai mais devagar, pois as perdas diminuem ao longo do ano{{/if}}.

    {{steps line}}

    No modelo discreto a conclusão é a mesma, pois o fator {{#if "r > 0"}}é maior que 1{{else}}está entre 0 e 1{{/if}}.

    {{plot picture x="tempo (anos)" y="população" description="A curva do modelo contínuo e, abaixo dela, os valores anuais do modelo discreto."}}
