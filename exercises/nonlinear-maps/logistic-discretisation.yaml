id: logistic-discretisation
title: { en: From the logistic equation to the logistic map, pt-BR: Da logística contínua à discreta }
source:
  en: Martinez (2018), 1.6.3; Anjos and Toledo (2012), equation 10
  pt-BR: Martinez (2018), 1.6.3; Anjos e Toledo (2012), equação 10
difficulty: hard
params:
  r: { from: 0.2, to: 2.5, step: 0.1 }
  K: { from: 200, to: 3000, step: 200 }
  h: { oneOf: [0.2, 0.25, 0.5, 1, 1.5, 2, 2.5] }
require:
  - { holds: r > 0 and K > 0 and h > 0, because: "the rate r, the capacity K and the step h must be positive" }
drawUntil:
  - 0.2 <= h r <= 2.8 and abs(h r - 2) > 0.1 and isShort(K/(h r), 1)
presets:
  sample: { r: 0.8, K: 1000, h: 1 }
let:
  euler(y, u): y + u r y (1 - y/K)
  growth: fixedPoint(map(euler(y, h), y), 0).multiplier
  scale: K growth/(growth - 1)
  family: mapFamily(euler, y, u, interval(0, inf), "h")
  flip: family.bifurcations[1].at
  diagram: bifurcationDiagram(family, interval(min(h/2, flip/4), 1.5 flip), 0.3 K, h)
tolerance: { relative: 0.005 }
statement:
  en: |
    Euler's method with step $h$ turns the logistic equation $y' = r y (1 - y/K)$ into
    $$y_{n+1} = y_n + h r y_n \left(1 - \frac{y_n}{K}\right).$$
    A change of scale $y_n = k x_n$ then gives the logistic map $x_{n+1} = \rho x_n (1 - x_n)$. Take $r = {{r}}$, $K = {{K}}$ and $h = {{h}}$.
  pt-BR: |
    O método de Euler com passo $h$ transforma a equação logística $y' = r y (1 - y/K)$ em
    $$y_{n+1} = y_n + h r y_n \left(1 - \frac{y_n}{K}\right).$$
    Uma mudança de escala $y_n = k x_n$ leva então à equação logística discreta $x_{n+1} = \rho x_n (1 - x_n)$. Tome $r = {{r}}$, $K = {{K}}$ e $h = {{h}}$.
parts:
  - id: rho
    kind: number
    ask: { en: Find $\rho$., pt-BR: Determine $\rho$. }
    prompt: \rho =
    answer: growth
    mistakes:
      - answer: h r
        when: h r < 50
        feedback:
          en: The first term $y_n$ also adds to the linear part.
          pt-BR: A primeira parcela, $y_n$, também entra na parte linear.
  - id: scale
    kind: number
    ask: { en: Find $k$., pt-BR: Determine $k$. }
    prompt: k =
    answer: scale
    follows: { from: { rho: own }, answer: K own/(h r) }
    mistakes:
      - answer: K
        when: h r < 50
        feedback:
          en: Dividing by the capacity leaves the linear and the quadratic term with different coefficients.
          pt-BR: Dividir pela capacidade de suporte deixa os termos linear e quadrático com coeficientes diferentes.
      - answer: 1/scale
        when: abs(scale - 1) > 0.02
        feedback:
          en: The scale is $y_n/x_n$, not $x_n/y_n$.
          pt-BR: A escala é $y_n/x_n$, e não $x_n/y_n$.
  - id: flip-step
    kind: number
    ask:
      en: Now let $h$ grow. At which step size does the equilibrium $y = K$ of Euler's method lose its stability?
      pt-BR: Agora aumente $h$. Com que tamanho de passo o equilíbrio $y = K$ do método de Euler perde a estabilidade?
    prompt: h =
    answer: flip
    mistakes:
      - answer: 1/r
        feedback:
          en: There the approach begins to oscillate. Stability lasts until the multiplier reaches $-1$.
          pt-BR: Aí a aproximação passa a oscilar. A estabilidade dura até o multiplicador chegar a $-1$.
      - answer: 3/r
        feedback:
          en: It is $\rho$ that must reach 3, and $\rho$ is not $hr$.
          pt-BR: Quem deve chegar a 3 é $\rho$, e $\rho$ não é $hr$.
hint:
  en: Collect the terms in $y_n$ and in $y_n^2$, put in $y_n = k x_n$, and choose $k$ so that the two coefficients agree.
  pt-BR: Agrupe os termos em $y_n$ e em $y_n^2$, substitua $y_n = k x_n$ e escolha $k$ de modo que os dois coeficientes coincidam.
solution:
  en: |
    **Rescale.** Putting $y_n = k x_n$ into the equation and dividing by $k$ gives
    $$x_{n+1} = (1 + hr)\,x_n - \frac{hrk}{K}\,x_n^2.$$
    Both coefficients must equal $\rho$, so
    $$\rho = {{filled "1 + h r"}} = {{growth}}, \qquad k = \frac{\rho K}{hr} = {{filled "(growth K)/(h r)"}} = {{scale}}.$$

    For the last part, write Euler's step as $y_{n+1} = f(y_n)$.

    {{steps "family.branches[2]"}}

    So $K$ loses its stability at $h = 2/r = {{flip}}$, where $\rho = 3$, in a flip bifurcation. The step $h = {{h}}$ is {{#if "h < flip"}}below{{else if "h == flip"}}exactly at{{else}}above{{/if}} that limit. Every positive solution of the differential equation tends to $K$: the cycles and the chaos in the diagram come from the method alone.

    {{plot diagram}}
  pt-BR: |
    **Mude a escala.** Substituindo $y_n = k x_n$ na equação e dividindo por $k$, obtemos
    $$x_{n+1} = (1 + hr)\,x_n - \frac{hrk}{K}\,x_n^2.$$
    Os dois coeficientes devem ser iguais a $\rho$; logo,
    $$\rho = {{filled "1 + h r"}} = {{growth}}, \qquad k = \frac{\rho K}{hr} = {{filled "(growth K)/(h r)"}} = {{scale}}.$$

    Para o último item, escreva o passo de Euler como $y_{n+1} = f(y_n)$.

    {{steps "family.branches[2]"}}

    Portanto, $K$ perde a estabilidade em $h = 2/r = {{flip}}$, quando $\rho = 3$, em uma bifurcação flip. O passo $h = {{h}}$ está {{#if "h < flip"}}abaixo desse{{else if "h == flip"}}exatamente nesse{{else}}acima desse{{/if}} limite. Toda solução positiva da equação diferencial tende a $K$: os ciclos e o caos do diagrama vêm apenas do método.

    {{plot diagram}}
