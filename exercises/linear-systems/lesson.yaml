title: { en: Linear systems, pt-BR: Sistemas lineares }
summary:
  en: Several sequences that feed one another, one matrix that moves them all, and the eigenvalues that foretell their fate.
  pt-BR: Várias sequências que se alimentam umas das outras, uma matriz que move todas elas e os autovalores que revelam o seu destino.
let:
  birds: linearSystem(J(n+1) = 1.8 A(n), A(n+1) = 0.3 J(n) + 0.75 A(n), J(0) = 0, A(0) = 165)
  growth: birds.spectralRadius
  # Diniz's turtles, without protection and with it.
  turtles: lambda^11 - 0.05 lambda^10 - 90 * 0.408 * [0.05 * 0.01, 0.2 * 0.2]
  bounds: "[approximate(kojimaBound(cycle)) for cycle in turtles]"
  radii: "[abs(polynomialRoots(cycle)[1]) for cycle in turtles]"
  lynxes: spectrum([[1.514, -0.75], [1.535, -0.1]])
text:
  en: |
    ## Many sequences, one matrix

    A population is seldom one number. It has young and adults, or plants and seeds, and next year's count of each class draws on this year's count of the others. With two classes, a linear model reads
    $$\begin{aligned} x_{n+1} &= a\,x_n + b\,y_n, \\ y_{n+1} &= c\,x_n + d\,y_n. \end{aligned}$$
    Put the counts in a column $\mathbf{v}_n$ and the coefficients in a matrix $M$, a row for each equation. Then $\mathbf{v}_{n+1} = M\mathbf{v}_n$, and so $\mathbf{v}_n = M^n\mathbf{v}_0$: a geometric progression whose factor is a matrix.

    Along some directions the matrix acts as a plain number, $M\mathbf{u} = \lambda\mathbf{u}$. Such a nonzero $\mathbf{u}$ is an **eigenvector**, $\lambda$ is its **eigenvalue**, and $\lambda^n\mathbf{u}$ solves the system. The eigenvalues are the roots of $\det(M - \lambda I) = 0$. For two equations this is
    $$\lambda^2 - T\lambda + D = 0,$$
    with the **trace** $T = a + d$ and the **determinant** $D = ad - bc$.

    ## Solving a system

    Write the first equation one step later, and use both equations to remove $y$. The result is
    $$x_{n+2} - T x_{n+1} + D x_n = 0,$$
    and $y_n$ obeys the same equation. Its characteristic roots are the eigenvalues, so a system is solved like a single equation of higher order.

    1. Find the eigenvalues. For a cubic, find one root by trial and divide it out.
    2. Write each sequence with constants of its own: $C_1\lambda_1^n + C_2\lambda_2^n$ for distinct eigenvalues, or $(C_1 + C_2 n)\lambda^n$ for a double one. For a complex pair, write $r^n(C_1\cos n\theta + C_2\sin n\theta)$, where $r^2 = D$ and $2r\cos\theta = T$.
    3. Take one step of the system, or two if it has three equations, and fit the constants to those terms.

    If the eigenvectors form a basis, there is another way. With them as the columns of $P$, and the eigenvalues on the diagonal of $\Lambda$, we have $M^n = P\Lambda^n P^{-1}$. This is **diagonalisation**.

    ## Stability

    The largest modulus among the eigenvalues is the **spectral radius**. Every solution tends to the origin exactly when it is below 1. For two equations this can be tested without finding the roots: both lie inside the unit circle exactly when
    $$|T| < 1 + D < 2.$$
    Complex eigenvalues make the points $(x_n, y_n)$ circle the origin, inwards if $D < 1$ and outwards if $D > 1$.

    ## Populations with age classes

    In a **Leslie matrix**, the first row holds the fecundities: the newborn that each class produces. Just below the diagonal stand the shares that survive into the next class. If adults live on, their survival goes in the last corner. As a rule one positive eigenvalue dominates. It is the long-run growth factor, and its eigenvector gives the proportions at which the classes settle.

    With many classes, that root is found numerically, by bisection for instance. **Kojima's bound** tells where to look: no root of $\lambda^m + c_1\lambda^{m-1} + \dots + c_m$ has a modulus above the sum of the two largest of the numbers $|c_k|^{1/k}$.

    ## A worked example

    An island is settled by 165 adult birds. Each year an adult raises 1.8 juveniles on average. Of the juveniles $J$, 30% become adults, and 75% of the adults $A$ survive.

    {{plot "lifeCycle(birds.matrix, [J, A])"}}

    {{steps birds}}

    The negative eigenvalue causes a wobble that soon fades. After it, both classes grow by {{percent "growth - 1"}} a year, and the ratio of juveniles to adults tends to {{value "birds.matrix[1][2]/growth"}}.

    {{plot "timeSeries(birds, [0, 165], 8)" x="n (years)" y="birds"}}

    ## Notes on the sources

    - For the Amazon river turtle, Diniz (2024, 1.3.3) takes Kojima's bound as the spectral radius. The bound is {{fixed "bounds[1]" 4}} and the radius {{fixed "radii[1]" 4}}. With protection they are {{fixed "bounds[2]" 4}} and {{fixed "radii[2]" 4}}, where the book prints 1.05. A bound below 1 proves decline, but one above 1 proves nothing.
    - For hares and lynxes, Diniz (2024, 1.4.3) gives the modulus 1 and the angle $\pi/4$. They are {{fixed "lynxes.spectralRadius" 5}} and {{fixed "abs(arg(lynxes.eigenvalues[1]))" 5}}, so the cycle is only nearly periodic, and slowly decays.
  pt-BR: |
    ## Várias sequências, uma matriz

    Uma população raramente se resume a um número. Ela tem jovens e adultos, ou plantas e sementes, e o tamanho de cada classe no ano que vem depende do tamanho das outras neste ano. Com duas classes, um modelo linear se escreve
    $$\begin{aligned} x_{n+1} &= a\,x_n + b\,y_n, \\ y_{n+1} &= c\,x_n + d\,y_n. \end{aligned}$$
    Ponha as contagens numa coluna $\mathbf{v}_n$ e os coeficientes numa matriz $M$, uma linha para cada equação. Então $\mathbf{v}_{n+1} = M\mathbf{v}_n$ e, portanto, $\mathbf{v}_n = M^n\mathbf{v}_0$: uma progressão geométrica cuja razão é uma matriz.

    Em certas direções, a matriz age como um simples número: $M\mathbf{u} = \lambda\mathbf{u}$. Um vetor não nulo $\mathbf{u}$ com essa propriedade é um **autovetor**, $\lambda$ é o seu **autovalor**, e $\lambda^n\mathbf{u}$ é solução do sistema. Os autovalores são as raízes de $\det(M - \lambda I) = 0$. Para duas equações, isso dá
    $$\lambda^2 - T\lambda + D = 0,$$
    em que $T = a + d$ é o **traço** e $D = ad - bc$ é o **determinante**.

    ## Como resolver um sistema

    Escreva a primeira equação um passo adiante e use as duas equações para eliminar $y$. O resultado é
    $$x_{n+2} - T x_{n+1} + D x_n = 0,$$
    e $y_n$ satisfaz a mesma equação. As raízes características são os autovalores, de modo que um sistema se resolve como uma única equação de ordem superior.

    1. Encontre os autovalores. Numa cúbica, procure uma raiz fácil e divida o polinômio pelo fator correspondente.
    2. Escreva cada sequência com as suas próprias constantes: $C_1\lambda_1^n + C_2\lambda_2^n$ para autovalores distintos, ou $(C_1 + C_2 n)\lambda^n$ para um autovalor duplo. Para um par complexo, escreva $r^n(C_1\cos n\theta + C_2\operatorname{sen} n\theta)$, com $r^2 = D$ e $2r\cos\theta = T$.
    3. Avance um passo no sistema, ou dois se ele tiver três equações, e ajuste as constantes a esses termos.

    Se os autovetores formam uma base, há outro caminho. Tomando-os como colunas de $P$ e pondo os autovalores na diagonal de $\Lambda$, temos $M^n = P\Lambda^n P^{-1}$. É a **diagonalização**.

    ## Estabilidade

    O maior dos módulos dos autovalores é o **raio espectral**. Todas as soluções tendem à origem se, e somente se, ele é menor que 1. Com duas equações, dá para decidir isso sem calcular as raízes: ambas ficam dentro do círculo unitário exatamente quando
    $$|T| < 1 + D < 2.$$
    Com autovalores complexos, os pontos $(x_n; y_n)$ giram em torno da origem, aproximando-se dela se $D < 1$ e afastando-se se $D > 1$.

    ## Populações com classes etárias

    Numa **matriz de Leslie**, a primeira linha traz as fecundidades: os recém-nascidos que cada classe produz. Logo abaixo da diagonal ficam as frações que sobrevivem até a classe seguinte. Se os adultos continuam vivos, a sobrevivência deles ocupa o canto inferior direito. Em geral, um autovalor positivo domina. Ele é o fator de crescimento a longo prazo, e o seu autovetor dá as proporções em que as classes se estabilizam.

    Com muitas classes, essa raiz é calculada por um método numérico, como a bissecção. A **cota de Kojima** diz onde procurar: nenhuma raiz de $\lambda^m + c_1\lambda^{m-1} + \dots + c_m$ tem módulo maior que a soma dos dois maiores dentre os números $|c_k|^{1/k}$.

    ## Um exemplo resolvido

    Uma ilha é colonizada por 165 aves adultas. A cada ano, um adulto cria em média 1,8 filhote. Dos jovens $J$, 30% chegam à idade adulta, e 75% dos adultos $A$ sobrevivem.

    {{plot "lifeCycle(birds.matrix, [J, A])"}}

    {{steps birds}}

    O autovalor negativo causa uma oscilação que logo desaparece. Depois dela, as duas classes crescem {{percent "growth - 1"}} ao ano, e a razão entre jovens e adultos tende a {{value "birds.matrix[1][2]/growth"}}.

    {{plot "timeSeries(birds, [0, 165], 8)" x="n (anos)" y="aves"}}

    ## Notas sobre as fontes

    - No caso da tartaruga-da-amazônia, Diniz (2024, 1.3.3) toma a cota de Kojima como raio espectral. A cota é {{fixed "bounds[1]" 4}}, e o raio, {{fixed "radii[1]" 4}}. Com proteção, valem {{fixed "bounds[2]" 4}} e {{fixed "radii[2]" 4}}, e o livro traz 1,05. Uma cota menor que 1 prova o declínio, mas uma cota maior que 1 nada prova.
    - Para lebres e linces, Diniz (2024, 1.4.3) dá módulo 1 e argumento $\pi/4$. Os valores são {{fixed "lynxes.spectralRadius" 5}} e {{fixed "abs(arg(lynxes.eigenvalues[1]))" 5}}: o ciclo é apenas quase periódico e se amortece lentamente.
