id: holling-tanner
title: { en: The Holling-Tanner model, pt-BR: O modelo de Holling-Tanner }
source: Martinez (2018), eq. 1.86–1.87
difficulty: hard
hidden: # with a close to r, the prey neither escapes its predators nor nearly dies out
  appetite: { from: 0.8, to: 1.4, step: 0.1 }
params:
  r: { oneOf: [0.8, 1, 1.2, 1.5] }
  K: { oneOf: [8, 10, 12, 16, 20] }
  a: { value: "round(appetite r, 1)" }
  f: { oneOf: [0.5, 1] }
  s: { oneOf: [0.1, 0.15, 0.2, 0.5, 0.6, 0.8] }
require:
  - { holds: "min(r, K, f, s) > 0 and a >= 0", because: "r, K, f and s must be positive, and a cannot be negative" }
  - { holds: 'coexistence.stability != "borderline"', because: the Jacobian matrix must decide the stability }
drawUntil:
  - abs(coexistence.trace) > 0.05 and abs(J[1][1]) > 0.08
presets:
  sample: { r: 1, K: 10, a: 1, f: 1, s: 0.5 }
  cycling: { r: 1, K: 10, a: 2, f: 0.5, s: 0.1 }
let:
  system: continuousSystem(N' = r N (1 - N/K) - a N P/(N + f), P' = s P (1 - P/N))
  quadratic: N^2 + (f - K + a K/r) N - K f
  root: max(polynomialRoots(quadratic))
  point: if(isRational(root), root, approximate(root)) * [1, 1]
  coexistence: system.at(point)
  J: coexistence.matrix
  start: "[if(coexistence.isStable, 1.8, 1.2) point[1], point[2]]"
tolerance: { relative: 0.005 }
statement:
  en: |
    A population of prey, $N$, grows logistically. Its predators, $P$, can each eat only so much, and their carrying capacity is the number of prey:
    $$\frac{dN}{dt} = rN\left(1 - \frac{N}{K}\right) - \frac{aNP}{N + f}, \qquad \frac{dP}{dt} = sP\left(1 - \frac{P}{N}\right).$$
    Take $r = {{r}}$, $K = {{K}}$, $a = {{a}}$, $f = {{f}}$ and $s = {{s}}$. Use a calculator, and keep five significant digits in your working.
  pt-BR: |
    Uma população de presas, $N$, cresce de modo logístico. Seus predadores, $P$, têm apetite limitado, e a capacidade de suporte deles é o número de presas:
    $$\frac{dN}{dt} = rN\left(1 - \frac{N}{K}\right) - \frac{aNP}{N + f}, \qquad \frac{dP}{dt} = sP\left(1 - \frac{P}{N}\right).$$
    Tome $r = {{r}}$, $K = {{K}}$, $a = {{a}}$, $f = {{f}}$ e $s = {{s}}$. Use uma calculadora e mantenha cinco algarismos significativos nas contas.
parts:
  - id: equilibrium
    kind: sequence
    ask:
      en: Find the equilibrium $(N^*, P^*)$ at which both populations are positive.
      pt-BR: Encontre o equilíbrio $(N^*; P^*)$ em que as duas populações são positivas.
    answer: point
  - id: jacobian
    kind: matrix
    ask:
      en: Find the Jacobian matrix of the right-hand sides at that equilibrium.
      pt-BR: Calcule a matriz jacobiana dos lados direitos nesse equilíbrio.
    prompt: J =
    answer: J
    tolerance: { relative: 0.01 }
    follows: { from: { equilibrium: point }, answer: "substitute(system.jacobian, N = point[1], P = point[2])" }
    mistakes:
      - answer: "[[-r point[1]/K, J[1][2]], J[2]]"
        when: a > 0.1
        feedback:
          en: The denominator of the predation term depends on $N$ too. Use the quotient rule.
          pt-BR: O denominador do termo de predação também depende de $N$. Use a regra do quociente.
  - id: stability
    kind: choice
    ask: { en: "That equilibrium is:", pt-BR: "Esse equilíbrio é:" }
    options: [stable, unstable]
    answer: coexistence.stability
hint:
  en: The second equation gives $P^* = N^*$, and the first then becomes a quadratic. The sign of the Jacobian's trace decides the stability.
  pt-BR: A segunda equação dá $P^* = N^*$, e a primeira se torna, então, uma equação do segundo grau. O sinal do traço da jacobiana decide a estabilidade.
solution:
  en: |
    **Equilibrium.** The second equation gives $P = N$. The first, divided by $N$, becomes $r(1 - N/K)(N + f) = aN$, that is,
    $${{quadratic}} = 0.$$
    Its positive root is $N^* = P^* \approx {{approx "point[1]"}}$.

    {{steps coexistence}}

    **What it means.** The determinant is always positive in this model, so the trace decides.
    {{#if coexistence.isStable}}Here the populations settle back to the equilibrium after a small disturbance.{{else}}Here the populations leave the equilibrium, but they stay bounded, and so they settle into a lasting oscillation: a limit cycle.{{/if}}

    {{plot "phaseDiagram(system, [start], 40/sqrt(r s), [point])"}}
  pt-BR: |
    **Equilíbrio.** A segunda equação dá $P = N$. A primeira, dividida por $N$, fica $r(1 - N/K)(N + f) = aN$, isto é,
    $${{quadratic}} = 0.$$
    Sua raiz positiva é $N^* = P^* \approx {{approx "point[1]"}}$.

    {{steps coexistence}}

    **Interpretação.** Neste modelo, o determinante é sempre positivo; por isso, quem decide é o traço.
    {{#if coexistence.isStable}}Aqui, as populações voltam ao equilíbrio após uma pequena perturbação.{{else}}Aqui, as populações se afastam do equilíbrio, mas continuam limitadas e acabam em uma oscilação permanente: um ciclo limite.{{/if}}

    {{plot "phaseDiagram(system, [start], 40/sqrt(r s), [point])"}}
