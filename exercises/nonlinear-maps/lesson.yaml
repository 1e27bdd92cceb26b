title: { en: Nonlinear maps, pt-BR: Equações não lineares }
summary:
  en: Fixed points, cobwebs, cycles and chaos, or how to understand a sequence that no formula describes.
  pt-BR: Pontos fixos, teias de aranha, ciclos e caos, ou como entender uma sequência que nenhuma fórmula descreve.
let:
  f: 5 x/(1 + x^2)
  moths: map(f, x, interval(0, inf, "[)"))
  settled: moths.points[-1]
  logistic: mapFamily(r x (1 - x), x, r, interval(0, 4))
text:
  en: |
    ## When crowding matters

    No population grows geometrically for ever. As it gets crowded, each individual leaves fewer offspring, and the rule
    $$x_{n+1} = f(x_n)$$
    is no longer linear. The function $f$ is called a **map**, and the sequence $x_0, x_1, x_2, \dots$ is the **orbit** of $x_0$. A formula for $x_n$ hardly ever exists, so we ask another question: where do the orbits go?

    A **fixed point**, or equilibrium, is a solution of $f(x^*) = x^*$. Factor that equation rather than divide it by $x$, or you will lose the point 0. An orbit may approach a fixed point for ever, or land on it exactly after a few steps; its start is then **eventually fixed**. To recognise such a start, iterate with exact fractions.

    The **cobweb**, or Lamerey diagram, shows an orbit at a glance. Draw the graph of $f$ and the diagonal $y = x$, which cross at the fixed points. From $x_0$ go vertically to the graph, whose height is $x_1$. Go horizontally to the diagonal, which turns that height into a position, and repeat.

    ## The multiplier

    Close to a fixed point the graph is nearly its tangent, so
    $$x_{n+1} - x^* \approx f'(x^*)\,(x_n - x^*).$$
    A small deviation is thus a geometric progression, whose factor $f'(x^*)$ is the **multiplier**. The point is **stable**, and attracts the orbits near it, if $|f'(x^*)| < 1$. It is **unstable** if $|f'(x^*)| > 1$. With a positive multiplier the orbit keeps to one side, and the cobweb is a staircase. With a negative one it oscillates, and the cobweb is a spiral.

    If the multiplier is 1 or $-1$, the tangent does not decide, and higher derivatives at $x^*$ do.

    - If $f' = 1$ and $f'' \ne 0$, the point attracts from one side only, and so is unstable. It attracts from the left if $f'' > 0$, and from the right if $f'' < 0$.
    - If $f' = 1$ and $f'' = 0$, it is stable for $f''' < 0$ and unstable for $f''' > 0$.
    - If $f' = -1$, take two steps at a time. The third derivative of $f(f(x))$ is $-2f''' - 3(f'')^2$. The point is stable if this is negative, and unstable if it is positive.

    ## A worked example

    The density of a moth in successive years follows the map $f(x) = {{f}}$, for $x \ge 0$. Where does it settle?

    {{steps moths}}

    A few moths therefore multiply, overshoot, and close in on {{settled.value}} from alternate sides. The cobweb starts at $x_0 = 0.05$.

    {{plot "cobweb(moths, interval(0, 3), 12, 0.05)"}}

    ## Cycles, bifurcations and chaos

    A **2-cycle** is a pair of different points with $f(p) = q$ and $f(q) = p$. Both solve $f(f(x)) = x$. So do the fixed points, which can be divided out. By the chain rule the cycle's multiplier is $f'(p)\,f'(q)$, and the same test applies to it.

    When a map has a parameter, write the multiplier in terms of it and solve $-1 < f'(x^*) < 1$. At the ends of that range the behaviour changes: there is a **bifurcation**. The classic case is the **logistic map**,
    $$x_{n+1} = r\,x_n(1 - x_n).$$
    Its fixed points are 0, with multiplier $r$, and $1 - 1/r$, with multiplier $2 - r$. At $r = 1$ they cross and exchange stability, in a **transcritical** bifurcation. At $r = 3$ the multiplier passes $-1$, and a **flip** gives birth to a 2-cycle, stable up to $r = {{value "logistic.twoCycle.stableRange[-1].to"}}$. Cycles of period 4, 8, 16 and so on follow ever faster. From about $r = 3.57$ there is **chaos**: orbits that never repeat, and in which the least difference at the start soon grows large. The diagram shows where an orbit ends up for each $r$.

    {{plot "bifurcationDiagram(logistic, interval(2.5, 4), 0.3)"}}

    The same map appears when the smooth law $y' = ky(1 - y/K)$ is followed in steps of size $h$, by adding $h y'$ each time. A change of scale in $y$ turns that rule into the logistic map with $r = 1 + kh$. Too long a step thus creates oscillations that the smooth law does not have.

    ## Notes on the sources

    - Diniz (2024, 2.1 and 2.2) calls a multiplier of modulus 1 neutrally stable. The higher derivatives decide, as in the theorem given by Anjos and Toledo (2012).
    - Diniz (2024, Figure 2.10) labels all of $3 < r < 4$ as chaos. Up to about 3.57 the orbits settle on cycles, and windows of cycles recur beyond it.
    - Two maps in Diniz (2024) lack a symbol. Read $rx(1 - x/K)$ in 2.2.1, problem 1, and $K/(\alpha + \beta/x)$ in 2.4, 1(c).
    - Novaki (2017, Example 1.16) says that $1/3$ is not eventually fixed under the tent map. It reaches the fixed point $2/3$ in one step.
    - Novaki (2017, 2.2) calls $K$ the carrying capacity of the map $rP(1 - P/K)$, but its positive equilibrium is $K(1 - 1/r)$. Dividing $P$ by $K$ leaves the factor $r$, not $rK$.
  pt-BR: |
    ## Quando falta espaço

    Nenhuma população cresce geometricamente para sempre. À medida que ela se adensa, cada indivíduo deixa menos descendentes, e a regra
    $$x_{n+1} = f(x_n)$$
    deixa de ser linear. A função $f$ é também chamada de **mapa**, e a sequência $x_0, x_1, x_2, \dots$ é a **órbita** de $x_0$. Quase nunca existe uma fórmula para $x_n$; por isso, fazemos outra pergunta: para onde vão as órbitas?

    Um **ponto fixo**, ou equilíbrio, é uma solução de $f(x^*) = x^*$. Fatore essa equação em vez de dividi-la por $x$, para não perder o ponto 0. Uma órbita pode se aproximar de um ponto fixo indefinidamente ou cair exatamente nele após alguns passos; nesse caso, diz-se que o ponto inicial é **eventualmente fixo**. Para reconhecer um ponto assim, itere com frações exatas.

    A **teia de aranha**, ou diagrama de Lamerey, mostra uma órbita de relance. Trace o gráfico de $f$ e a diagonal $y = x$, que se cruzam nos pontos fixos. Partindo de $x_0$, siga na vertical até o gráfico, cuja altura é $x_1$. Siga na horizontal até a diagonal, que transforma essa altura em abscissa, e repita.

    ## O multiplicador

    Perto de um ponto fixo, o gráfico quase se confunde com a reta tangente:
    $$x_{n+1} - x^* \approx f'(x^*)\,(x_n - x^*).$$
    Um pequeno desvio segue, portanto, uma progressão geométrica, cuja razão $f'(x^*)$ é o **multiplicador**. O ponto é **estável**, e atrai as órbitas vizinhas, se $|f'(x^*)| < 1$. É **instável** se $|f'(x^*)| > 1$. Com multiplicador positivo, a órbita fica de um só lado, e a teia é uma escada. Com multiplicador negativo, a órbita oscila, e a teia é uma espiral.

    Se o multiplicador é 1 ou $-1$, a tangente não basta, e quem decide são as derivadas de ordem superior em $x^*$.

    - Se $f' = 1$ e $f'' \ne 0$, o ponto atrai por um só lado e, portanto, é instável. Atrai pela esquerda se $f'' > 0$ e pela direita se $f'' < 0$.
    - Se $f' = 1$ e $f'' = 0$, ele é estável para $f''' < 0$ e instável para $f''' > 0$.
    - Se $f' = -1$, dê dois passos de cada vez. A terceira derivada de $f(f(x))$ é $-2f''' - 3(f'')^2$. O ponto é estável se ela for negativa e instável se for positiva.

    ## Um exemplo resolvido

    A densidade de uma população de mariposas em anos sucessivos segue a função $f(x) = {{f}}$, para $x \ge 0$. Em que valor ela se estabiliza?

    {{steps moths}}

    Assim, umas poucas mariposas se multiplicam, passam do equilíbrio e se aproximam de {{settled.value}} ora por um lado, ora pelo outro. A teia parte de $x_0 = 0{,}05$.

    {{plot "cobweb(moths, interval(0, 3), 12, 0.05)"}}

    ## Ciclos, bifurcações e caos

    Um **2-ciclo** é um par de pontos distintos com $f(p) = q$ e $f(q) = p$. Ambos satisfazem $f(f(x)) = x$. Os pontos fixos também a satisfazem, e os fatores deles podem ser eliminados por divisão. Pela regra da cadeia, o multiplicador do ciclo é $f'(p)\,f'(q)$, e vale para ele o mesmo critério.

    Quando há um parâmetro, escreva o multiplicador em função dele e resolva $-1 < f'(x^*) < 1$. Nos extremos desse intervalo, o comportamento muda: ocorre uma **bifurcação**. O caso clássico é a **equação logística discreta**,
    $$x_{n+1} = r\,x_n(1 - x_n).$$
    Os pontos fixos são 0, com multiplicador $r$, e $1 - 1/r$, com multiplicador $2 - r$. Em $r = 1$, eles se cruzam e trocam de estabilidade, numa bifurcação **transcrítica**. Em $r = 3$, o multiplicador passa por $-1$, e uma **duplicação de período** (*flip*) dá origem a um 2-ciclo, estável até $r = {{value "logistic.twoCycle.stableRange[-1].to"}}$. Seguem-se, cada vez mais depressa, ciclos de período 4, 8, 16 etc. Por volta de $r = 3{,}57$ começa o **caos**: órbitas que nunca se repetem e nas quais a menor diferença inicial logo se torna grande. O diagrama mostra onde uma órbita vai parar para cada $r$.

    {{plot "bifurcationDiagram(logistic, interval(2.5, 4), 0.3)"}}

    A mesma equação aparece quando seguimos a lei contínua $y' = ky(1 - y/K)$ em passos de tamanho $h$, somando $h y'$ a cada vez. Uma mudança de escala em $y$ transforma essa regra na logística discreta com $r = 1 + kh$. Um passo longo demais cria, portanto, oscilações que a lei contínua não tem.

    ## Notas sobre as fontes

    - Diniz (2024, 2.1 e 2.2) chama de neutramente estável o caso de multiplicador com módulo 1. Quem decide são as derivadas de ordem superior, como no teorema apresentado por Anjos e Toledo (2012).
    - Diniz (2024, Figura 2.10) indica caos em todo o intervalo $3 < r < 4$. Até cerca de 3,57 as órbitas tendem a ciclos, e depois disso ainda há janelas periódicas.
    - Em duas funções de Diniz (2024) falta um símbolo. Leia-se $rx(1 - x/K)$ em 2.2.1, problema 1, e $K/(\alpha + \beta/x)$ em 2.4, 1(c).
    - Novaki (2017, Exemplo 1.16) afirma que $1/3$ não é eventualmente fixo para a função tenda. Ele chega ao ponto fixo $2/3$ em um passo.
    - Novaki (2017, 2.2) chama $K$ de capacidade de suporte do modelo $rP(1 - P/K)$, mas o equilíbrio positivo é $K(1 - 1/r)$. Ao dividir $P$ por $K$, o fator continua sendo $r$, e não $rK$.
