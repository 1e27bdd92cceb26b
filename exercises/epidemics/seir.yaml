id: seir
title: { en: The SEIR model, pt-BR: O modelo SEIR }
source: Martinez (2018), 1.7.4
difficulty: hard
hidden:
  exit: { oneOf: [0.2, 0.25, 0.4, 0.5] }
  latentExit: { oneOf: [0.2, 0.25, 0.4, 0.5] }
params:
  mu: { oneOf: [0.01, 0.02, 0.04, 0.05] }
  nu: { value: exit - mu }
  a: { value: latentExit - mu }
  beta: { from: 0.6, to: 1.6, step: 0.1 }
require:
  - { holds: "beta > 0", because: the infection must spread }
  - { holds: "a > 0", because: the exposed must become infectious }
  - { holds: "nu >= 0", because: a rate cannot be negative }
  - { holds: "mu > 0", because: without births the susceptibles run out and there is no endemic state }
  - { holds: model.R0 > 1, because: there is an endemic state only if R0 is above 1 }
drawUntil:
  - 2 <= R0 <= 7
presets:
  sample: { beta: 0.8, a: 0.18, nu: 0.18, mu: 0.02 }
let:
  flows:
    - transfer(S, E, beta S I)
    - transfer(E, I, a E)
    - transfer(I, R, nu I)
    - inflow(S, mu)
    - outflow(S, mu S)
    - outflow(E, mu E)
    - outflow(I, mu I)
    - outflow(R, mu R)
  model: epidemic(flows, [E, I], [S = 1])
  R0: model.R0
  state: model.endemic.state
  # The compartments other than S share 1 - 1/R0 in fixed proportions, so a student's own R0 gives their state.
  carried: join([1/R0], [state[k] (1 - 1/R0)/(1 - state[1]) for k in range(2, 4)])
  approach: outbreak(model, [S(0) = 0.99, I(0) = 0.01], min(6/model.earlyGrowth.rate + 3/mu, 2000/(beta + nu + mu + a)))
tolerance: { relative: 0.005 }
statement:
  en: |
    A virus circulates among opossums. Shares $S$, $E$, $I$ and $R$ of them are susceptible, exposed (infected but not yet infectious), infectious and immune.
    Births and deaths both occur at the rate $\mu$, and the newborn are susceptible. With $t$ in weeks,
    $$\begin{aligned} S' &= \mu(1 - S) - \beta S I, & E' &= \beta S I - (\mu + a) E, \\
    I' &= a E - (\nu + \mu) I, & R' &= \nu I - \mu R, \end{aligned}$$
    where $\beta = {{beta}}$, $a = {{a}}$, $\nu = {{nu}}$ and $\mu = {{mu}}$. The shares add up to 1.
  pt-BR: |
    Um vírus circula entre gambás. As frações $S$, $E$, $I$ e $R$ são as de suscetíveis, expostos (infectados que ainda não transmitem), infecciosos e imunes.
    Nascimentos e mortes ocorrem à mesma taxa $\mu$, e os filhotes nascem suscetíveis. Com $t$ em semanas,
    $$\begin{aligned} S' &= \mu(1 - S) - \beta S I, & E' &= \beta S I - (\mu + a) E, \\
    I' &= a E - (\nu + \mu) I, & R' &= \nu I - \mu R, \end{aligned}$$
    em que $\beta = {{beta}}$, $a = {{a}}$, $\nu = {{nu}}$ e $\mu = {{mu}}$. As frações somam 1.
parts:
  - id: R0
    kind: number
    ask:
      en: Find the basic reproduction number, the mean number of infections that one newly infected animal causes when all others are susceptible.
      pt-BR: Calcule o número básico de reprodução, isto é, quantas infecções um animal recém-infectado causa, em média, quando todos os outros são suscetíveis.
    prompt: R_0 =
    answer: R0
    mistakes:
      - answer: beta/(nu + mu)
        when: mu > 0.02 a
        feedback:
          en: Some of the exposed die before they become infectious.
          pt-BR: Parte dos expostos morre antes de se tornar infecciosa.
  - id: endemic
    kind: sequence
    ask:
      en: Find the endemic equilibrium, the one with $I > 0$. Give $S$, $E$, $I$ and $R$, in that order.
      pt-BR: Encontre o equilíbrio endêmico, aquele em que $I > 0$. Dê $S$, $E$, $I$ e $R$, nessa ordem.
    answer: state
    points: 2
    tolerance: { relative: 0.01 }
    follows: { from: { R0: R0 }, answer: carried }
    mistakes:
      - answer: "[state[1], state[3], state[2], state[4]]"
        when: abs(state[2]/state[3] - 1) > 0.03
        feedback:
          en: $E$ and $I$ seem to be swapped. Check them in the equation $I' = 0$.
          pt-BR: $E$ e $I$ parecem estar trocados. Confira-os na equação $I' = 0$.
hint:
  en: Only a share $a/(a + \mu)$ of the exposed lives to become infectious. For the equilibrium, use $I' = 0$ to eliminate $E$ from $E' = 0$.
  pt-BR: Só uma fração $a/(a + \mu)$ dos expostos chega a ser infecciosa. Para o equilíbrio, use $I' = 0$ para eliminar $E$ de $E' = 0$.
solution:
  en: |
    {{plot model}}

    {{steps model}}

    {{steps model.reproduction}}

    In general $R_0 = \dfrac{a}{a + \mu} \cdot \dfrac{\beta}{\nu + \mu}$: the chance of surviving the latent stage, times the infections caused afterwards. Martinez gives only the second factor, and eq. 1.149 to 1.151 there repeat the SIR model.

    {{steps model.endemic}}

    At any time {{percent "state[2] + state[3]" digits=3}} of the animals carry the virus, but only {{percent "state[3]" digits=3}} spread it.

    From a start with 1% infectious, the shares approach these values:

    {{plot approach x="t (weeks)" y="share of the population"}}
  pt-BR: |
    {{plot model}}

    {{steps model}}

    {{steps model.reproduction}}

    Em geral, $R_0 = \dfrac{a}{a + \mu} \cdot \dfrac{\beta}{\nu + \mu}$: a probabilidade de sobreviver à fase latente vezes as infecções causadas depois dela. Martinez dá apenas o segundo fator, e suas eq. 1.149 a 1.151 repetem o modelo SIR.

    {{steps model.endemic}}

    A cada instante, {{percent "state[2] + state[3]" digits=3}} dos animais têm o vírus, mas só {{percent "state[3]" digits=3}} o transmitem.

    Partindo de 1% de infecciosos, as frações se aproximam desses valores:

    {{plot approach x="t (semanas)" y="fração da população"}}
