title: { en: Population projections, pt-BR: Projeções populacionais }
summary:
  en: From a few censuses to a forecast, by a constant rate, by a logistic curve, or as part of a larger region.
  pt-BR: De alguns censos a uma previsão, com taxa constante, com uma curva logística ou como parte de uma região maior.
let:
  years: [1980, 1990, 2000, 2010, 2020]
  people: [40, 64, 95, 127, 154]
  ahead: 2040
  fit: logisticFit(years, people)
  steady: malthusFit(people[-2], people[-1], years[-1] - years[-2])
  parana: malthusFit(9563458, 10444526, 10)
  curitiba: logisticFit([1940, 1950, 1960, 1970, 1980, 1991, 2000, 2010], [141, 181, 361, 624, 1025, 1315, 1587, 1752])
  share: aibiProjection([1587, 1752], [9563, 10445], [11539])
text:
  en: |
    ## From data to a model

    So far the parameters were given, and we found the population. A planner has the opposite task: a few censuses are known, and the parameters must be drawn from them. A **projection** then says what will happen if the model goes on holding. It is only as good as that assumption, so it pays to compare several methods.

    ## A constant rate

    Malthus's model lets the population grow by the same share $\alpha$ every year: $P(t) = P_0(1 + \alpha)^t$. Two censuses $P_0$ and $P_1$, taken $\Delta t$ years apart, fix the rate:
    $$\alpha = \left(\frac{P_1}{P_0}\right)^{1/\Delta t} - 1.$$
    Count $t$ from the first census, and do not round $\alpha$, since the power magnifies the error. To compare a projection $P$ with a reference value $Q$, use the **relative error** $|P - Q|/Q$. A constant rate serves for a decade or two. Beyond that it usually gives too much, because growth slows down.

    ## A rate that falls

    In the **logistic model**, the relative growth rate $z = P'/P$ falls along a straight line as the population rises:
    $$z = r - \frac{r}{K}\,P.$$
    Here $r$ is the rate of a very small population, and the **carrying capacity** $K$ is the size at which growth stops. To fit the model is to find that line.

    1. At each census but the first and the last, compute the slope to the next census and the slope from the previous one, each over its own gap in years. Their mean, divided by the population, estimates $z$.
    2. Fit a line $z = \alpha + \beta P$ to the points $(P_n, z_n)$ by **least squares**. With bars for the means,
       $$\beta = \frac{\sum (P_n - \bar P)(z_n - \bar z)}{\sum (P_n - \bar P)^2}, \qquad \alpha = \bar z - \beta\bar P.$$
    3. Read off $r = \alpha$ and $K = -\alpha/\beta$. If $\beta$ is not negative, the data show no ceiling.
    4. Pass the logistic curve through one census $(t_0, P_0)$, here the last but one:
       $$P(t) = \frac{K}{1 + A e^{-r(t - t_0)}}, \qquad A = \frac{K}{P_0} - 1.$$

    The curve never reaches $K$, but it reaches any share $s$ of it, at
    $$t - t_0 = \frac{1}{r}\ln\frac{A s}{1 - s}.$$
    Since $K$ comes from extending a line beyond the data, it can change a good deal with the choice of censuses.

    ## A worked example

    An imaginary town had these populations, in thousands. What should it expect in {{ahead}}?

    {{table "Year" years "Population" people across=true}}

    {{steps fit}}

    The curve gives {{approx "fit.curve.closedForm(ahead)" digits=3}} thousand for {{ahead}}. The last two censuses alone would give a constant rate of {{percent steady.rate digits=3}} a year, and {{approx "steady.closedForm(ahead - years[-2])" digits=3}} thousand. The gap between the two forecasts is the price of ignoring the slowdown.

    {{plot fit}}

    ## A part of a whole

    A small area is hard to project alone, but a good projection often exists for its state. The **AiBi method** supposes that the town's population $p$ is a linear function of the state's, $p = aP + b$. Two censuses give two points of the line, so
    $$a = \frac{p_1 - p_0}{P_1 - P_0}, \qquad b = p_0 - aP_0.$$
    The slope $a$ is the town's share of the state's growth. Put each projected total into the line to project the town. Over all the towns of a state, the slopes add up to 1 and the intercepts to 0, so the projections add up to the state's.

    ## Notes on the sources

    - For Paraná in 2020, Novaki (2017, Example 2.1) has 11,406,356 in the text and 11,406,766 in Table 2. The text rounded the rate first; without rounding, the model gives {{fixed "parana.closedForm(20)" 0}}. The figures for 2030 differ for the same reason.
    - In Novaki (2017, Table 5), the fit from 1940 projects 1909 thousand people in Curitiba for 2030. The value is {{fixed "curitiba.curve.closedForm(2030)" 2}}, which rounds to {{fixed "curitiba.curve.closedForm(2030)" 0}}.
    - Novaki (2017, 3.2) finds $b = -201$, after rounding $a$. Without rounding, $b \approx {{fixed share.b 1}}$.
  pt-BR: |
    ## Dos dados ao modelo

    Até aqui, os parâmetros eram dados e nós calculávamos a população. Quem faz planejamento tem a tarefa inversa: conhece alguns censos e precisa extrair deles os parâmetros. Uma **projeção** diz o que acontecerá se o modelo continuar valendo. Como ela depende dessa hipótese, convém comparar vários métodos.

    ## Uma taxa constante

    No modelo de Malthus, a população cresce a mesma fração $\alpha$ todo ano: $P(t) = P_0(1 + \alpha)^t$. Dois censos, $P_0$ e $P_1$, separados por $\Delta t$ anos, determinam a taxa:
    $$\alpha = \left(\frac{P_1}{P_0}\right)^{1/\Delta t} - 1.$$
    Conte $t$ a partir do primeiro censo e não arredonde $\alpha$, pois a potência amplia o erro. Para comparar uma projeção $P$ com um valor de referência $Q$, use o **erro relativo** $|P - Q|/Q$. Uma taxa constante serve para uma ou duas décadas. Depois disso, costuma superestimar a população, porque o crescimento desacelera.

    ## Uma taxa que diminui

    No **modelo logístico**, a taxa de crescimento relativo $z = P'/P$ cai ao longo de uma reta à medida que a população aumenta:
    $$z = r - \frac{r}{K}\,P.$$
    Aqui, $r$ é a taxa de uma população muito pequena, e a **capacidade de suporte** $K$ é o tamanho em que o crescimento cessa. Ajustar o modelo é encontrar essa reta.

    1. Em cada censo, exceto o primeiro e o último, calcule a variação anual até o censo seguinte e a variação anual desde o anterior, cada uma com o seu intervalo. A média das duas, dividida pela população, estima $z$.
    2. Ajuste uma reta $z = \alpha + \beta P$ aos pontos $(P_n; z_n)$ por **mínimos quadrados**. Indicando as médias por barras,
       $$\beta = \frac{\sum (P_n - \bar P)(z_n - \bar z)}{\sum (P_n - \bar P)^2}, \qquad \alpha = \bar z - \beta\bar P.$$
    3. Obtenha $r = \alpha$ e $K = -\alpha/\beta$. Se $\beta$ não for negativo, os dados não indicam um teto.
    4. Faça a curva logística passar por um censo $(t_0; P_0)$, que aqui será o penúltimo:
       $$P(t) = \frac{K}{1 + A e^{-r(t - t_0)}}, \qquad A = \frac{K}{P_0} - 1.$$

    A curva nunca chega a $K$, mas atinge qualquer fração $s$ desse valor, quando
    $$t - t_0 = \frac{1}{r}\ln\frac{A s}{1 - s}.$$
    Como $K$ vem do prolongamento de uma reta para além dos dados, ele pode mudar bastante conforme os censos escolhidos.

    ## Um exemplo resolvido

    Uma cidade imaginária teve as populações abaixo, em milhares. O que ela deve esperar para {{ahead}}?

    {{table "Ano" years "População" people across=true}}

    {{steps fit}}

    A curva dá {{approx "fit.curve.closedForm(ahead)" digits=3}} mil habitantes em {{ahead}}. Só com os dois últimos censos, teríamos uma taxa constante de {{percent steady.rate digits=3}} ao ano e {{approx "steady.closedForm(ahead - years[-2])" digits=3}} mil habitantes. A diferença entre as duas previsões é o preço de ignorar a desaceleração.

    {{plot fit}}

    ## Uma parte do todo

    É difícil projetar isoladamente uma área pequena, mas muitas vezes existe uma boa projeção para o estado. O **método AiBi** supõe que a população $p$ do município seja uma função afim da população do estado, $p = aP + b$. Dois censos dão dois pontos da reta; logo,
    $$a = \frac{p_1 - p_0}{P_1 - P_0}, \qquad b = p_0 - aP_0.$$
    O coeficiente $a$ é a participação do município no crescimento do estado. Para projetar o município, substitua na reta cada total projetado. Considerando todos os municípios de um estado, os coeficientes $a$ somam 1 e os $b$ somam 0, de modo que a soma das projeções é a projeção do estado.

    ## Notas sobre as fontes

    - Para o Paraná em 2020, Novaki (2017, Exemplo 2.1) traz 11.406.356 no texto e 11.406.766 na Tabela 2. O texto arredondou a taxa antes; sem arredondar, o modelo dá {{fixed "parana.closedForm(20)" 0}}. Os valores de 2030 diferem pelo mesmo motivo.
    - Em Novaki (2017, Tabela 5), o ajuste a partir de 1940 projeta 1909 mil habitantes em Curitiba para 2030. O valor é {{fixed "curitiba.curve.closedForm(2030)" 2}}, que se arredonda para {{fixed "curitiba.curve.closedForm(2030)" 0}}.
    - Novaki (2017, 3.2) obtém $b = -201$ depois de arredondar $a$. Sem arredondar, $b \approx {{fixed share.b 1}}$.
