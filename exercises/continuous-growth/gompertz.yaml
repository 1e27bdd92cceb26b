id: gompertz
title: { en: Gompertz growth, pt-BR: O crescimento de Gompertz }
source: Martinez (2018), 1.5.9
difficulty: medium
params:
  r: { from: 0.1, to: 0.8, step: 0.05 }
  p0: { from: 0.01, to: 0.2, step: 0.01 }
require:
  - { holds: r > 0, because: the tumour must grow }
  - { holds: 0 < p0 < 1/e, because: the fastest growth must still be ahead }
presets:
  sample: { r: 0.3, p0: 0.05 }
let:
  tumour: differentialEquation(p' = -r p ln(p), p(0) = p0)
  turn: tumour.inflection.time
tolerance: { relative: 0.005 }
statement:
  en: |
    After $t$ months, a tumour has a share $p(t)$ of the largest volume that it can reach. Gompertz's model is
    $$\frac{d}{dt}\ln p = -{{r}} \ln p, \qquad p(0) = {{p0}}.$$
  pt-BR: |
    Após $t$ meses, um tumor tem uma fração $p(t)$ do maior volume que pode atingir. O modelo de Gompertz é
    $$\frac{d}{dt}\ln p = -{{r}} \ln p, \qquad p(0) = {{p0}}.$$
parts:
  - id: solution
    kind: formula
    ask: { en: Find $p(t)$., pt-BR: Determine $p(t)$. }
    prompt: p(t) =
    answer: tumour.closedForm
    variables: { t: { from: 0, to: tumour.horizon } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: ln(p0) exp(-r t)
        feedback:
          en: That is $\ln p$. Take its exponential.
          pt-BR: Essa é a fórmula de $\ln p$. Falta tomar a exponencial.
      - answer: p0 exp(-r t)
        feedback:
          en: It is $\ln p$ that changes exponentially, not $p$.
          pt-BR: Quem varia exponencialmente é $\ln p$, e não $p$.
  - id: inflection
    kind: number
    ask:
      en: After how many months is the growth $p'$ fastest?
      pt-BR: Após quantos meses a velocidade de crescimento $p'$ é máxima?
    prompt: t =
    answer: turn
    tolerance: { relative: 0.01 }
    mistakes:
      - answer: tumour.timeTo(1/2)
        feedback:
          en: Growth peaks at half the final size in the logistic model, but not in this one. Maximise $p'$ as a function of $p$.
          pt-BR: O crescimento é máximo na metade do tamanho final no modelo logístico, mas não neste. Maximize $p'$ como função de $p$.
hint:
  en: Solve for $v = \ln p$ first. Then write $p'$ as a function of $p$, and find where it is largest.
  pt-BR: Resolva primeiro para $v = \ln p$. Depois escreva $p'$ em função de $p$ e veja onde ela é máxima.
solution:
  en: |
    {{steps tumour}}

    **Find the fastest growth.** The derivative of $-p \ln p$ is $-\ln p - 1$, which changes sign at $\ln p = -1$. That happens when
    ${{math "exp(-r t)"}} \ln {{p0}} = -1$, so
    $$t = \frac{\ln(-\ln {{p0}})}{{{r}}} \approx {{approx turn digits=4}} \text{ months}.$$
    The tumour then has $1/e \approx 37\%$ of its final volume. A logistic curve turns later, at 50%.

    {{plot tumour x="t (months)"}}
  pt-BR: |
    {{steps tumour}}

    **Encontre o crescimento mais rápido.** A derivada de $-p \ln p$ é $-\ln p - 1$, que muda de sinal em $\ln p = -1$. Isso ocorre quando
    ${{math "exp(-r t)"}} \ln {{p0}} = -1$; logo,
    $$t = \frac{\ln(-\ln {{p0}})}{{{r}}} \approx {{approx turn digits=4}} \text{ meses}.$$
    Nesse instante, o tumor tem $1/e \approx 37\%$ do volume final. Na curva logística, a inflexão só vem aos 50%.

    {{plot tumour x="t (meses)"}}
