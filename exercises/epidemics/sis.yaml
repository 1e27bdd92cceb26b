id: sis
title: { en: The SIS model, pt-BR: O modelo SIS }
source: Martinez (2018), 1.7.2
difficulty: medium
hidden:
  ratio: { from: 1.5, to: 6, step: 0.5 }
  exit: { oneOf: [0.2, 0.25, 0.3, 0.4, 0.5] }
params:
  mu: { from: 0.01, to: 0.05, step: 0.01 }
  nu: { value: exit - mu }
  beta: { value: ratio exit }
  I0: { oneOf: [0.01, 0.02, 0.04, 0.05] }
require:
  - { holds: "beta > 0", because: the infection must spread }
  - { holds: "nu >= 0 and mu >= 0 and nu + mu > 0", because: "the rates cannot be negative, and an infection must end" }
  - { holds: "0 <= I0 <= 1", because: I0 is a share of the population }
  - { holds: model.R0 > 1, because: there is an endemic state only if R0 is above 1 }
presets:
  sample: { beta: 0.6, nu: 0.18, mu: 0.02, I0: 0.01 }
let:
  flows:
    - transfer(S, I, beta S I)
    - transfer(I, S, nu I)
    - inflow(S, mu)
    - outflow(S, mu S)
    - outflow(I, mu I)
  model: epidemic(flows, [I], [S = 1])
  R0: model.R0
  state: model.endemic.state
  # The compartments other than S share 1 - 1/R0 in fixed proportions, so a student's own R0 gives their state.
  carried: join([1/R0], [state[k] (1 - 1/R0)/(1 - state[1]) for k in range(2, 2)])
  cases: differentialEquation(I' = beta (1 - I) I - (nu + mu) I, I(0) = I0)
tolerance: { relative: 0.005 }
statement:
  en: |
    A bacterium circulates in a flock of birds, and recovery gives no immunity. A share $I$ is infectious and the rest, $S$, is susceptible.
    Births and deaths both occur at the rate $\mu$, and the newborn are susceptible. With $t$ in weeks,
    $$I' = \beta S I - (\nu + \mu) I, \qquad I(0) = {{I0}},$$
    where $\beta = {{beta}}$, $\nu = {{nu}}$ and $\mu = {{mu}}$. The shares add up to 1.
  pt-BR: |
    Uma bactéria circula em um bando de aves, e a recuperação não confere imunidade. Uma fração $I$ é infecciosa, e o restante, $S$, é suscetível.
    Nascimentos e mortes ocorrem à mesma taxa $\mu$, e os filhotes nascem suscetíveis. Com $t$ em semanas,
    $$I' = \beta S I - (\nu + \mu) I, \qquad I(0) = {{I0}},$$
    em que $\beta = {{beta}}$, $\nu = {{nu}}$ e $\mu = {{mu}}$. As frações somam 1.
parts:
  - id: R0
    kind: number
    ask:
      en: Find the basic reproduction number, the mean number of infections that one newly infected animal causes when all others are susceptible.
      pt-BR: Calcule o número básico de reprodução, isto é, quantas infecções um animal recém-infectado causa, em média, quando todos os outros são suscetíveis.
    prompt: R_0 =
    answer: R0
    mistakes:
      - answer: beta/nu
        when: nu > 0 and mu > 0.02 nu
        feedback:
          en: Death also ends an infection, so it shortens the infectious period.
          pt-BR: A morte também encerra a infecção e, por isso, encurta o período infeccioso.
  - id: endemic
    kind: sequence
    ask:
      en: Find the endemic equilibrium, the one with $I > 0$. Give $S$ and $I$, in that order.
      pt-BR: Encontre o equilíbrio endêmico, aquele em que $I > 0$. Dê $S$ e $I$, nessa ordem.
    answer: state
    points: 2
    tolerance: { relative: 0.01 }
    follows: { from: { R0: R0 }, answer: carried }
    mistakes:
      - answer: "[nu/beta, 1 - nu/beta]"
        when: mu > 0.02 nu
        feedback:
          en: Check $S$ in the equation $I' = 0$. The infectious leave by death as well as by recovery.
          pt-BR: Confira $S$ na equação $I' = 0$. Os infecciosos saem tanto por morte quanto por recuperação.
  - id: solution
    kind: formula
    ask: { en: Find $I(t)$., pt-BR: Determine $I(t)$. }
    prompt: I(t) =
    answer: cases.closedForm
    points: 2
    variables: { t: { from: 0, to: cases.horizon } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: state[2]/(1 + (state[2]/I0 - 1) exp(-beta t))
        when: 0 < I0 < state[2]/2 and R0 < 20
        feedback:
          en: The rate in the exponent is the net rate of growth, after recoveries and deaths.
          pt-BR: A taxa no expoente é a taxa líquida de crescimento, descontadas as recuperações e as mortes.
hint:
  en: A case lasts $1/(\nu + \mu)$ weeks on average. For the equilibrium, start from $I' = 0$ and divide by $I$. With $S = 1 - I$ the equation is logistic.
  pt-BR: Um caso dura, em média, $1/(\nu + \mu)$ semanas. Para o equilíbrio, comece por $I' = 0$ e divida por $I$. Com $S = 1 - I$, a equação é logística.
solution:
  en: |
    {{plot model}}

    {{steps model}}

    {{steps model.reproduction}}

    In general $R_0 = \beta/(\nu + \mu)$. As it is above 1, the infection can invade.

    {{steps model.endemic}}

    Eq. 1.132 of Martinez prints $S = \nu/\beta$ for $(\nu + \mu)/\beta$. For the course of the infection, put $S = 1 - I$ into the equation of $I$.

    {{steps cases}}

    {{#if "I0 > 0"}}The infectious share tends to the endemic level, not to 1: recoveries and births keep part of the flock susceptible.{{/if}}

    {{plot cases x="t (weeks)"}}
  pt-BR: |
    {{plot model}}

    {{steps model}}

    {{steps model.reproduction}}

    Em geral, $R_0 = \beta/(\nu + \mu)$. Como ele é maior que 1, a infecção consegue se instalar.

    {{steps model.endemic}}

    A eq. 1.132 de Martinez traz $S = \nu/\beta$ no lugar de $(\nu + \mu)/\beta$. Para obter a evolução da infecção, substitua $S = 1 - I$ na equação de $I$.

    {{steps cases}}

    {{#if "I0 > 0"}}A fração infecciosa tende ao nível endêmico, e não a 1: recuperações e nascimentos mantêm parte do bando suscetível.{{/if}}

    {{plot cases x="t (semanas)"}}
