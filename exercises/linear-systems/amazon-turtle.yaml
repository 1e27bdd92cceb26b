id: amazon-turtle
title: { en: The giant Amazon river turtle, pt-BR: A tartaruga-da-amazônia }
source: { en: "Diniz (2024), 1.3.3 and Theorem 1.2", pt-BR: "Diniz (2024), 1.3.3 e Teorema 1.2" }
difficulty: hard
params:
  gamma: { from: 70, to: 120, step: 10 }
  sigma0: { from: 0.3, to: 0.45, step: 0.05 }
  sigma1: { from: 0.05, to: 0.25, step: 0.05 }
  juvenile: { oneOf: [0.02, 0.05, 0.1, 0.15, 0.2, 0.25] }
  mu: { from: 0.5, to: 0.95, step: 0.05 }
require:
  - { holds: gamma > 0, because: the females must lay eggs }
  - { holds: 0 < sigma0 <= 1 and 0 < sigma1 <= 1 and 0 < juvenile <= 1, because: survivals are shares above 0 }
  - { holds: 0 <= mu <= 1, because: the mortality is a share }
  - { holds: rho != mu, because: the population would neither grow nor decline }
drawUntil:
  - abs(rho/mu - 1) > 0.2
presets:
  book: { gamma: 90, sigma0: 0.408, sigma1: 0.05, juvenile: 0.01, mu: 0.95 }
  protected: { gamma: 90, sigma0: 0.408, sigma1: 0.2, juvenile: 0.2, mu: 0.95 }
let:
  rho: gamma sigma0 sigma1 juvenile
  cycle: lambda^11 - (1 - mu) lambda^10 - rho
  bound: approximate(kojimaBound(cycle))
  immature: "[0 for k in range(1, 10)]"
  # In this form only the positive root is searched for, which is quicker than finding all eleven.
  radius: approximate(realSolutions(lambda = ((1 - mu) lambda^10 + rho)^(1/11), lambda, interval(0, 2 bound))[1])
  newton(x): x - at(cycle, x)/at(derivative(cycle, lambda), x)
  guess: floor(10 radius)/10 + 0.1
  estimates: firstTerms(6, x(n+1) = newton(x(n)), x(0) = guess)
  yearly: approximate(juvenile^(1/8))
  diagram: lifeCycle(leslieMatrix(join(immature, gamma), join(sigma0, sigma1, [yearly for k in range(2, 9)], 1 - mu)), [N_0, N_1, N_2, N_3, N_4, N_5, N_6, N_7, N_8, N_9, N_10])
tolerance: { relative: 0.002 }
statement:
  en: |
    A population of river turtles is counted once a year in eleven classes: eggs ($N_0$), young females of nine successive ages ($N_1$ to $N_9$) and adult females ($N_{10}$). Each adult lays {{gamma}} eggs a year, and {{percent mu}} of the adults die each year. A share $\sigma_k$ of class $k$ reaches class $k + 1$, with $\sigma_0 = {{sigma0}}$, $\sigma_1 = {{sigma1}}$ and $\sigma_2 \sigma_3 \cdots \sigma_9 = {{juvenile}}$.

    The characteristic equation of the Leslie matrix is ${{math "lambda^11 - (1 - mu) lambda^10"}} - \rho = 0$, where $\rho$ is the product of the fecundity and the ten survivals. Kojima's bound says that no root of $\lambda^m + c_1 \lambda^{m-1} + \dots + c_m$ has a modulus above the sum of the two largest of the numbers $|c_k|^{1/k}$. You will need a calculator.
  pt-BR: |
    Uma população de tartarugas é contada uma vez por ano em onze classes: ovos ($N_0$), fêmeas jovens de nove idades sucessivas ($N_1$ a $N_9$) e fêmeas adultas ($N_{10}$). Cada adulta põe {{gamma}} ovos por ano, e {{percent mu}} das adultas morrem a cada ano. Uma fração $\sigma_k$ da classe $k$ chega à classe $k + 1$, com $\sigma_0 = {{sigma0}}$, $\sigma_1 = {{sigma1}}$ e $\sigma_2 \sigma_3 \cdots \sigma_9 = {{juvenile}}$.

    A equação característica da matriz de Leslie é ${{math "lambda^11 - (1 - mu) lambda^10"}} - \rho = 0$, em que $\rho$ é o produto da fecundidade pelas dez sobrevivências. Pela cota de Kojima, nenhuma raiz de $\lambda^m + c_1 \lambda^{m-1} + \dots + c_m$ tem módulo maior que a soma dos dois maiores dentre os números $|c_k|^{1/k}$. Use uma calculadora.
