id: logistic-fit
title: { en: Fitting a logistic curve to censuses, pt-BR: Ajuste de uma curva logística a censos }
source: { en: "Novaki (2017), chapter 3, Tables 3–5", pt-BR: "Novaki (2017), capítulo 3, Tabelas 3 a 5" }
difficulty: hard
hidden: # a true logistic curve, and how far each census strays from it, in thousandths
  ceiling: { from: 400, to: 2500, step: 10 }
  speed: { from: 0.045, to: 0.075, step: 0.001 }
  odds: { from: 4, to: 12, step: 0.5 }
  n1: { from: -15, to: 15 }
  n2: { from: -15, to: 15 }
  n3: { from: -15, to: 15 }
  n4: { from: -10, to: 10 }
  n5: { from: -10, to: 10 }
  n6: { from: -10, to: 10 }
params:
  years:
    oneOf:
      - [1960, 1970, 1980, 1991, 2000, 2010]
      - [1970, 1980, 1991, 2000, 2010, 2022]
  population:
    value: >-
      [round(ceiling * (1 + [n1, n2, n3, n4, n5, n6][j]/1000)/(1 + odds/(1 + speed)^(years[j] - years[1]))) for j in range(1, 6)]
require:
  - { holds: count(years) == count(population), because: each year needs its population }
  - { holds: count(years) >= 4, because: a line needs two inner censuses }
  - holds: all([years[j] < years[j + 1] for j in range(1, count(years) - 1)])
    because: the years must increase
  - { holds: min(population) > 0, because: populations are positive }
  - { holds: fit.levelsOff, because: the growth rate must fall as the population rises }
  - { holds: anchor < K, because: the curve reaches 90% of K only if the last census but one is below K }
drawUntil:
  - 0.55 K <= anchor <= 0.76 K
  - population[-1] < 0.88 K
  - min(rates) >= 0.01
presets:
  from-1920:
    years: [1920, 1940, 1950, 1960, 1970, 1980, 1991, 2000, 2010]
    population: [79, 141, 181, 361, 624, 1025, 1315, 1587, 1752]
  from-1940:
    years: [1940, 1950, 1960, 1970, 1980, 1991, 2000, 2010]
    population: [141, 181, 361, 624, 1025, 1315, 1587, 1752]
  from-1950:
    years: [1950, 1960, 1970, 1980, 1991, 2000, 2010]
    population: [181, 361, 624, 1025, 1315, 1587, 1752]
  from-1960:
    years: [1960, 1970, 1980, 1991, 2000, 2010]
    population: [361, 624, 1025, 1315, 1587, 1752]
  from-1970:
    years: [1970, 1980, 1991, 2000, 2010]
    population: [624, 1025, 1315, 1587, 1752]
  from-1980:
    years: [1980, 1991, 2000, 2010]
    population: [1025, 1315, 1587, 1752]
let:
  curitiba: "[[1920, 79], [1940, 141], [1950, 181], [1960, 361], [1970, 624], [1980, 1025], [1991, 1315], [2000, 1587], [2010, 1752]]"
  isCuritiba: "[[years[j], population[j]] for j in range(1, count(years))] == [row for row in curitiba where row[1] >= years[1]]"
  fit: logisticFit(years, population)
  rates: approximate(fit.growthRates)
  ownLine: leastSquares([population[j] for j in range(2, count(years) - 1)], rates)
  r: fit.r
  K: fit.K
  start: years[-2]
  anchor: population[-2]
  logistic: logisticCurve(r, K, start, anchor)
  later: years[-1] + [10, 20]
  projections: "[logistic.closedForm(year) for year in later]"
  to90: logistic.timeToShare(0.9)
  to99: logistic.timeToShare(0.99)
