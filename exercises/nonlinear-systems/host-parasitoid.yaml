id: host-parasitoid
title: { en: Hosts and parasitoids, pt-BR: Hospedeiros e parasitoides }
source:
  {
    en: "Diniz (2024), 2.4, exercise 4, after May (1978)",
    pt-BR: "Diniz (2024), 2.4, exercício 4, com base em May (1978)",
  }
difficulty: hard
params:
  phi: { oneOf: [1.5, 2, 2.5, 3, 4] }
  alpha: { from: 0.01, to: 0.1, step: 0.01 }
  beta: { oneOf: [0.4, 0.5, 0.6, 0.8, 1.5, 2, 2.5, 3] }
require:
  - { holds: phi > 1, because: the hosts must multiply when there are no parasitoids }
  - { holds: alpha > 0 and beta > 0, because: alpha and beta must be positive }
presets:
  clumped: { phi: 2, alpha: 0.05, beta: 0.5 }
  spread: { phi: 4, alpha: 0.1, beta: 2 }
let:
  system: discreteSystem(H(n+1) = phi H(n) (1 + alpha P(n)/beta)^(-beta), P(n+1) = H(n) - H(n+1)/phi)
  coexistence: system.positive()
  point: coexistence.point
  J: coexistence.matrix
  start: "[1.2 point[1], point[2]]"
tolerance: { relative: 0.005 }
statement:
  en: |
    In May's model, the hosts $H_n$ that escape attack reproduce, and each of the others yields one parasitoid of the next generation, $P_{n+1}$:
    $$H_{n+1} = \phi H_n \left(1 + \frac{\alpha P_n}{\beta}\right)^{-\beta}, \qquad P_{n+1} = H_n - \frac{H_{n+1}}{\phi}.$$
    Take $\phi = {{phi}}$, $\alpha = {{alpha}}$ and $\beta = {{beta}}$. Let $J$ be the Jacobian matrix of the map that takes $(H_n, P_n)$ to $(H_{n+1}, P_{n+1})$. Call an equilibrium stable if both eigenvalues of $J$ have modulus below 1 there, and unstable otherwise. Use a calculator, and keep five significant digits as you work.
  pt-BR: |
    No modelo de May, os hospedeiros $H_n$ que escapam do ataque se reproduzem, e cada um dos demais dá origem a um parasitoide da geração seguinte, $P_{n+1}$:
    $$H_{n+1} = \phi H_n \left(1 + \frac{\alpha P_n}{\beta}\right)^{-\beta}, \qquad P_{n+1} = H_n - \frac{H_{n+1}}{\phi}.$$
    Tome $\phi = {{phi}}$, $\alpha = {{alpha}}$ e $\beta = {{beta}}$. Seja $J$ a matriz jacobiana da função que leva $(H_n, P_n)$ em $(H_{n+1}, P_{n+1})$. Dizemos que um equilíbrio é estável se, nele, os dois autovalores de $J$ têm módulo menor que 1, e instável caso contrário. Use uma calculadora e mantenha cinco algarismos significativos nas contas.
