id: sir
title: { en: The SIR epidemic, pt-BR: A epidemia SIR }
source: Martinez (2018), eq. 1.101–1.109
difficulty: hard
hidden:
  ratio: { from: 1.6, to: 4, step: 0.1 }
params:
  nu: { oneOf: [0.1, 0.2, 0.25, 0.4, 0.5] }
  beta: { value: ratio nu }
  I0: { oneOf: [0.001, 0.002, 0.005, 0.01] }
require:
  - { holds: beta > 0 and nu > 0, because: both rates must be positive }
  - { holds: 0 < I0 < 1, because: the epidemic starts with both susceptible and infectious people }
presets:
  sample: { beta: 0.5, nu: 0.2, I0: 0.001 }
let:
  model: epidemic([transfer(S, I, beta S I), transfer(I, R, nu I)], [I], [S = 1])
  start: "[S(0) = 1 - I0, I(0) = I0]"
  wave: outbreak(model, start)
  course: sirCourse(wave)
  R0: model.R0
  # The peak and the final size depend on the rates only through R0, so a student's own R0 gives theirs.
  rescaled: sirCourse(outbreak(epidemic([transfer(S, I, R0 S I), transfer(I, R, I)], [I], [S = 1]), start))
tolerance: { relative: 0.01 }
statement:
  en: |
    An outbreak of flu reaches a town. Shares $S$, $I$ and $R$ of its people are susceptible, infectious and recovered, and recovery gives lasting immunity.
    With $t$ in days,
    $$S' = -\beta S I, \qquad I' = \beta S I - \nu I, \qquad R' = \nu I,$$
    where $\beta = {{beta}}$ and $\nu = {{nu}}$. At $t = 0$, $S = {{value "1 - I0"}}$, $I = {{I0}}$ and $R = 0$.
  pt-BR: |
    Uma gripe chega a uma cidade. As frações $S$, $I$ e $R$ da população são as de suscetíveis, infecciosos e recuperados, e quem se recupera fica imune.
    Com $t$ em dias,
    $$S' = -\beta S I, \qquad I' = \beta S I - \nu I, \qquad R' = \nu I,$$
    em que $\beta = {{beta}}$ e $\nu = {{nu}}$. Em $t = 0$, temos $S = {{value "1 - I0"}}$, $I = {{I0}}$ e $R = 0$.
parts:
  - id: R0
    kind: number
    ask:
      en: Find the basic reproduction number, the mean number of people whom one case infects when all are susceptible.
      pt-BR: Calcule o número básico de reprodução, isto é, quantas pessoas um caso infecta, em média, quando todas são suscetíveis.
    prompt: R_0 =
    answer: R0
    tolerance: { relative: 0.005 }
    mistakes:
      - answer: nu/beta
        when: abs(R0 - 1) > 0.02
        feedback:
          en: The ratio is upside down. Multiply the rate of infection by the mean length of the illness.
          pt-BR: A razão está invertida. Multiplique a taxa de contágio pela duração média da doença.
  - id: peak
    kind: number
    ask:
      en: Find the largest share that is infectious at one time.
      pt-BR: Calcule a maior fração de infecciosos em um mesmo instante.
    prompt: I_{\max} =
    answer: course.peak
    follows: { from: { R0: R0 }, answer: rescaled.peak }
    mistakes:
      - answer: 1 - 1/R0
        when: course.rises and 1 - 1/R0 > 1.03 course.peak
        feedback:
          en: That counts everyone infected up to the peak, including those who have recovered.
          pt-BR: Esse valor conta todos os infectados até o pico, inclusive os que já se recuperaram.
  - id: final-susceptible
    kind: number
    ask:
      en: What share never catches the flu? You will need to solve an equation numerically; a calculator is enough.
      pt-BR: Que fração nunca pega a gripe? Será preciso resolver uma equação numericamente; uma calculadora basta.
    prompt: S_\infty =
    answer: course.finalSusceptible
    follows: { from: { R0: R0 }, answer: rescaled.finalSusceptible }
    mistakes:
      - answer: 1/R0
        when: course.rises and 1/R0 > 1.03 course.finalSusceptible
        feedback:
          en: That is the susceptible share at the peak. Infections go on while the cases fall.
          pt-BR: Essa é a fração de suscetíveis no pico. O contágio continua enquanto os casos diminuem.
hint:
  en: Divide $I'$ by $S'$ to get $I$ as a function of $S$. The peak has $I' = 0$, and the end has $I = 0$.
  pt-BR: Divida $I'$ por $S'$ para obter $I$ em função de $S$. No pico, $I' = 0$; no fim, $I = 0$.
solution:
  en: |
    {{plot model}}

    {{steps model.reproduction}}

    {{steps course}}

    In all, {{percent "1 - course.finalSusceptible" digits=3}} of the town catches the flu.
    {{#if course.rises}}The peak comes after about {{approx "wave.peak(I).time" digits=2}} days. Eq. 1.107 and 1.109 of Martinez end the epidemic at $S = 1/R_0$, but that is
    where it peaks: those who are ill then go on to infect many more.{{/if}}

    {{plot wave x="t (days)" y="share of the town"}}
  pt-BR: |
    {{plot model}}

    {{steps model.reproduction}}

    {{steps course}}

    Ao todo, {{percent "1 - course.finalSusceptible" digits=3}} da cidade pega a gripe.
    {{#if course.rises}}O pico ocorre após cerca de {{approx "wave.peak(I).time" digits=2}} dias. As eq. 1.107 e 1.109 de Martinez encerram a epidemia em $S = 1/R_0$, mas esse é
    o ponto do pico: quem está doente nesse instante ainda infecta muita gente.{{/if}}

    {{plot wave x="t (dias)" y="fração da cidade"}}
