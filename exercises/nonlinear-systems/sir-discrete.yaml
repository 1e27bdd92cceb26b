id: sir-discrete
title: { en: An epidemic day by day, pt-BR: Uma epidemia dia a dia }
source: { en: "Diniz (2024), 2.3.2 and 2.3.3", pt-BR: "Diniz (2024), 2.3.2 e 2.3.3" }
difficulty: medium
params:
  alpha: { from: 0.22, to: 0.5, step: 0.02 }
  beta: { from: 0.04, to: 0.14, step: 0.01 }
  I0: { oneOf: [0.00002, 0.00005, 0.0001, 0.0002, 0.0005, 0.001] }
require:
  - {
      holds: alpha > 0 and 0 < beta <= 1,
      because: "the infection rate must be positive, and the recovery rate a share above 0",
    }
  - { holds: 0 < I0 < 1, because: "I0 is the infected share, between 0 and 1" }
  - { holds: "alpha peak.state[2] <= 1", because: more people would be infected in a day than are susceptible }
drawUntil:
  - alpha > 2 beta
  - max(peak.before[2], peak.after[2]) < 0.9998 peak.state[2]
presets:
  book: { alpha: 0.2571, beta: 0.0378, I0: 0.00002 }
let:
  susceptible: S(n+1) = S(n) - alpha S(n) I(n)
  infected: I(n+1) = I(n) + alpha S(n) I(n) - beta I(n)
  epidemic: discreteSystem(susceptible, infected, R(n+1) = R(n) + beta I(n))
  planar: discreteSystem(susceptible, infected)
  healthy: planar.at([1, 0])
  start: "[1 - I0, I0, 0]"
  peak: firstPeak(epidemic, I, start)
  threshold: beta/alpha
  around: "[peak.before, peak.state, peak.after]"
tolerance: { relative: 0.002 }
statement:
  en: |
    On day $n$ of an epidemic, the shares of a population that are susceptible, infected and recovered are $S_n$, $I_n$ and $R_n$, with
    $$\begin{cases} S_{n+1} = S_n - \alpha S_n I_n \\ I_{n+1} = I_n + \alpha S_n I_n - \beta I_n \\ R_{n+1} = R_n + \beta I_n \end{cases}$$
    Take $\alpha = {{alpha}}$ and $\beta = {{beta}}$. On day 0, $I_0 = {{I0}}$ and everyone else is susceptible. The last two parts need a spreadsheet or a short program.
  pt-BR: |
    No dia $n$ de uma epidemia, as frações de suscetíveis, infectados e recuperados de uma população são $S_n$, $I_n$ e $R_n$, com
    $$\begin{cases} S_{n+1} = S_n - \alpha S_n I_n \\ I_{n+1} = I_n + \alpha S_n I_n - \beta I_n \\ R_{n+1} = R_n + \beta I_n \end{cases}$$
    Tome $\alpha = {{alpha}}$ e $\beta = {{beta}}$. No dia 0, $I_0 = {{I0}}$, e todos os demais são suscetíveis. Os dois últimos itens pedem uma planilha ou um pequeno programa.
parts:
  - id: eigenvalues
    kind: set
    ask:
      en: The first two equations form a map of $(S, I)$. Find the eigenvalues of its Jacobian matrix at $S = 1$, $I = 0$.
      pt-BR: As duas primeiras equações definem uma função de $(S, I)$. Encontre os autovalores da sua matriz jacobiana em $S = 1$, $I = 0$.
    answer: healthy.eigenvalues
    mistakes:
      - answer: healthy.eigenvalues - 1
        feedback:
          en: Those belong to the daily changes. Differentiate the whole right-hand sides.
          pt-BR: Esses são os das variações diárias. Derive os lados direitos completos.
  - id: threshold
    kind: number
    ask:
      en: Below what value of $S_n$ does the infected share fall from one day to the next?
      pt-BR: Abaixo de que valor de $S_n$ a fração de infectados cai de um dia para o outro?
    answer: threshold
    tolerance: { relative: 0.005 }
    mistakes:
      - answer: alpha/beta
        feedback:
          en: That is the basic reproduction number. Solve $I_{n+1} < I_n$ for $S_n$.
          pt-BR: Esse é o número básico de reprodução. Isole $S_n$ em $I_{n+1} < I_n$.
  - id: peak-day
    kind: number
    ask: { en: On which day $n$ is $I_n$ largest?, pt-BR: Em que dia $n$ o valor de $I_n$ é máximo? }
    prompt: n =
    answer: peak.index
    tolerance: exact
    mistakes:
      - answer: peak.index + 1
        share: 0.5
        feedback:
          en: Check how the days are numbered. The first row of the table is day 0.
          pt-BR: Confira a numeração dos dias. A primeira linha da tabela é o dia 0.
  - id: peak
    kind: number
    ask: { en: What is $I_n$ on that day?, pt-BR: Quanto vale $I_n$ nesse dia? }
    prompt: I_n =
    answer: peak.state[2]
