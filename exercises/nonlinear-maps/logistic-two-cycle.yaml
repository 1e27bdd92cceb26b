id: logistic-two-cycle
title: { en: The 2-cycle of the logistic map, pt-BR: O 2-ciclo da equação logística }
source:
  en: Anjos and Toledo (2012); Diniz (2024), equation 2.2.6
  pt-BR: Anjos e Toledo (2012); Diniz (2024), equação 2.2.6
difficulty: hard
params:
  mu: { from: 3.05, to: 3.75, step: 0.002 }
require:
  - { holds: mu > 3, because: the 2-cycle exists only for mu > 3 }
drawUntil:
  - abs(mu - 3.236) > 0.04 and abs(mu - 3.45) > 0.02
presets:
  stable: { mu: 3.2 }
  unstable: { mu: 3.5 }
let:
  f(x): mu x (1 - x)
  slope(x): derivative(f, x)
  model: map(f, x)
  pair: cycles(model, 2)[1]
  branch: mapFamily(u x (1 - x), x, u, interval(3, inf), "mu").twoCycle
  picture: cobweb(model, interval(0, max(1, mu/4)), 3, pair.points[1])
tolerance: { relative: 0.002 }
statement:
  en: |
    For $\mu > 3$ the logistic equation $x_{n+1} = f(x_n)$, where $f(x) = \mu x (1 - x)$, has a 2-cycle: two different points with $f(p_1) = p_2$ and $f(p_2) = p_1$. Take $\mu = {{mu}}$, and keep at least four decimal places as you work.
  pt-BR: |
    Para $\mu > 3$, a equação logística $x_{n+1} = f(x_n)$, em que $f(x) = \mu x (1 - x)$, tem um 2-ciclo: dois pontos distintos com $f(p_1) = p_2$ e $f(p_2) = p_1$. Tome $\mu = {{mu}}$ e use pelo menos quatro casas decimais nas contas.
parts:
  - id: cycle
    kind: set
    ask: { en: Find the two points of the cycle., pt-BR: Encontre os dois pontos do ciclo. }
    answer: pair.points
    mistakes:
      - answer: model.fixedPoints
        feedback:
          en: Those are the fixed points. The cycle is made of the other two solutions of $f(f(x)) = x$.
          pt-BR: Esses são os pontos fixos. O ciclo é formado pelas outras duas soluções de $f(f(x)) = x$.
      - answer: join(model.fixedPoints, pair.points)
        share: 0.5
        feedback:
          en: The fixed points also solve $f(f(x)) = x$, but do not belong to the cycle.
          pt-BR: Os pontos fixos também resolvem $f(f(x)) = x$, mas não pertencem ao ciclo.
  - id: multiplier
    kind: number
    tolerance: { relative: 0.01, absolute: 0.001 }
    ask: { en: Calculate the multiplier of the cycle., pt-BR: Calcule o multiplicador do ciclo. }
    prompt: f'(p_1)\,f'(p_2) =
    answer: pair.multiplier
    follows: { from: { cycle: own }, answer: "product([slope(p) for p in own])" }
    mistakes:
      - answer: model.points[2].multiplier
        when: abs(model.points[2].multiplier - pair.multiplier) > 0.05
        feedback:
          en: That is the multiplier of the fixed point. Evaluate $f'$ at both points of the cycle.
          pt-BR: Esse é o multiplicador do ponto fixo. Calcule $f'$ nos dois pontos do ciclo.
  - id: stability
    kind: choice
    ask: { en: Is the cycle stable or unstable?, pt-BR: O ciclo é estável ou instável? }
    options: [stable, unstable]
    answer: pair.stability
    follows: { from: { multiplier: own }, answer: 'if(abs(own) <= 1, "stable", "unstable")' }
  - id: stable-range
    kind: interval
    fixed: true
    ask:
      en: For which $\mu > 3$ does the multiplier of the cycle lie strictly between $-1$ and $1$?
      pt-BR: Para quais $\mu > 3$ o multiplicador do ciclo fica estritamente entre $-1$ e $1$?
    prompt: \mu \in
    answer: branch.stableRange
    mistakes:
      - answer: interval(3, inf)
        feedback:
          en: The multiplier must also be greater than $-1$.
          pt-BR: O multiplicador também precisa ser maior que $-1$.
hint:
  en: The two fixed points are roots of the quartic $f(f(x)) - x$. Divide them out, and use the sum and the product of the roots that are left.
  pt-BR: Os dois pontos fixos são raízes de $f(f(x)) - x$, de grau 4. Elimine-os por divisão e use a soma e o produto das raízes que restam.
solution:
  en: |
    {{steps pair}}

    For any $\mu$ the quadratic is $\mu^2 x^2 - \mu(\mu + 1)x + \mu + 1 = 0$, so $p_1 + p_2 = (\mu + 1)/\mu$ and $p_1 p_2 = (\mu + 1)/\mu^2$. These are all that $\mu^2(1 - 2p_1)(1 - 2p_2)$ needs.

    {{steps branch}}

    At $\mu = 1 + \sqrt{6} \approx 3.449$ the multiplier passes through $-1$ and the period doubles again. In the cobweb diagram the 2-cycle is a closed square.

    {{plot picture}}
  pt-BR: |
    {{steps pair}}

    Para $\mu$ qualquer, a equação do segundo grau é $\mu^2 x^2 - \mu(\mu + 1)x + \mu + 1 = 0$; logo, $p_1 + p_2 = (\mu + 1)/\mu$ e $p_1 p_2 = (\mu + 1)/\mu^2$. Isso basta para calcular $\mu^2(1 - 2p_1)(1 - 2p_2)$.

    {{steps branch}}

    Em $\mu = 1 + \sqrt{6} \approx 3{,}449$ o multiplicador passa por $-1$ e o período dobra outra vez. No diagrama de Lamerey, o 2-ciclo é um quadrado.

    {{plot picture}}
