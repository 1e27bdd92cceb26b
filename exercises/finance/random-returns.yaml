id: random-returns
title: { en: Random returns, pt-BR: Retornos aleatórios }
source: Martinez (2018), eq. 1.75–1.77
difficulty: hard
params:
  u: { from: 1.2, to: 1.8, step: 0.1 }
  d: { from: 0.5, to: 0.9, step: 0.05 }
  p: { from: 0.4, to: 0.6, step: 0.05 }
  N: { from: 15, to: 40, step: 5 }
require:
  - { holds: u > 0 and d > 0, because: the factors must have logarithms }
  - { holds: 0 <= p <= 1, because: p is a probability }
  - { holds: isWhole(N) and N >= 1, because: N counts periods }
drawUntil:
  - 0.97 <= p u + (1 - p) d <= 1.12
  # A mean near zero would be lost in the rounding of the logarithms.
  - abs(asset.logMean) >= 0.02 N
presets:
  sample: { u: 1.5, d: 0.6, p: 0.5, N: 20 }
let:
  asset: randomReturns(u, d, p, N)
  logMean: approximate(asset.logMean)
  deviation: approximate(asset.logDeviation)
  meanGain: approximate(asset.meanGain)
tolerance: { relative: 0.005 }
statement:
  en: >-
    In each of $N = {{N}}$ periods, the value of an investment is multiplied by $u = {{u}}$ with probability $p = {{p}}$, and otherwise by
    $d = {{d}}$. The periods are independent. The gain $g$ is the product of the {{N}} factors: the final value divided by the initial one.
  pt-BR: >-
    Em cada um de $N = {{N}}$ períodos, um capital é multiplicado por $u = {{u}}$, com probabilidade $p = {{p}}$, ou, caso
    contrário, por $d = {{d}}$. Os períodos são independentes. O ganho $g$ é o produto dos {{N}} fatores, isto é, a razão entre o
    capital final e o inicial.
parts:
  - id: log-mean
    kind: number
    ask: { en: Find the mean of $\ln g$., pt-BR: Calcule a média de $\ln g$. }
    answer: logMean
    tolerance: { relative: 0.005, absolute: 0.00001 }
    mistakes:
      - answer: ln(meanGain)
        when: abs(ln(meanGain) - logMean) > abs(logMean)/50 + 0.001
        feedback:
          en: That is the logarithm of the mean, which differs from the mean of the logarithm.
          pt-BR: Esse é o logaritmo da média, que é diferente da média do logaritmo.
      - answer: logMean/N
        when: N > 1 and abs(logMean) > 0.001
        feedback: { en: That is the mean for a single period., pt-BR: Essa é a média de um único período. }
  - id: log-deviation
    kind: number
    ask: { en: Find the standard deviation of $\ln g$., pt-BR: Calcule o desvio padrão de $\ln g$. }
    answer: deviation
    mistakes:
      - answer: deviation sqrt(N)
        when: N > 1 and deviation > 0
        feedback:
          en: For independent terms it is the variances that add, not the standard deviations.
          pt-BR: Em uma soma de parcelas independentes, somam-se as variâncias, e não os desvios padrão.
      - answer: deviation^2
        when: deviation > 0 and abs(deviation - 1) > 0.02 and abs(deviation/sqrt(N) - 1) > 0.02
        feedback: { en: That is the variance., pt-BR: Essa é a variância. }
  - id: mean-gain
    kind: number
    ask: { en: Find the mean of $g$ itself., pt-BR: Calcule a média do próprio $g$. }
    answer: meanGain
    mistakes:
      - answer: exp(logMean)
        when: exp(logMean) < 0.98 meanGain
        feedback:
          en: The exponential of the mean logarithm is the typical gain, not the mean one. Start from the mean of one factor.
          pt-BR: A exponencial da média do logaritmo é o ganho típico, e não o médio. Comece pela média de um único fator.
hint:
  en: $\ln g$ is a sum of independent terms, and $g$ is a product of independent factors. Study one period first.
  pt-BR: $\ln g$ é uma soma de parcelas independentes, e $g$ é um produto de fatores independentes. Estude primeiro um único período.
solution:
  en: |
    {{steps asset}}

    {{#if "deviation > 0"}}
    {{plot asset}}

    **What it means.** By the central limit theorem, $\ln g$ comes closer to a normal variable as $N$ grows, so $g$ becomes log-normal. The typical gain, the exponential of the mean of $\ln g$, is {{approx "exp(logMean)" digits=3}}, against a mean gain of {{approx meanGain digits=3}}: the luckiest runs pull the mean up.
    {{#if "logMean < -0.000001 and meanGain > 1"}}Here the investment gains on average, and yet the typical investor loses.{{/if}}
    {{else}}
    With these numbers nothing is left to chance: every run has the same gain.
    {{/if}}
  pt-BR: |
    {{steps asset}}

    {{#if "deviation > 0"}}
    {{plot asset}}

    **Interpretação.** Pelo teorema central do limite, $\ln g$ se aproxima de uma variável normal quando $N$ cresce, e $g$, de uma log-normal. O ganho típico, a exponencial da média de $\ln g$, é {{approx "exp(logMean)" digits=3}}, contra um ganho médio de {{approx meanGain digits=3}}: as trajetórias de mais sorte puxam a média para cima.
    {{#if "logMean < -0.000001 and meanGain > 1"}}Aqui o investimento dá lucro em média, mas o investidor típico perde.{{/if}}
    {{else}}
    Com esses valores não há acaso: todas as trajetórias têm o mesmo ganho.
    {{/if}}
