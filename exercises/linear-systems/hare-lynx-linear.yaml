id: hare-lynx-linear
title: { en: "Hares and lynxes, a linear model", pt-BR: "Lebres e linces, um modelo linear" }
source: Diniz (2024), 1.4.3
difficulty: hard
hidden:
  det: { oneOf: [0.85, 0.9, 1, 1, 1.1, 1.15] }
params:
  a1: { from: 1.1, to: 1.7, step: 0.1 }
  a2: { oneOf: [0.4, 0.5, 0.8] }
  b1: { value: (det + a1 b2)/a2 }
  b2: { from: 0.1, to: 0.3, step: 0.1 }
  R0: { from: 600, to: 1500, step: 100 }
  L0: { from: 100, to: 400, step: 100 }
require:
  - { holds: (a1 + b2)^2 < 4 a2 b1, because: the eigenvalues must be complex }
drawUntil:
  - isShort(b1, 3)
presets:
  book: { a1: 1.514, a2: 0.75, b1: 1.535, b2: 0.1, R0: 1000, L0: 300 }
let:
  hares: R(n+1) = a1 R(n) - a2 L(n)
  lynxes: L(n+1) = b1 R(n) - b2 L(n)
  system: linearSystem(hares, lynxes, R(0) = R0, L(0) = L0)
  modulus: system.spectralRadius
  angle: system.roots[1].angle
  D: system.determinant
  next: system.stateAt(1)
  wave(u, v, t): modulus^n * (u cos(n t) + (v/modulus - u cos(t))/sin(t) sin(n t))
tolerance: { relative: 0.005 }
statement:
  en: |
    A linear model for the hares $R_n$ and the lynxes $L_n$ of generation $n$ is
    $$\begin{cases} {{hares}} \\ {{lynxes}} \end{cases}$$
    with $R_0 = {{R0}}$ and $L_0 = {{L0}}$. The eigenvalues of its matrix are complex, with modulus $r$ and angles $\pm\theta$. You will need a calculator.
  pt-BR: |
    Um modelo linear para as lebres $R_n$ e os linces $L_n$ da geração $n$ é
    $$\begin{cases} {{hares}} \\ {{lynxes}} \end{cases}$$
    com $R_0 = {{R0}}$ e $L_0 = {{L0}}$. Os autovalores da matriz são complexos, de módulo $r$ e argumentos $\pm\theta$. Use uma calculadora.
parts:
  - id: modulus
    kind: number
    ask: { en: Find $r$., pt-BR: Calcule $r$. }
    prompt: r =
    answer: modulus
    tolerance: { decimals: 4 }
    mistakes:
      - answer: D
        when: abs(D - 1) > 0.001
        feedback:
          en: The determinant is the square of the modulus.
          pt-BR: O determinante é o quadrado do módulo.
  - id: angle
    kind: number
    ask:
      {
        en: 'Find $\theta$, in radians, between $0$ and $\pi$.',
        pt-BR: 'Calcule $\theta$, em radianos, entre $0$ e $\pi$.',
      }
    prompt: \theta =
    answer: angle
    tolerance: { relative: 0.002 }
    mistakes:
      - answer: 180 angle/pi
        feedback: { en: Give the angle in radians., pt-BR: Dê o ângulo em radianos. }
      - answer: angle - pi
        when: a1 < b2
        feedback:
          en: The real part is negative, so the arctangent alone gives the wrong quadrant.
          pt-BR: A parte real é negativa; por isso, o arco-tangente sozinho dá o quadrante errado.
  - id: hares
    kind: formula
    ask: { en: "Find a formula for $R_n$, in real form.", pt-BR: "Encontre uma fórmula para $R_n$, na forma real." }
    prompt: R_n =
    answer: system.closedForms[1]
    follows: { from: { modulus: modulus, angle: angle }, answer: "wave(R0, next[1], angle)" }
  - id: lynxes
    kind: formula
    ask: { en: "Find a formula for $L_n$, in real form.", pt-BR: "Encontre uma fórmula para $L_n$, na forma real." }
    prompt: L_n =
    answer: system.closedForms[2]
    follows: { from: { modulus: modulus, angle: angle }, answer: "wave(L0, next[2], angle)" }
  - id: amplitude
    kind: choice
    ask:
      en: "Strictly speaking, the amplitude of the oscillation:"
      pt-BR: "A rigor, a amplitude da oscilação:"
    options:
      grows: { en: grows, pt-BR: cresce }
      decays: { en: decays, pt-BR: decai }
      constant: { en: stays constant, pt-BR: fica constante }
    answer: if(D > 1, "grows", D < 1, "decays", "constant")
hint:
  en: The determinant is $r^2$ and the trace is $2r\cos\theta$. Each population has the form $r^n (C_1 \cos n\theta + C_2 \sin n\theta)$.
  pt-BR: O determinante é $r^2$, e o traço é $2r\cos\theta$. Cada população tem a forma $r^n (C_1 \cos n\theta + C_2 \operatorname{sen} n\theta)$.
