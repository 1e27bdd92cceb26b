id: aibi-projection
title: { en: A town within its state (the AiBi method), pt-BR: Um município dentro do estado (método AiBi) }
source: Novaki (2017), 3.2
difficulty: easy
hidden:
  total: { from: 2000, to: 12000 }
  growth: { from: 0.08, to: 0.18, step: 0.005 }
  portion: { from: 0.04, to: 0.2, step: 0.005 }
  pace: { oneOf: [0.4, 0.5, 0.6, 1.4, 1.6, 1.8, 2] }
params:
  town: { value: "round(portion total * [1, 1 + pace growth])" }
  state: { value: "round(total * [1, 1 + growth])" }
  future: { value: "round(total * [1 + 1.9 growth, 1 + 2.5 growth])" }
require:
  - { holds: count(town) == 2 and count(state) == 2, because: the method uses two censuses }
  - { holds: count(future) >= 1, because: there must be a total to project from }
  - { holds: "min(town, state, future) > 0", because: populations are positive }
  - { holds: "state[1] != state[2]", because: the state must change between the censuses }
drawUntil:
  - town[2] - town[1] >= 10
  - abs(b) >= town[1]/4
presets:
  curitiba: { town: [1587, 1752], state: [9563, 10445], future: [11539, 12045] }
let:
  isCuritiba: town == [1587, 1752] and state == [9563, 10445] and future == [11539, 12045]
  method: aibiProjection(town, state, future)
  a: approximate(method.a)
  b: approximate(method.b)
  share: town[2]/state[2]
statement:
  en: |
    The AiBi method projects the population $p$ of a town from that of its state, $P$. It supposes that $p = aP + b$, with constants that fit two censuses exactly.
    {{#if isCuritiba}}These are the populations of Curitiba and of Paraná in 2000 and 2010, in thousands (data from IPARDES and IBGE):{{else}}These are the populations of Sampleton, an imaginary town, and of its state, in thousands:{{/if}}

    {{table "Census" "[1, 2]" "Town, $p$" town "State, $P$" state}}
  pt-BR: |
    O método AiBi projeta a população $p$ de um município a partir da população $P$ do seu estado. Ele supõe que $p = aP + b$, com constantes que reproduzem exatamente dois censos.
    {{#if isCuritiba}}Estas são as populações de Curitiba e do Paraná em 2000 e 2010, em milhares (dados do IPARDES e do IBGE):{{else}}Estas são as populações de Vila Exemplo, um município imaginário, e do seu estado, em milhares:{{/if}}

    {{table "Censo" "[1, 2]" "Município, $p$" town "Estado, $P$" state}}
parts:
  - id: a
    kind: number
    ask:
      en: Find $a$. Keep five significant digits of it for the other parts.
      pt-BR: Calcule $a$. Guarde cinco algarismos significativos para os outros itens.
    prompt: a =
    answer: a
    tolerance: { relative: 0.005 }
    mistakes:
      - answer: approximate(share)
        when: abs(share - a) > abs(a)/50
        feedback:
          en: That is the town's share of the state's population. What is needed is its share of the state's growth.
          pt-BR: Essa é a participação do município na população do estado. Pede-se a participação no crescimento do estado.
      - answer: 1/a
        when: a != 0 and abs(abs(a) - 1) > 0.02
        feedback: { en: The town and the state are swapped., pt-BR: O município e o estado estão trocados. }
  - id: b
    kind: number
    ask: { en: "Find $b$, in thousands.", pt-BR: "Calcule $b$, em milhares." }
    prompt: b =
    answer: b
    tolerance: { relative: 0.01, absolute: 0.001 }
    follows:
      from: { a: a }
      answer: town[1] - a state[1]
  - id: projections
    kind: sequence
    ask:
      en: >-
        {{#if isCuritiba}}For 2020 and 2030, IBGE projects the state's population{{else}}For later years, the state's population is
        projected{{/if}} at {{#if "count(future) == 2"}}{{value "future[1]"}} and {{value "future[2]"}}{{else}}{{future}}{{/if}}
        (in thousands). Project the town's for each, in the same order and units.
      pt-BR: >-
        {{#if isCuritiba}}Para 2020 e 2030, o IBGE projeta{{else}}Para anos futuros, projetam-se{{/if}} populações estaduais de
        {{#if "count(future) == 2"}}{{value "future[1]"}} e {{value "future[2]"}}{{else}}{{future}}{{/if}}
        (em milhares). Projete a população do município em cada caso, na mesma ordem e unidade.
    answer: approximate(method.projections)
    tolerance: { relative: 0.002 }
    follows:
      from: { a: a, b: b }
      answer: a future + b
    mistakes:
      - answer: approximate(share future)
        when: abs(share future[-1] - method.projections[-1]) > abs(method.projections[-1])/200
        feedback:
          en: That keeps the town's share of the state fixed. Use the line, with its constant term.
          pt-BR: Assim a participação do município no estado fica fixa. Use a reta, com o termo constante.
hint:
  en: Two censuses are two points $(P, p)$. Find the straight line through them.
  pt-BR: Dois censos são dois pontos $(P; p)$. Encontre a reta que passa por eles.
solution:
  en: |
    {{steps method}}

    {{#if isCuritiba}}The source rounds $a$ to 0.187 first, and so prints $b = -201$. IPARDES projected 1945 and 2031 thousand for Curitiba, from which these differ by {{percent "method.projections[1]/1945 - 1" digits=2}} and {{percent "method.projections[2]/2031 - 1" digits=2}}.{{/if}}

    **What it means.** The town takes {{percent a digits=3}} of any change in the state's population, and held {{percent share digits=3}} of that population at the second census. So as the state grows, the town's share {{#if "b < 0"}}rises{{else if "b > 0"}}falls{{else}}stays the same{{/if}}. Over all the towns of a state, the values of $a$ add up to 1 and those of $b$ to 0, so their projections add up to the state's.

    {{plot method x="state, P (thousands)" y="town, p (thousands)"}}
  pt-BR: |
    {{steps method}}

    {{#if isCuritiba}}A fonte arredonda antes $a$ para 0,187 e, por isso, traz $b = -201$. O IPARDES projetou 1945 mil e 2031 mil habitantes para Curitiba; as diferenças são de {{percent "method.projections[1]/1945 - 1" digits=2}} e {{percent "method.projections[2]/2031 - 1" digits=2}}.{{/if}}

    **Interpretação.** O município responde por {{percent a digits=3}} de qualquer variação da população do estado e tinha {{percent share digits=3}} dessa população no segundo censo. Logo, à medida que o estado cresce, a participação do município {{#if "b < 0"}}aumenta{{else if "b > 0"}}diminui{{else}}não muda{{/if}}. Somados sobre todos os municípios de um estado, os valores de $a$ dão 1 e os de $b$ dão 0; por isso, a soma das projeções é a projeção do estado.

    {{plot method x="estado, P (milhares)" y="município, p (milhares)"}}
