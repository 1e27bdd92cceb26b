id: sei
title: { en: The SEI model, pt-BR: O modelo SEI }
source: Martinez (2018), 1.7.1; Diniz (2024), 2.3.2
difficulty: medium
params:
  beta: { from: 0.4, to: 1, step: 0.1 }
  a: { oneOf: [0.1, 0.125, 0.2, 0.25, 0.4, 0.5] }
  I0: { oneOf: [0.002, 0.005, 0.01, 0.02] }
  T: { oneOf: [10, 15, 20] }
require:
  - { holds: beta >= 0 and a >= 0, because: a rate cannot be negative }
  - { holds: 0 <= I0 <= 1, because: I0 is a share of the population }
  - { holds: T >= 0, because: the time T cannot come before the start }
drawUntil:
  - 0.05 < I0 exp(growth T) < 4
presets:
  sample: { beta: 0.6, a: 0.2, I0: 0.01, T: 15 }
let:
  model: epidemic([transfer(S, E, beta S I), transfer(E, I, a E)], [E, I], [S = 1])
  growth: model.earlyGrowth.rate
  start: "[S(0) = 1 - I0, I(0) = I0]"
  course: outbreak(model, start, T)
tolerance: { relative: 0.005 }
statement:
  en: |
    A virus spreads through a crop. An infected plant is first exposed (a share $E$ of the plants), and only later infectious ($I$), which it
    remains. The others are susceptible ($S$). With $t$ in days,
    $$S' = -\beta S I, \qquad E' = \beta S I - a E, \qquad I' = a E,$$
    where $\beta = {{beta}}$ and $a = {{a}}$. At $t = 0$, $S = {{value "1 - I0"}}$, $E = 0$ and $I = {{I0}}$.
  pt-BR: |
    Um vírus se espalha por uma lavoura. A planta infectada fica primeiro exposta (uma fração $E$ das plantas) e só depois se torna infecciosa ($I$), para
    sempre. As demais são suscetíveis ($S$). Com $t$ em dias,
    $$S' = -\beta S I, \qquad E' = \beta S I - a E, \qquad I' = a E,$$
    em que $\beta = {{beta}}$ e $a = {{a}}$. Em $t = 0$, temos $S = {{value "1 - I0"}}$, $E = 0$ e $I = {{I0}}$.
parts:
  - id: growth-rate
    kind: number
    ask:
      en: Early on, $S \approx 1$ and the cases grow like $e^{\lambda t}$. Put $S = 1$ and find $\lambda$, per day.
      pt-BR: No início, $S \approx 1$ e os casos crescem como $e^{\lambda t}$. Faça $S = 1$ e calcule $\lambda$, por dia.
    prompt: \lambda =
    answer: growth
    mistakes:
      - answer: beta
        when: beta > 1.02 growth
        feedback:
          en: That would be the rate if new cases were infectious at once. Use the equations of $E$ and $I$ together.
          pt-BR: Essa seria a taxa se os novos casos transmitissem de imediato. Use as equações de $E$ e de $I$ em conjunto.
      - answer: -a - growth
        when: a > 0
        feedback:
          en: That eigenvalue belongs to a term that dies away.
          pt-BR: Esse autovalor corresponde a um termo que tende a zero.
  - id: state
    kind: sequence
    ask:
      en: Find $S$, $E$ and $I$ at $t = {{T}}$, in that order, on a computer or in a spreadsheet. The fourth-order Runge–Kutta method with a step of 0.5 is accurate enough.
      pt-BR: Calcule $S$, $E$ e $I$ em $t = {{T}}$, nessa ordem, no computador ou em uma planilha. O método de Runge–Kutta de quarta ordem com passo 0,5 é suficiente.
    answer: course.state
    points: 2
hint:
  en: With $S = 1$, the equations of $E$ and $I$ form a linear system. Find its eigenvalues.
  pt-BR: Com $S = 1$, as equações de $E$ e de $I$ formam um sistema linear. Calcule seus autovalores.
solution:
  en: |
    {{plot model}}

    {{steps model.earlyGrowth}}

    {{#if "growth > 0"}}The cases double every $\ln 2/\lambda \approx {{approx "ln(2)/growth" digits=3}}$ days. Without the latent stage the rate would be
    $\beta = {{beta}}$: the delay slows the epidemic, though it spares no plant in the end.{{/if}}

    {{steps course}}

    At $t = {{T}}$, $(S, E, I) \approx {{tuple course.state digits=4}}$. As a check, the three shares add up to 1.

    {{plot "outbreak(model, start, max(2 T, 1))" x="t (days)" y="share of the plants"}}
  pt-BR: |
    {{plot model}}

    {{steps model.earlyGrowth}}

    {{#if "growth > 0"}}Os casos dobram a cada $\ln 2/\lambda \approx {{approx "ln(2)/growth" digits=3}}$ dias. Sem a fase latente, a taxa seria
    $\beta = {{beta}}$: a latência atrasa a epidemia, mas, no fim, não poupa nenhuma planta.{{/if}}

    {{steps course}}

    Em $t = {{T}}$, $(S; E; I) \approx {{tuple course.state digits=4}}$. Para conferir, as três frações somam 1.

    {{plot "outbreak(model, start, max(2 T, 1))" x="t (dias)" y="fração das plantas"}}
