id: cobweb
title: { en: The cobweb diagram, pt-BR: O diagrama de Lamerey }
source:
  en: Novaki (2017), Example 1.20 and Figure 16; Diniz (2024), 2.1
  pt-BR: Novaki (2017), Exemplo 1.20 e Figura 16; Diniz (2024), 2.1
difficulty: easy
hidden:
  share: { from: 0.1, to: 0.4, step: 0.05 }
params:
  r: { from: 1.4, to: 2.8, step: 0.1, except: [1.9, 2, 2.1, 2.2] }
  k: { oneOf: [0.1, 0.2, 0.25, 0.4, 0.5, 1, 2, 2.5] }
  x0: { value: "significant(share * (r - 1)/k, 1)" }
require:
  - { holds: 1 < r < 3 and r != 2, because: "r must lie between 1 and 3, and not be 2" }
  - { holds: k > 0 and 0 < x0 < r/k, because: "k must be positive, and x0 must lie between 0 and r/k" }
presets:
  book: { r: 2.5, k: 1, x0: 0.2 }
  logistic: { r: 2.5, k: 2.5, x0: 0.13 }
let:
  f(x): r x - k x^2
  model: map(f, x)
  path: mapOrbit(model, x0, 3)
  target: model.points[2]
  window: interval(0, r/k)
  closeUp: cobweb(model, interval(0.9 target.value, 1.1 target.value), 8, 0.92 target.value)
tolerance: { relative: 0.005 }
statement:
  en: |
    The figure shows the graph of $f(x) = {{f}}$ and the diagonal. Draw on it the cobweb (Lamerey) diagram of $x_{n+1} = f(x_n)$ from $x_0 = {{x0}}$: go vertically to the graph, horizontally to the diagonal, and repeat.

    {{plot "mapGraph(model, window)"}}
  pt-BR: |
    A figura mostra o gráfico de $f(x) = {{f}}$ e a diagonal. Trace nela o diagrama de Lamerey (teia de aranha) de $x_{n+1} = f(x_n)$ a partir de $x_0 = {{x0}}$: siga na vertical até o gráfico, na horizontal até a diagonal, e repita.

    {{plot "mapGraph(model, window)"}}
parts:
  - id: orbit
    kind: sequence
    ask: { en: "Calculate $x_1$, $x_2$ and $x_3$.", pt-BR: "Calcule $x_1$, $x_2$ e $x_3$." }
    answer: path.terms
    mistakes:
      - answer: join(x0, path.terms[1], path.terms[2])
        when: abs(path.terms[1]/x0 - 1) > 0.02
        feedback: { en: "Begin with $x_1$, not with $x_0$.", pt-BR: "Comece por $x_1$, e não por $x_0$." }
  - id: limit
    kind: number
    ask: { en: Calculate the limit of the orbit., pt-BR: Calcule o limite da órbita. }
    prompt: \lim x_n =
    answer: target.value
    mistakes:
      - answer: r/k
        feedback:
          en: The limit lies where the graph meets the diagonal, not the horizontal axis.
          pt-BR: O limite fica onde o gráfico encontra a diagonal, e não o eixo horizontal.
      - answer: r^2/(4 k)
        when: abs(r - 2) > 0.25
        feedback:
          en: That is the top of the parabola. Look for the point where it meets the diagonal.
          pt-BR: Esse é o topo da parábola. Procure o ponto em que ela encontra a diagonal.
  - id: approach
    kind: choice
    ask: { en: "Close to that limit, the orbit is:", pt-BR: "Perto desse limite, a órbita é:" }
    options:
      monotone: { en: monotone (a staircase), pt-BR: monótona (em escada) }
      oscillating: { en: oscillating (a spiral), pt-BR: oscilante (em espiral) }
    answer: target.approach
hint:
  en: The limit is a fixed point. The sign of $f'$ there tells a staircase from a spiral.
  pt-BR: O limite é um ponto fixo. O sinal de $f'$ nele distingue a escada da espiral.
solution:
  en: |
    {{steps path}}

    {{steps model}}

    So the orbit tends to ${{target.value}}$. {{#if "r < 2"}}The graph rises where it crosses the diagonal, and the cobweb ends in a staircase: the approach is **monotone**.{{else}}The graph falls where it crosses the diagonal, and the cobweb spirals in: the approach is **oscillating**.{{/if}}

    {{plot "cobweb(model, window, 14, x0)"}}

    {{#if "r > 2"}}
    The spiral is small, so here is a close-up, with an orbit that starts near the fixed point.

    {{plot closeUp}}
    {{/if}}
  pt-BR: |
    {{steps path}}

    {{steps model}}

    Portanto, a órbita tende a ${{target.value}}$. {{#if "r < 2"}}O gráfico cruza a diagonal subindo, e o diagrama termina em escada: a aproximação é **monótona**.{{else}}O gráfico cruza a diagonal descendo, e o diagrama se fecha em espiral: a aproximação é **oscilante**.{{/if}}

    {{plot "cobweb(model, window, 14, x0)"}}

    {{#if "r > 2"}}
    Como a espiral é pequena, segue uma ampliação, com uma órbita que parte de perto do ponto fixo.

    {{plot closeUp}}
    {{/if}}
