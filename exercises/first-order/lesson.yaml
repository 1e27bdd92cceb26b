title: { en: First-order equations, pt-BR: Equações de primeira ordem }
summary:
  en: Growth, decay and harvesting, when each term depends only on the one before it.
  pt-BR: Crescimento, decaimento e retirada, quando cada termo depende apenas do anterior.
let:
  lake: recurrence(P(n+1) = 0.8 P(n) + 100, P(0) = 200)
text:
  en: |
    ## The idea

    A first-order difference equation gives each term of a sequence from the one before it. The simplest useful one is
    $$y_{n+1} = a y_n + b,$$
    in which the quantity is multiplied by $a$ at each step, and then $b$ is added.

    ## The method

    If $a \ne 1$, the constant $y^* = b/(1 - a)$ is a solution, called the **equilibrium**. The distance from it is
    multiplied by $a$ at each step, so
    $$y_n = y^* + (y_0 - y^*) a^n.$$
    Every solution approaches $y^*$ exactly when $|a| < 1$. If $a = 1$, then $y_n = y_0 + nb$.

    ## A worked example

    A lake starts with 200 fish. Each year a fifth of them die, and then 100 are released: ${{lake.equation}}$.

    {{steps lake}}

    {{plot "lake.upTo(20)"}}
  pt-BR: |
    ## A ideia

    Uma equação de diferenças de primeira ordem dá cada termo de uma sequência a partir do anterior. A mais simples é
    $$y_{n+1} = a y_n + b,$$
    em que, a cada passo, a quantidade é multiplicada por $a$ e depois recebe $b$.

    ## O método

    Se $a \ne 1$, a constante $y^* = b/(1 - a)$ é uma solução, chamada de **equilíbrio**. A distância até ela é
    multiplicada por $a$ a cada passo, de modo que
    $$y_n = y^* + (y_0 - y^*) a^n.$$
    Todas as soluções tendem a $y^*$ exatamente quando $|a| < 1$. Se $a = 1$, então $y_n = y_0 + nb$.

    ## Um exemplo resolvido

    Um lago começa com 200 peixes. A cada ano morre um quinto deles e, em seguida, soltam-se outros 100: ${{lake.equation}}$.

    {{steps lake}}

    {{plot "lake.upTo(20)"}}
