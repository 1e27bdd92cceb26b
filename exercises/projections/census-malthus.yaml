id: census-malthus
title: { en: A Malthusian projection from two censuses, pt-BR: Projeção malthusiana a partir de dois censos }
source: { en: "Novaki (2017), Example 2.1 and Table 2", pt-BR: "Novaki (2017), Exemplo 2.1 e Tabela 2" }
difficulty: easy
hidden:
  growth: { from: 0.008, to: 0.03, step: 0.0001 }
  miss: { from: 0.03, to: 0.08, step: 0.001 }
  side: { oneOf: [-1, 1] }
params:
  P0: { from: 20000, to: 400000 }
  P1: { value: round(P0 * (1 + growth)^gap) }
  gap: { oneOf: [9, 10, 11, 12] }
  official: { value: "round(P1^2/P0 * (1 + side miss), -2)" }
require:
  - { holds: P0 > 0 and P1 > 0 and official > 0, because: populations are positive }
  - { holds: gap > 0, because: the second census comes after the first }
drawUntil:
  - official > 1.02 P1
presets:
  parana: { P0: 9563458, P1: 10444526, gap: 10, official: 11538518 }
let:
  isParana: P0 == 9563458 and P1 == 10444526 and gap == 10 and official == 11538518
  fit: malthusFit(P0, P1, gap)
  rate: approximate(fit.rate)
  projections: approximate([fit.closedForm(2 gap), fit.closedForm(3 gap)])
  error: abs(projections[1] - official)/official
