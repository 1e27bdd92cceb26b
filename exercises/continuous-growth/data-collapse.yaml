id: data-collapse
title: { en: Collapsing data onto a line, pt-BR: Colapso de dados em uma reta }
source: Martinez (2018), 1.5.3, 1.5.9–1.5.10
difficulty: medium
hidden:
  drawnRate: { from: 0.4, to: 1.3, step: 0.05 }
  drawnStart: { from: 0.03, to: 0.2, step: 0.01 }
params:
  p: { value: "[round(1/(1 + (1/drawnStart - 1) exp(-drawnRate k)), 4) for k in range(0, 4)]" }
require:
  - { holds: count(p) >= 2, because: a rate needs at least two values }
  - holds: all([0 < x < 1 for x in p]) or all([x > 1 for x in p])
    because: a logistic curve is positive and stays on one side of its carrying capacity 1
  - holds: max(abs(ys + slope times)) <= 0.1 max(abs(ys))
    because: the values must lie on a logistic curve, or near one
presets:
  sample: { p: [1/10, 1/4, 1/2, 3/4] }
let:
  times: range(0, count(p) - 1)
  odds: 1/p - 1
  ys: ln(odds/odds[1])
  slope: -sum([k ys[k + 1] for k in times])/sum([k^2 for k in times])
  shownRate: significant(approximate(slope), 3)
  # Two more cultures, with other rates and starting values, to show the collapse.
  lastTime: times[-1]
  slower(t): 1/(1 + exp(-shownRate t/2)/2)
  faster(t): 1/(1 + 199 exp(-3 shownRate t/2))
  slowerPoints: "[slower(k) for k in times]"
  fasterPoints: "[faster(k) for k in times]"
  curves: >-
    overlay(points(times, p, "A"), points(times, slowerPoints, "B"), points(times, fasterPoints, "C"),
    curve(1/(1 + odds[1] exp(-shownRate t)), 0, lastTime), curve(slower, 0, lastTime), curve(faster, 0, lastTime))
  collapse: >-
    overlay(points(shownRate times, ys, "A"),
    points(shownRate times/2, ln((1/slowerPoints - 1)/(1/slower(0) - 1)), "B"),
    points(3 shownRate times/2, ln((1/fasterPoints - 1)/(1/faster(0) - 1)), "C"),
    curve(-x, 0, 3 shownRate lastTime/2))
statement:
  en: |
    A yeast culture follows the logistic equation $p' = r\,p\,(1 - p)$, where $p$ is its size as a share of the carrying capacity
    and $t$ is in hours. It was measured every hour:

    {{table "$t$" times "$p$" p across=true}}

    To find $r$, change the variable to
    $$y = \ln\frac{1/p - 1}{1/p(0) - 1}.$$
  pt-BR: |
    Uma cultura de leveduras segue a equação logística $p' = r\,p\,(1 - p)$, em que $p$ é seu tamanho como fração da capacidade de suporte
    e $t$ é dado em horas. Ela foi medida de hora em hora:

    {{table "$t$" times "$p$" p across=true}}

    Para encontrar $r$, use a nova variável
    $$y = \ln\frac{1/p - 1}{1/p(0) - 1}.$$
parts:
  - id: collapsed
    kind: sequence
    ask:
      en: List $y$ at each time of the table, from $t = 0$.
      pt-BR: Liste os valores de $y$ em cada instante da tabela, a partir de $t = 0$.
    answer: approximate(ys)
    tolerance: { relative: 0.005, absolute: 0.0001 }
    mistakes:
      - answer: approximate(ys/ln(10))
        when: abs(slope) > 0.01
        feedback:
          en: Use the natural logarithm, not the one to base 10.
          pt-BR: Use o logaritmo natural, e não o de base 10.
  - id: rate
    kind: number
    ask:
      en: The points $(t, y)$ fall on a straight line. Use it to find $r$, per hour.
      pt-BR: Os pontos $(t, y)$ ficam sobre uma reta. Use-a para calcular $r$, por hora.
    prompt: r =
    answer: approximate(slope)
    tolerance: { relative: 0.01 }
    follows: { from: { collapsed: ys } }
    mistakes:
      - answer: approximate(-slope)
        when: slope != 0
        feedback:
          en: That is the slope of the line. See how the slope is related to $r$.
          pt-BR: Essa é a inclinação da reta. Veja como ela se relaciona com $r$.
hint:
  en: Show that $u = 1/p - 1$ obeys $u' = -r\,u$.
  pt-BR: Mostre que $u = 1/p - 1$ satisfaz $u' = -r\,u$.
solution:
  en: |
    **See why a line appears.** With $u = 1/p - 1$, the equation gives $u' = -p'/p^2 = -r\,u$. So $u = u(0)\,e^{-rt}$, and
    $y = \ln(u/u(0)) = -rt$.

    **Transform the data.**

    {{table "$t$" times "$u$" odds "$y$" ys across=true digits=4}}

    **Read the slope.** Each hour changes $y$ by about {{value "-shownRate"}}. The line through the origin that fits all the points best has
    $$r = -\frac{\sum t\,y}{\sum t^2} \approx {{approx slope digits=4}} \text{ per hour}.$$

    **Collapse several curves.** Call this culture A. Culture B starts at $2/3$ with half its rate, and C starts at $1/200$ with one and a half times
    its rate. Their curves look different:

    {{plot curves x="t (hours)" y="p" description="Three logistic curves, with different rates and starting values."}}

    But $y$ removes the starting value, and $x = rt$ removes the rate. All three fall on $y = -x$, which shows that they obey one law.

    {{plot collapse x="x = r t" y="y" description="The points of the three cultures lie on the line y = −x."}}
  pt-BR: |
    **Veja por que surge uma reta.** Com $u = 1/p - 1$, a equação dá $u' = -p'/p^2 = -r\,u$. Logo, $u = u(0)\,e^{-rt}$ e
    $y = \ln(u/u(0)) = -rt$.

    **Transforme os dados.**

    {{table "$t$" times "$u$" odds "$y$" ys across=true digits=4}}

    **Leia a inclinação.** A cada hora, $y$ varia cerca de {{value "-shownRate"}}. A reta pela origem que melhor se ajusta a todos os pontos dá
    $$r = -\frac{\sum t\,y}{\sum t^2} \approx {{approx slope digits=4}} \text{ por hora}.$$

    **Colapse várias curvas.** Chame esta cultura de A. A cultura B parte de $2/3$, com metade da taxa, e C parte de $1/200$, com uma vez e meia
    a taxa. As curvas parecem diferentes:

    {{plot curves x="t (horas)" y="p" description="Três curvas logísticas, com taxas e valores iniciais diferentes."}}

    Mas $y$ elimina o valor inicial, e $x = rt$ elimina a taxa. As três caem sobre $y = -x$, o que mostra que obedecem à mesma lei.

    {{plot collapse x="x = r t" y="y" description="Os pontos das três culturas ficam sobre a reta y = −x."}}
