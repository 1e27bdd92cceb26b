id: linear-growth
title: { en: Growth at a given rate, pt-BR: Crescimento a uma taxa dada }
source: Martinez (2018), 1.5.1–1.5.2
difficulty: easy
params:
  f0: { from: 10, to: 80, step: 5 }
  r0: { from: 2, to: 9 }
  s: { from: 1, to: 6 }
  T: { from: 3, to: 8 }
require:
  - { holds: T >= 0, because: the time T cannot come before the start }
presets:
  sample: { f0: 10, r0: 3, s: 2, T: 4 }
let:
  silt: differentialEquation(f' = r0 + s t, f(0) = f0)
  amount: silt.closedForm
tolerance: { relative: 0.001 }
statement:
  en: |
    A reservoir holds $f(t)$ thousand tonnes of silt after $t$ years. The silt changes at a rate that does not depend on
    how much is already there:
    $$f' = {{math "r0 + s t"}}, \qquad f(0) = {{f0}}.$$
  pt-BR: |
    Uma represa contém $f(t)$ mil toneladas de sedimento após $t$ anos. Essa quantidade varia a uma taxa que não depende
    do que já se acumulou:
    $$f' = {{math "r0 + s t"}}, \qquad f(0) = {{f0}}.$$
parts:
  - id: solution
    kind: formula
    ask: { en: Find $f(t)$., pt-BR: Determine $f(t)$. }
    prompt: f(t) =
    answer: amount
    variables: { t: { from: 0, to: 10 } }
    mistakes:
      - answer: f0 + (r0 + s t) t
        when: s != 0
        feedback:
          en: Rate times time gives the change only when the rate is constant. Integrate it.
          pt-BR: Taxa vezes tempo só dá a variação quando a taxa é constante. Integre a taxa.
      - answer: amount - f0
        when: f0 != 0
        feedback:
          en: The integral gives the change. Add the silt that was there at the start.
          pt-BR: A integral dá a variação. Some o sedimento que havia no início.
  - id: value
    kind: number
    ask:
      en: How many thousand tonnes are there at $t = {{T}}$?
      pt-BR: Quantos milhares de toneladas há em $t = {{T}}$?
    prompt: f({{T}}) =
    answer: at(amount, T)
    follows: { from: { solution: amount } }
hint:
  en: The right side holds only $t$. Integrate it from $0$ to $t$, and add $f(0)$.
  pt-BR: O lado direito só depende de $t$. Integre-o de $0$ a $t$ e some $f(0)$.
solution:
  en: |
    {{steps silt}}

    **Put in the time.** $f({{T}}) = {{value "silt.at(T)"}}$ thousand tonnes.
    {{#if "s != 0"}}The rate changes steadily, so the graph is a parabola.{{else if "r0 != 0"}}The rate is constant, so the graph is a straight line.{{/if}}
    The starting amount only shifts the graph up or down: nothing here grows in proportion to its own size.

    {{plot "silt.until(max(T, 1))" x="t (years)"}}
  pt-BR: |
    {{steps silt}}

    **Substitua o tempo.** $f({{T}}) = {{value "silt.at(T)"}}$ mil toneladas.
    {{#if "s != 0"}}Como a taxa varia uniformemente, o gráfico é uma parábola.{{else if "r0 != 0"}}Como a taxa é constante, o gráfico é uma reta.{{/if}}
    A quantidade inicial apenas desloca o gráfico na vertical: nada aqui cresce em proporção ao próprio tamanho.

    {{plot "silt.until(max(T, 1))" x="t (anos)"}}
