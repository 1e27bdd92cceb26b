id: growth-with-inflow
title: { en: Exponential change with an inflow, pt-BR: Variação exponencial com aporte }
source: Martinez (2018), 1.5.5–1.5.6
difficulty: medium
params:
  f0: { from: 50, to: 300, step: 50 }
  r1: { oneOf: [-0.5, -0.25, -0.2, -0.1, 0.1, 0.2, 0.25] }
  r0: { from: 4, to: 20, step: 2 }
  s: { from: 1, to: 4 }
  T: { from: 4, to: 10 }
require:
  - { holds: T >= 0, because: the time T cannot come before the start }
drawUntil:
  - abs(weight) >= 20
presets:
  constant: { f0: 100, r1: 0.1, r0: 5, s: 0, T: 10 }
  ramp: { f0: 100, r1: -0.5, r0: 5, s: 2, T: 4 }
let:
  fish: differentialEquation(f' = r1 f + r0 + s t, f(0) = f0)
  stock: fish.closedForm
  trend: -s/r1^2 - r0/r1 - s t/r1
  weight: f0 + s/r1^2 + r0/r1
tolerance: { relative: 0.005 }
statement:
  en: |
    A lake holds $f(t)$ tonnes of fish after $t$ years. Births and deaths change the stock by ${{math "r1 f"}}$ tonnes a year,
    and stocking, net of the catch, by ${{math "r0 + s t"}}$:
    $$f' = {{math "r1 f + r0 + s t"}}, \qquad f(0) = {{f0}}.$$
  pt-BR: |
    Um lago contém $f(t)$ toneladas de peixe após $t$ anos. Nascimentos e mortes alteram o estoque em ${{math "r1 f"}}$ toneladas
    por ano, e o repovoamento, descontada a pesca, em ${{math "r0 + s t"}}$:
    $$f' = {{math "r1 f + r0 + s t"}}, \qquad f(0) = {{f0}}.$$
parts:
  - id: solution
    kind: formula
    ask: { en: Find $f(t)$., pt-BR: Determine $f(t)$. }
    prompt: f(t) =
    answer: stock
    points: 2
    variables: { t: { from: 0, to: 10 } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: f0 exp(r1 t) + r0 t + s t^2/2
        when: r1 != 0 and (r0 != 0 or s != 0)
        feedback:
          en: The fish that are added also breed and die. Use an integrating factor.
          pt-BR: Os peixes acrescentados também se reproduzem e morrem. Use um fator integrante.
      - answer: f0 exp(r1 t) + trend
        when: r1 != 0 and abs(weight - f0) > abs(f0)/20
        feedback:
          en: Fit the constant to $f(0)$ only after adding the particular solution.
          pt-BR: Ajuste a constante a $f(0)$ só depois de somar a solução particular.
      - answer: (f0 + r1/r0) exp(r1 t) - r1/r0
        when: s == 0 and r0 r1 != 0 and abs(r0) != abs(r1)
        feedback:
          en: The ratio of the two rates is upside down. Find the equilibrium from $f' = 0$.
          pt-BR: A razão entre as duas taxas está invertida. Obtenha o equilíbrio de $f' = 0$.
  - id: value
    kind: number
    ask:
      en: How many tonnes are there at $t = {{T}}$?
      pt-BR: Quantas toneladas há em $t = {{T}}$?
    prompt: f({{T}}) =
    answer: at(stock, T)
    follows: { from: { solution: stock } }
hint:
  en: Move the term in $f$ to the left side, and multiply both sides by ${{math "exp(-r1 t)"}}$. A term $t\,e^{ct}$ is integrated by parts.
  pt-BR: Passe o termo em $f$ para o lado esquerdo e multiplique os dois lados por ${{math "exp(-r1 t)"}}$. Um termo $t\,e^{ct}$ se integra por partes.
solution:
  en: |
    {{steps fish}}

    **Put in the time.** $f({{T}}) \approx {{approx "fish.at(T)" digits=5}}$ tonnes.
    {{#if "r1 < 0"}}The exponential dies away, so the lake forgets its starting stock and approaches $f = {{trend}}$.
    {{else if "r1 > 0 and weight != 0"}}The exponential term ends up outweighing the rest.{{/if}}
    {{#if "s == 0 and r1 != 0"}}For $f' = r_1 f + r_0$ the equilibrium is $-r_0/r_1 = {{trend}}$; eq. 1.42 of Martinez prints that ratio upside down.{{/if}}

    {{plot "fish.until(max(T, 1))" x="t (years)" y="f (tonnes)"}}
  pt-BR: |
    {{steps fish}}

    **Substitua o tempo.** $f({{T}}) \approx {{approx "fish.at(T)" digits=5}}$ toneladas.
    {{#if "r1 < 0"}}A exponencial tende a zero: o estoque inicial perde a influência, e a solução se aproxima de $f = {{trend}}$.
    {{else if "r1 > 0 and weight != 0"}}O termo exponencial acaba predominando sobre o restante.{{/if}}
    {{#if "s == 0 and r1 != 0"}}Para $f' = r_1 f + r_0$, o equilíbrio é $-r_0/r_1 = {{trend}}$; na eq. 1.42 de Martinez, essa razão aparece invertida.{{/if}}

    {{plot "fish.until(max(T, 1))" x="t (anos)" y="f (toneladas)"}}
