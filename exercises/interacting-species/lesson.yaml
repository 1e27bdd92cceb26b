title: { en: Interacting species, pt-BR: Espécies em interação }
summary:
  en: Competitors, predators and prey in continuous time, and what decides whether they can live together.
  pt-BR: Competidores, presas e predadores em tempo contínuo, e o que decide se eles conseguem conviver.
let:
  grass: x' = x (1 - x - 0.4 y)
  clover: y' = y * (1 - y - 0.5 x)
  meadow: continuousSystem(grass, clover)
  together: meadow.positive()
  starts: "[[0.1, 0.02], [0.02, 0.15], [1.3, 0.15], [0.15, 1.2], [1.3, 0.9], [0.9, 1.2]]"
text:
  en: |
    ## Two equations, one plane

    No species lives alone. Its growth rate per head, $x'/x = (\ln x)'$, depends on its own numbers and on those of its neighbours. For two species,
    $$x' = x\,F(x, y), \qquad y' = y\,G(x, y).$$
    The signs tell the story. **Competitors** each lower the other's rate. A **predator** lowers the rate of its prey, while the prey raises the predator's.

    Such systems seldom have a formula for a solution, so we follow the point $(x, y)$ in the **phase plane**. The population $x$ stands still on the curve $F = 0$, and $y$ on the curve $G = 0$. Where these two **nullclines** cross, there is an equilibrium with both species. Other equilibria lie on the axes, where at least one species is absent.

    ## Stability in continuous time

    Near an equilibrium, small deviations obey a linear system, whose matrix is the Jacobian $J$ of the two right sides. Its solutions are made of terms $e^{\lambda t}$, where $\lambda$ is an eigenvalue. These die out when the **real part** of $\lambda$ is negative. Note the contrast with discrete time, where the modulus must be below 1.

    1. If the model gives $(\ln x)'$, multiply by $x$ to get $x'$.
    2. Solve $F = 0$ and $G = 0$ for the positive equilibrium. If they are not linear, solve one for a population and put it into the other. That leaves a quadratic, or an equation for bisection.
    3. Find the Jacobian there. Since $F$ and $G$ vanish, the product rule leaves only
       $$J = \begin{pmatrix} x\,F_x & x\,F_y \\ y\,G_x & y\,G_y \end{pmatrix},$$
       where a subscript marks a partial derivative.
    4. Compute the trace $T$ and the determinant $D$. They are the sum and the product of the eigenvalues, so their signs decide.

    | Signs | The equilibrium is |
    | :-- | :-- |
    | $D > 0$, $T < 0$ | stable |
    | $D > 0$, $T > 0$ | unstable |
    | $D < 0$ | a saddle, and so unstable |

    The orbits spiral if $T^2 < 4D$. If $T = 0$ and $D > 0$, the eigenvalues are $\pm i\sqrt{D}$, and the linear terms alone do not decide.

    ## Competition

    Measure each population as a share of its own carrying capacity. Then
    $$\begin{aligned} x' &= k_1 x\,(1 - x - \gamma_1 y), \\ y' &= k_2\,y\,(1 - y - \gamma_2 x), \end{aligned}$$
    where each $\gamma$ compares the harm done by the rival with that done by the species itself. The trace at a positive equilibrium is negative, and the determinant has the sign of $1 - \gamma_1\gamma_2$. If both $\gamma$ are below 1, the species **coexist**. If both are above 1, the equilibrium is a saddle, and the starting numbers decide which species excludes the other. A variant replaces each species' own term by a power of it; the method is the same.

    ## A worked example

    Grass $x$ and clover $y$ share a meadow:
    $${{grass}},$$
    $${{clover}}.$$
    Both brackets vanish at ${{tuple together.point}}$. Is this mixture stable?

    {{steps together}}

    Each plant suffers more from its own kind than from its rival. The paths below, from six different starts, all end at the same mixture.

    {{plot "phaseDiagram(meadow, starts, 40, [together.point, [1, 0], [0, 1]])"}}

    ## Predator and prey

    In the **Lotka–Volterra model** the prey $x$ grow without limit when alone, and the predators $y$ starve without them:
    $$\begin{aligned} x' &= x\,(k_1 - \alpha_1 y), \\ y' &= y\,(\alpha_2 x - k_2). \end{aligned}$$
    At the equilibrium $(k_2/\alpha_2, k_1/\alpha_1)$ we find $T = 0$ and $D = k_1 k_2$. In this model the orbits really are closed curves: the populations cycle for ever, the predators lagging behind the prey. Small cycles have the period $2\pi/\sqrt{k_1 k_2}$.

    That balance is delicate. Crowding in either species makes the trace negative, and the cycles die down. A predator that can eat only so fast has the opposite effect. In the **Holling–Tanner model**, each predator takes $ax/(x + f)$ prey in a unit of time, and the predators' own carrying capacity is the number of prey. The trace can then turn positive. The orbits leave the equilibrium and settle on a **limit cycle**, an oscillation whose size does not depend on the start.

    ## Notes on the sources

    - In Martinez (2018, equation 1.83), the predator loses from meeting prey and gains from its own crowding. Both signs should be reversed: $(\ln p_2)' = -k_2(1 + p_2 - \gamma_2 p_1)$.
  pt-BR: |
    ## Duas equações, um plano

    Nenhuma espécie vive sozinha. A sua taxa de crescimento por indivíduo, $x'/x = (\ln x)'$, depende do tamanho da própria população e do das vizinhas. Para duas espécies,
    $$x' = x\,F(x, y), \qquad y' = y\,G(x, y).$$
    Os sinais contam a história. Entre **competidores**, cada um reduz a taxa do outro. Um **predador** reduz a taxa da presa, enquanto a presa aumenta a do predador.

    Raramente há uma fórmula para a solução desses sistemas; por isso, acompanhamos o ponto $(x; y)$ no **plano de fase**. A população $x$ não varia sobre a curva $F = 0$, e $y$ não varia sobre a curva $G = 0$. Onde essas duas **isóclinas nulas** se cruzam, há um equilíbrio com as duas espécies. Os outros equilíbrios ficam sobre os eixos, onde falta ao menos uma delas.

    ## Estabilidade em tempo contínuo

    Perto de um equilíbrio, os pequenos desvios obedecem a um sistema linear, cuja matriz é a jacobiana $J$ dos dois lados direitos. As soluções são formadas por termos $e^{\lambda t}$, em que $\lambda$ é um autovalor. Eles tendem a zero quando a **parte real** de $\lambda$ é negativa. Note a diferença em relação ao tempo discreto, em que o módulo precisa ser menor que 1.

    1. Se o modelo dá $(\ln x)'$, multiplique por $x$ para obter $x'$.
    2. Resolva $F = 0$ e $G = 0$ para achar o equilíbrio positivo. Se as equações não forem lineares, isole uma população numa delas e substitua na outra. Sobra uma equação do segundo grau, ou uma que se resolve por bissecção.
    3. Calcule a jacobiana nesse ponto. Como $F$ e $G$ se anulam, da regra do produto resta apenas
       $$J = \begin{pmatrix} x\,F_x & x\,F_y \\ y\,G_x & y\,G_y \end{pmatrix},$$
       em que o índice indica uma derivada parcial.
    4. Calcule o traço $T$ e o determinante $D$. Eles são a soma e o produto dos autovalores, e basta olhar os seus sinais.

    | Sinais | O equilíbrio é |
    | :-- | :-- |
    | $D > 0$, $T < 0$ | estável |
    | $D > 0$, $T > 0$ | instável |
    | $D < 0$ | uma sela, logo instável |

    As órbitas espiralam se $T^2 < 4D$. Se $T = 0$ e $D > 0$, os autovalores são $\pm i\sqrt{D}$, e os termos lineares não bastam para decidir.

    ## Competição

    Meça cada população como fração da sua própria capacidade de suporte. Então
    $$\begin{aligned} x' &= k_1 x\,(1 - x - \gamma_1 y), \\ y' &= k_2\,y\,(1 - y - \gamma_2 x), \end{aligned}$$
    em que cada $\gamma$ compara o prejuízo causado pela rival com o que a espécie causa a si mesma. Num equilíbrio positivo, o traço é negativo, e o determinante tem o sinal de $1 - \gamma_1\gamma_2$. Se os dois $\gamma$ são menores que 1, as espécies **coexistem**. Se os dois são maiores que 1, o equilíbrio é uma sela, e as populações iniciais decidem qual espécie exclui a outra. Uma variante troca o termo da própria espécie por uma potência dele; o método é o mesmo.

    ## Um exemplo resolvido

    O capim $x$ e o trevo $y$ dividem um pasto:
    $${{grass}},$$
    $${{clover}}.$$
    Os dois parênteses se anulam em ${{tuple together.point}}$. Essa mistura é estável?

    {{steps together}}

    Cada planta sofre mais com a própria espécie do que com a rival. As trajetórias abaixo, com seis pontos de partida diferentes, terminam todas na mesma mistura.

    {{plot "phaseDiagram(meadow, starts, 40, [together.point, [1, 0], [0, 1]])"}}

    ## Presa e predador

    No **modelo de Lotka–Volterra**, as presas $x$ crescem sem limite quando estão sozinhas, e os predadores $y$ morrem de fome sem elas:
    $$\begin{aligned} x' &= x\,(k_1 - \alpha_1 y), \\ y' &= y\,(\alpha_2 x - k_2). \end{aligned}$$
    No equilíbrio $(k_2/\alpha_2;\ k_1/\alpha_1)$, temos $T = 0$ e $D = k_1 k_2$. Nesse modelo, as órbitas são de fato curvas fechadas: as populações oscilam para sempre, com os predadores atrasados em relação às presas. Os ciclos pequenos têm período $2\pi/\sqrt{k_1 k_2}$.

    Esse comportamento é frágil. A competição dentro de qualquer das espécies torna o traço negativo, e os ciclos se amortecem. Um predador que fica saciado tem o efeito oposto. No **modelo de Holling–Tanner**, cada predador captura $ax/(x + f)$ presas por unidade de tempo, e a capacidade de suporte dos predadores é o número de presas. O traço pode, então, ficar positivo. As órbitas se afastam do equilíbrio e tendem a um **ciclo limite**, uma oscilação cuja amplitude não depende do ponto de partida.

    ## Notas sobre as fontes

    - Em Martinez (2018, equação 1.83), o predador perde ao encontrar presas e ganha com o próprio adensamento. É preciso inverter os dois sinais: $(\ln p_2)' = -k_2(1 + p_2 - \gamma_2 p_1)$.