tolerance: { relative: 0.01 }
statement:
  en: |
    The table gives the population of {{#if isCuritiba}}Curitiba, in thousands (data from IPARDES){{else}}Sampleton, an imaginary city, in thousands{{/if}}.

    {{table "Year $t_n$" years "$P_n$" population across=true}}

    In the logistic model, the relative growth rate $z = P'/P$ is $r - (r/K) P$. At each census but the first and the last, estimate it by
    $$z_n = \frac{1}{2 P_n} \left( \frac{P_{n+1} - P_n}{t_{n+1} - t_n} + \frac{P_n - P_{n-1}}{t_n - t_{n-1}} \right).$$
    Use a spreadsheet, and do not round along the way.
  pt-BR: |
    A tabela dá a população de {{#if isCuritiba}}Curitiba, em milhares (dados do IPARDES){{else}}Vila Exemplo, uma cidade imaginária, em milhares{{/if}}.

    {{table "Ano $t_n$" years "$P_n$" population across=true}}

    No modelo logístico, a taxa de crescimento relativo $z = P'/P$ vale $r - (r/K) P$. Em cada censo, exceto o primeiro e o último, estime-a por
    $$z_n = \frac{1}{2 P_n} \left( \frac{P_{n+1} - P_n}{t_{n+1} - t_n} + \frac{P_n - P_{n-1}}{t_n - t_{n-1}} \right).$$
    Use uma planilha e não arredonde os resultados intermediários.
parts:
  - id: growth-rates
    kind: sequence
    ask:
      en: List $z_n$ for the censuses from {{value "years[2]"}} to {{start}}, in order.
      pt-BR: Liste $z_n$ para os censos de {{value "years[2]"}} a {{start}}, em ordem.
    answer: rates
    tolerance: { relative: 0.005, absolute: 0.00001 }
    mistakes:
      - answer: approximate(fit.forward)
        when: any([abs(fit.forward[j] - rates[j]) > abs(rates[j])/50 + 0.0001 for j in range(1, count(rates))])
        feedback:
          en: Those are the forward differences alone. Average them with the backward ones.
          pt-BR: Essas são apenas as diferenças progressivas. Tire a média com as regressivas.
  - id: r
    kind: number
    ask:
      en: Fit a straight line to the points $(P_n, z_n)$ by least squares. What is $r$, per year?
      pt-BR: Ajuste uma reta aos pontos $(P_n; z_n)$ por mínimos quadrados. Quanto vale $r$, por ano?
    prompt: r =
    answer: r
    follows: { from: { growth-rates: rates }, answer: ownLine.intercept }
  - id: K
    kind: number
    ask:
      en: What is the carrying capacity $K$, in thousands?
      pt-BR: Qual é a capacidade de suporte $K$, em milhares?
    prompt: K =
    answer: K
    follows: { from: { growth-rates: rates }, answer: -ownLine.intercept/ownLine.slope }
    mistakes:
      - answer: K/r
        when: abs(r - 1) > 0.05
        feedback:
          en: The slope of the line is $-r/K$, not $-1/K$.
          pt-BR: A inclinação da reta é $-r/K$, e não $-1/K$.
  - id: projections
    kind: sequence
    ask:
      en: >-
        Take the solution $P(t) = K/(1 + A e^{-r(t - {{bracketed start}})})$ that passes through the census of {{start}}. Project
        the population for {{value "later[1]"}} and {{value "later[2]"}}, in that order, in thousands.
      pt-BR: >-
        Tome a solução $P(t) = K/(1 + A e^{-r(t - {{bracketed start}})})$ que passa pelo censo de {{start}}. Projete a população
        para {{value "later[1]"}} e {{value "later[2]"}}, nessa ordem, em milhares.
    answer: projections
    tolerance: { relative: 0.003 }
    follows: { from: { r: r, K: K } }
  - id: years-to-90
    kind: number
    ask:
      en: How many years after {{start}} does this curve reach 90% of $K$?{{#if "to90 < 0"}} A time before {{start}} is negative.{{/if}}
      pt-BR: Quantos anos depois de {{start}} essa curva atinge 90% de $K$?{{#if "to90 < 0"}} Um instante anterior a {{start}} conta como negativo.{{/if}}
    answer: to90
    tolerance: { relative: 0.01, absolute: 0.01 }
    follows: { from: { r: r, K: K } }
    mistakes:
      - answer: start + to90
        when: abs(start) > abs(to90)/10
        share: 0.5
        feedback: &calendar
          en: That is the calendar year. The question is how many years pass.
          pt-BR: Esse é o ano do calendário. Pergunta-se quantos anos se passam.
  - id: years-to-99
    kind: number
    ask: { en: And 99% of $K$?, pt-BR: E 99% de $K$? }
    answer: to99
    follows: { from: { r: r, K: K } }
    mistakes:
      - answer: start + to99
        when: abs(start) > abs(to99)/10
        share: 0.5
        feedback: *calendar
hint:
  en: The line meets the vertical axis at $z = r$, and the horizontal one at $P = K$. Mind that the censuses need not be evenly spaced.
  pt-BR: A reta corta o eixo vertical em $z = r$ e o horizontal em $P = K$. Repare que o intervalo entre os censos pode variar.
solution:
  en: |
    {{steps fit}}

    {{plot fit.line}}

    **The projections.** The curve gives $P({{value "later[1]"}}) \approx {{approx "projections[1]" digits=5}}$ and $P({{value "later[2]"}}) \approx {{approx "projections[2]" digits=5}}$, in thousands.
    {{#if isCuritiba}}IPARDES projected 1945 and 2031 thousand, from which these differ by {{percent "abs(projections[1]/1945 - 1)" digits=2}} and {{percent "abs(projections[2]/2031 - 1)" digits=2}}.{{/if}}

    **Nearing the limit.** $P = sK$ when $A e^{-r\tau} = (1 - s)/s$, where $\tau$ is the time since {{start}}. For 90% and 99%,
    $$\tau = \frac{\ln(9A)}{r} \approx {{approx to90 digits=4}}, \qquad \tau = \frac{\ln(99A)}{r} \approx {{approx to99 digits=4}}.$$

    {{plot fit}}

    $K$ is found by extending a line beyond the data, so it is sensitive to which censuses are used.
    {{#if isCuritiba}}Of the source's six fits, which start from 1920 to 1980, the last comes closest to the official projections.{{/if}}
  pt-BR: |
    {{steps fit}}

    {{plot fit.line}}

    **As projeções.** A curva dá $P({{value "later[1]"}}) \approx {{approx "projections[1]" digits=5}}$ e $P({{value "later[2]"}}) \approx {{approx "projections[2]" digits=5}}$, em milhares.
    {{#if isCuritiba}}O IPARDES projetou 1945 mil e 2031 mil habitantes; as diferenças são de {{percent "abs(projections[1]/1945 - 1)" digits=2}} e {{percent "abs(projections[2]/2031 - 1)" digits=2}}.{{/if}}

    **Perto do limite.** Tem-se $P = sK$ quando $A e^{-r\tau} = (1 - s)/s$, em que $\tau$ é o tempo desde {{start}}. Para 90% e 99%,
    $$\tau = \frac{\ln(9A)}{r} \approx {{approx to90 digits=4}}, \qquad \tau = \frac{\ln(99A)}{r} \approx {{approx to99 digits=4}}.$$

    {{plot fit}}

    Como $K$ vem do prolongamento de uma reta para além dos dados, ele é sensível à escolha dos censos.
    {{#if isCuritiba}}Dos seis ajustes da fonte, com início de 1920 a 1980, o último é o que mais se aproxima das projeções oficiais.{{/if}}
