id: q-algebra
title: { en: The q-operations, pt-BR: As q-operações }
source: { en: "Martinez (2018), equations 1.190 to 1.208", pt-BR: "Martinez (2018), equações 1.190 a 1.208" }
difficulty: medium
hidden: # the powers a^q and b^q come out whole
  u: { from: 3, to: 12 }
  v: { from: 2, to: u - 1 }
params:
  q: { oneOf: [1/2, 1/3, 2, -1, -1/2] }
  a: { value: "if(q == 2, u, u^(1/q))" }
  b: { value: "if(q == 2, v, v^(1/q))" }
require:
  - { holds: a > 0 and b > 0, because: a and b must be positive }
  - { holds: 1 + q b != 0, because: the q-difference divides by 1 + q b }
  - { holds: a^q + b^q > 1 and a^q + 1 > b^q, because: the q-product and the q-quotient need positive bases }
presets:
  sample: { q: 1/2, a: 9, b: 4 }
let:
  results: qAlgebra(q, a, b)
  logs: "[qLogarithm(q, a).value, qLogarithm(q, b).value]"
tolerance: { relative: 0.005 }
statement:
  en: |
    The $q$-logarithm $\ln_q(x) = (x^q - 1)/q$ and its inverse $e_q$ come with their own four operations:
    $$\begin{aligned} a \oplus_q b &= a + b + qab, & a \otimes_q b &= (a^q + b^q - 1)^{1/q}, \\ a \ominus_q b &= \frac{a - b}{1 + qb}, & a \oslash_q b &= (a^q - b^q + 1)^{1/q}. \end{aligned}$$
    Take $q = {{q}}${{#if "q == 0"}} (as a limit){{/if}}, $a = {{a}}$ and $b = {{b}}$.
  pt-BR: |
    O $q$-logaritmo $\ln_q(x) = (x^q - 1)/q$ e sua inversa $e_q$ têm suas próprias quatro operações:
    $$\begin{aligned} a \oplus_q b &= a + b + qab, & a \otimes_q b &= (a^q + b^q - 1)^{1/q}, \\ a \ominus_q b &= \frac{a - b}{1 + qb}, & a \oslash_q b &= (a^q - b^q + 1)^{1/q}. \end{aligned}$$
    Tome $q = {{q}}${{#if "q == 0"}} (como limite){{/if}}, $a = {{a}}$ e $b = {{b}}$.
parts:
  - id: operations
    kind: sequence
    points: 2
    ask:
      en: Calculate $a \oplus_q b$, $a \ominus_q b$, $a \otimes_q b$ and $a \oslash_q b$, in that order.
      pt-BR: Calcule $a \oplus_q b$, $a \ominus_q b$, $a \otimes_q b$ e $a \oslash_q b$, nessa ordem.
    answer: "[results.sum, results.difference, results.product, results.quotient]"
    mistakes:
      - answer: "[results.sum, results.difference, results.product^q, results.quotient^q]"
        when: q != 0 and abs(results.product^(q - 1) - 1) > 0.02
        share: 0.5
        feedback:
          en: The last two still have to be raised to the power $1/q$.
          pt-BR: Falta elevar os dois últimos resultados a $1/q$.
  - id: log-of-product
    kind: number
    ask:
      en: Calculate $\ln_q(ab)$ from $\ln_q(a)$ and $\ln_q(b)$, using one of these operations.
      pt-BR: Calcule $\ln_q(ab)$ a partir de $\ln_q(a)$ e $\ln_q(b)$, usando uma dessas operações.
    prompt: \ln_q(ab) =
    answer: results.logOfProduct
    mistakes:
      - answer: sum(logs)
        when: abs(q product(logs)) > 0.02 abs(results.logOfProduct)
        feedback:
          en: The ordinary sum gives the $q$-logarithm of the $q$-product. The ordinary product needs the $q$-sum.
          pt-BR: A soma usual dá o $q$-logaritmo do $q$-produto. Para o produto usual é preciso a $q$-soma.
hint:
  en: Write $a^q = 1 + q \ln_q(a)$, do the same for $b$, and multiply.
  pt-BR: Escreva $a^q = 1 + q \ln_q(a)$, faça o mesmo com $b$ e multiplique.
solution:
  en: |
    {{steps results}}

    **Why the rules hold.** Put $u = \ln_q(a)$ and $v = \ln_q(b)$, so that $a^q = 1 + qu$ and $b^q = 1 + qv$. Then
    $$\begin{aligned} (ab)^q &= (1 + qu)(1 + qv) = 1 + q\,(u \oplus_q v), \\ (a/b)^q &= \frac{1 + qu}{1 + qv} = 1 + q\,(u \ominus_q v), \\ (a \otimes_q b)^q &= a^q + b^q - 1 = 1 + q\,(u + v), \\ (a \oslash_q b)^q &= a^q - b^q + 1 = 1 + q\,(u - v). \end{aligned}$$
    Subtracting 1 and dividing by $q$ gives the rules of $\ln_q$ on the left. Raising to the power $1/q$ instead gives those of $e_q$ on the right, since $a = e_q(u)$ and $b = e_q(v)$:
    $$\begin{aligned} \ln_q(ab) &= u \oplus_q v, & e_q(u)\,e_q(v) &= e_q(u \oplus_q v), \\ \ln_q(a/b) &= u \ominus_q v, & e_q(u)/e_q(v) &= e_q(u \ominus_q v), \\ \ln_q(a \otimes_q b) &= u + v, & e_q(u) \otimes_q e_q(v) &= e_q(u + v), \\ \ln_q(a \oslash_q b) &= u - v, & e_q(u) \oslash_q e_q(v) &= e_q(u - v). \end{aligned}$$
    As $q \to 0$, all of them become the usual rules of logarithms and exponentials.
  pt-BR: |
    {{steps results}}

    **Por que as regras valem.** Sejam $u = \ln_q(a)$ e $v = \ln_q(b)$, de modo que $a^q = 1 + qu$ e $b^q = 1 + qv$. Então
    $$\begin{aligned} (ab)^q &= (1 + qu)(1 + qv) = 1 + q\,(u \oplus_q v), \\ (a/b)^q &= \frac{1 + qu}{1 + qv} = 1 + q\,(u \ominus_q v), \\ (a \otimes_q b)^q &= a^q + b^q - 1 = 1 + q\,(u + v), \\ (a \oslash_q b)^q &= a^q - b^q + 1 = 1 + q\,(u - v). \end{aligned}$$
    Subtraindo 1 e dividindo por $q$, obtemos as regras de $\ln_q$, à esquerda. Elevando a $1/q$, obtemos as de $e_q$, à direita, pois $a = e_q(u)$ e $b = e_q(v)$:
    $$\begin{aligned} \ln_q(ab) &= u \oplus_q v, & e_q(u)\,e_q(v) &= e_q(u \oplus_q v), \\ \ln_q(a/b) &= u \ominus_q v, & e_q(u)/e_q(v) &= e_q(u \ominus_q v), \\ \ln_q(a \otimes_q b) &= u + v, & e_q(u) \otimes_q e_q(v) &= e_q(u + v), \\ \ln_q(a \oslash_q b) &= u - v, & e_q(u) \oslash_q e_q(v) &= e_q(u - v). \end{aligned}$$
    Quando $q \to 0$, todas se reduzem às regras usuais de logaritmos e exponenciais.
