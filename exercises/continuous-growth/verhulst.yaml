id: verhulst
title: { en: Verhulst's logistic equation, pt-BR: A equação logística de Verhulst }
source:
  en: Anjos and Toledo (2012), eq. 7–9; Novaki (2017), 2.3; Martinez (2018), eq. 1.58–1.60
  pt-BR: Anjos e Toledo (2012), eq. 7–9; Novaki (2017), 2.3; Martinez (2018), eq. 1.58–1.60
difficulty: medium
hidden:
  room: { oneOf: [5, 10, 20, 25, 50] }
params:
  r: { from: 0.1, to: 0.8, step: 0.05 }
  K: { oneOf: [200, 250, 400, 500, 800, 1000, 2000, 2500, 4000, 5000] }
  P0: { value: K/room }
require:
  - { holds: r > 0, because: the population must grow }
  - { holds: 0 < P0 < K/2, because: the fastest growth must still be ahead }
drawUntil:
  - isWhole(P0)
presets:
  sample: { r: 0.4, K: 1000, P0: 50 }
let:
  law: P' = r P (1 - P/K)
  deer: differentialEquation(law, P(0) = P0)
  line: phaseLine(law)
  odds: K/P0 - 1
tolerance: { relative: 0.005 }
statement:
  en: |
    A reserve has $P(t)$ deer after $t$ years. Food is limited, so the herd follows the logistic equation
    $$P' = r P \left(1 - \frac{P}{K}\right), \qquad P(0) = {{P0}},$$
    with $r = {{r}}$ a year and $K = {{K}}$.
  pt-BR: |
    Uma reserva abriga $P(t)$ cervos após $t$ anos. Como o alimento é limitado, a população segue a equação logística
    $$P' = r P \left(1 - \frac{P}{K}\right), \qquad P(0) = {{P0}},$$
    com $r = {{r}}$ ao ano e $K = {{K}}$.
parts:
  - id: solution
    kind: formula
    ask: { en: Find $P(t)$., pt-BR: Determine $P(t)$. }
    prompt: P(t) =
    answer: deer.closedForm
    points: 2
    variables: { t: { from: 0, to: deer.horizon } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: K/(1 + (odds + 1) exp(-r t))
        when: odds < 60
        feedback:
          en: The form is right, but check the value at $t = 0$.
          pt-BR: A forma está certa, mas confira o valor em $t = 0$.
      - answer: K/(1 + odds exp(r t))
        feedback:
          en: This herd shrinks. Check the sign in the exponent.
          pt-BR: Essa população diminui. Confira o sinal do expoente.
  - id: equilibria
    kind: set
    ask: { en: Find all the equilibria., pt-BR: Encontre todos os equilíbrios. }
    answer: line.equilibria
    tolerance: { relative: 0.0001 }
  - id: attracting-if-reversed
    kind: number
    ask:
      en: Which equilibrium would be stable if $r$ were ${{value "-r"}}$?
      pt-BR: Qual equilíbrio seria estável se $r$ valesse ${{value "-r"}}$?
    prompt: P^* =
    answer: phaseLine(P' = -r P (1 - P/K)).stable[1]
    tolerance: exact
    fixed: true
    mistakes:
      - answer: K
        feedback:
          en: Changing the sign of $r$ reverses the direction of every solution.
          pt-BR: Trocar o sinal de $r$ inverte o sentido de todas as soluções.
  - id: inflection
    kind: number
    ask:
      en: With $r = {{r}}$, after how many years does the herd grow fastest?
      pt-BR: Com $r = {{r}}$, após quantos anos a população cresce mais depressa?
    prompt: t =
    answer: deer.inflection.time
    mistakes:
      - answer: K/2
        when: abs(K/(2 deer.inflection.time) - 1) > 0.02
        feedback:
          en: That is the size of the herd at that moment. The question asks for the time.
          pt-BR: Esse é o tamanho da população nesse instante. A pergunta pede o tempo.
hint:
  en: The equation is linear in $v = 1/P$. Growth is fastest where the parabola $r P (1 - P/K)$ is highest.
  pt-BR: A equação é linear em $v = 1/P$. O crescimento é mais rápido no vértice da parábola $r P (1 - P/K)$.
solution:
  en: |
    {{steps deer}}

    {{steps line}}

    A negative $r$ reverses all these signs: then $P^* = 0$ is stable, and $P^* = {{K}}$ is an unstable threshold.

    **Find the fastest growth.** $P'$ is a parabola in $P$, highest halfway between its zeros, at $P = {{deer.inflection.value}}$.
    The herd has that size when ${{math "odds exp(-r t)"}} = 1$:
    $$t = {{deer.inflection.time}} \approx {{approx deer.inflection.time digits=4}} \text{ years}.$$
    It then gains {{approx deer.inflection.slope}} deer a year. Afterwards it slows down, and approaches the carrying capacity $K$.

    {{plot deer x="t (years)"}}
  pt-BR: |
    {{steps deer}}

    {{steps line}}

    Com $r$ negativo, todos esses sinais se invertem: $P^* = 0$ passa a ser estável, e $P^* = {{K}}$, um limiar instável.

    **Encontre o crescimento mais rápido.** $P'$ é uma parábola em $P$, com máximo no ponto médio das raízes, $P = {{deer.inflection.value}}$.
    A população atinge esse tamanho quando ${{math "odds exp(-r t)"}} = 1$:
    $$t = {{deer.inflection.time}} \approx {{approx deer.inflection.time digits=4}} \text{ anos}.$$
    Nesse instante, ela ganha {{approx deer.inflection.slope}} cervos por ano. Depois desacelera e se aproxima da capacidade de suporte $K$.

    {{plot deer x="t (anos)"}}
