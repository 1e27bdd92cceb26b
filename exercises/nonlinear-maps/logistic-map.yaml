id: logistic-map
title: { en: The logistic map, pt-BR: A equação logística discreta }
source:
  en: Diniz (2024), 2.2 and 2.2.1; Anjos and Toledo (2012); Novaki (2017), 2.2
  pt-BR: Diniz (2024), 2.2 e 2.2.1; Anjos e Toledo (2012); Novaki (2017), 2.2
difficulty: medium
hidden:
  unit: { from: 100, to: 1000, step: 100 }
params:
  r: { from: 1.2, to: 3.9, step: 0.1, except: [2, 3] }
  K: { value: r unit }
require:
  - { holds: r > 1 and K > 0, because: a positive fixed point needs r > 1 and K > 0 }
presets:
  sample: { r: 2.5, K: 1 }
  capacity: { r: 3.2, K: 500 }
let:
  f(x): r x (1 - x/K)
  slope(x): derivative(f, x)
  model: map(f, x)
  point: model.points[2]
  family: mapFamily(u x (1 - x/K), x, u, interval(0, inf), "r")
  # Above a stable fixed point, so that the statement's own r is no answer.
  level: K * if(r > 3, 0.4 + 0.05 mod(round(10 r), 5), min(0.66, max(0.4, 0.02 floor(50 - 50/r) + 0.02)))
  least: K/(K - level)
  diagram: bifurcationDiagram(family, interval(0.5, 4), 0.3 K, r)
tolerance: { relative: 0.005 }
statement:
  en: |
    A population with separate generations follows $x_{n+1} = f(x_n)$, where
    $$f(x) = r x \left(1 - \frac{x}{K}\right), \qquad r = {{r}}, \quad K = {{K}}.$$
  pt-BR: |
    Uma população com gerações separadas obedece a $x_{n+1} = f(x_n)$, em que
    $$f(x) = r x \left(1 - \frac{x}{K}\right), \qquad r = {{r}}, \quad K = {{K}}.$$
