id: q-exponential
title: { en: The q-exponential, pt-BR: A q-exponencial }
source: "Martinez (2018), 1.8.3"
difficulty: medium
params:
  q: { oneOf: [-3/4, -2/3, -1/2, -2/5, -1/3, -1/4, -1/5, 1/5, 1/4, 1/3, 2/5, 1/2, 2/3, 3/4, 3/2, 2, 3] }
  a: { from: -3, to: 6, step: 1/2, except: [0, 1] }
require:
  - { holds: q > -1 and q != 0, because: "q must be greater than -1, and not 0" }
drawUntil:
  - abs(1 + q a) > 0.15
presets:
  fifth: { q: 1/5, a: 2 }
  negative: { q: -1/4, a: 2 }
  cut-off: { q: 1/2, a: -3 }
let:
  exponential: qExponential(q, a)
tolerance: { relative: 0.005 }
statement:
  en: |
    The $q$-exponential $e_q$ is the inverse function of $\ln_q(x) = (x^q - 1)/q$. It is defined in this way where $1 + qx > 0$, and $e_q(x) = 0$ elsewhere. Take $q = {{q}}$.
  pt-BR: |
    A $q$-exponencial $e_q$ é a função inversa de $\ln_q(x) = (x^q - 1)/q$. Essa definição vale onde $1 + qx > 0$; nos demais pontos, $e_q(x) = 0$. Tome $q = {{q}}$.
parts:
  - id: value
    kind: number
    ask:
      en: Calculate $e_q\!\left({{a}}\right)$.
      pt-BR: Calcule $e_q\!\left({{a}}\right)$.
    answer: exponential.value
    mistakes:
      - answer: (1 + q a)^(1/q)
        when: 1 + q a < 0 and isWhole(1/q)
        feedback:
          en: Check the sign of $1 + qx$ before using the formula.
          pt-BR: Verifique o sinal de $1 + qx$ antes de usar a fórmula.
      - answer: (1 + q a)^q
        when: 1 + q a > 0 and abs((q - 1/q) ln(1 + q a)) > 0.02
        feedback:
          en: To undo the power $q$, raise to the power $1/q$.
          pt-BR: Para desfazer a potência $q$, eleve a $1/q$.
  - id: euler
    kind: number
    ask:
      en: Calculate the generalised Euler number, the $x$ with $\ln_q(x) = 1$.
      pt-BR: Calcule o número de Euler generalizado, isto é, o $x$ com $\ln_q(x) = 1$.
    answer: exponential.eulerNumber
    mistakes:
      - answer: e
        when: abs(q) > 0.05
        feedback:
          en: That is the limit as $q \to 0$. Use the given $q$.
          pt-BR: Esse é o limite quando $q \to 0$. Use o $q$ dado.
  - id: square-index
    kind: number
    ask:
      en: Find the $p$ for which $[e_q(x)]^2 = e_p(2x)$ for every $x$.
      pt-BR: Determine $p$ de modo que $[e_q(x)]^2 = e_p(2x)$ para todo $x$.
    prompt: p =
    answer: q/2
    mistakes:
      - answer: q
        feedback:
          en: The rule $(e^x)^2 = e^{2x}$ holds only for the ordinary exponential. Here the index changes.
          pt-BR: A regra $(e^x)^2 = e^{2x}$ só vale para a exponencial usual. Aqui o índice muda.
      - answer: 2 q
        feedback:
          en: Squaring doubles the exponent, which is the reciprocal of the index.
          pt-BR: Elevar ao quadrado dobra o expoente, que é o inverso do índice.
hint:
  en: Solve $x = (y^q - 1)/q$ for $y$. For the last part, compare both the bases and the exponents.
  pt-BR: Isole $y$ em $x = (y^q - 1)/q$. No último item, compare as bases e também os expoentes.
solution:
  en: |
    {{steps exponential}}

    **Square it.** $[e_q(x)]^2 = (1 + qx)^{2/q}$, while $e_p(2x) = (1 + 2px)^{1/p}$. The bases and the exponents both agree when $p = q/2 = {{value "q/2"}}$.

    As $q \to 0$, $e_q(x)$ tends to $e^x$, and $e_q(1)$ to $e \approx 2.718$. Martinez's list of examples labels $(1 + 3x)^{1/3}$ as $e_2$; it is $e_3$.

    {{plot exponential}}
  pt-BR: |
    {{steps exponential}}

    **Eleve ao quadrado.** $[e_q(x)]^2 = (1 + qx)^{2/q}$, enquanto $e_p(2x) = (1 + 2px)^{1/p}$. Tanto as bases quanto os expoentes coincidem para $p = q/2 = {{value "q/2"}}$.

    Quando $q \to 0$, $e_q(x)$ tende a $e^x$, e $e_q(1)$, a $e \approx 2{,}718$. Na lista de exemplos de Martinez, $(1 + 3x)^{1/3}$ aparece como $e_2$; trata-se de $e_3$.

    {{plot exponential}}
