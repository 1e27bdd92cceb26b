id: drug-dosing
title: { en: Repeated doses of a drug, pt-BR: Doses repetidas de um medicamento }
source: { en: "Novaki (2017), Example 1.7", pt-BR: "Novaki (2017), Exemplo 1.7" }
difficulty: medium
params:
  Q0: { from: 20, to: 600, step: 10 }
  r: { oneOf: [0.1, 0.2, 0.25, 0.3, 0.4, 0.6, 0.75, 0.8] }
require:
  - { holds: Q0 > 0, because: there must be a dose }
  - { holds: 0 < r <= 1, because: "r is a share, and the amount has a limit only if some is cleared" }
drawUntil:
  - isShort(Q0/r, 1)
presets:
  sample: { Q0: 100, r: 0.25 }
let:
  drug: recurrence(Q(n+1) = (1 - r) Q(n) + Q0, Q(0) = Q0)
  lowest: significant(1.3 drug.limit, 2)
  highest: significant(1.6 drug.limit, 2)
  newDose: significant(r * (lowest + highest)/2, 2)
tolerance: { relative: 0.001 }
statement:
  en: >-
    A patient takes {{Q0}} mg of a drug once a day. Between one dose and the next, the body clears {{percent r}} of the
    drug that it holds. Let $Q_n$ be the amount in the body, in mg, just after the dose of day $n$. The first dose is on day 0,
    so $Q_0 = {{Q0}}$.
  pt-BR: >-
    Um paciente toma {{Q0}} mg de um medicamento uma vez por dia. Entre uma dose e a seguinte, o organismo elimina {{percent r}} da
    quantidade presente. Seja $Q_n$ a quantidade no organismo, em mg, logo após a dose do dia $n$. A primeira dose é a do dia 0,
    de modo que $Q_0 = {{Q0}}$.
parts:
  - id: terms
    kind: sequence
    ask: { en: "Find $Q_1$, $Q_2$ and $Q_3$, in that order.", pt-BR: "Calcule $Q_1$, $Q_2$ e $Q_3$, nessa ordem." }
    answer: drug.terms(1, 3)
    mistakes:
      - answer: recurrence(Q(n+1) = r Q(n) + Q0, Q(0) = Q0).terms(1, 3)
        feedback: &share-that-stays
          en: Check which share of the drug stays in the body and which is cleared.
          pt-BR: Confira qual fração do medicamento permanece no organismo e qual é eliminada.
  - id: solution
    kind: formula
    ask: { en: Find a formula for $Q_n$., pt-BR: Encontre uma fórmula para $Q_n$. }
    prompt: Q_n =
    answer: drug.closedForm
    equation: drug.equation
    conditions: drug.conditions
    mistakes:
      - answer: Q0/r * (1 - (1 - r)^n)
        feedback:
          en: By day $n$ the patient has taken $n + 1$ doses. Try your formula at $n = 0$.
          pt-BR: Até o dia $n$, o paciente tomou $n + 1$ doses. Teste sua fórmula em $n = 0$.
  - id: limit
    kind: number
    ask:
      en: What amount, in mg, does $Q_n$ approach in the long run?
      pt-BR: De que valor, em mg, $Q_n$ se aproxima a longo prazo?
    answer: drug.limit
    mistakes:
      - answer: Q0/(1 - r)
        feedback: *share-that-stays
  - id: new-dose
    kind: example
    ask:
      en: The doctor wants that long-run amount to lie between {{lowest}} and {{highest}} mg. Give one daily dose, in mg, that achieves this.
      pt-BR: A médica quer que esse valor de longo prazo fique entre {{lowest}} e {{highest}} mg. Dê uma dose diária, em mg, que sirva.
    answer: newDose
    tolerance: exact
    properties:
      - holds: given/r >= lowest
        otherwise:
          en: With this dose the long-run amount is too low.
          pt-BR: Com essa dose, o valor de longo prazo fica baixo demais.
      - holds: given/r <= highest
        otherwise:
          en: With this dose the long-run amount is too high.
          pt-BR: Com essa dose, o valor de longo prazo fica alto demais.
hint:
  en: Tomorrow's amount is what remains of today's, plus a dose. In the long run, a dose just replaces what is cleared.
  pt-BR: A quantidade de amanhã é o que resta da de hoje, mais uma dose. A longo prazo, a dose apenas repõe o que é eliminado.
solution:
  en: |
    **The model.** After a day {{percent "1 - r"}} of the drug remains, and a dose is added:
    $${{drug.equation}}.$$

    {{table "$n$" "range(0, 3)" "$Q_n$" "drug.terms(0, 3)" across=true}}

    {{steps drug}}

    **The long run.** The power tends to zero, so $Q_n$ approaches ${{filled "Q0/r"}} = {{drug.limit}}$ mg, the amount at which a dose just replaces what a day clears.

    **A new dose.** A dose $D$ leads to ${{filled "D/r"}}$ mg in the same way, so any dose from {{value "r lowest"}} to {{value "r highest"}} mg will do, such as {{newDose}} mg.

    {{plot "drug.upTo(max(8, ceil(min(4/r, 200))))"}}
  pt-BR: |
    **O modelo.** Após um dia restam {{percent "1 - r"}} do medicamento, e soma-se uma dose:
    $${{drug.equation}}.$$

    {{table "$n$" "range(0, 3)" "$Q_n$" "drug.terms(0, 3)" across=true}}

    {{steps drug}}

    **O longo prazo.** A potência tende a zero, logo $Q_n$ se aproxima de ${{filled "Q0/r"}} = {{drug.limit}}$ mg, o valor em que a dose apenas repõe o que é eliminado em um dia.

    **Uma nova dose.** Do mesmo modo, uma dose $D$ leva a ${{filled "D/r"}}$ mg; serve, portanto, qualquer dose de {{value "r lowest"}} a {{value "r highest"}} mg, como {{newDose}} mg.

    {{plot "drug.upTo(max(8, ceil(min(4/r, 200))))"}}
