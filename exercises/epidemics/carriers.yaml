id: carriers
title: { en: A disease spread by carriers, pt-BR: Uma doença transmitida por portadores }
source: Martinez (2018), eq. 1.97–1.100
difficulty: medium
params:
  beta: { from: 1, to: 4, step: 0.5 }
  nu: { oneOf: [0.1, 0.2, 0.25, 0.4, 0.5] }
  P0: { from: 0.02, to: 0.16, step: 0.02 }
  S0: { oneOf: [1 - P0, 0.8, 0.75] }
require:
  - { holds: beta >= 0 and nu >= 0, because: a rate cannot be negative }
  - { holds: P0 >= 0 and S0 >= 0, because: a share cannot be negative }
drawUntil:
  - 0.2 <= exposure <= 3
presets:
  sample: { beta: 2, nu: 0.25, P0: 0.1, S0: 0.9 }
let:
  spreaders: differentialEquation(P' = -nu P, P(0) = P0)
  healthy: differentialEquation(S' = -beta spreaders.closedForm S, S(0) = S0)
  exposure: beta P0/nu
  lastTime: max(healthy.horizon, spreaders.horizon)
  picture: overlay(curve(healthy.closedForm, 0, lastTime, "S"), curve(spreaders.closedForm, 0, lastTime, "P"))
tolerance: { relative: 0.005 }
statement:
  en: |
    Typhoid is spread by carriers who show no symptoms. They are a share $P(t)$ of a town after $t$ weeks, and are traced and treated at the rate $\nu$.
    A share $S(t)$ is susceptible; those who fall ill are isolated at once, and infect nobody:
    $$P' = -\nu P, \qquad S' = -\beta S P.$$
    Take $\beta = {{beta}}$, $\nu = {{nu}}$, $P(0) = {{P0}}$ and $S(0) = {{S0}}$.
  pt-BR: |
    A febre tifoide é transmitida por portadores sem sintomas. Após $t$ semanas, eles são uma fração $P(t)$ de uma cidade, e são localizados e tratados à taxa $\nu$.
    Uma fração $S(t)$ é suscetível; quem adoece é logo isolado e não infecta ninguém:
    $$P' = -\nu P, \qquad S' = -\beta S P.$$
    Considere $\beta = {{beta}}$, $\nu = {{nu}}$, $P(0) = {{P0}}$ e $S(0) = {{S0}}$.
parts:
  - id: susceptible
    kind: formula
    ask: { en: Find $S(t)$., pt-BR: Determine $S(t)$. }
    prompt: S(t) =
    answer: healthy.closedForm
    points: 2
    variables: { t: { from: 0, to: healthy.horizon } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: S0 exp(exposure (1 - exp(-nu t)))
        when: nu S0 > 0 and exposure > 0.02
        feedback:
          en: This share grows, but infection can only lower it. Check the sign.
          pt-BR: Essa fração cresce, mas a infecção só pode reduzi-la. Confira o sinal.
      - answer: S0 exp(-beta P0 t)
        when: nu S0 > 0 and exposure > 0.02
        feedback:
          en: The share of carriers is not constant. Find $P(t)$ first.
          pt-BR: A fração de portadores não é constante. Determine primeiro $P(t)$.
  - id: escape
    kind: number
    ask:
      en: What share of the town is still susceptible in the long run?
      pt-BR: Que fração da cidade continua suscetível a longo prazo?
    prompt: \lim S =
    answer: healthy.limit
    mistakes:
      - answer: S0 exp(exposure)
        when: nu S0 > 0 and exposure > 0.02
        feedback:
          en: That is more than there were at the start. Check the sign in the exponent.
          pt-BR: Esse valor é maior que o inicial. Confira o sinal do expoente.
hint:
  en: The equation of $P$ stands alone. Solve it, and put the result into the equation of $S$.
  pt-BR: A equação de $P$ não depende de $S$. Resolva-a e substitua o resultado na equação de $S$.
solution:
  en: |
    **Solve for the carriers.** Their equation stands alone, and gives $P(t) = {{spreaders.closedForm}}$. So
    $S' = {{math "-beta spreaders.closedForm S"}}$.

    {{steps healthy}}

    **Let time pass.** {{#if "nu > 0"}}As $e^{-\nu t}$ tends to 0,
    $$S \to S(0)\,e^{-\beta P(0)/\nu} = {{healthy.limit}} \approx {{approx healthy.limit digits=4}}.$$
    The outbreak ends for lack of carriers, not of susceptibles, and faster tracing spares more people.
    {{else}}No carrier is ever treated, and $S$ tends to ${{healthy.limit}}$.{{/if}}
    Eq. 1.99 and 1.100 of Martinez lose the minus sign, and make $S$ grow.

    {{plot picture x="t (weeks)" y="share of the town" description="The shares of susceptibles and of carriers against time."}}
  pt-BR: |
    **Resolva a equação dos portadores.** Ela não depende de $S$ e dá $P(t) = {{spreaders.closedForm}}$. Assim,
    $S' = {{math "-beta spreaders.closedForm S"}}$.

    {{steps healthy}}

    **Deixe o tempo passar.** {{#if "nu > 0"}}Como $e^{-\nu t}$ tende a 0,
    $$S \to S(0)\,e^{-\beta P(0)/\nu} = {{healthy.limit}} \approx {{approx healthy.limit digits=4}}.$$
    O surto acaba por falta de portadores, e não de suscetíveis; quanto mais rápido o rastreamento, mais gente é poupada.
    {{else}}Nenhum portador é tratado, e $S$ tende a ${{healthy.limit}}$.{{/if}}
    Nas eq. 1.99 e 1.100 de Martinez falta o sinal de menos, o que faz $S$ crescer.

    {{plot picture x="t (semanas)" y="fração da cidade" description="As frações de suscetíveis e de portadores em função do tempo."}}
