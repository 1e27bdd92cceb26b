id: si
title: { en: The SI model, pt-BR: O modelo SI }
source: Martinez (2018), eq. 1.95–1.96
difficulty: easy
params:
  beta: { from: 0.1, to: 1.2, step: 0.05 }
  I0: { oneOf: [0.001, 0.002, 0.004, 0.005, 0.008, 0.01, 0.02, 0.025, 0.04, 0.05, 0.1] }
require:
  - { holds: beta > 0, because: the infection must spread }
  - { holds: 0 < I0 < 1/2, because: "some, but fewer than half, must start infected" }
presets:
  sample: { beta: 0.5, I0: 0.01 }
let:
  model: epidemic([transfer(S, I, beta S I)], [I], [S = 1])
  cases: differentialEquation(I' = beta I (1 - I), I(0) = I0)
  halfTime: cases.timeTo(1/2)
  odds: 1/I0 - 1
tolerance: { relative: 0.005 }
statement:
  en: |
    A fungus spreads through an orchard, and no tree recovers. After $t$ weeks, a share $I(t)$ of the trees is infected and the
    rest, $S = 1 - I$, is susceptible. New infections are proportional to both:
    $$I' = {{math "beta I (1 - I)"}}, \qquad I(0) = {{I0}}.$$
  pt-BR: |
    Um fungo se espalha por um pomar, e nenhuma árvore se recupera. Após $t$ semanas, uma fração $I(t)$ das árvores está infectada, e as
    demais, $S = 1 - I$, são suscetíveis. As novas infecções são proporcionais às duas frações:
    $$I' = {{math "beta I (1 - I)"}}, \qquad I(0) = {{I0}}.$$
parts:
  - id: solution
    kind: formula
    ask: { en: Find $I(t)$., pt-BR: Determine $I(t)$. }
    prompt: I(t) =
    answer: cases.closedForm
    points: 2
    variables: { t: { from: 0, to: cases.horizon } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: I0 exp(beta t)
        feedback:
          en: That holds only while nearly every tree is susceptible. Keep the factor $1 - I$.
          pt-BR: Isso só vale enquanto quase todas as árvores são suscetíveis. Mantenha o fator $1 - I$.
      - answer: 1/(1 + odds exp(beta t))
        feedback:
          en: This share falls with time. Check the sign in the exponent.
          pt-BR: Essa fração diminui com o tempo. Confira o sinal do expoente.
  - id: half-time
    kind: number
    ask:
      en: After how many weeks is half of the orchard infected?
      pt-BR: Após quantas semanas metade do pomar está infectada?
    prompt: t =
    answer: halfTime
    mistakes:
      - answer: ln(1/(2 I0))/beta
        feedback:
          en: This assumes exponential growth all the way. The spread slows as susceptible trees run out.
          pt-BR: Esse valor supõe crescimento exponencial até o fim. O contágio desacelera à medida que faltam árvores suscetíveis.
hint:
  en: This is a logistic equation with carrying capacity 1. It is linear in $v = 1/I$.
  pt-BR: Trata-se de uma equação logística com capacidade de suporte 1. Ela é linear em $v = 1/I$.
solution:
  en: |
    {{plot model}}

    {{steps cases}}

    **Find when half are infected.** $I = 1/2$ when ${{math "odds exp(-beta t)"}} = 1$, so
    $$t = \frac{\ln {{odds}}}{{{beta}}} \approx {{approx halfTime digits=4}} \text{ weeks}.$$
    That is also when the fungus spreads fastest. With no recovery, $I$ tends to 1 however small the start: every tree is infected in the end.

    {{plot cases x="t (weeks)"}}
  pt-BR: |
    {{plot model}}

    {{steps cases}}

    **Encontre o instante em que metade está infectada.** $I = 1/2$ quando ${{math "odds exp(-beta t)"}} = 1$; logo,
    $$t = \frac{\ln {{odds}}}{{{beta}}} \approx {{approx halfTime digits=4}} \text{ semanas}.$$
    É também nesse instante que o fungo se espalha mais depressa. Sem recuperação, $I$ tende a 1, por menor que seja o valor inicial: todas as árvores acabam infectadas.

    {{plot cases x="t (semanas)"}}
