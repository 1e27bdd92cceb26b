title: { en: First-order equations, pt-BR: Equações de primeira ordem }
summary:
  en: Growth, decay and harvesting, when each term depends only on the one before it.
  pt-BR: Crescimento, decaimento e retirada, quando cada termo depende apenas do anterior.
let:
  lake: recurrence(P(n+1) = 0.8 P(n) + 100, P(0) = 200)
  target: 450
  year: lake.firstAtLeast(target)
text:
  en: |
    ## One step at a time

    Many quantities are counted at regular intervals: insects once a generation, whales once a year, a drug in the blood after each dose. Write $y_n$ for the value after $n$ steps. A **difference equation**, or recurrence, is a rule that gives each term from earlier ones. With a starting value it fixes the whole sequence, which we can compute term by term. To **solve** the equation is to do better: to find a formula that gives $y_n$ directly from $n$.

    Four words describe an equation, and tell which methods apply to it.

    - Its **order** is the highest index minus the lowest. An equation that links $y_{n+1}$ to $y_{n-1}$ has order 2, and needs two starting values.
    - It is **linear** if the terms of the sequence are only multiplied by known coefficients and added: no $y_n^2$, no $y_n y_{n+1}$.
    - It is **homogeneous** if the right side is zero once everything that contains the sequence is moved to the left.
    - It is **autonomous** if $n$ appears only in the indices, so that the rule is the same at every step.

    ## Two progressions

    Adding the same amount at each step, $y_{n+1} = y_n + d$, gives an **arithmetic progression**. Multiplying by the same factor, $y_{n+1} = a y_n$, gives a **geometric** one. From a known term $y_k$ it takes $n - k$ steps to reach $y_n$, so the two solutions are
    $$y_n = y_k + (n - k)\,d, \qquad y_n = y_k\,a^{n-k}.$$
    The sum of the terms from $y_1$ to $y_N$ is, in the same order and for $a \ne 1$,
    $$N\,\frac{y_1 + y_N}{2}, \qquad y_1\,\frac{a^N - 1}{a - 1}.$$

    The geometric progression is the simplest model of a population. Its factor $a$ is the number of individuals that take the place of each one, and is often a product: the young of one female, times the share that is female, times the share that survives. The population grows if $a > 1$ and dies away if $0 < a < 1$. A negative factor makes the signs alternate.

    ## Multiply, then add

    Now let each step do both:
    $$y_{n+1} = a y_n + b.$$
    Growth by a share $g$ means $a = 1 + g$, and the loss of a share $r$ means $a = 1 - r$. The constant $b$ is positive for a dose or a deposit, and negative for a catch. Read the story for the order of events, since adding first would give $a(y_n + b)$.

    If $a = 1$, this is an arithmetic progression. Otherwise, solve it in three moves.

    1. Find the **equilibrium**, the value that the rule leaves unchanged: $y^* = a y^* + b$, so $y^* = b/(1 - a)$.
    2. Subtract that equation from the rule. What remains, $y_{n+1} - y^* = a(y_n - y^*)$, says that the distance from the equilibrium is a geometric progression.
    3. Write that progression from its first term, and add $y^*$ back:

    $$y_n = y^* + (y_0 - y^*)\,a^n.$$

    This has a shape that every linear equation shares. One **particular solution**, here the constant $y^*$, is added to $C a^n$, which solves the homogeneous equation left by dropping the **forcing term** $b$. The starting value then fixes $C$.

    When $|a| < 1$ the distance shrinks and every solution tends to $y^*$: the equilibrium is **stable**. When $|a| > 1$ it is **unstable**. This is the danger of a fixed catch from a growing stock: the catch $g y_0$ keeps the stock constant, but the least bit more drives it to zero. To find when a level is reached, set the formula equal to it, isolate $a^n$, take logarithms, and round $n$ up.

    ## A coefficient that changes

    If $y_{n+1} = a_n y_n$, each step brings a factor of its own, and the solution is their product:
    $$y_n = a_{n-1} \cdots a_1 a_0\,y_0.$$
    Write out a few factors before you multiply, and look for cancellation, a factorial or a binomial coefficient. If one factor is zero, so is every later term.

    ## A worked example

    A lake starts with 200 fish. Each year a fifth of them die, and then 100 are released, so that ${{lake.equation}}$. How does the stock develop, and when does it reach {{target}}?

    {{steps lake}}

    The stock tends to {{lake.limit}}, where the deaths just match the releases. It reaches {{target}} when $0.8^n \le {{value "asFraction((lake.limit - target)/(lake.limit - 200))"}}$, that is, when $n \ge {{approx "ln((lake.limit - target)/(lake.limit - 200))/ln(0.8)" digits=3}}$. The first such year is $n = {{year}}$.

    {{plot "lake.upTo(20)" x="n (years)" description="The stock rises quickly at first, and then levels off at the equilibrium."}}

    ## Notes on the sources

    - Novaki (2017, Example 1.3) has the population grow for $a > 0$ and decline for $a < 0$. The dividing line is $a = 1$.
    - Diniz (2024, 1.2.2, problem 2) halves 2024 cells five times, which leaves {{value "asDecimal(2024/2^5)"}}. The model keeps fractions; a count of cells must be rounded down.
    - Diniz (2024, 1.5, I.8) prints $y_{n+2} = 2y_{n+1}$ with $y_0$ alone, which says nothing of $y_1$. Read it as $y_{n+1} = 2y_n$.
  pt-BR: |
    ## Um passo de cada vez

    Muitas grandezas são medidas a intervalos regulares: os insetos a cada geração, as baleias a cada ano, um remédio no sangue após cada dose. Chame de $y_n$ o valor depois de $n$ passos. Uma **equação de diferenças**, ou recorrência, é uma regra que dá cada termo a partir dos anteriores. Junto com um valor inicial, ela determina toda a sequência, que podemos calcular termo a termo. **Resolver** a equação é ir além: é encontrar uma fórmula que dê $y_n$ diretamente em função de $n$.

    Quatro palavras descrevem uma equação e indicam os métodos que servem para ela.

    - A **ordem** é o maior índice menos o menor. Uma equação que liga $y_{n+1}$ a $y_{n-1}$ tem ordem 2 e exige dois valores iniciais.
    - Ela é **linear** se os termos da sequência são apenas multiplicados por coeficientes conhecidos e somados: nada de $y_n^2$ nem de $y_n y_{n+1}$.
    - É **homogênea** se nada sobra à direita quando passamos para a esquerda tudo o que contém a sequência.
    - É **autônoma** se $n$ só aparece nos índices, de modo que a regra é a mesma em todos os passos.

    ## Duas progressões

    Somar sempre a mesma quantidade, $y_{n+1} = y_n + d$, produz uma **progressão aritmética**. Multiplicar sempre pelo mesmo fator, $y_{n+1} = a y_n$, produz uma **progressão geométrica**. De um termo conhecido $y_k$ até $y_n$ são $n - k$ passos; logo, as duas soluções são
    $$y_n = y_k + (n - k)\,d, \qquad y_n = y_k\,a^{n-k}.$$
    Com $a \ne 1$, a soma dos termos de $y_1$ a $y_N$ vale, respectivamente,
    $$N\,\frac{y_1 + y_N}{2}, \qquad y_1\,\frac{a^N - 1}{a - 1}.$$

    A progressão geométrica é o modelo mais simples de uma população. O fator $a$ é o número de indivíduos que tomam o lugar de cada um, e costuma ser um produto: os filhotes de uma fêmea, vezes a fração de fêmeas, vezes a fração que sobrevive. A população cresce se $a > 1$ e se extingue se $0 < a < 1$. Com um fator negativo, os sinais se alternam.

    ## Multiplicar e depois somar

    Suponha agora que cada passo faça as duas coisas:
    $$y_{n+1} = a y_n + b.$$
    Um crescimento de uma fração $g$ significa $a = 1 + g$; a perda de uma fração $r$ significa $a = 1 - r$. A constante $b$ é positiva para uma dose ou um depósito, e negativa para uma captura. Observe no enunciado a ordem dos acontecimentos, pois somar primeiro daria $a(y_n + b)$.

    Se $a = 1$, temos uma progressão aritmética. Nos outros casos, a resolução tem três etapas.

    1. Encontre o **equilíbrio**, o valor que a regra não altera: $y^* = a y^* + b$, ou seja, $y^* = b/(1 - a)$.
    2. Subtraia essa equação da regra. O que resta, $y_{n+1} - y^* = a(y_n - y^*)$, diz que a distância ao equilíbrio é uma progressão geométrica.
    3. Escreva essa progressão a partir do primeiro termo e some $y^*$ de volta:

    $$y_n = y^* + (y_0 - y^*)\,a^n.$$

    Essa estrutura é comum a todas as equações lineares. Uma **solução particular**, aqui a constante $y^*$, é somada a $C a^n$, que resolve a equação homogênea obtida ao retirar o **termo independente** $b$. O valor inicial determina $C$.

    Quando $|a| < 1$, a distância diminui e toda solução tende a $y^*$: o equilíbrio é **estável**. Quando $|a| > 1$, ele é **instável**. Daí o perigo de retirar uma cota fixa de um estoque que cresce: a captura $g y_0$ o mantém constante, mas qualquer excesso o leva a zero. Para saber quando um nível é atingido, iguale a fórmula a ele, isole $a^n$, tome logaritmos e arredonde $n$ para cima.

    ## Um coeficiente que varia

    Se $y_{n+1} = a_n y_n$, cada passo traz o seu próprio fator, e a solução é o produto deles:
    $$y_n = a_{n-1} \cdots a_1 a_0\,y_0.$$
    Escreva alguns fatores antes de multiplicar e procure cancelamentos, um fatorial ou um coeficiente binomial. Se um fator for zero, todos os termos seguintes também serão.

    ## Um exemplo resolvido

    Um lago começa com 200 peixes. A cada ano, um quinto deles morre e, em seguida, outros 100 são soltos no lago, de modo que ${{lake.equation}}$. Como evolui o estoque, e quando ele chega a {{target}}?

    {{steps lake}}

    O estoque tende a {{lake.limit}}, nível em que as solturas apenas repõem as mortes. Ele chega a {{target}} quando $0{,}8^n \le {{value "asFraction((lake.limit - target)/(lake.limit - 200))"}}$, isto é, quando $n \ge {{approx "ln((lake.limit - target)/(lake.limit - 200))/ln(0.8)" digits=3}}$. Isso ocorre pela primeira vez no ano $n = {{year}}$.

    {{plot "lake.upTo(20)" x="n (anos)" description="O estoque sobe depressa no início e depois se estabiliza no equilíbrio."}}

    ## Notas sobre as fontes

    - Em Novaki (2017, Exemplo 1.3), a população cresce para $a > 0$ e diminui para $a < 0$. A fronteira correta é $a = 1$.
    - Diniz (2024, 1.2.2, problema 2) reduz 2024 células à metade cinco vezes, o que dá {{value "asDecimal(2024/2^5)"}}. O modelo admite frações; para contar células, é preciso arredondar para baixo.
    - Diniz (2024, 1.5, I.8) traz $y_{n+2} = 2y_{n+1}$ apenas com $y_0$, o que nada diz sobre $y_1$. Leia-se $y_{n+1} = 2y_n$.
