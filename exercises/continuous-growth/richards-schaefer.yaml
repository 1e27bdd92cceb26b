id: richards-schaefer
title: { en: The Richards–Schaefer fishery, pt-BR: A pesca no modelo de Richards–Schaefer }
source: Martinez (2018), eq. 1.56–1.57, 1.61–1.63
difficulty: hard
params:
  q: { oneOf: [0.25, 0.5, 1.5, 2, 2.5, 3, 4] }
  eps: { from: -0.6, to: -0.1, step: 0.05 }
  p0: { oneOf: [0.01, 0.02, 0.04, 0.05, 0.0625, 0.08, 0.1, 0.125, 0.16, 0.2, 0.25, 0.4, 0.5] }
require:
  - { holds: q > 0, because: crowding must slow the growth }
  - { holds: q eps > -1, because: the stock must survive }
  - { holds: p0 > 0, because: the equation holds the logarithm of the stock }
drawUntil:
  - -0.8 <= q eps <= -0.1
  - isRational(p0^q) and p0^q >= 0.001
  - p0 < 0.7 margin^(1/q)
presets:
  sample: { q: 2, eps: -0.2, p0: 0.1 }
let:
  rate: p (eps - (p^q - 1)/q)
  stock: differentialEquation(p' = rate, p(0) = p0)
  hastened: differentialEquation(p' = 2 t rate, p(0) = p0)
  course: stock.closedForm
  steady: stock.limit
  margin: 1 + q eps
  response: at(derivative((1 + q x)^(1/q), x), eps)
  lastHastened: significant(approximate(sqrt(stock.horizon)), 2)
tolerance: { relative: 0.005 }
statement:
  en: |
    A fish stock $p(t)$ is measured as a share of its carrying capacity. In the Richards–Schaefer model,
    $$\frac{d}{dt}\ln p = -\frac{p^q - 1}{q} + \varepsilon,$$
    where $\varepsilon$ is the effort: negative for fishing and positive for restocking. Take $q = {{q}}$,
    $\varepsilon = {{eps}}$ and $p(0) = {{p0}}$.
  pt-BR: |
    Um estoque de peixes $p(t)$ é medido como fração da capacidade de suporte. No modelo de Richards–Schaefer,
    $$\frac{d}{dt}\ln p = -\frac{p^q - 1}{q} + \varepsilon,$$
    em que $\varepsilon$ é o esforço: negativo para a pesca e positivo para o repovoamento. Considere $q = {{q}}$,
    $\varepsilon = {{eps}}$ e $p(0) = {{p0}}$.
parts:
  - id: solution
    kind: formula
    ask: { en: Find $p(t)$ for $t \ge 0$., pt-BR: Determine $p(t)$ para $t \ge 0$. }
    prompt: p(t) =
    answer: course
    points: 2
    variables: { t: { from: 0, to: stock.horizon } }
    tolerance: { relative: 0.003 }
    mistakes:
      - answer: (1/margin + (p0^(-q) - 1/margin) exp(-(1 + q) t))^(-1/q)
        when: eps < 0.5 and abs(p0/steady - 1) > 0.2
        feedback:
          en: The rate in the exponent depends on the effort too. Derive it from the linear equation.
          pt-BR: A taxa no expoente também depende do esforço. Deduza-a da equação linear.
  - id: steady-state
    kind: number
    ask: { en: Find the limit $p^*$ of the stock., pt-BR: Calcule o limite $p^*$ do estoque. }
    prompt: p^* =
    answer: steady
    mistakes:
      - answer: margin
        when: abs(margin/steady - 1) > 0.02
        feedback: { en: That is the limit of $p^q$., pt-BR: Esse é o limite de $p^q$. }
  - id: critical-effort
    kind: number
    ask:
      en: Now let $\varepsilon$ vary. At which value does $p^*$ fall to 0?
      pt-BR: Agora deixe $\varepsilon$ variar. Para qual valor $p^*$ chega a 0?
    prompt: \varepsilon_c =
    answer: -1/q
    mistakes:
      - answer: 1/q
        feedback:
          en: Check the sign. Fishing is a negative effort.
          pt-BR: Confira o sinal. A pesca corresponde a um esforço negativo.
  - id: susceptibility
    kind: number
    ask:
      en: Find the susceptibility $\chi = dp^*/d\varepsilon$ at $\varepsilon = {{eps}}$.
      pt-BR: Calcule a suscetibilidade $\chi = dp^*/d\varepsilon$ em $\varepsilon = {{eps}}$.
    prompt: \chi =
    answer: response
    mistakes:
      - answer: response/q
        when: abs(q - 1) > 0.02
        feedback:
          en: The chain rule also brings the derivative of what is inside the power.
          pt-BR: A regra da cadeia traz também a derivada da base da potência.
  - id: varying-rate
    kind: formula
    ask:
      en: Find $p(t)$ if the whole right side of the equation is multiplied by $2t$, with the same $q$, $\varepsilon$ and $p(0)$.
      pt-BR: Determine $p(t)$ se todo o lado direito da equação for multiplicado por $2t$, com os mesmos $q$, $\varepsilon$ e $p(0)$.
    prompt: p(t) =
    answer: hastened.closedForm
    variables: { t: { from: 0, to: lastHastened } }
    tolerance: { relative: 0.003 }
    follows: { from: { solution: course }, answer: "at(course, t^2)" }
    mistakes:
      - answer: at(course, 2 t^2)
        when: abs(p0/steady - 1) > 0.2
        feedback:
          en: The new clock is the integral of the factor, not the factor times $t$.
          pt-BR: O novo relógio é a integral do fator, e não o fator vezes $t$.
hint:
  en: The equation is linear in $v = p^{-q}$. A factor that depends only on $t$ changes how fast the same path is followed.
  pt-BR: A equação é linear em $v = p^{-q}$. Um fator que só depende de $t$ muda a velocidade com que o mesmo caminho é percorrido.
solution:
  en: |
    Since $(\ln p)' = p'/p$, start by multiplying the equation by $p$.

    {{steps stock}}

    The rate in the exponent is $1 + q\varepsilon = {{margin}}$; eq. 1.57 of Martinez prints $1 + q$.

    **Find the steady state.** The right side vanishes where $p^q = 1 + q\varepsilon$, so
    $$p^* = (1 + q\varepsilon)^{1/q} \approx {{approx steady digits=4}}.$$
    It falls to 0 at $\varepsilon_c = -1/q = {{value "-1/q"}}$. With that much fishing or more, the stock dies out.

    **Differentiate it.**
    $$\chi = (1 + q\varepsilon)^{1/q - 1} \approx {{approx response digits=4}}.$$
    As the effort nears $\varepsilon_c$, $\chi$ {{#if "q > 1"}}grows without bound, and the stock collapses abruptly{{else if "q < 1"}}tends to 0, and the stock fades gradually{{else}}stays at 1, and the stock falls along a straight line{{/if}}.

    **Change the clock.** With the factor $2t$, put $\tau = \int_0^t 2s\,ds = t^2$. In terms of $\tau$ the equation is the original one, so $t^2$ replaces $t$:
    $$p(t) = {{hastened.closedForm}}.$$
    The limit is the same.

    {{plot "overlay(curve(course, 0, stock.horizon, 'constant rate'), curve(hastened.closedForm, 0, stock.horizon, 'rate times 2t'))" x="t" y="p" description="The stock under the two equations. Both curves tend to the same limit."}}
  pt-BR: |
    Como $(\ln p)' = p'/p$, começamos multiplicando a equação por $p$.

    {{steps stock}}

    A taxa no expoente é $1 + q\varepsilon = {{margin}}$; na eq. 1.57 de Martinez aparece $1 + q$.

    **Encontre o estado estacionário.** O lado direito se anula quando $p^q = 1 + q\varepsilon$; logo,
    $$p^* = (1 + q\varepsilon)^{1/q} \approx {{approx steady digits=4}}.$$
    Ele chega a 0 em $\varepsilon_c = -1/q = {{value "-1/q"}}$. Com pesca dessa intensidade ou maior, o estoque se extingue.

    **Derive.**
    $$\chi = (1 + q\varepsilon)^{1/q - 1} \approx {{approx response digits=4}}.$$
    Quando o esforço se aproxima de $\varepsilon_c$, $\chi$ {{#if "q > 1"}}cresce sem limite, e o colapso do estoque é abrupto{{else if "q < 1"}}tende a 0, e o estoque desaparece aos poucos{{else}}permanece igual a 1, e o estoque cai em linha reta{{/if}}.

    **Troque de relógio.** Com o fator $2t$, faça $\tau = \int_0^t 2s\,ds = t^2$. Na variável $\tau$, a equação é a original; basta trocar $t$ por $t^2$:
    $$p(t) = {{hastened.closedForm}}.$$
    O limite é o mesmo.

    {{plot "overlay(curve(course, 0, stock.horizon, 'taxa constante'), curve(hastened.closedForm, 0, stock.horizon, 'taxa vezes 2t'))" x="t" y="p" description="O estoque segundo as duas equações. As duas curvas tendem ao mesmo limite."}}
