id: exponential-forcing
title: { en: An exponential right side, pt-BR: Termo independente exponencial }
source: Diniz (2024), 1.5, VI
difficulty: hard
hidden:
  # The particular solution is size * q^n, or size * n q^n where q is the root r1.
  r1: { oneOf: [-3, -2, 2, 3] }
  r2: { from: -3, to: 4, except: [0] }
  other: { oneOf: [-3, -2, 2, 3, 4] }
  resonant: { oneOf: [0, 1] }
  size: { from: -2, to: 3, except: [0] }
  k1: { from: -3, to: 3, except: [0] }
  k2: { from: -3, to: 3, except: [0] }
params:
  b: { value: -(r1 + r2) }
  c: { value: r1 r2 }
  q: { value: "if(resonant == 1, r1, other)" }
  k: { value: "size * (q - r2) * if(q == r1, q, q - r1)" }
  y0: { value: "k1 + k2 + if(q == r1, 0, size)" }
  y1: { value: k1 r1 + k2 r2 + size q }
require:
  - { holds: q != 0, because: the base of the exponential cannot be zero }
drawUntil:
  - r1 != r2 and q != r2 and abs(k) <= 20 and abs(y1) <= 15
presets:
  VI.1: { b: 4, c: 4, k: 1, q: -2, y0: 0, y1: 0 }
  VI.2: { b: -2, c: 4, k: 1, q: 2, y0: 0, y1: 0 }
  VI.3: { b: 0, c: 4, k: 1, q: 1/3, y0: 1, y1: 0 }
let:
  rule: y(n+2) + b y(n+1) + c y(n) = k q^n
  solved: recurrence(rule, y(0) = y0, y(1) = y1)
  unforced: recurrence(rule.left = 0, solved.conditions)
tolerance: { relative: 0.001 }
statement:
  en: Consider the difference equation $${{rule}},$$ with $y_0 = {{y0}}$ and $y_1 = {{y1}}$.
  pt-BR: Considere a equação de diferenças $${{rule}},$$ com $y_0 = {{y0}}$ e $y_1 = {{y1}}$.
parts:
  - id: terms
    kind: sequence
    ask: { en: "Find $y_2$, $y_3$ and $y_4$, in that order.", pt-BR: "Calcule $y_2$, $y_3$ e $y_4$, nessa ordem." }
    answer: solved.terms(2, 4)
    mistakes:
      - answer: recurrence(rule.left = k q^(n + 2), solved.conditions).terms(2, 4)
        feedback:
          en: The equation gives $y_2$ at $n = 0$, so use that $n$ on the right side too.
          pt-BR: A equação dá $y_2$ em $n = 0$; use esse mesmo $n$ no lado direito.
  - id: particular
    kind: particular-solution
    ask:
      en: Give any one solution of the equation, whatever its initial values.
      pt-BR: Dê uma solução particular qualquer da equação, sem levar em conta as condições iniciais.
    prompt: y_n^{(p)} =
    answer: solved.particular
    equation: rule
    mistakes:
      - answer: k q^n
        when: k != 0 and q^2 + b q + c != 1
        feedback:
          en: That is the right side itself. Substitute a trial with an unknown coefficient, and solve for it.
          pt-BR: Esse é o próprio lado direito. Substitua uma tentativa com coeficiente a determinar e calcule-o.
  - id: solution
    kind: formula
    ask:
      en: Find the solution $y_n$ that has the given initial values.
      pt-BR: Encontre a solução $y_n$ que satisfaz as condições iniciais.
    prompt: y_n =
    answer: solved.closedForm
    equation: rule
    conditions: solved.conditions
    space: 6
    follows:
      from: { particular: own }
      answer: own + recurrence(rule.left = 0, y(0) = y0 - at(own, 0), y(1) = y1 - at(own, 1)).closedForm
    mistakes:
      - answer: unforced.closedForm + solved.particular
        when: k != 0
        feedback:
          en: Fit the constants last, after adding the particular solution.
          pt-BR: Deixe as constantes para o fim, depois de somar a solução particular.
hint:
  en: Try a multiple of the right side. Multiply the trial by $n$ for each time that its base is a characteristic root.
  pt-BR: Tente um múltiplo do lado direito. Se a base for raiz característica, multiplique a tentativa por $n$ (ou por $n^2$, se for dupla).
solution:
  en: |
    **The terms.** Iterating ${{math "y(n+2) = k q^n - b y(n+1) - c y(n)"}}$ from $n = 0$ gives

    {{table "$n$" "range(0, 4)" "$y_n$" "solved.terms(0, 4)" across=true}}

    {{steps solved}}

    Any solution of the homogeneous equation may be added to the particular solution, so that part has many right answers.

    {{plot "solved.upTo(6)"}}
  pt-BR: |
    **Os termos.** Iterando ${{math "y(n+2) = k q^n - b y(n+1) - c y(n)"}}$ a partir de $n = 0$, obtemos

    {{table "$n$" "range(0, 4)" "$y_n$" "solved.terms(0, 4)" across=true}}

    {{steps solved}}

    Pode-se somar à solução particular qualquer solução da homogênea; por isso, esse item tem muitas respostas certas.

    {{plot "solved.upTo(6)"}}
