id: quadrature
title: { en: Newton-Cotes quadrature, pt-BR: Quadraturas de Newton-Cotes }
source: Martinez (2018), eq. 1.16–1.20
difficulty: medium
params:
  # From the sixth power on, no rule is exact.
  p: { from: 6, to: 9 }
  b: { from: 0.8, to: 4, step: 0.05 }
require:
  - { holds: p >= 0, because: the rules need the value of x^p at 0 }
  - { holds: b > 0 or (b < 0 and isWhole(p)), because: "x^p must be real on an interval of some length" }
presets:
  sample: { p: 6, b: 2 }
let:
  f: x^p
  trapezoid: newtonCotes(f, x, 0, b, "trapezoid")
  simpson: newtonCotes(f, x, 0, b, "simpson")
  threeEighths: newtonCotes(f, x, 0, b, "three-eighths")
  boole: newtonCotes(f, x, 0, b, "boole")
  trapezoids: newtonCotes(f, x, 0, b, "trapezoid", 4)
  simpsons: newtonCotes(f, x, 0, b, "simpson", 2)
  estimates: approximate([rule.estimate for rule in [trapezoid, simpson, threeEighths, boole]])
  composite: approximate([trapezoids.estimate, simpsons.estimate])
  exact: b^(p + 1)/(p + 1)
  pointCounts: "[count(rule.nodes) for rule in [trapezoid, simpson, threeEighths, boole, trapezoids, simpsons]]"
  errors: "significant(100 * (join(estimates, composite)/exact - 1), 3)"
tolerance: { relative: 0.0005 }
statement:
  en: |
    Consider $I = \int_0^{ {{b}} } f(x)\,dx$, with $f(x) = {{f}}$. Each rule below takes equally spaced points, a step $h$ apart, from one end of its interval to the other; $f_0, f_1, \ldots$ are the values of $f$ there. Use a calculator, and keep six significant digits in your working.

    - Trapezoid: $\frac{h}{2} (f_0 + f_1)$
    - Simpson: $\frac{h}{3} (f_0 + 4f_1 + f_2)$
    - Simpson's 3/8: $\frac{3h}{8} (f_0 + 3f_1 + 3f_2 + f_3)$
    - Boole: $\frac{2h}{45} (7f_0 + 32f_1 + 12f_2 + 32f_3 + 7f_4)$
  pt-BR: |
    Considere $I = \int_0^{ {{b}} } f(x)\,dx$, com $f(x) = {{f}}$. Cada regra abaixo usa pontos igualmente espaçados, com passo $h$, de um extremo ao outro do seu intervalo; $f_0, f_1, \ldots$ são os valores de $f$ nesses pontos. Use uma calculadora e mantenha seis algarismos significativos nas contas.

    - Trapézio: $\frac{h}{2} (f_0 + f_1)$
    - Simpson: $\frac{h}{3} (f_0 + 4f_1 + f_2)$
    - 3/8 de Simpson: $\frac{3h}{8} (f_0 + 3f_1 + 3f_2 + f_3)$
    - Boole: $\frac{2h}{45} (7f_0 + 32f_1 + 12f_2 + 32f_3 + 7f_4)$
parts:
  - id: estimates
    kind: sequence
    ask:
      en: Estimate $I$ by applying each rule once to the whole interval, in the order above.
      pt-BR: Estime $I$ aplicando cada regra uma única vez ao intervalo inteiro, na ordem acima.
    answer: estimates
    points: 2
    mistakes:
      - answer: "[estimates[j] j for j in range(1, 4)]"
        feedback:
          en: The step $h$ is the gap between neighbouring points, so it changes from rule to rule.
          pt-BR: O passo $h$ é a distância entre pontos vizinhos e, por isso, muda de uma regra para outra.
  - id: composite
    kind: sequence
    ask:
      en: Now cut the interval into 4 equal subintervals. With those five points, estimate $I$ by the composite trapezoid rule and by the composite Simpson's rule, in that order.
      pt-BR: Agora divida o intervalo em 4 subintervalos iguais. Com esses cinco pontos, estime $I$ pela regra do trapézio composta e pela regra de Simpson composta, nessa ordem.
    answer: composite
    mistakes:
      - answer: "[approximate(trapezoids.step sum(trapezoids.values)), composite[2]]"
        feedback:
          en: In the trapezoid rule, the two end points weigh half as much as the others.
          pt-BR: Na regra do trapézio, os dois extremos têm metade do peso dos outros pontos.
  - id: exact
    kind: number
    ask: { en: Find $I$ from an antiderivative., pt-BR: Calcule $I$ por meio de uma primitiva. }
    prompt: I =
    answer: if(isWhole(b), asDecimal(exact), approximate(exact))
    mistakes:
      - answer: estimates[4]
        when: abs(estimates[4]/exact - 1) > 0.001
        feedback:
          en: That is Boole's estimate, which is exact only for polynomials of degree up to 5.
          pt-BR: Essa é a estimativa de Boole, que só é exata para polinômios de grau até 5.
hint:
  en: A rule with $k$ points cuts its interval into $k - 1$ steps. A composite rule adds up the simple one over neighbouring panels.
  pt-BR: Uma regra de $k$ pontos divide o seu intervalo em $k - 1$ passos. Uma regra composta soma a regra simples em painéis vizinhos.
solution:
  en: |
    Each rule integrates the polynomial through its points in place of $f$.

    {{steps trapezoid}}

    {{steps simpson}}

    The source prints this rule with a minus sign; its weights are 1, 4 and 1.

    {{steps threeEighths}}

    {{steps boole}}

    {{steps trapezoids}}

    {{steps simpsons}}

    **The exact value.**
    $$I = \frac{ {{bracketed b}}^{ {{value "p + 1"}} } }{ {{value "p + 1"}} } \approx {{approx exact}}.$$

    {{table "Rule" '["Trapezoid", "Simpson", "Simpson 3/8", "Boole", "Composite trapezoid", "Composite Simpson"]' "Points" pointCounts "Relative error (%)" errors}}

    The trapezoid rule is exact for polynomials up to degree 1, both of Simpson's up to degree 3, and Boole's up to degree 5.

    {{plot trapezoids}}
  pt-BR: |
    Cada regra integra, no lugar de $f$, o polinômio que passa pelos seus pontos.

    {{steps trapezoid}}

    {{steps simpson}}

    A fonte traz essa regra com um sinal de menos; os pesos corretos são 1, 4 e 1.

    {{steps threeEighths}}

    {{steps boole}}

    {{steps trapezoids}}

    {{steps simpsons}}

    **O valor exato.**
    $$I = \frac{ {{bracketed b}}^{ {{value "p + 1"}} } }{ {{value "p + 1"}} } \approx {{approx exact}}.$$

    {{table "Regra" '["Trapézio", "Simpson", "3/8 de Simpson", "Boole", "Trapézio (composta)", "Simpson (composta)"]' "Pontos" pointCounts "Erro relativo (%)" errors}}

    A regra do trapézio é exata para polinômios de grau até 1; as duas de Simpson, até 3; e a de Boole, até 5.

    {{plot trapezoids}}
