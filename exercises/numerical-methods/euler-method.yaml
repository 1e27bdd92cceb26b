id: euler-method
title: { en: Euler's method, pt-BR: O método de Euler }
source: Martinez (2018), eq. 1.29–1.32
difficulty: medium
params:
  a: { oneOf: [-2, -1, -0.5, 0.5, 1, 2] }
  b: { from: -4, to: 4, except: [0] }
  f0: { from: 1, to: 5 }
  h: { oneOf: [0.1, 0.2, 0.25, 0.5] }
require:
  - { holds: h != 0, because: the step cannot be zero }
drawUntil:
  - 0.2 <= abs(a h) <= 0.5
  - min(abs(values)) >= 0.3
  # The error must survive the rounding of the two values whose difference it is.
  - error >= 0.05 and error >= abs(values[4])/30
presets:
  sample: { a: -1, b: 2, f0: 1, h: 0.25 }
let:
  rate: a f + b t
  run: eulerMethod([rate], [f], [f0], h, 4)
  values: run.values[1]
  flow: differentialEquation(f' = rate, f(0) = f0)
  truth: approximate(flow.closedForm(4 h))
  error: abs(values[4] - truth)
  finer: abs(eulerMethod([rate], [f], [f0], h/2, 8).final[1] - truth)
  late: eulerMethod([rate + b h], [f], [f0], h, 4).values[1]
statement:
  en: >-
    Consider {{math "f' = rate"}}, with $f(0) = {{f0}}$. Euler's method with the step $h = {{h}}$ gives approximations $f_n$ to
    $f(t_n)$ at the times $t_n = nh$, from $f_0 = f(0)$.
  pt-BR: >-
    Considere {{math "f' = rate"}}, com $f(0) = {{f0}}$. O método de Euler com passo $h = {{h}}$ dá aproximações $f_n$ de
    $f(t_n)$ nos instantes $t_n = nh$, a partir de $f_0 = f(0)$.
parts:
  - id: steps
    kind: sequence
    ask:
      en: Find $f_1$, $f_2$, $f_3$ and $f_4$ by the explicit method. Keep at least five significant digits in your working.
      pt-BR: Calcule $f_1$, $f_2$, $f_3$ e $f_4$ pelo método explícito. Mantenha ao menos cinco algarismos significativos nas contas.
    answer: values
    points: 2
    tolerance: { relative: 0.002, absolute: 0.00001 }
    mistakes:
      - answer: late
        when: abs(b h^2) > abs(values[1])/200 + 0.0001
        feedback:
          en: Each step takes the slope at its beginning, so the first uses $t = 0$.
          pt-BR: Cada passo usa a inclinação no seu início; o primeiro, portanto, usa $t = 0$.
  - id: error
    kind: number
    ask:
      en: Solve the equation exactly, and find the error $|f_4 - f({{value "4 h"}})|$.
      pt-BR: Resolva a equação exatamente e calcule o erro $|f_4 - f({{value "4 h"}})|$.
    answer: error
    tolerance: { relative: 0.01, absolute: 0.000001 }
    follows: { from: { steps: values } }
    mistakes:
      - answer: truth
        when: abs(truth - error) > error/20
        feedback:
          en: That is the exact solution's value. The error is its distance from $f_4$.
          pt-BR: Esse é o valor da solução exata. O erro é a distância entre ele e $f_4$.
hint:
  en: Each step adds $h$ times the slope at the point already reached. The equation is linear, so an integrating factor solves it exactly.
  pt-BR: Cada passo soma $h$ vezes a inclinação no ponto já alcançado. A equação é linear, e um fator integrante a resolve exatamente.
solution:
  en: |
    {{steps run}}

    {{steps flow}}

    **The error.** The exact solution gives $f({{value "4 h"}}) \approx {{truth}}$, and the method gave $f_4 \approx {{approx "values[4]"}}$, so the error is about {{approx error digits=4}}.
    {{#if "error > 0"}}Eight steps of half the size would leave an error of {{approx finer digits=3}}. The method is of first order: for small steps, halving the step halves the error.{{else}}Here the method lands on the exact value.{{/if}}

    {{plot 'overlay(run, curve(flow.closedForm, 0, 4 h, "exact"))' description="Euler's four steps beside the exact solution."}}
  pt-BR: |
    {{steps run}}

    {{steps flow}}

    **O erro.** A solução exata dá $f({{value "4 h"}}) \approx {{truth}}$, e o método deu $f_4 \approx {{approx "values[4]"}}$; o erro é de cerca de {{approx error digits=4}}.
    {{#if "error > 0"}}Com oito passos de metade do tamanho, o erro seria de {{approx finer digits=3}}. O método é de primeira ordem: para passos pequenos, reduzir o passo à metade reduz o erro à metade.{{else}}Aqui o método chega ao valor exato.{{/if}}

    {{plot 'overlay(run, curve(flow.closedForm, 0, 4 h, "exata"))' description="Os quatro passos de Euler ao lado da solução exata."}}
