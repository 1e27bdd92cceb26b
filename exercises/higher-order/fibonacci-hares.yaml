id: fibonacci-hares
title: { en: Fibonacci's hares, pt-BR: As lebres de Fibonacci }
source:
  en: Diniz (2024), 1.2.4 and 1.2.5; Novaki (2017), Example 1.8
  pt-BR: Diniz (2024), 1.2.4 e 1.2.5; Novaki (2017), Exemplo 1.8
difficulty: hard
params:
  a: { from: 1, to: 3 }
  b: { from: 1, to: 4 }
  R0: { from: 0, to: 4 }
  R1: { from: 1, to: 8 }
require:
  - { holds: hares.hasRatioLimit, because: "the ratios have a limit only if one real root outgrows the other" }
drawUntil:
  # Every variant has surds, like Fibonacci's own.
  - not isRational(sqrt(a^2 + 4 b)) and R1 >= R0
presets:
  book: { a: 1, b: 1, R0: 1, R1: 1 }
  binet: { a: 1, b: 1, R0: 0, R1: 1 }
let:
  rule: R(n+2) = a R(n+1) + b R(n)
  hares: recurrence(rule, R(0) = R0, R(1) = R1)
  tabulated: "[j for j in range(0, 10) where hares.term(j) != 0]"
  ratios: "[round(hares.term(j + 1)/hares.term(j), 5) for j in tabulated]"
tolerance: { relative: 0.001 }
statement:
  en: >-
    Pairs of hares breed in the two seasons after their birth, and then stop. The number of pairs born to each pair is {{a}} in
    the first of these seasons and {{b}} in the second. So the number $R_n$ of pairs born in season $n$ satisfies
    $${{rule}}.$$ Take $R_0 = {{R0}}$ and $R_1 = {{R1}}$.
  pt-BR: >-
    Casais de lebres procriam nas duas estações seguintes à do seu nascimento, e depois param. O número de casais gerados por
    casal é {{a}} na primeira dessas estações e {{b}} na segunda. Assim, o número $R_n$ de casais nascidos na estação $n$ satisfaz
    $${{rule}}.$$ Considere $R_0 = {{R0}}$ e $R_1 = {{R1}}$.
parts:
  - id: births
    kind: sequence
    ask: { en: "Find $R_5$ and $R_{10}$, in that order.", pt-BR: "Calcule $R_5$ e $R_{10}$, nessa ordem." }
    answer: "[hares.term(5), hares.term(10)]"
    tolerance: { relative: 0.0001 }
    mistakes:
      - answer: "[hares.term(4), hares.term(9)]"
        feedback:
          en: Those are the fifth and the tenth terms. The indices start at 0.
          pt-BR: Esses são o quinto e o décimo termos. Os índices começam em 0.
  - id: solution
    kind: formula
    ask: { en: Find a formula for $R_n$., pt-BR: Encontre uma fórmula para $R_n$. }
    prompt: R_n =
    answer: hares.closedForm
    equation: rule
    conditions: hares.conditions
    space: 7
  - id: ratio-limit
    kind: number
    ask:
      en: What is the limit of $R_{n+1}/R_n$ as $n$ grows?
      pt-BR: Qual é o limite de $R_{n+1}/R_n$ quando $n$ cresce?
    answer: hares.ratioLimit
    mistakes:
      - answer: 1/hares.ratioLimit
        feedback:
          en: That is the limit of $R_n/R_{n+1}$.
          pt-BR: Esse é o limite de $R_n/R_{n+1}$.
hint:
  en: Look for solutions $R_n = \lambda^n$. For large $n$, which of the two powers matters?
  pt-BR: Procure soluções da forma $R_n = \lambda^n$. Para $n$ grande, qual das duas potências pesa mais?
solution:
  en: |
    **The births.** Iterating gives $R_5 = {{value "hares.term(5)"}}$ and $R_{10} = {{value "hares.term(10)"}}$, as in the table below.
    Diniz also calls these the fifth and tenth terms; counting from $R_0$, they are the sixth and eleventh.

    {{steps hares}}

    **The ratios.** For large $n$ only the power with the largest base, in absolute value, matters in the formula. So $R_{n+1}/R_n$ tends to that base,
    ${{hares.ratioLimit}}{{#if "not isWhole(hares.ratioLimit)"}} \approx {{approx hares.ratioLimit}}{{/if}}$: the long-run growth factor for one season.

    {{table "$n$" tabulated "$R_n$" "[hares.term(j) for j in tabulated]" "$R_{n+1}/R_n$" ratios}}

    {{#if "a == 1 and b == 1"}}The larger root is the golden ratio $\varphi$. Dividing $\varphi^2 = \varphi + 1$ by $\varphi$ gives $\varphi = 1 + 1/\varphi$, so $1/\varphi = \varphi - 1 \approx 0.618$.{{/if}}
  pt-BR: |
    **Os nascimentos.** Iterando, obtemos $R_5 = {{value "hares.term(5)"}}$ e $R_{10} = {{value "hares.term(10)"}}$, como na tabela abaixo.
    Diniz também os chama de quinto e décimo termos; contando a partir de $R_0$, são o sexto e o décimo primeiro.

    {{steps hares}}

    **As razões.** Para $n$ grande, só pesa na fórmula a potência cuja base tem o maior módulo. Por isso $R_{n+1}/R_n$ tende a essa base,
    ${{hares.ratioLimit}}{{#if "not isWhole(hares.ratioLimit)"}} \approx {{approx hares.ratioLimit}}{{/if}}$: o fator de crescimento por estação, a longo prazo.

    {{table "$n$" tabulated "$R_n$" "[hares.term(j) for j in tabulated]" "$R_{n+1}/R_n$" ratios}}

    {{#if "a == 1 and b == 1"}}A maior raiz é a razão áurea $\varphi$. Dividindo $\varphi^2 = \varphi + 1$ por $\varphi$, vem $\varphi = 1 + 1/\varphi$, logo $1/\varphi = \varphi - 1 \approx 0{,}618$.{{/if}}
