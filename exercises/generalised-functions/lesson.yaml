title: { en: Generalised logarithms and exponentials, pt-BR: Logaritmos e exponenciais generalizados }
summary:
  en: One parameter bends the logarithm and the exponential into power laws, and gathers many laws of growth into one.
  pt-BR: Um parâmetro deforma o logaritmo e a exponencial em leis de potência e reúne muitas leis de crescimento numa só.
let:
  index: 1/3
  logarithm: qLogarithm(index, 8)
  exponential: qExponential(index, logarithm.value)
  operations: qAlgebra(index, 27, 8)
  family: overlay(curve(x - 1, 0.2, 4, "q = 1"), curve(ln(x), 0.2, 4, "q = 0"), curve(1 - 1/x, 0.2, 4, "q = −1"))
text:
  en: |
    ## A family of logarithms

    The natural logarithm of $x$ is the area under the curve $1/t$, from 1 to $x$. Among all the powers of $t$, this is the only one whose integral is not another power. The exception looks less strange when it is seen among its neighbours. For $x > 0$, define the **q-logarithm** as the area under $t^{q-1}$:
    $$\ln_q(x) = \int_1^x t^{q-1}\,dt = \frac{x^q - 1}{q}.$$
    As $q \to 0$ this tends to $\ln x$, which we take as $\ln_0(x)$. The index $q$ is not a base; it measures how far the function is bent away from the ordinary logarithm. Many physics texts write $1 - q$ for our $q$, so check the convention when you read elsewhere.

    Every member of the family increases, and passes through $(1, 0)$ with slope 1. They differ far from that point. The ordinary logarithm is unbounded at both ends, but any other has the finite limit $-1/q$ at the end where $x^q$ vanishes: at 0 if $q > 0$, and at infinity if $q < 0$.

    {{plot family x="x" y="q-logarithm" description="The q-logarithms for q equal to 1, 0 and −1. They touch at x = 1."}}

    ## The inverse

    Solving $x = (y^q - 1)/q$ for $y$ gives the **q-exponential**,
    $$e_q(x) = (1 + qx)^{1/q}.$$
    The formula holds where $1 + qx > 0$. Elsewhere the function is defined to be 0, so always look at the sign of the base first. As $q \to 0$ we recover $e^x$, by the same limit as in continuous compounding. The value $e_q(1) = (1 + q)^{1/q}$ generalises Euler's number. A power changes the index as well as the argument, as you can see by comparing bases and exponents:
    $$[e_q(x)]^a = e_{q/a}(ax).$$

    These functions are the natural language of growth. Just as $e^t$ solves $y' = y$, the function $e_q(t)$ solves $y' = y^{1-q}$, from $y(0) = 1$. That growth is linear for $q = 1$ and exponential for $q = 0$, and blows up in a finite time for $q < 0$. Likewise, the one equation $(\ln p)' = -\ln_q(p)$ is Verhulst's law for $q = 1$ and Gompertz's for $q = 0$.

    ## An algebra to match

    The ordinary logarithm turns products into sums. To see what the q-logarithm does, write $a^q = 1 + q\ln_q(a)$, do the same for $b$, and multiply. An extra term appears:
    $$\ln_q(ab) = \ln_q(a) + \ln_q(b) + q\ln_q(a)\ln_q(b).$$
    We can keep the familiar rules if we bend the operations too. Define the **q-sum** and the **q-difference** by
    $$a \oplus_q b = a + b + qab, \qquad a \ominus_q b = \frac{a - b}{1 + qb},$$
    and, where their bases are positive, the **q-product** and the **q-quotient** by
    $$\begin{aligned} a \otimes_q b &= (a^q + b^q - 1)^{1/q}, \\ a \oslash_q b &= (a^q - b^q + 1)^{1/q}. \end{aligned}$$
    All four become the ordinary operations as $q \to 0$. For $q = 1$, the q-sum is the way that two successive rates of interest combine. Each rule of logarithms now has two versions:
    $$\begin{aligned} \ln_q(ab) &= \ln_q(a) \oplus_q \ln_q(b), \\ \ln_q(a \otimes_q b) &= \ln_q(a) + \ln_q(b), \end{aligned}$$
    and the same holds for quotients and differences. Read backwards, they are the rules of the q-exponential, such as $e_q(x)\,e_q(y) = e_q(x \oplus_q y)$.

    ## A worked example

    Take $q = {{index}}$. Find $\ln_q(8)$, and check that the q-exponential undoes it.

    {{steps logarithm}}

    Going back, $e_q({{logarithm.value}}) = {{filled "(1 + logarithm.value/3)^3"}} = {{exponential.value}}$, as it should be. Now combine $a = 27$ and $b = 8$ by the four operations, and find the q-logarithm of their ordinary product.

    {{steps operations}}

    ## Notes on the sources

    - In a list of examples, Martinez (2018, 1.8.3) labels $(1 + 3x)^{1/3}$ as $e_2(x)$. It is $e_3(x)$.
  pt-BR: |
    ## Uma família de logaritmos

    O logaritmo natural de $x$ é a área sob a curva $1/t$, de 1 a $x$. De todas as potências de $t$, essa é a única cuja integral não é outra potência. A exceção parece menos estranha quando vista ao lado das vizinhas. Para $x > 0$, defina o **q-logaritmo** como a área sob $t^{q-1}$:
    $$\ln_q(x) = \int_1^x t^{q-1}\,dt = \frac{x^q - 1}{q}.$$
    Quando $q \to 0$, a expressão tende a $\ln x$, que tomamos como $\ln_0(x)$. O índice $q$ não é uma base: ele mede o quanto a função se afasta do logaritmo usual. Muitos textos de física escrevem $1 - q$ no lugar do nosso $q$; confira a convenção ao consultar outras fontes.

    Todas as funções da família são crescentes e passam por $(1; 0)$ com inclinação 1. É longe desse ponto que elas diferem. O logaritmo usual é ilimitado nos dois extremos, mas qualquer outro tem o limite finito $-1/q$ no extremo em que $x^q$ se anula: em 0, se $q > 0$, e no infinito, se $q < 0$.

    {{plot family x="x" y="q-logaritmo" description="Os q-logaritmos para q igual a 1, 0 e −1. Eles se tocam em x = 1."}}

    ## A função inversa

    Isolando $y$ em $x = (y^q - 1)/q$, obtemos a **q-exponencial**,
    $$e_q(x) = (1 + qx)^{1/q}.$$
    A fórmula vale onde $1 + qx > 0$. Fora dali, a função vale 0 por definição; por isso, verifique sempre primeiro o sinal da base. Quando $q \to 0$, recuperamos $e^x$, pelo mesmo limite da capitalização contínua. O valor $e_q(1) = (1 + q)^{1/q}$ generaliza o número de Euler. Uma potência altera tanto o índice quanto o argumento, como se vê comparando bases e expoentes:
    $$[e_q(x)]^a = e_{q/a}(ax).$$

    Essas funções são a linguagem natural do crescimento. Assim como $e^t$ resolve $y' = y$, a função $e_q(t)$ resolve $y' = y^{1-q}$, com $y(0) = 1$. O crescimento é linear para $q = 1$, é exponencial para $q = 0$ e explode em tempo finito para $q < 0$. Do mesmo modo, a equação $(\ln p)' = -\ln_q(p)$ é a lei de Verhulst para $q = 1$ e a de Gompertz para $q = 0$.

    ## Uma álgebra sob medida

    O logaritmo usual transforma produtos em somas. Para ver o que faz o q-logaritmo, escreva $a^q = 1 + q\ln_q(a)$, faça o mesmo com $b$ e multiplique. Aparece um termo a mais:
    $$\ln_q(ab) = \ln_q(a) + \ln_q(b) + q\ln_q(a)\ln_q(b).$$
    Podemos conservar as regras conhecidas se deformarmos também as operações. Defina a **q-soma** e a **q-diferença** por
    $$a \oplus_q b = a + b + qab, \qquad a \ominus_q b = \frac{a - b}{1 + qb},$$
    e, quando as bases são positivas, o **q-produto** e o **q-quociente** por
    $$\begin{aligned} a \otimes_q b &= (a^q + b^q - 1)^{1/q}, \\ a \oslash_q b &= (a^q - b^q + 1)^{1/q}. \end{aligned}$$
    As quatro se reduzem às operações usuais quando $q \to 0$. Para $q = 1$, a q-soma é a maneira como se acumulam duas taxas de juros sucessivas. Cada regra dos logaritmos ganha agora duas versões:
    $$\begin{aligned} \ln_q(ab) &= \ln_q(a) \oplus_q \ln_q(b), \\ \ln_q(a \otimes_q b) &= \ln_q(a) + \ln_q(b), \end{aligned}$$
    e o mesmo vale para quocientes e diferenças. Lidas ao contrário, elas são as regras da q-exponencial, como $e_q(x)\,e_q(y) = e_q(x \oplus_q y)$.

    ## Um exemplo resolvido

    Tome $q = {{index}}$. Calcule $\ln_q(8)$ e verifique que a q-exponencial desfaz a operação.

    {{steps logarithm}}

    No caminho de volta, $e_q({{logarithm.value}}) = {{filled "(1 + logarithm.value/3)^3"}} = {{exponential.value}}$, como esperado. Agora combine $a = 27$ e $b = 8$ pelas quatro operações e calcule o q-logaritmo do produto usual dos dois.

    {{steps operations}}

    ## Notas sobre as fontes

    - Numa lista de exemplos, Martinez (2018, 1.8.3) chama $(1 + 3x)^{1/3}$ de $e_2(x)$. O correto é $e_3(x)$.