parts:
  - id: rho
    kind: number
    ask: { en: Find $\rho$., pt-BR: Calcule $\rho$. }
    prompt: \rho =
    answer: rho
    mistakes:
      - answer: gamma sigma0 sigma1 juvenile^8
        when: juvenile < 0.99
        feedback:
          en: The last figure given is already the product of eight survivals.
          pt-BR: O último valor dado já é o produto de oito sobrevivências.
  - id: kojima
    kind: number
    ask: { en: Find Kojima's bound for this equation., pt-BR: Calcule a cota de Kojima para essa equação. }
    answer: bound
    follows: { from: { rho: rho } }
    mistakes:
      - answer: 1 - mu + rho
        feedback:
          en: Take the eleventh root of the constant term before you add it.
          pt-BR: Extraia a raiz de índice 11 do termo constante antes de somá-lo.
  - id: spectral-radius
    kind: number
    ask:
      en: Find the spectral radius, which is the one positive root, by a numerical method.
      pt-BR: Encontre, por um método numérico, o raio espectral, que é a única raiz positiva.
    prompt: \lambda_1 =
    answer: radius
    follows: { from: { rho: rho } }
    mistakes:
      - answer: bound
        when: mu < 0.99
        feedback:
          en: Kojima's bound is only an upper limit for the roots. Solve the equation itself.
          pt-BR: A cota de Kojima é apenas um limite superior para as raízes. Resolva a própria equação.
  - id: fate
    kind: choice
    ask: { en: "In the long run, the population:", pt-BR: "A longo prazo, a população:" }
    options: [grows, declines]
    answer: if(rho > mu, "grows", "declines")
    follows: { from: { spectral-radius: radius }, answer: 'if(radius > 1, "grows", "declines")' }
hint:
  en: The positive root lies between $\rho^{1/11}$ and Kojima's bound. Halve that interval a few times, or use Newton's method.
  pt-BR: A raiz positiva está entre $\rho^{1/11}$ e a cota de Kojima. Divida esse intervalo ao meio algumas vezes, ou use o método de Newton.
solution:
  en: |
    **The life cycle.** The diagram spreads the product $\sigma_2 \cdots \sigma_9$ evenly over its eight years. Only the product matters.

    {{plot diagram}}

    Going once round the cycle takes eleven years and multiplies by
    $$\rho = {{filled "gamma * sigma0 * sigma1 * juvenile"}} = {{rho}}.$$

    **Kojima's bound.** In ${{cycle}} = 0$, every $c_k$ but $c_1$ and $c_{11}$ is zero, so
    $$|\lambda| \le {{value "1 - mu"}} + {{bracketed rho}}^{1/11} \approx {{approx bound digits=5}}.$$
    {{#if "bound < 1"}}The bound is below 1, which already proves that the population declines.{{else}}The bound is not below 1, so it proves nothing about the population's fate.{{/if}}

    **The spectral radius.** The polynomial $p$ changes sign between $\rho^{1/11} \approx {{approx "rho^(1/11)" digits=5}}$ and the bound, and trying tenths puts the root just below {{approx guess}}. From there, Newton's method $x_{k+1} = x_k - p(x_k)/p'(x_k)$ gives

    {{table "$k$" "range(0, 5)" "$x_k$" estimates across=true digits=6}}

    So $\lambda_1 \approx {{approx radius}}$.
    {{#if "rho > mu"}}The population **grows**, in the long run by about {{percent "radius - 1" digits=2}} a year.{{else}}The population **declines**, in the long run by about {{percent "1 - radius" digits=2}} a year.{{/if}}
    As a check, the polynomial is ${{value "mu - rho"}}$ at $\lambda = 1$, and the root is above 1 exactly when that value is negative.

    Diniz takes Kojima's bound for the spectral radius. With the book's numbers the bound is 0.7453 and the radius 0.7000; with protection they are 1.0856 and 1.0402, where the book prints 1.05.
  pt-BR: |
    **O ciclo de vida.** O diagrama reparte o produto $\sigma_2 \cdots \sigma_9$ igualmente pelos oito anos. Só o produto importa.

    {{plot diagram}}

    Uma volta completa no ciclo leva onze anos e multiplica por
    $$\rho = {{filled "gamma * sigma0 * sigma1 * juvenile"}} = {{rho}}.$$

    **A cota de Kojima.** Em ${{cycle}} = 0$, todos os $c_k$, exceto $c_1$ e $c_{11}$, são nulos; logo,
    $$|\lambda| \le {{value "1 - mu"}} + {{bracketed rho}}^{1/11} \approx {{approx bound digits=5}}.$$
    {{#if "bound < 1"}}A cota é menor que 1, o que já prova que a população diminui.{{else}}Como a cota não é menor que 1, ela nada prova sobre o destino da população.{{/if}}

    **O raio espectral.** O polinômio $p$ troca de sinal entre $\rho^{1/11} \approx {{approx "rho^(1/11)" digits=5}}$ e a cota; testando de décimo em décimo, vê-se que a raiz está pouco abaixo de {{approx guess}}. A partir daí, o método de Newton, $x_{k+1} = x_k - p(x_k)/p'(x_k)$, dá

    {{table "$k$" "range(0, 5)" "$x_k$" estimates across=true digits=6}}

    Logo, $\lambda_1 \approx {{approx radius}}$.
    {{#if "rho > mu"}}A população **cresce**, a longo prazo, cerca de {{percent "radius - 1" digits=2}} ao ano.{{else}}A população **diminui**, a longo prazo, cerca de {{percent "1 - radius" digits=2}} ao ano.{{/if}}
    Para conferir: em $\lambda = 1$ o polinômio vale ${{value "mu - rho"}}$, e a raiz é maior que 1 exatamente quando esse valor é negativo.

    Diniz toma a cota de Kojima como se fosse o raio espectral. Com os dados do livro, a cota é 0,7453 e o raio, 0,7000; com proteção, são 1,0856 e 1,0402, e o livro traz 1,05.