statement:
  en: >-
    {{#if isParana}}The state of Paraná had {{P0}} inhabitants in the census of 2000, and {{P1}} in that of 2010 (data from
    IBGE).{{else}}Sampleton, an imaginary town, had {{P0}} inhabitants at one census, and {{P1}} at the next, {{gap}} years
    later.{{/if}} Suppose that its population follows Malthus's model, $P_t = P_0 (1 + \alpha)^t$, where $t$ counts the years
    since the first census. Use a calculator, and keep at least five significant digits of $\alpha$ in your working.
  pt-BR: >-
    {{#if isParana}}O estado do Paraná tinha {{P0}} habitantes no censo de 2000 e {{P1}} no de 2010 (dados do
    IBGE).{{else}}Vila Exemplo, uma cidade imaginária, tinha {{P0}} habitantes em um censo e {{P1}} no seguinte, {{gap}} anos
    depois.{{/if}} Suponha que a população siga o modelo de Malthus, $P_t = P_0 (1 + \alpha)^t$, em que $t$ conta os anos
    desde o primeiro censo. Use uma calculadora e mantenha ao menos cinco algarismos significativos de $\alpha$ nas contas.
parts:
  - id: rate
    kind: number
    ask:
      en: Find the yearly rate $\alpha$, as a decimal or with %.
      pt-BR: Calcule a taxa anual $\alpha$, em forma decimal ou com %.
    prompt: \alpha =
    answer: rate
    tolerance: { relative: 0.003, absolute: 0.000001 }
    mistakes:
      - answer: (P1/P0 - 1)/gap
        when: abs((P1/P0 - 1)/gap - rate) > abs(rate)/100
        feedback:
          en: Dividing the whole growth by the years ignores that each year grows on top of the one before.
          pt-BR: Dividir o crescimento total pelo número de anos ignora que cada ano cresce sobre o anterior.
      - answer: ln(P1/P0)/gap
        when: abs(rate) > 0.007
        share: 0.5
        feedback:
          en: That is the rate of the continuous model, $P_0 e^{\alpha t}$. This one grows in yearly steps.
          pt-BR: Essa é a taxa do modelo contínuo, $P_0 e^{\alpha t}$. Este cresce em passos anuais.
  - id: projections
    kind: sequence
    ask:
      en: Project the population for $t = {{value "2 gap"}}$ and $t = {{value "3 gap"}}$, in that order.
      pt-BR: Projete a população para $t = {{value "2 gap"}}$ e $t = {{value "3 gap"}}$, nessa ordem.
    answer: projections
    tolerance: { relative: 0.002 }
    follows:
      from: { rate: own }
      answer: "[P0 * (1 + own)^(2 gap), P0 * (1 + own)^(3 gap)]"
    mistakes:
      - answer: "[2 P1 - P0, 3 P1 - 2 P0]"
        when: abs(P1/P0 - 1) > 0.05
        feedback:
          en: In this model equal times multiply the population by the same factor; they do not add the same number.
          pt-BR: Neste modelo, tempos iguais multiplicam a população pelo mesmo fator, em vez de somar a mesma quantidade.
  - id: error
    kind: number
    ask:
      en: >-
        {{#if isParana}}IBGE's{{else}}The{{/if}} official projection for $t = {{value "2 gap"}}$ is {{official}}. Find the relative
        error of your projection against the official one, in absolute value, as a decimal or with %.
      pt-BR: >-
        A projeção oficial{{#if isParana}} do IBGE{{/if}} para $t = {{value "2 gap"}}$ é de {{official}} habitantes. Calcule o erro
        relativo da sua projeção em relação à oficial, em módulo, em forma decimal ou com %.
    answer: error
    tolerance: { relative: 0.01, absolute: 0.00001 }
    follows: { from: { projections: projections } }
    mistakes:
      - answer: error official/projections[1]
        when: error > 0.025
        feedback:
          en: The difference is to be divided by the official projection, not by yours.
          pt-BR: A diferença deve ser dividida pela projeção oficial, e não pela sua.
hint:
  en: Put the second census into the model, and solve for $1 + \alpha$ by taking a root.
  pt-BR: Substitua o segundo censo no modelo e isole $1 + \alpha$ extraindo uma raiz.
solution:
  en: |
    {{steps fit}}

    **The projections.** Every {{gap}} years multiply the population by the same factor, ${{P1}}/{{P0}} \approx {{approx "P1/P0" digits=7}}$. So
    $$P_{ {{value "2 gap"}} } \approx {{approx "projections[1]"}}, \qquad P_{ {{value "3 gap"}} } \approx {{approx "projections[2]"}}.$$
    {{#if isParana}}These are the figures of the source's Table 2. Its text rounds $\alpha$ to 0.00885 first, and gets 11,406,356 and 12,456,984.{{/if}}

    **The error.**
    $$\frac{\left|{{approx "projections[1]"}} - {{official}}\right|}{ {{official}} } \approx {{percent error digits=3}}.$$
    The model keeps the rate between the two censuses for ever. It knows nothing of later changes in births, deaths or migration, so it deserves less trust the further it looks.
    {{#if isParana}}For 2030, IBGE projects 12,045,491, and the error grows to {{percent "projections[2]/12045491 - 1" digits=3}}.{{/if}}

    {{plot fit}}
  pt-BR: |
    {{steps fit}}

    **As projeções.** A cada {{gap}} anos, a população é multiplicada pelo mesmo fator, ${{P1}}/{{P0}} \approx {{approx "P1/P0" digits=7}}$. Assim,
    $$P_{ {{value "2 gap"}} } \approx {{approx "projections[1]"}}, \qquad P_{ {{value "3 gap"}} } \approx {{approx "projections[2]"}}.$$
    {{#if isParana}}São os valores da Tabela 2 da fonte. No texto, ela arredonda antes $\alpha$ para 0,00885 e obtém 11.406.356 e 12.456.984.{{/if}}

    **O erro.**
    $$\frac{\left|{{approx "projections[1]"}} - {{official}}\right|}{ {{official}} } \approx {{percent error digits=3}}.$$
    O modelo mantém para sempre a taxa observada entre os dois censos. Como ignora mudanças posteriores na natalidade, na mortalidade e na migração, merece menos confiança quanto mais distante for a projeção.
    {{#if isParana}}Para 2030, o IBGE projeta 12.045.491 habitantes, e o erro sobe para {{percent "projections[2]/12045491 - 1" digits=3}}.{{/if}}

    {{plot fit}}
