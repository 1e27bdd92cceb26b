title: { en: Growth in continuous time, pt-BR: Crescimento em tempo contínuo }
summary:
  en: The laws of Malthus, Verhulst, Gompertz and Richards, and the changes of variable that make them linear.
  pt-BR: As leis de Malthus, Verhulst, Gompertz e Richards, e as mudanças de variável que as tornam lineares.
let:
  law: P' = 0.6 P (1 - P/900) - 0.1 P
  stock: differentialEquation(law, P(0) = 30)
text:
  en: |
    ## From steps to rates

    When births and deaths happen all the time, we describe a population by its rate of change, and get a **differential equation**. Malthus's law, $y' = ry$, has the solution $y_0 e^{rt}$. One unit of time multiplies it by $e^r$, whereas the discrete rule $y_{n+1} = (1 + r)y_n$ multiplies by $1 + r$. To agree with the discrete model, the continuous rate must be $\ln(1 + r)$.

    Much can be seen without solving. The **equilibria** of $y' = F(y)$ are the zeros of $F$. Between them $y$ rises where $F > 0$ and falls where $F < 0$. So an equilibrium is **stable** if $F'(y^*) < 0$ and **unstable** if $F'(y^*) > 0$: in continuous time it is the sign that counts. Growth is fastest where $F$ is largest, at the **inflection** of the curve.

    ## Linear equations

    If the rate depends on $t$ alone, integrate it and add the starting value. For $f' = a(t) f + b(t)$, let $A(t)$ be the integral of $a$ from 0 to $t$. After multiplication by the **integrating factor** $e^{-A}$, the equation reads $(e^{-A} f)' = e^{-A} b$, so
    $$f(t) = e^{A(t)}\left(f_0 + \int_0^t e^{-A(s)}\,b(s)\,ds\right).$$
    With constant coefficients and $a \ne 0$, this is $f = f^* + (f_0 - f^*)e^{at}$, where $f^* = -b/a$. With $b = 0$ and $a = \beta k t^{\beta - 1}$, it is the **stretched exponential** $f_0 \exp(k t^\beta)$.

    ## Making an equation linear

    The classic laws of growth are not linear, but each becomes linear in a well-chosen variable $v$. Solve for $v$, from its own starting value, and change back.

    **Bernoulli's equation** is $f' = a f^{1-q} + b f$. With $v = f^q$ it becomes $v' = q(a + bv)$. If $b = 0$, then $v$ is a straight line in $t$. For $q < 0$ and $a > 0$ that line reaches zero, and $f$ becomes infinite in a finite time: von Foerster's doomsday.

    **Verhulst's logistic equation**, $P' = rP(1 - P/K)$, is linear in $v = 1/P$. Its solution is an S-shaped curve, steepest at $K/2$:
    $$P(t) = \frac{K}{1 + (K/P_0 - 1)e^{-rt}}.$$
    For the share $p = P/K$, the quantity $1/p - 1$ decays like $e^{-rt}$. Divide it by its first value, take the logarithm, and plot that against $rt$: all logistic curves fall on one line. This is a **data collapse**.

    **Gompertz's law**, $(\ln p)' = -r \ln p$, is linear in $v = \ln p$. Its curve is steepest earlier, at $p = 1/e$.

    **The Richards–Schaefer model** joins the two, and adds an effort $\varepsilon$, negative for harvesting:
    $$(\ln p)' = -\frac{p^q - 1}{q} + \varepsilon.$$
    It is logistic for $q = 1$, and tends to Gompertz's as $q \to 0$. With $v = p^{-q}$ it becomes $v' = 1 - (1 + q\varepsilon)v$. For $q > 0$ the population tends to $p^* = (1 + q\varepsilon)^{1/q}$ if $\varepsilon > -1/q$, and otherwise dies out. The derivative $dp^*/d\varepsilon$ is its **susceptibility** to the effort.

    A factor $k(t)$ on the whole right side only changes the clock: replace $t$ in the solution by the integral of $k$. If the effort swings with the seasons, its mean decides survival, and values are found numerically.

    The effort may also be random. With white noise of intensity $\sigma^2$ for $\varepsilon$, the model is a **stochastic differential equation** for $\ln p$. There is then no single curve to find, but a probability density, which drifts towards the equilibrium and is spread by the noise. It obeys a Fokker–Planck equation, which Martinez (2018) introduces after equation 1.66.

    ## A worked example

    A fish stock of 30 tonnes grows logistically, with $r = 0.6$ a year and $K = 900$ tonnes. It is fished at the rate of 10% a year:
    $${{law}}.$$

    {{steps stock}}

    Fishing lowers the ceiling to {{stock.limit}} tonnes. The stock grows fastest at {{stock.inflection.value}} tonnes, after about {{approx stock.inflection.time digits=3}} years.

    {{plot stock x="t (years)" y="P (tonnes)"}}

    ## Notes on the sources

    These concern Martinez (2018), and use the letters of this chapter.

    - Equation 1.42 has a ratio upside down. For $f' = r_1 f + r_0$ it is $r_0/r_1$.
    - Equations 1.48 and 1.50 have $f_0^q$ where $f_0^{-q}$ belongs.
    - Equation 1.52 swaps the two rates and drops a $q$ from the exponent. The solution is $f^q = (f_0^q + a/b)e^{qbt} - a/b$.
    - In equation 1.57 the rate in the exponent is $1 + q\varepsilon$, not $1 + q$. The closed form 1.65 does not hold when $\varepsilon$ varies: use 1.62, or integrate numerically.
  pt-BR: |
    ## Dos passos às taxas

    Quando nascimentos e mortes acontecem o tempo todo, descrevemos a população pela sua taxa de variação e obtemos uma **equação diferencial**. A lei de Malthus, $y' = ry$, tem a solução $y_0 e^{rt}$. A cada unidade de tempo, a população é multiplicada por $e^r$, ao passo que a regra discreta $y_{n+1} = (1 + r)y_n$ a multiplica por $1 + r$. Para coincidir com o modelo discreto, a taxa contínua deve ser $\ln(1 + r)$.

    Dá para ver muita coisa sem resolver a equação. Os **equilíbrios** de $y' = F(y)$ são os zeros de $F$. Entre eles, $y$ cresce onde $F > 0$ e decresce onde $F < 0$. Assim, um equilíbrio é **estável** se $F'(y^*) < 0$ e **instável** se $F'(y^*) > 0$: em tempo contínuo, o que importa é o sinal. O crescimento é mais rápido onde $F$ é máxima, no **ponto de inflexão** da curva.

    ## Equações lineares

    Se a taxa depende só de $t$, integre-a e some o valor inicial. Para $f' = a(t) f + b(t)$, seja $A(t)$ a integral de $a$ de 0 a $t$. Multiplicada pelo **fator integrante** $e^{-A}$, a equação fica $(e^{-A} f)' = e^{-A} b$; logo,
    $$f(t) = e^{A(t)}\left(f_0 + \int_0^t e^{-A(s)}\,b(s)\,ds\right).$$
    Com coeficientes constantes e $a \ne 0$, isso dá $f = f^* + (f_0 - f^*)e^{at}$, em que $f^* = -b/a$. Com $b = 0$ e $a = \beta k t^{\beta - 1}$, dá a **exponencial estendida** $f_0 \exp(k t^\beta)$.

    ## Como tornar linear uma equação

    As leis clássicas de crescimento não são lineares, mas cada uma se torna linear numa variável $v$ bem escolhida. Resolva a equação de $v$, com o valor inicial correspondente, e desfaça a troca.

    **A equação de Bernoulli** é $f' = a f^{1-q} + b f$. Com $v = f^q$, ela vira $v' = q(a + bv)$. Se $b = 0$, o gráfico de $v$ é uma reta. Para $q < 0$ e $a > 0$, essa reta chega a zero, e $f$ se torna infinita em tempo finito: é o dia do juízo final de von Foerster.

    **A equação logística de Verhulst**, $P' = rP(1 - P/K)$, é linear em $v = 1/P$. A solução é uma curva em S, com inclinação máxima em $K/2$:
    $$P(t) = \frac{K}{1 + (K/P_0 - 1)e^{-rt}}.$$
    Para a fração $p = P/K$, a quantidade $1/p - 1$ decai como $e^{-rt}$. Divida-a pelo valor inicial, tome o logaritmo e faça o gráfico em função de $rt$: todas as curvas logísticas caem sobre uma mesma reta. É o **colapso de dados**.

    **A lei de Gompertz**, $(\ln p)' = -r \ln p$, é linear em $v = \ln p$. A inclinação máxima vem mais cedo, em $p = 1/e$.

    **O modelo de Richards–Schaefer** reúne as duas e acrescenta um esforço $\varepsilon$, negativo quando há retirada:
    $$(\ln p)' = -\frac{p^q - 1}{q} + \varepsilon.$$
    Ele é logístico para $q = 1$ e tende ao de Gompertz quando $q \to 0$. Com $v = p^{-q}$, torna-se $v' = 1 - (1 + q\varepsilon)v$. Para $q > 0$, a população tende a $p^* = (1 + q\varepsilon)^{1/q}$ se $\varepsilon > -1/q$; caso contrário, ela se extingue. A derivada $dp^*/d\varepsilon$ é a sua **suscetibilidade** ao esforço.

    Um fator $k(t)$ em todo o lado direito apenas muda o relógio: troque $t$, na solução, pela integral de $k$. Se o esforço oscila com as estações, é a média dele que decide a sobrevivência, e os valores são calculados numericamente.

    O esforço também pode ser aleatório. Se $\varepsilon$ é um ruído branco de intensidade $\sigma^2$, o modelo é uma **equação diferencial estocástica** para $\ln p$. Já não se procura uma curva, e sim uma densidade de probabilidade, que é arrastada para o equilíbrio e espalhada pelo ruído. Ela obedece a uma equação de Fokker–Planck, que Martinez (2018) apresenta após a equação 1.66.

    ## Um exemplo resolvido

    Um estoque de 30 toneladas de peixe cresce de forma logística, com $r = 0{,}6$ ao ano e $K = 900$ toneladas. A pesca o reduz à taxa de 10% ao ano:
    $${{law}}.$$

    {{steps stock}}

    A pesca baixa o teto para {{stock.limit}} toneladas. O crescimento é mais rápido quando o estoque chega a {{stock.inflection.value}} toneladas, depois de cerca de {{approx stock.inflection.time digits=3}} anos.

    {{plot stock x="t (anos)" y="P (toneladas)"}}

    ## Notas sobre as fontes

    Estas notas se referem a Martinez (2018) e usam as letras deste capítulo.

    - Na equação 1.42, uma razão está invertida. Para $f' = r_1 f + r_0$, o correto é $r_0/r_1$.
    - As equações 1.48 e 1.50 trazem $f_0^q$ no lugar de $f_0^{-q}$.
    - A equação 1.52 troca as duas taxas e omite um $q$ no expoente. A solução é $f^q = (f_0^q + a/b)e^{qbt} - a/b$.
    - Na equação 1.57, a taxa no expoente é $1 + q\varepsilon$, e não $1 + q$. A fórmula fechada 1.65 não vale quando $\varepsilon$ varia: use a 1.62 ou integre numericamente.