parts:
  - id: fixed-points
    kind: set
    ask: { en: Find all the fixed points., pt-BR: Encontre todos os pontos fixos. }
    answer: model.fixedPoints
    mistakes:
      - answer: "[0, K]"
        when: r < 50
        feedback:
          en: Those solve $f(x) = 0$, as the equilibria of the differential equation do. A fixed point solves $f(x) = x$.
          pt-BR: Esses valores resolvem $f(x) = 0$, como os equilíbrios da equação diferencial. Um ponto fixo resolve $f(x) = x$.
      - answer: "[point.value]"
        share: 0.5
        feedback:
          en: Dividing the equation by $x$ loses a solution.
          pt-BR: Dividir a equação por $x$ faz perder uma solução.
  - id: multiplier
    kind: number
    tolerance: { relative: 0.01 }
    ask: { en: Calculate $f'$ at the positive fixed point., pt-BR: Calcule $f'$ no ponto fixo positivo. }
    prompt: f'(x^*) =
    answer: point.multiplier
    follows: { from: { fixed-points: own }, answer: slope(max(own)) }
    mistakes:
      - answer: r
        when: r > 1.05
        feedback:
          en: That is the slope at 0, not at the positive fixed point.
          pt-BR: Essa é a inclinação em 0, e não no ponto fixo positivo.
  - id: stability
    kind: choice
    ask: { en: Is that point stable or unstable?, pt-BR: Esse ponto é estável ou instável? }
    options: [stable, unstable]
    answer: point.stability
    follows: { from: { multiplier: own }, answer: 'if(abs(own) <= 1, "stable", "unstable")' }
  - id: origin
    kind: choice
    fixed: true
    ask: { en: Is the point 0 stable or unstable?, pt-BR: O ponto 0 é estável ou instável? }
    options: [stable, unstable]
    answer: model.points[1].stability
  - id: stable-range
    kind: interval
    fixed: true
    ask:
      en: Now let $r$ vary. For which $r$ is $|f'| < 1$ at the positive fixed point?
      pt-BR: Agora deixe $r$ variar. Para quais $r$ vale $|f'| < 1$ no ponto fixo positivo?
    prompt: r \in
    answer: family.branches[2].stableRange
    mistakes:
      - answer: interval(1, inf)
        feedback:
          en: The multiplier must also be greater than $-1$.
          pt-BR: O multiplicador também precisa ser maior que $-1$.
      - answer: interval(1, 2)
        feedback:
          en: A negative multiplier is allowed too, down to $-1$.
          pt-BR: O multiplicador também pode ser negativo, até $-1$.
  - id: bifurcation-at-1
    kind: choice
    fixed: true
    ask: { en: Which bifurcation occurs at $r = 1$?, pt-BR: Que bifurcação ocorre em $r = 1$? }
    options:
      transcritical: { en: transcritical, pt-BR: transcrítica }
      flip: { en: flip (period-doubling), pt-BR: flip (duplicação de período) }
    answer: family.bifurcations[1].kind
  - id: design
    kind: example
    ask:
      en: Keeping $K$, give a value of $r$ for which the positive fixed point is stable and greater than {{level}}.
      pt-BR: Mantendo $K$, dê um valor de $r$ para o qual o ponto fixo positivo seja estável e maior que {{level}}.
    prompt: r =
    answer: round((least + 3)/2, 2)
    properties:
      - holds: given > 1
        otherwise: { en: With this r there is no positive fixed point., pt-BR: Com esse r não há ponto fixo positivo. }
      - holds: given <= 3
        otherwise:
          { en: With this r the positive fixed point is unstable., pt-BR: Com esse r o ponto fixo positivo é instável. }
      - holds: given > least
        otherwise:
          {
            en: With this r the positive fixed point is too small.,
            pt-BR: Com esse r o ponto fixo positivo é pequeno demais.,
          }
hint:
  en: Solve $f(x) = x$ with $r$ left as a letter, and put the positive solution into $f'$. The result does not depend on $K$.
  pt-BR: Resolva $f(x) = x$ deixando $r$ como letra e substitua a solução positiva em $f'$. O resultado não depende de $K$.
solution:
  en: |
    {{steps model}}

    {{plot "cobweb(model, interval(0, K * max(1, r/4)), 14, 0.1 K)"}}

    {{steps family}}

    **Choose a growth factor.** $K(1 - 1/r) > {{level}}$ means $r > {{least}}{{#if "not isShort(least, 3)"}} \approx {{approx least digits=4}}{{/if}}$, and stability lasts up to $r = 3$. Any value in between will do.

    The diagram shows where orbits end up. After $r = 3$ the period doubles again and again, and chaos begins near $r = 3.57$, not at 3 as Diniz's Figure 2.10 has it. The population never settles at $K$, which Novaki (2.2) takes for its limit. Diniz's problem 1 of 2.2.1 prints $f$ without its factor $x$.

    {{plot diagram}}
  pt-BR: |
    {{steps model}}

    {{plot "cobweb(model, interval(0, K * max(1, r/4)), 14, 0.1 K)"}}

    {{steps family}}

    **Escolha um fator de crescimento.** $K(1 - 1/r) > {{level}}$ equivale a $r > {{least}}{{#if "not isShort(least, 3)"}} \approx {{approx least digits=4}}{{/if}}$, e a estabilidade vai até $r = 3$. Qualquer valor entre os dois serve.

    O diagrama mostra o destino das órbitas. Depois de $r = 3$ o período dobra sucessivamente, e o caos começa perto de $r = 3{,}57$, e não em 3, ao contrário do que indica a Figura 2.10 de Diniz. A população nunca se estabiliza em $K$, que Novaki (2.2) toma como limite. No problema 1 de 2.2.1, Diniz escreve $f$ sem o fator $x$.

    {{plot diagram}}
