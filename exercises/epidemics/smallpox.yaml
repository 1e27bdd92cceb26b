id: smallpox
title: { en: Daniel Bernoulli and smallpox, pt-BR: Daniel Bernoulli e a varíola }
source: Martinez (2018), 1.7.6
difficulty: medium
hidden:
  yearsToCatch: { from: 5, to: 12 }
  casesPerDeath: { from: 4, to: 12 }
params:
  beta: { value: 1/yearsToCatch }
  mu: { value: 1/casesPerDeath }
  T: { from: 10, to: 24, step: 2 }
require:
  - { holds: beta >= 0, because: a rate cannot be negative }
  - { holds: 0 <= mu <= 1, because: mu is the share of the cases that die }
  - { holds: T >= 0, because: an age cannot be negative }
presets:
  sample: { beta: 1/8, mu: 1/8, T: 20 }
let:
  cohort: differentialEquation(z' = -beta z (1 - mu z), z(0) = 1)
  share: cohort.closedForm
tolerance: { relative: 0.005 }
statement:
  en: |
    In 1760 Daniel Bernoulli followed a group of people born in the same year. The susceptible catch smallpox at the rate $\beta$ a year;
    a share $\mu$ of the cases die, and the rest are immune for life. Among those alive at age $t$, the share $z$ that is still susceptible obeys
    $$z' = -\beta z\,(1 - \mu z), \qquad z(0) = 1.$$
    Take $\beta = {{beta}}$ and $\mu = {{mu}}$.
  pt-BR: |
    Em 1760, Daniel Bernoulli estudou um grupo de pessoas nascidas no mesmo ano. Os suscetíveis contraem varíola à taxa $\beta$ ao ano;
    uma fração $\mu$ dos doentes morre, e os demais ficam imunes para sempre. Entre os vivos à idade $t$, a fração $z$ ainda suscetível satisfaz
    $$z' = -\beta z\,(1 - \mu z), \qquad z(0) = 1.$$
    Considere $\beta = {{beta}}$ e $\mu = {{mu}}$.
parts:
  - id: solution
    kind: formula
    ask: { en: Find $z(t)$., pt-BR: Determine $z(t)$. }
    prompt: z(t) =
    answer: share
    points: 2
    variables: { t: { from: 0, to: cohort.horizon } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: exp(-beta t)
        when: beta > 0 and mu > 0.02
        feedback:
          en: Deaths from smallpox also shrink the group of the living. Keep the factor $1 - \mu z$.
          pt-BR: As mortes por varíola também reduzem o grupo dos vivos. Mantenha o fator $1 - \mu z$.
  - id: value
    kind: number
    ask:
      en: What share of those alive at age {{T}} has never had smallpox?
      pt-BR: Que fração dos vivos aos {{T}} anos nunca teve varíola?
    prompt: z({{T}}) =
    answer: at(share, T)
    tolerance: { relative: 0.01 }
    follows: { from: { solution: share } }
hint:
  en: The equation is linear in $v = 1/z$.
  pt-BR: A equação é linear em $v = 1/z$.
solution:
  en: |
    **See where the equation comes from.** Let $N$ people be alive and $X$ of them susceptible, and let other causes kill at the rate $m(t)$. Then
    $X' = -(\beta + m)X$ and $N' = -\mu\beta X - mN$. For $z = X/N$,
    $$\frac{z'}{z} = \frac{X'}{X} - \frac{N'}{N} = -\beta + \mu\beta z,$$
    and $m$ has cancelled. Eq. 1.157 of Martinez is written for the count $X$, but it holds for the share $z$.

    {{steps cohort}}

    **Put in the age.** $z({{T}}) \approx {{approx "cohort.at(T)" digits=4}}$, so {{percent "1 - cohort.at(T)" digits=3}} of those alive at that age have had
    smallpox. With such figures Bernoulli argued that inoculation would add about three years to the mean length of life.

    {{plot "cohort.until(max(T, cohort.horizon))" x="age t (years)"}}
  pt-BR: |
    **Veja de onde vem a equação.** Sejam $N$ o número de vivos, $X$ o de suscetíveis e $m(t)$ a taxa de mortalidade por outras causas. Então
    $X' = -(\beta + m)X$ e $N' = -\mu\beta X - mN$. Para $z = X/N$,
    $$\frac{z'}{z} = \frac{X'}{X} - \frac{N'}{N} = -\beta + \mu\beta z,$$
    e $m$ se cancela. A eq. 1.157 de Martinez está escrita para a contagem $X$, mas vale para a fração $z$.

    {{steps cohort}}

    **Substitua a idade.** $z({{T}}) \approx {{approx "cohort.at(T)" digits=4}}$; ou seja, {{percent "1 - cohort.at(T)" digits=3}} dos vivos nessa idade já tiveram
    varíola. Com números como esses, Bernoulli argumentou que a inoculação aumentaria a vida média em cerca de três anos.

    {{plot "cohort.until(max(T, cohort.horizon))" x="idade t (anos)"}}
