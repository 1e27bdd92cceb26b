id: sirs
title: { en: SIRS and waning immunity, pt-BR: SIRS e a perda de imunidade }
source: Martinez (2018), 1.7.3
difficulty: medium
hidden:
  ratio: { from: 1.5, to: 6, step: 0.5 }
  exit: { oneOf: [0.2, 0.25, 0.3, 0.4, 0.5] }
params:
  mu: { from: 0.01, to: 0.05, step: 0.01 }
  nu: { value: exit - mu }
  beta: { value: ratio exit }
  f: { from: 0.02, to: 0.1, step: 0.02 }
require:
  - { holds: "beta > 0", because: the infection must spread }
  - { holds: "nu >= 0 and mu >= 0 and nu + mu > 0", because: "the rates cannot be negative, and an infection must end" }
  - { holds: "f >= 0 and f + mu > 0", because: births or the loss of immunity must replace the susceptibles }
  - { holds: model.R0 > 1, because: there is an endemic state only if R0 is above 1 }
presets:
  sample: { beta: 0.6, nu: 0.18, mu: 0.02, f: 0.04 }
let:
  flows:
    - transfer(S, I, beta S I)
    - transfer(I, R, nu I)
    - transfer(R, S, f R)
    - inflow(S, mu)
    - outflow(S, mu S)
    - outflow(I, mu I)
    - outflow(R, mu R)
  model: epidemic(flows, [I], [S = 1])
  R0: model.R0
  state: model.endemic.state
  # The compartments other than S share 1 - 1/R0 in fixed proportions, so a student's own R0 gives their state.
  carried: join([1/R0], [state[k] (1 - 1/R0)/(1 - state[1]) for k in range(2, 3)])
  approach: outbreak(model, [S(0) = 0.99, I(0) = 0.01], min(6/model.earlyGrowth.rate + 4/(mu + f), 2000/(beta + nu + mu + f)))
tolerance: { relative: 0.005 }
statement:
  en: |
    A virus circulates in a colony of rats. Shares $S$, $I$ and $R$ of them are susceptible, infectious and recovered, and the recovered lose their immunity at the rate $f$.
    Births and deaths both occur at the rate $\mu$, and the newborn are susceptible. With $t$ in weeks,
    $$S' = \mu(1 - S) - \beta S I + f R, \qquad I' = \beta S I - (\nu + \mu) I, \qquad R' = \nu I - (f + \mu) R,$$
    where $\beta = {{beta}}$, $\nu = {{nu}}$, $\mu = {{mu}}$ and $f = {{f}}$. The shares add up to 1.
  pt-BR: |
    Um vírus circula em uma colônia de ratos. As frações $S$, $I$ e $R$ são as de suscetíveis, infecciosos e recuperados, e os recuperados perdem a imunidade à taxa $f$.
    Nascimentos e mortes ocorrem à mesma taxa $\mu$, e os filhotes nascem suscetíveis. Com $t$ em semanas,
    $$S' = \mu(1 - S) - \beta S I + f R, \qquad I' = \beta S I - (\nu + \mu) I, \qquad R' = \nu I - (f + \mu) R,$$
    em que $\beta = {{beta}}$, $\nu = {{nu}}$, $\mu = {{mu}}$ e $f = {{f}}$. As frações somam 1.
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
      en: Find the endemic equilibrium, the one with $I > 0$. Give $S$, $I$ and $R$, in that order.
      pt-BR: Encontre o equilíbrio endêmico, aquele em que $I > 0$. Dê $S$, $I$ e $R$, nessa ordem.
    answer: state
    points: 2
    tolerance: { relative: 0.01 }
    follows: { from: { R0: R0 }, answer: carried }
    mistakes:
      - answer: "[1/R0, (1 - 1/R0) mu/(nu + mu), (1 - 1/R0) nu/(nu + mu)]"
        when: f nu > 0.03 mu (nu + mu + f)
        feedback:
          en: That is the equilibrium with lifelong immunity. The recovered also leave at the rate $f$.
          pt-BR: Esse é o equilíbrio com imunidade permanente. Os recuperados também saem à taxa $f$.
hint:
  en: A case lasts $1/(\nu + \mu)$ weeks on average. For the equilibrium, start from $I' = 0$ and divide by $I$.
  pt-BR: Um caso dura, em média, $1/(\nu + \mu)$ semanas. Para o equilíbrio, comece por $I' = 0$ e divida por $I$.
solution:
  en: |
    {{plot model}}

    {{steps model}}

    {{steps model.reproduction}}

    In general $R_0 = \beta/(\nu + \mu)$. As it is above 1, the infection can invade.

    {{steps model.endemic}}

    The rate $f$ changes neither $R_0$ nor $S^*$. It only divides the rest, as $R^*/I^* = \nu/(f + \mu)$: the shorter the immunity, the more animals are ill.
    Martinez leaves this state blank in eq. 1.143 and 1.144, and prints $S = \nu/\beta$ for $(\nu + \mu)/\beta$ in eq. 1.142.

    From a start with 1% infectious, the shares approach these values:

    {{plot approach x="t (weeks)" y="share of the population"}}
  pt-BR: |
    {{plot model}}

    {{steps model}}

    {{steps model.reproduction}}

    Em geral, $R_0 = \beta/(\nu + \mu)$. Como ele é maior que 1, a infecção consegue se instalar.

    {{steps model.endemic}}

    A taxa $f$ não altera $R_0$ nem $S^*$. Ela só reparte o restante, pois $R^*/I^* = \nu/(f + \mu)$: quanto mais curta a imunidade, mais animais doentes.
    Martinez deixa esse estado em branco nas eq. 1.143 e 1.144, e a eq. 1.142 traz $S = \nu/\beta$ no lugar de $(\nu + \mu)/\beta$.

    Partindo de 1% de infecciosos, as frações se aproximam desses valores:

    {{plot approach x="t (semanas)" y="fração da população"}}
