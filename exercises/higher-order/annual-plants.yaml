id: annual-plants
title: { en: Annual plants and their seed bank, pt-BR: Plantas anuais e seu banco de sementes }
source:
  en: Diniz (2024), 1.2.6, problems 1 and 2, and 1.2.7
  pt-BR: Diniz (2024), 1.2.6, problemas 1 e 2, e 1.2.7
difficulty: hard
params:
  alpha: { from: 0.3, to: 0.7, step: 0.1 }
  beta: { oneOf: [0.2, 0.25, 0.3, 0.4, 0.5] }
  gamma: { from: 2, to: 5 }
  sigma: { oneOf: [0.4, 0.5, 0.6, 0.8] }
  P0: { from: 500, to: 2000, step: 250 }
require:
  - { holds: 0 <= alpha <= 1 and 0 <= beta <= 1 and 0 <= sigma <= 1, because: "alpha, beta and sigma are shares" }
  - { holds: gamma > 0 and P0 > 0, because: there must be plants and seeds }
  - { holds: yield > 0, because: some seeds must sprout }
  - { holds: gamma yield != 1, because: at the critical number of seeds the population neither grows nor declines }
drawUntil:
  - 0.03 < abs(gamma yield - 1) < 0.35 and isShort(second, 4)
presets:
  a: { alpha: 0.5, beta: 0.25, gamma: 2, sigma: 0.8, P0: 1000 }
  b: { alpha: 0.6, beta: 0.3, gamma: 2, sigma: 0.8, P0: 1000 }
let:
  first: alpha sigma gamma
  second: beta sigma^2 * (1 - alpha) gamma
  yield: alpha sigma + beta sigma^2 * (1 - alpha)
  plants: recurrence(P(n+2) = first P(n+1) + second P(n), P(0) = P0, P(1) = P0)
  seeds: S(n+2) = first S(n+1) + second S(n)
  root: max(plants.roots)
  critical: 1/yield
tolerance: { relative: 0.005 }
statement:
  en: |
    An annual plant sheds $\gamma = {{gamma}}$ seeds in autumn and dies. A share $\sigma = {{sigma}}$ of the seeds in the soil survives each winter.
    In spring, a share $\alpha = {{alpha}}$ of the one-year-old seeds sprouts, and a share $\beta = {{beta}}$ of the two-year-old ones; older seeds never do.
    The number $P_n$ of plants in year $n$, and the number $S_n$ of one-year-old seeds just before they sprout, satisfy
    $$P_{n+2} = \alpha\sigma\gamma\, P_{n+1} + \beta\sigma^2(1 - \alpha)\gamma\, P_n, \qquad S_{n+1} = \sigma\gamma\, P_n.$$
    Take $P_0 = P_1 = {{P0}}$. Use a calculator or a spreadsheet.
  pt-BR: |
    Uma planta anual produz $\gamma = {{gamma}}$ sementes no outono e morre. Uma fração $\sigma = {{sigma}}$ das sementes no solo sobrevive a cada inverno.
    Na primavera, germina uma fração $\alpha = {{alpha}}$ das sementes de um ano e uma fração $\beta = {{beta}}$ das de dois anos; as mais velhas não germinam.
    O número $P_n$ de plantas no ano $n$ e o número $S_n$ de sementes de um ano, logo antes da germinação, satisfazem
    $$P_{n+2} = \alpha\sigma\gamma\, P_{n+1} + \beta\sigma^2(1 - \alpha)\gamma\, P_n, \qquad S_{n+1} = \sigma\gamma\, P_n.$$
    Considere $P_0 = P_1 = {{P0}}$. Use uma calculadora ou uma planilha.
parts:
  - id: seed-equation
    kind: recurrence
    ask:
      en: Write one difference equation for $S$ alone, with numerical coefficients.
      pt-BR: Escreva uma única equação de diferenças só para $S$, com coeficientes numéricos.
    answer: seeds
    space: 3
    mistakes:
      - answer: S(n+2) = sigma gamma first S(n+1) + sigma gamma second S(n)
        when: abs(sigma gamma - 1) > 0.05
        feedback:
          en: The factor $\sigma\gamma$ appears on both sides of the equation.
          pt-BR: O fator $\sigma\gamma$ aparece nos dois lados da equação.
  - id: plants
    kind: sequence
    ask:
      en: List $P_2$ to $P_{10}$. Keep the fractions of a plant as you iterate.
      pt-BR: Liste os termos de $P_2$ a $P_{10}$. Mantenha as casas decimais ao iterar.
    answer: plants.terms(2, 10)
  - id: dominant-root
    kind: number
    ask:
      en: Find the larger root of the characteristic equation for $P$.
      pt-BR: Encontre a maior raiz da equação característica de $P$.
    prompt: \lambda_1 =
    answer: root
    tolerance: { relative: 0.002 }
    follows: { from: { seed-equation: seeds }, answer: max(recurrence(seeds).roots) }
  - id: fate
    kind: choice
    ask:
      { en: "In the long run, what does the population do?", pt-BR: "A longo prazo, o que acontece com a população?" }
    options: [grows, declines]
    answer: if(root > 1, "grows", "declines")
    follows: { from: { dominant-root: root } }
  - id: critical-seeds
    kind: number
    ask:
      en: With the other parameters unchanged, which $\gamma$ makes the larger root equal to 1?
      pt-BR: Mantidos os demais parâmetros, qual valor de $\gamma$ torna a maior raiz igual a 1?
    prompt: \gamma =
    answer: critical
    mistakes:
      - answer: 1/(alpha sigma)
        when: second > first/50
        feedback:
          en: The seeds that sprout in their second year count too.
          pt-BR: As sementes que germinam no segundo ano também contam.
