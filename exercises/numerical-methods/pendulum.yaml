id: pendulum
title: { en: The period of a pendulum, pt-BR: O período do pêndulo }
source: Martinez (2018), 1.2.2
difficulty: medium
params:
  l: { from: 0.3, to: 2.5, step: 0.1 }
  g: { oneOf: [9.8, 9.81] }
  amplitude: { from: 40, to: 120, step: 5 }
require:
  - { holds: l > 0 and g > 0, because: the length and gravity must be positive }
  - { holds: abs(amplitude) < 180, because: the pendulum swings only from less than 180 degrees }
presets:
  sample: { l: 1, g: 9.8, amplitude: 60 }
let:
  angle: amplitude pi/180
  bob: pendulum(l, g, angle)
  small: approximate(bob.smallPeriod)
tolerance: { relative: 0.002 }
statement:
  en: >-
    A pendulum is a small weight on a light rigid rod of length $l = {{l}}$ m. Its angle $\theta$ from the downward vertical
    obeys $\theta'' = -(g/l) \sin\theta$, with $g = {{g}}$ m/s². It is released at rest from $\theta_0 = {{amplitude}}$°.
  pt-BR: >-
    Um pêndulo é formado por um pequeno peso preso a uma haste rígida e leve, de comprimento $l = {{l}}$ m. O ângulo $\theta$ medido a partir da
    posição mais baixa obedece a $\theta'' = -(g/l) \operatorname{sen}\theta$, com $g = {{g}}$ m/s². Ele é solto do repouso em
    $\theta_0 = {{amplitude}}$°.
parts:
  - id: small-period
    kind: number
    ask:
      en: Find the period $T_0$, in seconds, under the small-angle approximation $\sin\theta \approx \theta$.
      pt-BR: Calcule o período $T_0$, em segundos, na aproximação de pequenos ângulos, $\operatorname{sen}\theta \approx \theta$.
    prompt: T_0 =
    answer: small
    mistakes:
      - answer: small/(2 pi)
        feedback:
          en: That is $1/\omega$. A whole oscillation takes $2\pi$ times as long.
          pt-BR: Isso é $1/\omega$. Uma oscilação completa leva $2\pi$ vezes esse tempo.
  - id: period
    kind: number
    ask:
      en: |
        Find the true period, in seconds, with a computer or a calculator. You may integrate the equation numerically, or evaluate
        $$T = \frac{2T_0}{\pi} \int_0^{\pi/2} \frac{d\varphi}{\sqrt{1 - \sin^2(\theta_0/2) \sin^2\varphi}}.$$
      pt-BR: |
        Calcule o período verdadeiro, em segundos, com computador ou calculadora. Você pode integrar a equação numericamente ou avaliar
        $$T = \frac{2T_0}{\pi} \int_0^{\pi/2} \frac{d\varphi}{\sqrt{1 - \operatorname{sen}^2(\theta_0/2) \operatorname{sen}^2\varphi}}.$$
    prompt: T =
    answer: bob.period
    follows: { from: { small-period: small }, answer: small bob.ratio }
    mistakes:
      - answer: small
        when: bob.ratio > 1.005
        feedback:
          en: At this amplitude the small-angle approximation is not good enough.
          pt-BR: Com essa amplitude, a aproximação de pequenos ângulos não basta.
      - answer: small * (1 + angle^2/16)
        when: bob.ratio > 1.003 * (1 + angle^2/16)
        share: 0.5
        feedback:
          en: The first correction of the series is not enough at this amplitude.
          pt-BR: A primeira correção da série não basta com essa amplitude.
hint:
  en: For small angles the pendulum is a harmonic oscillator. For the integral, the trapezoid rule with a few subintervals does very well.
  pt-BR: Para ângulos pequenos, o pêndulo é um oscilador harmônico. Na integral, a regra do trapézio com poucos subintervalos funciona muito bem.
solution:
  en: |
    {{steps bob}}

    {{#if "amplitude != 0"}}
    The true period is {{percent "bob.ratio - 1" digits=3}} longer: since $|\sin\theta| < |\theta|$, the restoring force is weaker than the approximation supposes, and the pendulum falls further behind it at each swing.

    {{plot bob x="t (s)"}}
    {{/if}}

    The source prints the small-angle period without its factor $2\pi$.
  pt-BR: |
    {{steps bob}}

    {{#if "amplitude != 0"}}
    O período verdadeiro é {{percent "bob.ratio - 1" digits=3}} maior: como $|\operatorname{sen}\theta| < |\theta|$, a força restauradora é mais fraca do que a aproximação supõe, e o pêndulo se atrasa mais a cada oscilação.

    {{plot bob x="t (s)"}}
    {{/if}}

    A fonte traz o período de pequenas oscilações sem o fator $2\pi$.