solution:
  en: |
    **The eigenvalues.** The matrix ${{system.matrix}}$ has trace $T = {{system.trace}}$ and determinant $D = {{D}}$. The roots of $\lambda^2 - T\lambda + D = 0$ are
    $$\lambda \approx {{approx "system.trace/2"}} \pm {{approx "abs(im(system.eigenvalues[1]))"}}\, i.$$

    **Polar form.** The modulus is $r = \sqrt{D} {{#if "isShort(modulus, 4)"}}={{else}}\approx{{/if}} {{approx modulus}}$. From $\cos\theta = T/(2r)$, the angle is $\theta \approx {{approx angle digits=5}}$; the arctangent of the imaginary part over the real part gives it only when $T > 0$.

    **The formulas.** Each population has the form $r^n (C_1 \cos n\theta + C_2 \sin n\theta)$. For the hares, $n = 0$ and $n = 1$ give
    $$C_1 = R_0, \qquad C_2 = \frac{R_1/r - R_0 \cos\theta}{\sin\theta},$$
    and likewise for the lynxes. One step of the system gives $R_1 = {{value "next[1]"}}$ and $L_1 = {{value "next[2]"}}$, so
    $$\begin{aligned} R_n &\approx {{approx "wave(R0, next[1], approximate(angle))" digits=5}} \\ L_n &\approx {{approx "wave(L0, next[2], approximate(angle))" digits=5}} \end{aligned}$$

    **What it means.** One cycle takes $2\pi/\theta \approx {{approx "system.period()" digits=3}}$ generations.
    {{#if "D > 1"}}As $r > 1$, the oscillation **grows**.{{else if "D < 1"}}As $r < 1$, the oscillation **decays**.{{else}}As $r = 1$, the amplitude **stays constant**.{{/if}}
    {{#if "a1 == 1.514 and D == 0.99985"}}The book rounds to $r = 1$ and $\theta = \pi/4$, and so finds an exact cycle of eight generations.{{/if}}
    Both sequences swing about zero and take negative values, so the model can describe departures from an equilibrium, but not the populations themselves.

    {{plot "timeSeries(system, [R0, L0], 20)"}}

    {{plot "phaseDiagram(system, [[R0, L0]], 20, [[0, 0]])"}}
  pt-BR: |
    **Os autovalores.** A matriz ${{system.matrix}}$ tem traço $T = {{system.trace}}$ e determinante $D = {{D}}$. As raízes de $\lambda^2 - T\lambda + D = 0$ são
    $$\lambda \approx {{approx "system.trace/2"}} \pm {{approx "abs(im(system.eigenvalues[1]))"}}\, i.$$

    **Forma polar.** O módulo é $r = \sqrt{D} {{#if "isShort(modulus, 4)"}}={{else}}\approx{{/if}} {{approx modulus}}$. De $\cos\theta = T/(2r)$, vem $\theta \approx {{approx angle digits=5}}$; o arco-tangente da parte imaginária sobre a real só dá esse ângulo quando $T > 0$.

    **As fórmulas.** Cada população tem a forma $r^n (C_1 \cos n\theta + C_2 \operatorname{sen} n\theta)$. Para as lebres, $n = 0$ e $n = 1$ dão
    $$C_1 = R_0, \qquad C_2 = \frac{R_1/r - R_0 \cos\theta}{\operatorname{sen}\theta},$$
    e o mesmo vale para os linces. Um passo do sistema dá $R_1 = {{value "next[1]"}}$ e $L_1 = {{value "next[2]"}}$; logo,
    $$\begin{aligned} R_n &\approx {{approx "wave(R0, next[1], approximate(angle))" digits=5}} \\ L_n &\approx {{approx "wave(L0, next[2], approximate(angle))" digits=5}} \end{aligned}$$

    **Interpretação.** Um ciclo dura $2\pi/\theta \approx {{approx "system.period()" digits=3}}$ gerações.
    {{#if "D > 1"}}Como $r > 1$, a oscilação **cresce**.{{else if "D < 1"}}Como $r < 1$, a oscilação **decai**.{{else}}Como $r = 1$, a amplitude **fica constante**.{{/if}}
    {{#if "a1 == 1.514 and D == 0.99985"}}O livro arredonda para $r = 1$ e $\theta = \pi/4$ e, por isso, encontra um ciclo exato de oito gerações.{{/if}}
    As duas sequências oscilam em torno de zero e assumem valores negativos; assim, o modelo pode descrever desvios em relação a um equilíbrio, mas não as próprias populações.

    {{plot "timeSeries(system, [R0, L0], 20)"}}

    {{plot "phaseDiagram(system, [[R0, L0]], 20, [[0, 0]])"}}
