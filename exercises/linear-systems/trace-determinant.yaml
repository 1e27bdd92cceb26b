id: trace-determinant
title: { en: The trace-determinant test, pt-BR: O critério do traço e do determinante }
source: Diniz (2024), eq. 2.3.21
difficulty: easy
params:
  a: { from: -1.2, to: 1.2, step: 0.1, except: [0] }
  b: { from: -1, to: 1, step: 0.1, except: [0] }
  c: { from: -1, to: 1, step: 0.1, except: [0] }
  d: { from: -1.2, to: 1.2, step: 0.1, except: [0] }
drawUntil:
  - a + d != 0 and D != 0 and abs(D - 1) > 0.04 and abs(1 + D - abs(a + d)) > 0.04
presets:
  sample: { a: 0.5, b: -0.4, c: 0.6, d: 0.7 }
let:
  first: x(n+1) = a x(n) + b y(n)
  second: y(n+1) = c x(n) + d y(n)
  system: linearSystem(first, second)
  test: traceDeterminantTest(system.matrix)
  T: test.trace
  D: test.determinant
  frame: axes(min(-2.5, T - 0.5), max(2.5, T + 0.5), min(-1.5, D - 0.5), max(1.5, D + 0.5))
  triangle: overlay(frame, curve(abs(x) - 1, -2, 2), curve(1, -2, 2), points([T], [D]))
tolerance: { relative: 0.002 }
statement:
  en: |
    The origin is an equilibrium of the system
    $$\begin{cases} {{first}} \\ {{second}} \end{cases}$$
    Call it stable if every solution tends to it, and unstable otherwise. Decide which it is without finding the eigenvalues.
  pt-BR: |
    A origem é um equilíbrio do sistema
    $$\begin{cases} {{first}} \\ {{second}} \end{cases}$$
    Dizemos que ela é estável se toda solução tende a ela, e instável caso contrário. Decida qual é o caso sem calcular os autovalores.
parts:
  - id: trace
    kind: number
    ask: { en: Find the trace of the system's matrix., pt-BR: Calcule o traço da matriz do sistema. }
    prompt: T =
    answer: T
  - id: determinant
    kind: number
    ask: { en: Find its determinant., pt-BR: Calcule o determinante dessa matriz. }
    prompt: D =
    answer: D
    mistakes:
      - answer: a d + b c
        when: b c != 0
        feedback:
          en: The product of the other diagonal is subtracted. Check its sign.
          pt-BR: O produto da diagonal secundária é subtraído. Confira o sinal dele.
  - id: stability
    kind: choice
    ask: { en: "The origin is:", pt-BR: "A origem é:" }
    options: [stable, unstable]
    answer: if(test.isStable, "stable", "unstable")
    follows: { from: { trace: T, determinant: D }, answer: 'if(abs(T) < 1 + D < 2, "stable", "unstable")' }
hint:
  en: Compare $1 + D$ with $|T|$ and with 2.
  pt-BR: Compare $1 + D$ com $|T|$ e com 2.
solution:
  en: |
    {{steps test}}

    **Why the test works.** The eigenvalues are the roots of $p(\lambda) = \lambda^2 - T\lambda + D$. The inequality $|T| < 1 + D$ says that $p(1) > 0$ and $p(-1) > 0$, so neither 1 nor $-1$ lies between two real roots. The inequality $D < 1$ says that the product of the roots is below 1, which rules out two roots beyond the same end, and complex roots of modulus 1 or more. Here the largest modulus of an eigenvalue is in fact {{approx system.spectralRadius digits=4}}.

    The origin is stable exactly when the point $(T, D)$ lies inside this triangle.

    {{plot triangle x="T" y="D" description="The triangle of stability in the plane of trace and determinant, and the point of this system."}}
  pt-BR: |
    {{steps test}}

    **Por que o critério funciona.** Os autovalores são as raízes de $p(\lambda) = \lambda^2 - T\lambda + D$. A desigualdade $|T| < 1 + D$ diz que $p(1) > 0$ e $p(-1) > 0$, de modo que nem 1 nem $-1$ fica entre duas raízes reais. A desigualdade $D < 1$ diz que o produto das raízes é menor que 1, o que exclui duas raízes além de um mesmo extremo, bem como raízes complexas de módulo maior ou igual a 1. Aqui, de fato, o maior módulo de um autovalor é {{approx system.spectralRadius digits=4}}.

    A origem é estável se, e somente se, o ponto $(T; D)$ está no interior deste triângulo.

    {{plot triangle x="T" y="D" description="O triângulo de estabilidade no plano do traço e do determinante, e o ponto deste sistema."}}