hint:
  en: Factor $I_{n+1} - I_n$. In the spreadsheet, compute each row from the row above it alone.
  pt-BR: Fatore $I_{n+1} - I_n$. Na planilha, calcule cada linha usando apenas a linha de cima.
solution:
  en: |
    **Equilibria.** A state stays as it is exactly when $I = 0$, so the equilibria fill a line: any $S$, with nobody infected. There the Jacobian matrix of $(S, I)$ is triangular:
    $$J = \begin{pmatrix} 1 & -\alpha S \\ 0 & 1 + \alpha S - \beta \end{pmatrix}.$$
    At $S = 1$ its eigenvalues are ${{set healthy.eigenvalues}}$. The eigenvalue 1 points along the line, so no single equilibrium attracts all nearby states, and the strict test $|T| < 1 + D < 2$ fails at each. The other eigenvalue decides whether a few cases spread.

    **Threshold.** Since $I_{n+1} - I_n = (\alpha S_n - \beta) I_n$, the infected share falls when
    $$S_n < \frac{\beta}{\alpha} \approx {{approx threshold digits=4}}.$$
    Equilibria with $S$ above this value are unstable. Below it, a small outbreak dies out.

    **Peak.**
    {{#if "peak.index == 0"}}
    The susceptible share starts at or below the threshold, so $I_n$ never rises: it is largest on day 0, at {{I0}}.
    {{else}}
    Iterating from day 0, $S_n$ first reaches the threshold on day {{peak.index}}, when $I_n \approx {{approx "peak.state[2]" digits=4}}$ is largest.

    {{table "$n$" "peak.index + range(-1, 1)" "$S_n$" "[day[1] for day in around]" "$I_n$" "[day[2] for day in around]" across=true digits=5}}
    {{/if}}

    {{plot "timeSeries(epidemic, start, max(60, min(2000, ceil(2.4 peak.index))))" x="day" y="share"}}
  pt-BR: |
    **Equilíbrios.** Um estado permanece inalterado se, e somente se, $I = 0$; assim, os equilíbrios preenchem uma reta: $S$ qualquer, sem infectados. Nela, a matriz jacobiana de $(S, I)$ é triangular:
    $$J = \begin{pmatrix} 1 & -\alpha S \\ 0 & 1 + \alpha S - \beta \end{pmatrix}.$$
    Em $S = 1$, seus autovalores são ${{set healthy.eigenvalues}}$. O autovalor 1 corresponde à direção da reta, de modo que nenhum equilíbrio atrai todos os estados vizinhos, e o critério estrito $|T| < 1 + D < 2$ falha em todos eles. O outro autovalor decide se uns poucos casos se espalham.

    **Limiar.** Como $I_{n+1} - I_n = (\alpha S_n - \beta) I_n$, a fração de infectados cai quando
    $$S_n < \frac{\beta}{\alpha} \approx {{approx threshold digits=4}}.$$
    Os equilíbrios com $S$ acima desse valor são instáveis. Abaixo dele, um pequeno surto se extingue.

    **Pico.**
    {{#if "peak.index == 0"}}
    A fração de suscetíveis já começa no limiar ou abaixo dele; por isso, $I_n$ nunca sobe: o máximo, {{I0}}, ocorre no dia 0.
    {{else}}
    Iterando a partir do dia 0, $S_n$ atinge o limiar no dia {{peak.index}}, quando $I_n \approx {{approx "peak.state[2]" digits=4}}$ é máximo.

    {{table "$n$" "peak.index + range(-1, 1)" "$S_n$" "[day[1] for day in around]" "$I_n$" "[day[2] for day in around]" across=true digits=5}}
    {{/if}}

    {{plot "timeSeries(epidemic, start, max(60, min(2000, ceil(2.4 peak.index))))" x="dia" y="fração"}}
