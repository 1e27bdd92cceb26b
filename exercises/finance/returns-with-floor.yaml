id: returns-with-floor
title: { en: Random returns with a floor, pt-BR: Retornos aleatórios com um piso }
source: Martinez (2018), eq. 1.79
difficulty: hard
hidden:
  m1: { oneOf: [0, 1] }
  m2: { oneOf: [0, 1] }
  m3: { oneOf: [0, 1] }
  m4: { oneOf: [0, 1] }
  m5: { oneOf: [0, 1] }
params:
  u: { oneOf: [1.2, 1.4, 1.5, 1.6, 1.8, 2] }
  d: { from: 0.4, to: 0.7, step: 0.1 }
  p: { from: 0.3, to: 0.55, step: 0.05 }
  gmin: { from: 0.3, to: 0.6, step: 0.1 }
  ups: { value: "[m1, m2, m3, m4, m5]" }
require:
  - { holds: u > 0 and d > 0 and gmin > 0, because: the factors and the floor must be positive }
  - { holds: 0 < p < 1, because: both factors must be possible }
  - holds: count(ups) >= 1 and all([move == 0 or move == 1 for move in ups])
    because: ups lists the moves, with 1 for u and 0 for d
  - holds: max(u, d) > 1 and p ln(u) + (1 - p) ln(d) < 0
    because: a power-law tail needs a factor above 1 and a negative mean logarithm
drawUntil:
  - 2 <= sum(ups) <= 3
  - floorActs and path[-1] > gmin
  - 0.7 <= exponent <= 3.5 and abs(exponent - 1) > 0.05
presets:
  sample: { u: 1.5, d: 0.5, p: 0.4, gmin: 0.4, ups: [0, 0, 1, 1, 0] }
let:
  length: count(ups)
  factors: "[if(move == 1, u, d) for move in ups]"
  path: pathWithFloor(factors, gmin)
  unfloored: pathWithFloor(factors, 0)
  before: "[join(1, path)[j] factors[j] for j in range(1, length)]"
  floorActs: path[-1] > 1.01 unfloored[-1]
  asset: flooredReturns(u, d, p, gmin)
  exponent: asset.tailExponent
statement:
  en: >-
    In each period, independently, the value of an investment is multiplied by a factor $k_n$, which is $u = {{u}}$ with probability
    $p = {{p}}$ and otherwise $d = {{d}}$. A guarantee keeps it from ending a period below {{gmin}} times its initial value. So the
    gain, the ratio of its value to the initial one, obeys $g_n = \max({{gmin}},\; k_n\, g_{n-1})$, with $g_0 = 1$.
  pt-BR: >-
    A cada período, de forma independente, um capital é multiplicado por um fator $k_n$, que vale $u = {{u}}$, com probabilidade
    $p = {{p}}$, ou $d = {{d}}$, caso contrário. Uma garantia impede que ele termine um período abaixo de {{gmin}} vezes o valor
    inicial. Assim, o ganho, razão entre o capital e o seu valor inicial, obedece a $g_n = \max({{gmin}};\; k_n\, g_{n-1})$, com $g_0 = 1$.
parts:
  - id: path
    kind: sequence
    ask:
      en: In one run, the factors were {{factors}}, in that order. List the gain after each of them, from $g_1$ on.
      pt-BR: Em uma trajetória, os fatores foram {{factors}}, nessa ordem. Liste o ganho após cada um deles, a partir de $g_1$.
    answer: path
    tolerance: { relative: 0.003 }
    mistakes:
      - answer: unfloored
        when: floorActs
        feedback: { en: The floor has been left out., pt-BR: O piso não foi levado em conta. }
      - answer: "[max(gmin, each) for each in unfloored]"
        when: any([path[j] > 1.01 max(gmin, unfloored[j]) for j in range(1, length)])
        feedback:
          en: Once the gain is raised to the floor, the next factor acts on the raised value.
          pt-BR: Depois que o ganho é elevado ao piso, o fator seguinte incide sobre o valor já elevado.
  - id: tail-exponent
    kind: number
    ask:
      en: >-
        In the long run, the probability that $g \ge x$ falls like $x^{-a}$ for large $x$, where $a > 0$ makes the mean of
        $k^a$ equal to 1. Find $a$ numerically, with a calculator or a spreadsheet.
      pt-BR: >-
        A longo prazo, a probabilidade de que $g \ge x$ decai como $x^{-a}$ para $x$ grande, em que $a > 0$ torna a média de
        $k^a$ igual a 1. Calcule $a$ numericamente, com calculadora ou planilha.
    prompt: a =
    answer: exponent
    tolerance: { relative: 0.01 }
    mistakes:
      - answer: 0
        feedback:
          en: Zero solves the equation for any factors. Look for the positive root.
          pt-BR: O zero resolve a equação quaisquer que sejam os fatores. Procure a raiz positiva.
hint:
  en: Compare with the floor at every step. For the exponent, tabulate $p u^a + (1 - p) d^a$ and see where it comes back to 1.
  pt-BR: Compare com o piso a cada passo. Para o expoente, tabele $p u^a + (1 - p) d^a$ e veja onde o valor volta a 1.
solution:
  en: |
    **The run.** Multiply by the factor, and raise the result to {{gmin}} if it is lower.

    {{table "$n$" "range(1, length)" "$k_n$" factors "$k_n g_{n-1}$" before "$g_n$" path digits=6}}

    {{steps asset}}

    The picture shows the share of a long simulated run that was spent at or above each level. On logarithmic axes, a power law is a straight line.

    {{plot asset}}

    The floor turns a log-normal gain into one with a Pareto tail, in which very large fortunes are far more common. The exponent does not depend on the height of the floor.
    {{#if "exponent < 0.999"}}Since $a < 1$, the long-run mean of $g$ is infinite.{{else if "1.001 < exponent < 1.999"}}Since $1 < a < 2$, in the long run $g$ has a finite mean but an infinite variance.{{/if}}
  pt-BR: |
    **A trajetória.** Multiplique pelo fator e, se o resultado ficar abaixo de {{gmin}}, eleve-o a esse valor.

    {{table "$n$" "range(1, length)" "$k_n$" factors "$k_n g_{n-1}$" before "$g_n$" path digits=6}}

    {{steps asset}}

    A figura mostra a fração do tempo que uma longa trajetória simulada passou em cada nível ou acima dele. Em eixos logarítmicos, uma lei de potência é uma reta.

    {{plot asset}}

    O piso transforma um ganho log-normal em um ganho com cauda de Pareto, em que fortunas muito grandes são bem mais comuns. O expoente não depende da altura do piso.
    {{#if "exponent < 0.999"}}Como $a < 1$, a média de $g$ a longo prazo é infinita.{{else if "1.001 < exponent < 1.999"}}Como $1 < a < 2$, a longo prazo $g$ tem média finita, mas variância infinita.{{/if}}