parts:
  - id: equilibrium
    kind: sequence
    ask:
      en: Find the equilibrium $(H^*, P^*)$ at which both populations are positive.
      pt-BR: Encontre o equilíbrio $(H^*, P^*)$ em que as duas populações são positivas.
    answer: point
  - id: jacobian
    kind: matrix
    ask: { en: Find $J$ at that equilibrium., pt-BR: Calcule $J$ nesse equilíbrio. }
    prompt: J =
    answer: J
    tolerance: { relative: 0.01 }
    follows: { from: { equilibrium: point }, answer: "substitute(system.jacobian, H = point[1], P = point[2])" }
    mistakes:
      - answer: "[J[1], [J[2][1], 0]]"
        feedback:
          en: In the second equation, $H_{n+1}$ depends on $P_n$ too. Substitute the first equation before you differentiate.
          pt-BR: Na segunda equação, $H_{n+1}$ também depende de $P_n$. Substitua a primeira equação antes de derivar.
  - id: spectral-radius
    kind: number
    ask:
      en: Find the spectral radius of that matrix, the largest modulus of an eigenvalue.
      pt-BR: Calcule o raio espectral dessa matriz, isto é, o maior módulo de um autovalor.
    answer: coexistence.spectralRadius
    follows: { from: { jacobian: J }, answer: spectrum(J).spectralRadius }
    mistakes:
      - answer: coexistence.determinant
        when: coexistence.oscillates and beta != 1
        feedback:
          en: For complex eigenvalues, the determinant is the square of the modulus.
          pt-BR: Para autovalores complexos, o determinante é o quadrado do módulo.
  - id: stability
    kind: choice
    ask: { en: "That equilibrium is:", pt-BR: "Esse equilíbrio é:" }
    options: [stable, unstable]
    answer: if(coexistence.isStable, "stable", "unstable")
    follows: { from: { spectral-radius: own }, answer: 'if(own < 1, "stable", "unstable")' }
  - id: stable-range
    kind: interval
    ask:
      en: Keep $\phi$ and $\alpha$. For which $\beta > 0$ is the positive equilibrium stable?
      pt-BR: Mantidos $\phi$ e $\alpha$, para quais $\beta > 0$ o equilíbrio positivo é estável?
    prompt: \beta \in
    answer: interval(0, 1)
    fixed: true
    mistakes:
      - answer: interval(1, inf)
        feedback:
          en: Check whether the determinant rises or falls as $\beta$ grows.
          pt-BR: Confira se o determinante aumenta ou diminui quando $\beta$ cresce.
hint:
  en: At the equilibrium, a share $1/\phi$ of the hosts escapes. For the last part, write the determinant of $J$ in terms of $\beta$, and try $\beta = 1$.
  pt-BR: No equilíbrio, escapa uma fração $1/\phi$ dos hospedeiros. No último item, escreva o determinante de $J$ em função de $\beta$ e experimente $\beta = 1$.
solution:
  en: |
    **Equilibrium.** For $H^* > 0$, the first equation needs $(1 + \alpha P^*/\beta)^{\beta} = \phi$, and the second gives $P^* = H^*(1 - 1/\phi)$. So
    $$P^* = \frac{\beta}{\alpha}\left(\phi^{1/\beta} - 1\right) \approx {{approx "point[2]"}}, \qquad H^* = \frac{\phi P^*}{\phi - 1} \approx {{approx "point[1]"}}.$$
    Put the first equation into the second before differentiating.

    {{steps coexistence}}

    **Any $\beta$.** The same calculation with letters gives
    $$D = \frac{\phi}{\phi - 1}\,\beta\left(1 - \phi^{-1/\beta}\right), \qquad T = 1 + \frac{D}{\phi}.$$
    Since $\phi > 1$, the condition $|T| < 1 + D$ always holds, and stability comes down to $D < 1$. Now $D$ increases with $\beta$ and equals 1 at $\beta = 1$, so the equilibrium is stable exactly for $0 < \beta < 1$. A small $\beta$ means attacks concentrated on few hosts, which leaves a refuge for the rest.

    {{plot "phaseDiagram(system, [start], if(beta < 1, 40, 20), [point])"}}
  pt-BR: |
    **Equilíbrio.** Para $H^* > 0$, a primeira equação exige $(1 + \alpha P^*/\beta)^{\beta} = \phi$, e a segunda dá $P^* = H^*(1 - 1/\phi)$. Assim,
    $$P^* = \frac{\beta}{\alpha}\left(\phi^{1/\beta} - 1\right) \approx {{approx "point[2]"}}, \qquad H^* = \frac{\phi P^*}{\phi - 1} \approx {{approx "point[1]"}}.$$
    Antes de derivar, substitua a primeira equação na segunda.

    {{steps coexistence}}

    **Para $\beta$ qualquer.** A mesma conta, feita com letras, dá
    $$D = \frac{\phi}{\phi - 1}\,\beta\left(1 - \phi^{-1/\beta}\right), \qquad T = 1 + \frac{D}{\phi}.$$
    Como $\phi > 1$, a condição $|T| < 1 + D$ vale sempre, e a estabilidade se reduz a $D < 1$. Ora, $D$ cresce com $\beta$ e vale 1 em $\beta = 1$; logo, o equilíbrio é estável exatamente para $0 < \beta < 1$. Um $\beta$ pequeno representa ataques concentrados em poucos hospedeiros, o que deixa um refúgio para os demais.

    {{plot "phaseDiagram(system, [start], if(beta < 1, 40, 20), [point])"}}
