id: two-strains
title: { en: Two strains of a virus, pt-BR: Duas cepas de um vírus }
source: Martinez (2018), 1.7.7
difficulty: hard
params:
  alpha1: { from: 0.35, to: 0.55, step: 0.05 }
  beta1: { oneOf: [0.1, 0.2, 0.25] }
  gamma: { from: 0.5, to: 0.9, step: 0.1 }
  delta: { oneOf: [0.2, 0.25, 0.4, 0.5] }
  beta2: { oneOf: [0.1, 0.125, 0.2, 0.25] }
  I0: { oneOf: [0.001, 0.002, 0.005] }
  T: { oneOf: [15, 20, 25] }
require:
  - { holds: alpha1 >= 0 and gamma >= 0, because: a rate cannot be negative }
  - { holds: "min(beta1, beta2, delta) > 0", because: every stage of an infection must end }
  - { holds: 0 <= I0 <= 1/2, because: each strain starts in a share I0 of the population }
  - { holds: T >= 0, because: the time T cannot come before the start }
drawUntil:
  - numbers[1] != numbers[2]
  - min(cases) >= 0.005
presets:
  sample: { alpha1: 0.4, beta1: 0.2, gamma: 0.6, delta: 0.25, beta2: 0.15, I0: 0.001, T: 30 }
let:
  mild: "[transfer(S, I1, alpha1 S I1), outflow(I1, beta1 I1)]"
  severe: "[transfer(S, E, gamma S I2), transfer(E, I2, delta E), outflow(I2, beta2 I2)]"
  model: epidemic(join(mild, severe), [I1, E, I2], [S = 1])
  instant: epidemic(join(mild, [transfer(S, I2, gamma S I2), outflow(I2, beta2 I2)]), [I1, I2], [S = 1])
  numbers: "[model.reproduction.nextGeneration[k][k] for k in [1, 2]]"
  start: "[S(0) = 1 - 2 I0, I1(0) = I0, I2(0) = I0]"
  course: outbreak(model, start, T)
  cases: "[course.state[2], course.state[4]]"
  instantCases: "[outbreak(instant, start, T).state[k] for k in [2, 3]]"
  lastTime: max(3 T, 60)
  delayed: outbreak(model, start, lastTime)
  undelayed: outbreak(instant, start, lastTime)
tolerance: { relative: 0.005 }
statement:
  en: |
    In a model proposed for SARS, two strains of a virus compete for the susceptible share $S$ of a population: whoever catches one is immune to both.
    Shares $I_1$ and $I_2$ are infectious with each. The second strain has a latent stage $E$. With $t$ in days,
    $$\begin{aligned} S' &= -\alpha_1 S I_1 - \gamma S I_2, & I_1' &= \alpha_1 S I_1 - \beta_1 I_1, \\
    E' &= \gamma S I_2 - \delta E, & I_2' &= \delta E - \beta_2 I_2, \end{aligned}$$
    where $\alpha_1 = {{alpha1}}$, $\beta_1 = {{beta1}}$, $\gamma = {{gamma}}$, $\delta = {{delta}}$ and $\beta_2 = {{beta2}}$.
    At $t = 0$, $I_1 = I_2 = {{I0}}$, $E = 0$ and $S = {{value "1 - 2 I0"}}$.
  pt-BR: |
    Em um modelo proposto para a SARS, duas cepas de um vírus disputam a fração suscetível $S$ de uma população: quem contrai uma fica imune às duas.
    As frações $I_1$ e $I_2$ são as de infecciosos de cada cepa. A segunda tem uma fase latente $E$. Com $t$ em dias,
    $$\begin{aligned} S' &= -\alpha_1 S I_1 - \gamma S I_2, & I_1' &= \alpha_1 S I_1 - \beta_1 I_1, \\
    E' &= \gamma S I_2 - \delta E, & I_2' &= \delta E - \beta_2 I_2, \end{aligned}$$
    em que $\alpha_1 = {{alpha1}}$, $\beta_1 = {{beta1}}$, $\gamma = {{gamma}}$, $\delta = {{delta}}$ e $\beta_2 = {{beta2}}$.
    Em $t = 0$, temos $I_1 = I_2 = {{I0}}$, $E = 0$ e $S = {{value "1 - 2 I0"}}$.
