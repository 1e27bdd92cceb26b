id: sir-two-populations
title: { en: An epidemic in two towns, pt-BR: Uma epidemia em duas cidades }
source: Martinez (2018), eq. 1.158–1.163
difficulty: hard
params:
  alpha1: { from: 0.3, to: 0.5, step: 0.05 }
  alpha2: { oneOf: [0.05, 0.1, 0.15] }
  alpha3: { from: 0.1, to: 0.3, step: 0.05 }
  alpha4: { oneOf: [0.05, 0.1, 0.15] }
  beta: { oneOf: [0.1, 0.2, 0.25] }
  I0: { oneOf: [0.005, 0.01, 0.02] }
  T: { oneOf: [15, 20, 25] }
require:
  - { holds: "min(alpha1, alpha2, alpha3, alpha4) >= 0", because: a rate cannot be negative }
  - { holds: beta > 0, because: R0 is finite only if the cases recover }
  - { holds: 0 <= I0 <= 1, because: I0 is a share of the population }
  - { holds: T >= 0, because: the time T cannot come before the start }
presets:
  sample: { alpha1: 0.4, alpha2: 0.05, alpha3: 0.15, alpha4: 0.1, beta: 0.2, I0: 0.01, T: 20 }
let:
  flows:
    - transfer(S1, I1, S1 (alpha1 I1 + alpha2 I2))
    - outflow(I1, beta I1)
    - transfer(S2, I2, S2 (alpha3 I2 + alpha4 I1))
    - outflow(I2, beta I2)
  model: epidemic(flows, [I1, I2], [S1 = 1, S2 = 1])
  start: "[S1(0) = 1 - I0, I1(0) = I0, S2(0) = 1]"
  course: outbreak(model, start, T)
  cases: "[course.state[2], course.state[4]]"
  apart: max(alpha1, alpha3)/beta
tolerance: { relative: 0.005 }
statement:
  en: |
    People travel between two towns of the same size. In town $k$, a share $S_k$ is susceptible and a share $I_k$ is infectious; the rest have recovered and are immune.
    With $t$ in days,
    $$\begin{aligned} S_1' &= -S_1(\alpha_1 I_1 + \alpha_2 I_2), & I_1' &= S_1(\alpha_1 I_1 + \alpha_2 I_2) - \beta I_1, \\
    S_2' &= -S_2(\alpha_3 I_2 + \alpha_4 I_1), & I_2' &= S_2(\alpha_3 I_2 + \alpha_4 I_1) - \beta I_2, \end{aligned}$$
    where $\alpha_1 = {{alpha1}}$, $\alpha_2 = {{alpha2}}$, $\alpha_3 = {{alpha3}}$, $\alpha_4 = {{alpha4}}$ and $\beta = {{beta}}$.
    At $t = 0$, $S_1 = {{value "1 - I0"}}$, $I_1 = {{I0}}$, $S_2 = 1$ and $I_2 = 0$.
  pt-BR: |
    Há trânsito de pessoas entre duas cidades de mesmo tamanho. Na cidade $k$, uma fração $S_k$ é suscetível e uma fração $I_k$ é infecciosa; os demais já se recuperaram e estão imunes.
    Com $t$ em dias,
    $$\begin{aligned} S_1' &= -S_1(\alpha_1 I_1 + \alpha_2 I_2), & I_1' &= S_1(\alpha_1 I_1 + \alpha_2 I_2) - \beta I_1, \\
    S_2' &= -S_2(\alpha_3 I_2 + \alpha_4 I_1), & I_2' &= S_2(\alpha_3 I_2 + \alpha_4 I_1) - \beta I_2, \end{aligned}$$
    em que $\alpha_1 = {{alpha1}}$, $\alpha_2 = {{alpha2}}$, $\alpha_3 = {{alpha3}}$, $\alpha_4 = {{alpha4}}$ e $\beta = {{beta}}$.
    Em $t = 0$, temos $S_1 = {{value "1 - I0"}}$, $I_1 = {{I0}}$, $S_2 = 1$ e $I_2 = 0$.
