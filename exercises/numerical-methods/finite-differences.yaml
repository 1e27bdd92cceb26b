id: finite-differences
title: { en: Derivatives by finite differences, pt-BR: Derivadas por diferenças finitas }
source: Martinez (2018), eq. 1.12–1.15
difficulty: easy
params:
  a: { from: -3, to: 3, step: 0.5, except: [0] }
  t0: { from: -1, to: 1, step: 0.1 }
  h: { oneOf: [0.2, 0.25, 0.3, 0.4, 0.5] }
require:
  - { holds: h != 0, because: the step cannot be zero }
drawUntil:
  # A long step keeps the formulas, and the true derivative, well apart.
  - 0.5 <= abs(a h) <= 1.25
  - abs(a t0) <= 1.5
presets:
  sample: { a: 2, t0: 0, h: 0.5 }
let:
  f: exp(a t)
  estimates: finiteDifferences(f, t, t0, h)
  first: approximate([estimates.forward, estimates.central, estimates.fourPoint])
  second: approximate(estimates.second)
  halved: finiteDifferences(f, t, t0, h/2)
  errors(x): abs(x - estimates.exactFirst)
tolerance: { relative: 0.0001 }
statement:
  en: >-
    Estimate the derivatives of $f(t) = {{f}}$ at $t_0 = {{t0}}$ from its values $f_k = f(t_0 + kh)$, with the step $h = {{h}}$.
    Use a calculator, keep at least seven significant digits of each $f_k$, and answer with five.
  pt-BR: >-
    Estime as derivadas de $f(t) = {{f}}$ em $t_0 = {{t0}}$ a partir dos valores $f_k = f(t_0 + kh)$, com passo $h = {{h}}$.
    Use uma calculadora, mantenha ao menos sete algarismos significativos em cada $f_k$ e responda com cinco.
parts:
  - id: first
    kind: sequence
    ask:
      en: >-
        Estimate $f'(t_0)$ in three ways, in this order: by the forward difference, by the central difference, and by the
        central four-point formula $(f_{-2} - 8f_{-1} + 8f_1 - f_2)/(12h)$.
      pt-BR: >-
        Estime $f'(t_0)$ de três maneiras, nesta ordem: pela diferença progressiva, pela diferença central e pela fórmula
        central de quatro pontos, $(f_{-2} - 8f_{-1} + 8f_1 - f_2)/(12h)$.
    answer: first
    points: 3
    mistakes:
      - answer: "[first[1], 2 first[2], first[3]]"
        when: a != 0
        feedback:
          en: The two points of the central difference are two steps apart.
          pt-BR: Os dois pontos da diferença central estão a dois passos um do outro.
      - answer: "[approximate(estimates.backward), first[2], first[3]]"
        when: abs(a h) > 0.001
        feedback:
          en: The first is the backward difference. The forward one uses the point after $t_0$.
          pt-BR: A primeira é a diferença regressiva. A progressiva usa o ponto seguinte a $t_0$.
  - id: second
    kind: number
    ask:
      en: Estimate $f''(t_0)$ by the central three-point formula.
      pt-BR: Estime $f''(t_0)$ pela fórmula central de três pontos.
    answer: second
    mistakes:
      - answer: second h
        when: a != 0 and abs(h - 1) > 0.001
        feedback:
          en: A second difference is divided by the square of the step.
          pt-BR: Uma diferença de segunda ordem se divide pelo quadrado do passo.
      - answer: approximate(estimates.exactSecond)
        when: abs(a h) > 0.1
        feedback:
          en: That is the true derivative. The question asks for the estimate.
          pt-BR: Essa é a derivada exata. Pede-se a estimativa.
hint:
  en: Tabulate $f$ at the five points from $t_0 - 2h$ to $t_0 + 2h$ first. Every formula combines those values.
  pt-BR: Comece tabelando $f$ nos cinco pontos de $t_0 - 2h$ a $t_0 + 2h$. Todas as fórmulas combinam esses valores.
solution:
  en: |
    {{steps estimates}}

    {{#if "a != 0"}}
    **A shorter step.** With half the step, the three errors in $f'$ are divided by {{approx "errors(estimates.forward)/errors(halved.forward)" digits=3}}, {{approx "errors(estimates.central)/errors(halved.central)" digits=3}} and {{approx "errors(estimates.fourPoint)/errors(halved.fourPoint)" digits=3}}. As $h \to 0$ these ratios tend to 2, 4 and 16, which is what orders 1, 2 and 4 mean.
    {{/if}}
  pt-BR: |
    {{steps estimates}}

    {{#if "a != 0"}}
    **Um passo menor.** Com metade do passo, os três erros em $f'$ ficam divididos por {{approx "errors(estimates.forward)/errors(halved.forward)" digits=3}}; {{approx "errors(estimates.central)/errors(halved.central)" digits=3}} e {{approx "errors(estimates.fourPoint)/errors(halved.fourPoint)" digits=3}}. Quando $h \to 0$, essas razões tendem a 2, 4 e 16: é o que significam as ordens 1, 2 e 4.
    {{/if}}
