id: distinct-roots
title: { en: Two real roots, pt-BR: Duas raízes reais }
source:
  en: Diniz (2024), 1.5, I.3, I.7 and I.9; Novaki (2017), Theorem 1.9
  pt-BR: Diniz (2024), 1.5, I.3, I.7 e I.9; Novaki (2017), Teorema 1.9
difficulty: medium
hidden:
  r1: { from: -5, to: 4, except: [0] }
  r2: { from: r1 + 1, to: 5, except: [0] }
  k1: { from: -4, to: 5, except: [0] }
  k2: { from: -4, to: 5, except: [0] }
params:
  b: { value: -(r1 + r2) }
  c: { value: r1 r2 }
  y0: { value: k1 + k2 }
  y1: { value: k1 r1 + k2 r2 }
require:
  - { holds: b^2 > 4 c, because: the roots must be real and distinct }
drawUntil:
  - b != 0 and abs(y1) <= 20
presets:
  I.3: { b: 3, c: 2, y0: 1, y1: 0 }
  I.7: { b: -5, c: 6, y0: 2, y1: 5 }
  I.9: { b: 1, c: -2, y0: 6, y1: 3 }
let:
  rule: y(n+2) + b y(n+1) + c y(n) = 0
  solved: recurrence(rule, y(0) = y0, y(1) = y1)
tolerance: { relative: 0.001 }
statement:
  en: Consider the difference equation $${{rule}},$$ with $y_0 = {{y0}}$ and $y_1 = {{y1}}$.
  pt-BR: Considere a equação de diferenças $${{rule}},$$ com $y_0 = {{y0}}$ e $y_1 = {{y1}}$.
parts:
  - id: characteristic
    kind: equation
    ask:
      en: Write its characteristic equation, in $\lambda$.
      pt-BR: Escreva a equação característica, na incógnita $\lambda$.
    answer: solved.characteristic
    space: 1
    mistakes:
      - answer: lambda^2 - b lambda - c = 0
        feedback:
          en: All the terms are already on one side, so the coefficients keep their signs.
          pt-BR: Todos os termos já estão do mesmo lado, de modo que os coeficientes mantêm o sinal.
  - id: roots
    kind: set
    ask: { en: Find the roots of the characteristic equation., pt-BR: Encontre as raízes da equação característica. }
    answer: solved.roots
    follows: { from: { characteristic: own }, answer: polynomialRoots(own) }
    mistakes:
      - answer: -solved.roots
        when: b != 0
        feedback:
          en: Check the signs. The factor $\lambda - r$ has the root $r$.
          pt-BR: Confira os sinais. O fator $\lambda - r$ tem raiz $r$.
  - id: solution
    kind: formula
    ask:
      en: Find the solution $y_n$ that has the given initial values.
      pt-BR: Encontre a solução $y_n$ que satisfaz as condições iniciais.
    prompt: y_n =
    answer: solved.closedForm
    equation: rule
    conditions: solved.conditions
    follows:
      from: { roots: own }
      answer: recurrence(y(n+2) = (own[1] + own[2]) y(n+1) - own[1] own[2] y(n), solved.conditions).closedForm
hint:
  en: Try $y_n = \lambda^n$. Combine the two solutions, and let $y_0$ and $y_1$ fix the constants.
  pt-BR: Tente $y_n = \lambda^n$. Combine as duas soluções e use $y_0$ e $y_1$ para achar as constantes.
solution:
  en: |
    {{steps solved}}

    {{#if solved.hasRatioLimit}}For large $n$, each term is about ${{solved.ratioLimit}}$ times the one before{{#if "solved.ratioLimit < 0"}}, so the signs alternate{{/if}}.{{/if}}

    {{plot "solved.upTo(5)"}}
  pt-BR: |
    {{steps solved}}

    {{#if solved.hasRatioLimit}}Para $n$ grande, cada termo é aproximadamente o anterior multiplicado por ${{solved.ratioLimit}}${{#if "solved.ratioLimit < 0"}}, e os sinais se alternam{{/if}}.{{/if}}

    {{plot "solved.upTo(5)"}}