parts:
  - id: R0
    kind: number
    ask:
      en: Find $R_0$, the spectral radius of the next-generation matrix at $S_1 = S_2 = 1$. Its entry $(j, k)$ is the mean number of infections in town $j$ caused by one case in town $k$.
      pt-BR: Calcule $R_0$, o raio espectral da matriz de próxima geração em $S_1 = S_2 = 1$. Sua entrada $(j, k)$ é o número médio de infecções na cidade $j$ causadas por um caso da cidade $k$.
    prompt: R_0 =
    answer: model.R0
    mistakes:
      - answer: apart
        when: model.R0 > 1.01 apart
        feedback:
          en: That is one town on its own. Infections that cross between the towns count too.
          pt-BR: Esse valor é o de uma cidade isolada. As infecções entre as cidades também contam.
      - answer: beta model.R0
        when: model.R0 > 0 and abs(beta - 1) > 0.02
        feedback:
          en: That is a rate per day. Multiply by the mean time for which a case is infectious.
          pt-BR: Esse valor é uma taxa por dia. Multiplique pela duração média do período infeccioso.
  - id: infected
    kind: sequence
    ask:
      en: Find $I_1$ and $I_2$ at $t = {{T}}$, in that order, on a computer or in a spreadsheet. The fourth-order Runge–Kutta method with a step of 0.5 is accurate enough.
      pt-BR: Calcule $I_1$ e $I_2$ em $t = {{T}}$, nessa ordem, no computador ou em uma planilha. O método de Runge–Kutta de quarta ordem com passo 0,5 é suficiente.
    answer: cases
    points: 2
hint:
  en: A case stays infectious for $1/\beta$ days on average. Multiply each rate of infection by that time, and take the larger eigenvalue.
  pt-BR: Um caso transmite durante $1/\beta$ dias, em média. Multiplique cada taxa de contágio por esse tempo e tome o maior autovalor.
solution:
  en: |
    {{plot model}}

    {{steps model.reproduction}}

    On their own the towns would have the reproduction numbers ${{value "alpha1/beta"}}$ and ${{value "alpha3/beta"}}$.
    {{#if "alpha2 alpha4 > 0"}}Travel raises $R_0$ above both.{{/if}}
    {{#if "model.R0 > 1"}}As $R_0 > 1$, a few cases start an epidemic.{{else}}As $R_0 \le 1$, a few cases do not start an epidemic.{{/if}}
    {{#if "alpha3 <= beta and alpha4 > 0"}}The second town could not sustain one alone, but it receives cases from the first.{{/if}}

    {{steps course}}

    At $t = {{T}}$, $(I_1, I_2) \approx {{tuple cases digits=4}}$.

    {{plot "outbreak(model, start, max(3 T, 1))" x="t (days)" y="share of each town"}}
  pt-BR: |
    {{plot model}}

    {{steps model.reproduction}}

    Isoladas, as cidades teriam números de reprodução ${{value "alpha1/beta"}}$ e ${{value "alpha3/beta"}}$.
    {{#if "alpha2 alpha4 > 0"}}O trânsito eleva $R_0$ acima desses dois valores.{{/if}}
    {{#if "model.R0 > 1"}}Como $R_0 > 1$, poucos casos bastam para iniciar uma epidemia.{{else}}Como $R_0 \le 1$, poucos casos não iniciam uma epidemia.{{/if}}
    {{#if "alpha3 <= beta and alpha4 > 0"}}A segunda cidade não sustentaria uma epidemia sozinha, mas recebe casos da primeira.{{/if}}

    {{steps course}}

    Em $t = {{T}}$, $(I_1; I_2) \approx {{tuple cases digits=4}}$.

    {{plot "outbreak(model, start, max(3 T, 1))" x="t (dias)" y="fração de cada cidade"}}
