id: stretched-exponential
title: { en: The stretched exponential, pt-BR: A exponencial estendida }
source: Martinez (2018), eq. 1.39–1.41, 1.5.6
difficulty: medium
params:
  f0: { from: 50, to: 400, step: 50 }
  k: { oneOf: [-0.1, -0.2, -0.25, -0.3, -0.4, -0.5, -0.6, -0.8] }
  beta: { oneOf: [0.4, 0.5, 0.6, 0.75, 0.8] }
require:
  - { holds: k < 0, because: the signal must decay to have a half-life }
  - { holds: beta > 0, because: the rate must have a finite integral from t = 0 }
  - { holds: f0 != 0, because: a signal of 0 has no half-life }
presets:
  sample: { f0: 100, k: -0.5, beta: 0.5 }
let:
  speed: beta k t^(beta - 1)
  glow: differentialEquation(f' = speed f, f(0) = f0)
  shifted: differentialEquation(f' = speed (f + f0), f(0) = f0)
  halfLife: glow.timeTo(f0/2)
  lastTime: significant(approximate(3 halfLife), 2)
  beforeZero: significant(approximate(halfLife 0.7^(1/beta)), 4)
tolerance: { relative: 0.005 }
statement:
  en: |
    After a flash of light, a crystal glows with intensity $f(t)$, where $t$ is in seconds. Kohlrausch's law of decay is
    $$f' = \beta k\,t^{\beta - 1} f, \qquad f(0) = {{f0}},$$
    here with $k = {{k}}$ and $\beta = {{beta}}$.
  pt-BR: |
    Depois de um pulso de luz, um cristal brilha com intensidade $f(t)$, com $t$ em segundos. A lei de decaimento de
    Kohlrausch é
    $$f' = \beta k\,t^{\beta - 1} f, \qquad f(0) = {{f0}},$$
    neste caso com $k = {{k}}$ e $\beta = {{beta}}$.
parts:
  - id: solution
    kind: formula
    ask: { en: Find $f(t)$ for $t > 0$., pt-BR: Determine $f(t)$ para $t > 0$. }
    prompt: f(t) =
    answer: glow.closedForm
    variables: { t: { from: 0, to: lastTime } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: f0 exp(beta k t^beta)
        when: abs(beta - 1) >= 0.1
        feedback:
          en: The rate changes with time, so integrate it instead of multiplying it by $t$.
          pt-BR: A taxa varia com o tempo; é preciso integrá-la, e não multiplicá-la por $t$.
  - id: half-life
    kind: number
    ask:
      en: After how many seconds has the intensity fallen to half of $f(0)$?
      pt-BR: Após quantos segundos a intensidade cai à metade de $f(0)$?
    prompt: t_{1/2} =
    answer: halfLife
    tolerance: { relative: 0.01 }
    mistakes:
      - answer: -ln(2)/k
        when: abs(-ln(2)/(k halfLife) - 1) > 0.02
        feedback:
          en: That is the value of $t^\beta$. One more step gives $t$.
          pt-BR: Esse é o valor de $t^\beta$. Falta um passo para chegar a $t$.
  - id: with-inflow
    kind: formula
    ask:
      en: Now add a term that does not depend on $f$, and solve $f' = \beta k\,t^{\beta - 1}({{math "f + f0"}})$ from the same $f(0)$.
      pt-BR: Agora acrescente um termo que não depende de $f$ e resolva $f' = \beta k\,t^{\beta - 1}({{math "f + f0"}})$, com o mesmo $f(0)$.
    prompt: f(t) =
    answer: shifted.closedForm
    variables: { t: { from: 0, to: beforeZero } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: glow.closedForm - f0
        feedback:
          en: Check your formula at $t = 0$. The constant of integration is not the same as before.
          pt-BR: Confira sua fórmula em $t = 0$. A constante de integração não é a mesma de antes.
hint:
  en: The integral of $\beta t^{\beta - 1}$ is $t^\beta$. In the last part, see which equation ${{math "f + f0"}}$ obeys.
  pt-BR: A integral de $\beta t^{\beta - 1}$ é $t^\beta$. No último item, veja a que equação ${{math "f + f0"}}$ obedece.
solution:
  en: |
    {{steps glow}}

    **Find the half-life.** The intensity is halved when ${{math "k t^beta"}} = -\ln 2$, so
    $$t_{1/2} = \left(\frac{\ln 2}{{{value "-k"}}}\right)^{1/{{bracketed beta}}} \approx {{approx halfLife digits=4}} \text{ s}.$$
    {{#if "beta == 1"}}With $\beta = 1$ the decay is an ordinary exponential.{{else}}The decay is exponential in $t^\beta$, not in $t$, so each
    halving takes {{#if "beta < 1"}}longer{{else}}less time{{/if}} than the one before.{{/if}}

    {{plot "glow.until(4 halfLife)" x="t (s)"}}

    Now take the equation with the added term.

    {{steps shifted}}

    Thus ${{math "f + f0"}}$ follows the first law, from twice the starting value. This $f$ reaches 0 at $t_{1/2}$, and after that it
    no longer describes an intensity.
  pt-BR: |
    {{steps glow}}

    **Calcule a meia-vida.** A intensidade cai à metade quando ${{math "k t^beta"}} = -\ln 2$; logo,
    $$t_{1/2} = \left(\frac{\ln 2}{{{value "-k"}}}\right)^{1/{{bracketed beta}}} \approx {{approx halfLife digits=4}} \text{ s}.$$
    {{#if "beta == 1"}}Com $\beta = 1$, o decaimento é uma exponencial comum.{{else}}O decaimento é exponencial em $t^\beta$, e não em $t$; por isso,
    cada redução à metade leva {{#if "beta < 1"}}mais{{else}}menos{{/if}} tempo que a anterior.{{/if}}

    {{plot "glow.until(4 halfLife)" x="t (s)"}}

    Passemos à equação com o termo acrescentado.

    {{steps shifted}}

    Assim, ${{math "f + f0"}}$ segue a primeira lei, partindo do dobro do valor inicial. Essa $f$ chega a 0 em $t_{1/2}$ e, daí em diante,
    deixa de representar uma intensidade.
