id: ricker
title: { en: The Ricker model, pt-BR: O modelo de Ricker }
source: { en: "Diniz (2024), 2.4, exercise 3", pt-BR: "Diniz (2024), 2.4, exercício 3" }
difficulty: medium
params:
  alpha: { from: 1.5, to: 14, step: 0.5, except: [2.5, 3, 7, 7.5, 8] }
  beta: { oneOf: [0.001, 0.002, 0.0025, 0.004, 0.005, 0.008, 0.01, 0.02, 0.025, 0.04, 0.05] }
require:
  - { holds: alpha > 1 and beta > 0, because: a positive fixed point needs alpha > 1 and beta > 0 }
presets:
  sample: { alpha: 5, beta: 0.01 }
let:
  f(P): alpha P exp(-beta P)
  slope(P): derivative(f, P)
  model: map(f, P)
  point: model.points[-1]
  branch: mapFamily(u P exp(-beta P), P, u, interval(1, inf), "alpha").branches[2]
  picture: cobweb(model, interval(0, 1.25 max(point.value, alpha/(e beta))), 14, 0.1 point.value)
tolerance: { relative: 0.005 }
statement:
  en: |
    In Ricker's model, a fish population of $P_n$ thousand in generation $n$ follows $P_{n+1} = f(P_n)$, where
    $$f(P) = \alpha P e^{-\beta P}.$$
    Here $\alpha = {{alpha}}$ is the growth factor of a sparse population, and $\beta = {{beta}}$ measures the effect of crowding.
  pt-BR: |
    No modelo de Ricker, uma população de $P_n$ mil peixes na geração $n$ obedece a $P_{n+1} = f(P_n)$, em que
    $$f(P) = \alpha P e^{-\beta P}.$$
    Aqui, $\alpha = {{alpha}}$ é o fator de crescimento em baixa densidade, e $\beta = {{beta}}$ mede o efeito da superpopulação.
parts:
  - id: equilibrium
    kind: number
    ask: { en: Find the positive fixed point., pt-BR: Encontre o ponto fixo positivo. }
    prompt: P^* =
    answer: point.value
    mistakes:
      - answer: log10(alpha)/beta
        feedback:
          en: Undo the exponential with the natural logarithm, not with that of base 10.
          pt-BR: Desfaça a exponencial com o logaritmo natural, e não com o de base 10.
      - answer: -point.value
        feedback:
          en: The exponent has a minus sign. A population cannot be negative.
          pt-BR: O expoente tem sinal de menos. Uma população não pode ser negativa.
  - id: multiplier
    kind: number
    tolerance: { relative: 0.01 }
    ask: { en: Calculate $f'$ at that point., pt-BR: Calcule $f'$ nesse ponto. }
    prompt: f'(P^*) =
    answer: point.multiplier
    follows: { from: { equilibrium: own }, answer: slope(own) }
    mistakes:
      - answer: -ln(alpha)
        feedback:
          en: The product rule gives two terms.
          pt-BR: A regra do produto dá duas parcelas.
      - answer: 1 + ln(alpha)
        when: alpha > 1.05
        feedback:
          en: The derivative of the exponent is negative.
          pt-BR: A derivada do expoente é negativa.
  - id: stability
    kind: choice
    ask: { en: Is that point stable or unstable?, pt-BR: Esse ponto é estável ou instável? }
    options: [stable, unstable]
    answer: point.stability
    follows: { from: { multiplier: own }, answer: 'if(abs(own) <= 1, "stable", "unstable")' }
  - id: stable-range
    kind: interval
    fixed: true
    ask:
      en: For which $\alpha > 1$ is $|f'| < 1$ at the positive fixed point?
      pt-BR: Para quais $\alpha > 1$ vale $|f'| < 1$ no ponto fixo positivo?
    prompt: \alpha \in
    answer: branch.stableRange
    mistakes:
      - answer: interval(1, inf)
        feedback:
          en: The multiplier must also be greater than $-1$.
          pt-BR: O multiplicador também precisa ser maior que $-1$.
      - answer: interval(1, e)
        feedback:
          en: A negative multiplier is allowed too, down to $-1$.
          pt-BR: O multiplicador também pode ser negativo, até $-1$.
hint:
  en: At the positive fixed point $\alpha e^{-\beta P} = 1$. Use this to simplify $f'$.
  pt-BR: No ponto fixo positivo, $\alpha e^{-\beta P} = 1$. Use isso para simplificar $f'$.
solution:
  en: |
    {{steps model}}

    {{steps branch}}

    In general, $\alpha e^{-\beta P} = 1$ gives $P^* = (\ln \alpha)/\beta$, and $|1 - \ln \alpha| < 1$ means $0 < \ln \alpha < 2$. So $\beta$ sets the size of the population, and $\alpha$ alone its stability: beyond $e^2 \approx 7.39$ a large generation is followed by a crash, and the population keeps fluctuating.

    {{plot picture}}
  pt-BR: |
    {{steps model}}

    {{steps branch}}

    Em geral, $\alpha e^{-\beta P} = 1$ dá $P^* = (\ln \alpha)/\beta$, e $|1 - \ln \alpha| < 1$ equivale a $0 < \ln \alpha < 2$. Assim, $\beta$ determina o tamanho da população, e só $\alpha$ decide a estabilidade: acima de $e^2 \approx 7{,}39$, a uma geração numerosa segue-se um colapso, e a população não para de flutuar.

    {{plot picture}}
