id: q-logarithm
title: { en: The q-logarithm, pt-BR: O q-logaritmo }
source: { en: "Martinez (2018), 1.8.1 and 1.8.2", pt-BR: "Martinez (2018), 1.8.1 e 1.8.2" }
difficulty: easy
params:
  q: { oneOf: [-2, -3/2, -1, -3/4, -2/3, -1/2, -1/3, -1/4, 1/4, 1/3, 1/2, 2/3, 3/4, 3/2, 2, 3] }
  a: { from: 2, to: 20 }
require:
  - { holds: q != 0, because: "q = 0 gives the natural logarithm, which has no finite limit" }
  - { holds: a > 0, because: the q-logarithm needs a positive argument }
drawUntil:
  - 0.02 < a^q < 100
presets:
  half: { q: 1/2, a: 9 }
  negative: { q: -2, a: 2 }
let:
  logarithm: qLogarithm(q, a)
tolerance: { relative: 0.005 }
statement:
  en: |
    The generalised logarithm, or $q$-logarithm, of $x > 0$ is the signed area
    $$\ln_q(x) = \int_1^x t^{q-1}\,dt.$$
    For $q = 0$ it is the natural logarithm. Take $q = {{q}}$.
  pt-BR: |
    O logaritmo generalizado, ou $q$-logaritmo, de $x > 0$ é a área com sinal
    $$\ln_q(x) = \int_1^x t^{q-1}\,dt.$$
    Para $q = 0$, ele é o logaritmo natural. Tome $q = {{q}}$.
parts:
  - id: formula
    kind: formula
    variables: { x: positive }
    ask: { en: Write $\ln_q(x)$ without an integral., pt-BR: Escreva $\ln_q(x)$ sem a integral. }
    prompt: \ln_q(x) =
    answer: logarithm.formula
    mistakes:
      - answer: x^q/q
        feedback:
          en: Subtract the value of the antiderivative at the lower limit.
          pt-BR: Subtraia o valor da primitiva no limite inferior.
      - answer: x^q - 1
        when: abs(q - 1) > 0.02
        feedback:
          en: Integrating a power also divides by the new exponent.
          pt-BR: Ao integrar uma potência, divida também pelo novo expoente.
  - id: value
    kind: number
    ask:
      en: Calculate $\ln_q({{a}})$.
      pt-BR: Calcule $\ln_q({{a}})$.
    answer: logarithm.value
    follows: { from: { formula: own }, answer: "at(own, a)" }
    mistakes:
      - answer: ln(a)/ln(q)
        when: q > 0 and q != 1 and abs(ln(a)/ln(q) - logarithm.value) > 0.02 abs(logarithm.value)
        feedback:
          en: The $q$-logarithm is not the logarithm to base $q$.
          pt-BR: O $q$-logaritmo não é o logaritmo na base $q$.
  - id: finite-limit
    kind: number
    ask:
      en: Of the limits of $\ln_q(x)$ as $x \to 0^+$ and as $x \to \infty$, just one is finite. Find its value.
      pt-BR: Dos limites de $\ln_q(x)$ quando $x \to 0^+$ e quando $x \to \infty$, só um é finito. Calcule-o.
    answer: logarithm.finiteLimit
    mistakes:
      - answer: 1/q
        feedback:
          en: Check the sign. The area is negative for $x < 1$ and positive for $x > 1$.
          pt-BR: Confira o sinal. A área é negativa para $x < 1$ e positiva para $x > 1$.
hint:
  en: An antiderivative of $t^{q-1}$ is $t^q/q$. At which end does $x^q$ tend to 0?
  pt-BR: Uma primitiva de $t^{q-1}$ é $t^q/q$. Em qual dos extremos $x^q$ tende a 0?
solution:
  en: |
    {{steps logarithm}}

    Like the natural logarithm, $\ln_q$ is increasing and passes through $(1, 0)$ with slope 1. Unlike it, it is bounded {{#if "q > 0"}}below{{else}}above{{/if}}. As $q \to 0$ the bound moves off to infinity and $(x^q - 1)/q \to \ln x$.

    {{plot logarithm}}
  pt-BR: |
    {{steps logarithm}}

    Como o logaritmo natural, $\ln_q$ é crescente e passa por $(1; 0)$ com inclinação 1. Ao contrário dele, é limitado {{#if "q > 0"}}inferiormente{{else}}superiormente{{/if}}. Quando $q \to 0$, essa cota vai para o infinito e $(x^q - 1)/q \to \ln x$.

    {{plot logarithm}}
