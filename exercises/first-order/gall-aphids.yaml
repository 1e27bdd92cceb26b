id: gall-aphids
title: { en: Gall aphids, pt-BR: Pulgões de galha }
source: Diniz (2024), 1.2.3
difficulty: easy
params:
  f: { from: 10, to: 60, step: 2 }
  r: { oneOf: [0.4, 0.5, 0.6] }
  mu: { from: 0.6, to: 0.9, step: 0.05 }
  a0: { from: 50, to: 300, step: 25 }
require:
  - { holds: f >= 0 and a0 > 0, because: f and a0 count insects }
  - { holds: 0 <= r <= 1 and 0 <= mu <= 1, because: r and mu are shares }
drawUntil:
  - isShort(growth, 1) and 1.2 <= growth <= 5
presets:
  book: { f: 32, r: 1/2, mu: 0.75, a0: 100 }
let:
  growth: f r * (1 - mu)
  aphids: recurrence(a(n+1) = growth a(n), a(0) = a0)
  females: "[aphids.term(5), aphids.term(8)]"
  distant: approximate(aphids.term(100))
tolerance: { relative: 0.005 }
statement:
  en: >-
    Each adult female aphid makes a gall on a poplar leaf, leaves {{f}} young in it, and dies. Of the young, {{percent mu}} die
    before they are adults, and {{percent r}} of the survivors are female. Let $a_n$ be the number of adult females in
    generation $n$, with $a_0 = {{a0}}$. Use a calculator.
  pt-BR: >-
    Cada fêmea adulta de pulgão forma uma galha em uma folha de álamo, deixa ali {{f}} filhotes e morre. Dos filhotes,
    {{percent mu}} morrem antes da fase adulta, e {{percent r}} dos sobreviventes são fêmeas. Seja $a_n$ o número de fêmeas
    adultas na geração $n$, com $a_0 = {{a0}}$. Use uma calculadora.
parts:
  - id: growth-factor
    kind: number
    ask:
      en: How many adult daughters does a female leave, on average?
      pt-BR: Quantas filhas adultas cada fêmea deixa, em média?
    answer: growth
    mistakes:
      - answer: f r mu
        feedback:
          en: You used the share that dies. The next generation comes from the share that survives.
          pt-BR: Você usou a fração que morre. A geração seguinte vem da fração que sobrevive.
      - answer: f * (1 - mu)
        feedback: { en: Count only the females., pt-BR: Conte apenas as fêmeas. }
  - id: females
    kind: sequence
    ask: { en: "Find $a_5$ and $a_8$, in that order.", pt-BR: "Calcule $a_5$ e $a_8$, nessa ordem." }
    answer: females
    follows: { from: { growth-factor: growth } }
    mistakes:
      - answer: "[aphids.term(4), aphids.term(7)]"
        feedback:
          en: The count starts from generation 0, so $a_n$ is $n$ steps away.
          pt-BR: A contagem começa na geração 0, de modo que até $a_n$ são $n$ passos.
  - id: generation-100
    kind: number
    ask:
      en: What does the model predict for $a_{100}$? Use scientific notation.
      pt-BR: Quanto o modelo prevê para $a_{100}$? Use notação científica.
    prompt: a_{100} =
    answer: distant
    follows: { from: { growth-factor: growth } }
hint:
  en: Follow one female's young. How many survive, and how many of those are female?
  pt-BR: Acompanhe os filhotes de uma fêmea. Quantos sobrevivem e, desses, quantos são fêmeas?
solution:
  en: |
    **The growth factor.** Multiply a female's young by the share that survives and by the share of females:
    $${{filled "f * (1 - mu) * r"}} = {{growth}}.$$

    **The generations.** So ${{aphids.equation}}$, whose solution is $a_n = {{aphids.closedForm}}$. It gives
    $$a_5 \approx {{approx "females[1]"}}, \qquad a_8 \approx {{approx "females[2]"}}, \qquad a_{100} \approx {{approx distant digits=4}}.$$

    {{#if "growth > 1"}}Each female more than replaces herself, so the model grows without bound. No tree could bear that for long: crowding would raise the mortality, which the model takes as constant.{{else if "growth < 1"}}A female leaves less than one adult daughter, so the population dies out.{{else}}Each female just replaces herself, so the population keeps its size.{{/if}}

    {{plot "aphids.upTo(8)"}}
  pt-BR: |
    **O fator de crescimento.** Multiplique os filhotes de uma fêmea pela fração que sobrevive e pela fração de fêmeas:
    $${{filled "f * (1 - mu) * r"}} = {{growth}}.$$

    **As gerações.** Logo, ${{aphids.equation}}$, cuja solução é $a_n = {{aphids.closedForm}}$. Daí,
    $$a_5 \approx {{approx "females[1]"}}, \qquad a_8 \approx {{approx "females[2]"}}, \qquad a_{100} \approx {{approx distant digits=4}}.$$

    {{#if "growth > 1"}}Cada fêmea deixa mais de uma filha adulta, e o modelo cresce sem limite. Nenhuma árvore suportaria isso por muito tempo: a superlotação elevaria a mortalidade, que o modelo supõe constante.{{else if "growth < 1"}}Cada fêmea deixa menos de uma filha adulta, e a população se extingue.{{else}}Cada fêmea deixa exatamente uma filha adulta, e a população mantém seu tamanho.{{/if}}

    {{plot "aphids.upTo(8)"}}
