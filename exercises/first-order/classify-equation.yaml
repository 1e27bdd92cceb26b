id: classify-equation
title: { en: Classifying a difference equation, pt-BR: Classificação de uma equação de diferenças }
source:
  en: Diniz (2024), Definitions 1.1 to 1.3, 1.7 and 2.1; Novaki (2017), Definition 1.1
  pt-BR: Diniz (2024), Definições 1.1 a 1.3, 1.7 e 2.1; Novaki (2017), Definição 1.1
difficulty: easy
hidden:
  forced: { oneOf: [0, 1, 1] }
  size: { from: 2, to: 9 }
params:
  high: { from: 1, to: 4 }
  low: { from: -2, to: high - 1 }
  a: { from: -6, to: 6, except: [0] }
  p: { oneOf: [1, 1, 2, 3] }
  b: { value: forced size }
  s: { oneOf: [0, 1, 1, 2] }
require:
  - {
      holds: "isWhole(high, low) and high > low",
      because: "high and low are whole shifts of the index, and high is the larger",
    }
  - { holds: a != 0 and p != 0, because: the lower term must stay in the equation }
presets:
  sample: { high: 2, low: -1, a: 3, p: 1, b: 4, s: 1 }
let:
  rule: y(n + high) + a y(n + low)^p = b n^s
  class: classifyRecurrence(rule)
statement:
  en: Consider the difference equation $${{rule}}.$$
  pt-BR: Considere a equação de diferenças $${{rule}}.$$
parts:
  - id: order
    kind: number
    ask: { en: What is its order?, pt-BR: Qual é a ordem da equação? }
    answer: class.order
    space: 0
    mistakes:
      - answer: high
        feedback:
          en: The order depends on the lowest index as well as on the highest.
          pt-BR: A ordem depende também do menor índice, e não só do maior.
      - answer: p
        feedback:
          en: The order is read from the indices, not from the exponents.
          pt-BR: A ordem vem dos índices, e não dos expoentes.
  - id: linear
    kind: choice
    ask: { en: Is it linear?, pt-BR: Ela é linear? }
    options: [yes, no]
    answer: class.isLinear
  - id: homogeneous
    kind: choice
    ask:
      en: Is it homogeneous, that is, does every term that is not zero contain the unknown sequence?
      pt-BR: Ela é homogênea, isto é, todo termo não nulo contém a sequência incógnita?
    options: [yes, no]
    answer: class.isHomogeneous
  - id: autonomous
    kind: choice
    ask: { en: Is it autonomous?, pt-BR: Ela é autônoma? }
    options: [yes, no]
    answer: class.isAutonomous
hint:
  en: Look in turn at the indices, at the powers of $y$, at the right side, and for an $n$ outside the indices.
  pt-BR: Examine os índices, as potências de $y$, o lado direito e se $n$ aparece fora dos índices.
solution:
  en: |
    **Order.** It is the highest index minus the lowest: ${{bracketed "n + high"}} - {{bracketed "n + low"}} = {{class.order}}$. That is also how many starting values the equation needs.

    **Linearity.** {{#if class.isLinear}}The terms of $y$ are only multiplied by numbers and added, so it is linear; the right side has no say in this.{{else}}A term of $y$ is raised to the power ${{p}}$, so it is not linear.{{/if}}

    **Homogeneity.** {{#if class.isHomogeneous}}The right side is zero, so it is homogeneous.{{else}}The right side, ${{rule.right}}$, is a term without $y$, so it is not homogeneous.{{/if}}

    **Autonomy.** {{#if class.isAutonomous}}The letter $n$ appears only in indices: the rule is the same at every step, so it is autonomous.{{else}}The right side depends on $n$: the rule changes from step to step, so it is not autonomous.{{/if}}
  pt-BR: |
    **Ordem.** É o maior índice menos o menor: ${{bracketed "n + high"}} - {{bracketed "n + low"}} = {{class.order}}$. Esse é também o número de valores iniciais de que a equação precisa.

    **Linearidade.** {{#if class.isLinear}}Os termos de $y$ são apenas multiplicados por números e somados, logo ela é linear; o lado direito não interfere nisso.{{else}}Um termo de $y$ está elevado ao expoente ${{p}}$, logo ela não é linear.{{/if}}

    **Homogeneidade.** {{#if class.isHomogeneous}}O lado direito é zero, logo ela é homogênea.{{else}}O lado direito, ${{rule.right}}$, é um termo sem $y$, logo ela não é homogênea.{{/if}}

    **Autonomia.** {{#if class.isAutonomous}}A letra $n$ só aparece nos índices: a regra é a mesma em todos os passos, logo a equação é autônoma.{{else}}O lado direito depende de $n$: a regra muda de um passo para outro, logo a equação não é autônoma.{{/if}}
