id: doomsday
title: { en: Von Foerster's doomsday, pt-BR: O dia do juízo final de von Foerster }
source: Martinez (2018), 1.5.7
difficulty: medium
hidden:
  root: { from: 2, to: 6 }
params:
  q: { oneOf: [-1, -0.5] }
  f0: { value: root^(-1/q) }
  r: { from: 0.002, to: 0.03, step: 0.002 }
  beta: { oneOf: [1.5, 2, 3] }
require:
  - { holds: q < 0 and r > 0 and f0 > 0, because: "only then does the population blow up" }
  - { holds: beta > 0, because: the rate must have a finite integral from t = 0 }
presets:
  constant: { f0: 2, r: 0.05, q: -1, beta: 1 }
  stretched: { f0: 4, r: 0.01, q: -0.5, beta: 2 }
let:
  rate: r beta t^(beta - 1) f^(1 - q)
  people: differentialEquation(f' = rate, f(0) = f0)
  doom: people.blowUpTime
  lastTime: significant(approximate(doom 0.6^(1/beta)), 4)
tolerance: { relative: 0.005 }
statement:
  en: |
    Von Foerster supposed that a larger population cooperates better, so that its growth rate per head rises with its size{{#if "beta > 1"}}; here progress also raises it as time passes{{/if}}.
    With $f$ in billions and $t$ in decades, one such model is
    $$f' = {{rate}}, \qquad f(0) = {{f0}}.$$
  pt-BR: |
    Von Foerster supôs que uma população maior coopera melhor, de modo que a taxa de crescimento por habitante aumenta com
    o tamanho da população{{#if "beta > 1"}}; aqui, o progresso também a eleva com o passar do tempo{{/if}}. Com $f$ em bilhões e $t$ em décadas, um modelo desse tipo é
    $$f' = {{rate}}, \qquad f(0) = {{f0}}.$$
parts:
  - id: solution
    kind: formula
    ask:
      en: Find $f(t)$, for as long as it is finite.
      pt-BR: Determine $f(t)$ no intervalo em que ela é finita.
    prompt: f(t) =
    answer: people.closedForm
    points: 2
    variables: { t: { from: 0, to: lastTime } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: f0 (1 + q f0^q r t^beta)^(1/q)
        when: f0^q < 0.9
        feedback:
          en: Check the power of $f(0)$ inside the brackets, by putting your formula into the equation at $t$ near 0.
          pt-BR: Confira a potência de $f(0)$ dentro dos parênteses, substituindo sua fórmula na equação para $t$ perto de 0.
  - id: blow-up
    kind: number
    ask:
      en: At what time, in decades, does the population become infinite?
      pt-BR: Em que instante, em décadas, a população se torna infinita?
    prompt: t^* =
    answer: doom
    mistakes:
      - answer: doom^beta
        when: abs(doom^(beta - 1) - 1) > 0.02
        feedback:
          en: That is a power of the time. Take the root.
          pt-BR: Esse valor é uma potência do tempo. Falta extrair a raiz.
hint:
  en: Find the equation that $v = {{math "f^q"}}$ obeys. What does $f$ do as $v$ falls to 0?
  pt-BR: Encontre a equação satisfeita por $v = {{math "f^q"}}$. O que acontece com $f$ quando $v$ tende a 0?
solution:
  en: |
    {{steps people}}

    **Find the blow-up.** $f$ becomes infinite when $v$ reaches 0:
    $${{math "t^beta"}} = {{value "-f0^q/(q r)"}} \quad\Longrightarrow\quad t^* \approx {{approx doom digits=4}} \text{ decades}.$$
    An exponential is finite at every time, but this solution does not go beyond $t^*$: the model must fail before then.
    A larger starting population brings the date forward.

    In general, $f' = r\beta t^{\beta - 1} f^{1 - q}$ gives $f = f_0\,(1 + q f_0^{-q}\,r\,t^\beta)^{1/q}$. Eq. 1.48 and 1.50 of
    Martinez print $f_0^{q}$ in place of $f_0^{-q}$.

    {{plot people x="t (decades)" y="f (billions)"}}
  pt-BR: |
    {{steps people}}

    **Encontre a explosão.** $f$ se torna infinita quando $v$ chega a 0:
    $${{math "t^beta"}} = {{value "-f0^q/(q r)"}} \quad\Longrightarrow\quad t^* \approx {{approx doom digits=4}}.$$
    Uma exponencial é finita em todo instante, mas esta solução não dura mais que $t^*$ décadas: o modelo tem de falhar antes disso.
    Quanto maior a população inicial, mais cedo chega essa data.

    Em geral, $f' = r\beta t^{\beta - 1} f^{1 - q}$ dá $f = f_0\,(1 + q f_0^{-q}\,r\,t^\beta)^{1/q}$. Nas eq. 1.48 e 1.50 de
    Martinez aparece $f_0^{q}$ no lugar de $f_0^{-q}$.

    {{plot people x="t (décadas)" y="f (bilhões)"}}
