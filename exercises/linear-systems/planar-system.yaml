id: planar-system
title: { en: A system of two equations, pt-BR: Um sistema de duas equações }
source:
  {
    en: "Diniz (2024), 1.3.1, problem 1, and 1.5, list III",
    pt-BR: "Diniz (2024), 1.3.1, problema 1, e 1.5, lista III",
  }
difficulty: medium
hidden:
  r1: { from: -3, to: 3, except: [0] }
  gap: { oneOf: [0, 0, 1, 2, 3] }
params:
  a: { from: -4, to: 5 }
  b: { oneOf: [-4, -3, -2, -1, 1, 2, 3, 4] }
  c: { value: (a d - r1 * (r1 + gap))/b }
  d: { value: 2 r1 + gap - a }
  x0: { from: 1, to: 6 }
  y0: { from: 1, to: 6 }
drawUntil:
  - r1 + gap != 0 and isWhole(c) and 0 < abs(c) <= 6 and abs(d) <= 6
  - (a x0 + b y0) y0 != (c x0 + d y0) x0
  - isWhole([(a - r1) x0 + b y0, c x0 + (d - r1) y0]/if(gap == 0, r1, gap))
presets:
  III.1: { a: -3, b: -2, c: 2, d: 1, x0: 5, y0: 5 }
  III.2: { a: 5, b: -4, c: 1, d: 1, x0: 6, y0: 4 }
let:
  first: x(n+1) = a x(n) + b y(n)
  second: y(n+1) = c x(n) + d y(n)
  system: linearSystem(first, second, x(0) = x0, y(0) = y0)
  radius: system.spectralRadius
  isRepeated: count(system.eigenvalues) == 1 and radius != 0
  shown: if(radius >= 3, 3, radius > 1, 4, 12)
tolerance: { relative: 0.002 }
statement:
  en: |
    Two sequences start from $x_0 = {{x0}}$ and $y_0 = {{y0}}$, and for $n \ge 0$ they satisfy
    $$\begin{cases} {{first}} \\ {{second}} \end{cases}$$
  pt-BR: |
    Duas sequências partem de $x_0 = {{x0}}$ e $y_0 = {{y0}}$ e, para $n \ge 0$, satisfazem
    $$\begin{cases} {{first}} \\ {{second}} \end{cases}$$
parts:
  - id: eigenvalues
    kind: set
    ask:
      en: Find the distinct eigenvalues of the system's matrix.
      pt-BR: Encontre os autovalores distintos da matriz do sistema.
    answer: system.eigenvalues
    mistakes:
      - answer: -system.eigenvalues
        when: a + d != 0
        feedback:
          en: Check the signs. In the characteristic equation the trace enters with a minus sign.
          pt-BR: Confira os sinais. Na equação característica, o traço entra com sinal de menos.
      - answer: distinct([a, d])
        when: b c != 0
        feedback:
          en: The diagonal entries are the eigenvalues only when the matrix is triangular.
          pt-BR: Os elementos da diagonal só são os autovalores quando a matriz é triangular.
  - id: x
    kind: formula
    ask: { en: Find a formula for $x_n$., pt-BR: Encontre uma fórmula para $x_n$. }
    prompt: x_n =
    answer: system.closedForms[1]
    mistakes:
      - answer: x0 system.eigenvalues[1]^n
        when: isRepeated and (a - d) x0 + 2 b y0 != 0
        feedback: &repeated
          en: A repeated eigenvalue also brings a term with the factor $n$.
          pt-BR: Um autovalor repetido também traz um termo com o fator $n$.
  - id: y
    kind: formula
    ask: { en: Find a formula for $y_n$., pt-BR: Encontre uma fórmula para $y_n$. }
    prompt: y_n =
    answer: system.closedForms[2]
    mistakes:
      - answer: y0 system.eigenvalues[1]^n
        when: isRepeated and (d - a) y0 + 2 c x0 != 0
        feedback: *repeated
hint:
  en: The eigenvalues give the form of both sequences. Take one step of the system, and fit the two constants of each sequence to its terms at $n = 0$ and $n = 1$.
  pt-BR: Os autovalores dão a forma das duas sequências. Calcule um passo do sistema e ajuste as duas constantes de cada sequência aos seus termos em $n = 0$ e $n = 1$.
solution:
  en: |
    {{steps system}}

    {{#if isRepeated}}
    **Why the factor $n$ works.** With a double root, $T = 2\lambda$ and $D = \lambda^2$. Putting $n\lambda^n$ into $x_{n+2} - T x_{n+1} + D x_n$ gives $\lambda^{n+2}\left((n + 2) - 2(n + 1) + n\right) = 0$.
    {{/if}}

    **Phase diagram.** The points $(x_n, y_n)$ are joined in order, up to $n = {{shown}}$. The largest modulus of an eigenvalue is {{approx radius}}, so
    {{#if "radius < 1"}}every orbit tends to the origin.{{else if "radius > 1"}}almost every orbit moves away from the origin.{{else}}no orbit grows exponentially, but the origin does not attract them all.{{/if}}

    {{plot "phaseDiagram(system, [[x0, y0]], shown, [[0, 0]])"}}
  pt-BR: |
    {{steps system}}

    {{#if isRepeated}}
    **Por que o fator $n$ funciona.** Com raiz dupla, $T = 2\lambda$ e $D = \lambda^2$. Substituindo $n\lambda^n$ em $x_{n+2} - T x_{n+1} + D x_n$, obtemos $\lambda^{n+2}\left((n + 2) - 2(n + 1) + n\right) = 0$.
    {{/if}}

    **Diagrama de fase.** Os pontos $(x_n, y_n)$ aparecem ligados em ordem, até $n = {{shown}}$. O maior módulo de um autovalor é {{approx radius}}; por isso,
    {{#if "radius < 1"}}toda órbita tende à origem.{{else if "radius > 1"}}quase toda órbita se afasta da origem.{{else}}nenhuma órbita cresce exponencialmente, mas a origem não atrai todas elas.{{/if}}

    {{plot "phaseDiagram(system, [[x0, y0]], shown, [[0, 0]])"}}