hint:
  en: The seeds are a constant multiple of the previous year's plants. For the last part, put $\lambda = 1$ in the characteristic equation.
  pt-BR: As sementes são um múltiplo constante das plantas do ano anterior. No último item, faça $\lambda = 1$ na equação característica.
solution:
  en: |
    **The seeds.** The coefficients are $\alpha\sigma\gamma = {{first}}$ and $\beta\sigma^2(1 - \alpha)\gamma = {{second}}$. Multiply the equation for $P$ by $\sigma\gamma$:
    each $P_k$ becomes $S_{k+1}$, so the seeds obey the same equation as the plants,
    $${{seeds}}.$$

    **The plants.** Iterating from $P_0 = P_1 = {{P0}}$ gives

    {{table "$n$" "range(2, 10)" "$P_n$" "plants.terms(2, 10)" across=true digits=5}}

    **The larger root.** Trying $P_n = \lambda^n$ gives ${{plants.characteristic}}$, so
    $$\lambda_1 = {{filled "(first + sqrt(first^2 + 4 * second))/2"}} \approx {{approx root digits=5}}.$$
    Diniz states a condition on $\beta$ for real roots, but none is needed: nothing under the square root is negative.

    **The fate.** In the long run the population is multiplied by about $\lambda_1$ a year. As $\lambda_1 {{#if "root > 1"}}>{{else}}<{{/if}} 1$, it {{#if "root > 1"}}grows{{else}}declines{{/if}}.

    **The critical number of seeds.** With $\lambda = 1$ the characteristic equation says that a plant just replaces itself:
    $$\gamma = \frac{1}{\alpha\sigma + \beta\sigma^2(1 - \alpha)} = {{filled "1/yield"}} \approx {{approx critical digits=4}}.$$
    These plants shed {{#if "root > 1"}}more{{else}}fewer{{/if}} seeds than that.

    {{plot "plants.upTo(20)"}}
  pt-BR: |
    **As sementes.** Os coeficientes são $\alpha\sigma\gamma = {{first}}$ e $\beta\sigma^2(1 - \alpha)\gamma = {{second}}$. Multiplique a equação de $P$ por $\sigma\gamma$:
    cada $P_k$ vira $S_{k+1}$, de modo que as sementes obedecem à mesma equação que as plantas,
    $${{seeds}}.$$

    **As plantas.** Iterando a partir de $P_0 = P_1 = {{P0}}$, obtemos

    {{table "$n$" "range(2, 10)" "$P_n$" "plants.terms(2, 10)" across=true digits=5}}

    **A maior raiz.** Substituindo $P_n = \lambda^n$, vem ${{plants.characteristic}}$, logo
    $$\lambda_1 = {{filled "(first + sqrt(first^2 + 4 * second))/2"}} \approx {{approx root digits=5}}.$$
    Diniz impõe uma condição sobre $\beta$ para que as raízes sejam reais, mas ela é desnecessária: nenhuma parcela do radicando é negativa.

    **A tendência.** A longo prazo, a população é multiplicada por cerca de $\lambda_1$ a cada ano. Como $\lambda_1 {{#if "root > 1"}}>{{else}}<{{/if}} 1$, ela {{#if "root > 1"}}cresce{{else}}diminui{{/if}}.

    **O número crítico de sementes.** Com $\lambda = 1$, a equação característica diz que cada planta apenas se repõe:
    $$\gamma = \frac{1}{\alpha\sigma + \beta\sigma^2(1 - \alpha)} = {{filled "1/yield"}} \approx {{approx critical digits=4}}.$$
    Estas plantas produzem {{#if "root > 1"}}mais{{else}}menos{{/if}} sementes do que isso.

    {{plot "plants.upTo(20)"}}