parts:
  - id: R0
    kind: sequence
    ask:
      en: Find the basic reproduction number of the first strain, then that of the second, at $S = 1$.
      pt-BR: Calcule o número básico de reprodução da primeira cepa e, em seguida, o da segunda, em $S = 1$.
    answer: numbers
    mistakes:
      - answer: "[alpha1/beta1, gamma/delta]"
        when: gamma > 0 and abs(delta/beta2 - 1) > 0.02
        feedback:
          en: A case of the second strain infects others while it is in $I_2$, not while it is in $E$.
          pt-BR: Um caso da segunda cepa transmite enquanto está em $I_2$, e não enquanto está em $E$.
  - id: infected
    kind: sequence
    ask:
      en: Find $I_1$ and $I_2$ at $t = {{T}}$, in that order, on a computer or in a spreadsheet. The fourth-order Runge–Kutta method with a step of 0.5 is accurate enough.
      pt-BR: Calcule $I_1$ e $I_2$ em $t = {{T}}$, nessa ordem, no computador ou em uma planilha. O método de Runge–Kutta de quarta ordem com passo 0,5 é suficiente.
    answer: cases
    points: 2
    mistakes:
      - answer: instantCases
        when: abs(instantCases[2] - cases[2]) > 0.02 cases[2]
        feedback:
          en: These values leave out the latent stage of the second strain.
          pt-BR: Esses valores ignoram a fase latente da segunda cepa.
hint:
  en: For each strain, multiply the rate at which a case infects others by the mean time for which it is infectious.
  pt-BR: Para cada cepa, multiplique a taxa com que um caso infecta outras pessoas pela duração média do período infeccioso.
solution:
  en: |
    {{plot model}}

    **Count the infections that one case causes.** At $S = 1$, a case of the first strain infects at the rate $\alpha_1$ for $1/\beta_1$ days on average.
    A case of the second always gets through $E$, and then infects at the rate $\gamma$ for $1/\beta_2$ days:
    $$R_{0,1} = \frac{{{alpha1}}}{{{beta1}}} = {{value "numbers[1]"}}, \qquad R_{0,2} = \frac{{{gamma}}}{{{beta2}}} = {{value "numbers[2]"}}.$$

    {{steps course}}

    At $t = {{T}}$, $(I_1, I_2) \approx {{tuple cases digits=4}}$.

    {{plot delayed x="t (days)" y="share, with a latent stage"}}

    **Compare with the model without $E$.** If the second strain were infectious at once, $I_2' = \gamma S I_2 - \beta_2 I_2$, the reproduction numbers would be the same.
    But at $t = {{T}}$ we would have $(I_1, I_2) \approx {{tuple instantCases digits=4}}$, and the largest $I_2$ up to day {{lastTime}} would be
    {{approx "undelayed.peak(I2).size" digits=3}} instead of {{approx "delayed.peak(I2).size" digits=3}}.
    {{#if "numbers[2] > 1 and numbers[1] > 1 and I0 > 0"}}The latent stage slows the second strain, and gives the first more time to use up the susceptibles:
    the race depends on speed, and not on $R_0$ alone.{{/if}}

    {{plot undelayed x="t (days)" y="share, without a latent stage"}}
  pt-BR: |
    {{plot model}}

    **Conte as infecções causadas por um caso.** Com $S = 1$, um caso da primeira cepa transmite à taxa $\alpha_1$ durante $1/\beta_1$ dias, em média.
    Um caso da segunda sempre atravessa a fase $E$ e depois transmite à taxa $\gamma$ durante $1/\beta_2$ dias:
    $$R_{0,1} = \frac{{{alpha1}}}{{{beta1}}} = {{value "numbers[1]"}}, \qquad R_{0,2} = \frac{{{gamma}}}{{{beta2}}} = {{value "numbers[2]"}}.$$

    {{steps course}}

    Em $t = {{T}}$, $(I_1; I_2) \approx {{tuple cases digits=4}}$.

    {{plot delayed x="t (dias)" y="fração, com fase latente"}}

    **Compare com o modelo sem $E$.** Se a segunda cepa fosse transmitida de imediato, $I_2' = \gamma S I_2 - \beta_2 I_2$, os números de reprodução seriam os mesmos.
    Mas em $t = {{T}}$ teríamos $(I_1; I_2) \approx {{tuple instantCases digits=4}}$, e o maior valor de $I_2$ até o dia {{lastTime}} seria
    {{approx "undelayed.peak(I2).size" digits=3}}, em vez de {{approx "delayed.peak(I2).size" digits=3}}.
    {{#if "numbers[2] > 1 and numbers[1] > 1 and I0 > 0"}}A latência atrasa a segunda cepa e dá à primeira mais tempo para esgotar os suscetíveis:
    a disputa depende da velocidade, e não só de $R_0$.{{/if}}

    {{plot undelayed x="t (dias)" y="fração, sem fase latente"}}
