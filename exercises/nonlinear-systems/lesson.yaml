title: { en: Nonlinear systems, pt-BR: Sistemas não lineares }
summary:
  en: Predators, parasites and infections in discrete time, and the Jacobian matrix that tests each equilibrium.
  pt-BR: Predadores, parasitas e infecções em tempo discreto, e a matriz jacobiana que põe à prova cada equilíbrio.
let:
  prey: x(n+1) = 1.6 x(n) (1 - x(n)) - x(n) y(n)
  predators: y(n+1) = 4.0 x(n) y(n)
  mites: discreteSystem(prey, predators)
  together: mites.positive()
  start: [0.3, 0.1]
  lynxes: discreteSystem(x(n+1) = 161/160 x(n) - x(n) y(n)/1600, y(n+1) = -y(n)/321 + 10/321 x(n) y(n)).positive()
text:
  en: |
    ## Populations that meet

    A lynx eats a hare only if the two meet, and an infection passes only when a sick person meets a healthy one. If individuals mix at random, the number of meetings is proportional to the product of the two populations. This is the **law of mass action**, and it makes the model nonlinear:
    $$x_{n+1} = f(x_n, y_n), \qquad y_{n+1} = g(x_n, y_n).$$
    Orbits are easy to compute, as long as both new values are taken from the old pair. We draw them against time, or as points $(x_n, y_n)$ in the **phase plane**. To understand them we do as for a single map: find the equilibria, and look at each one closely enough for the system to seem linear.

    ## Equilibria and the Jacobian

    An **equilibrium** is a pair that the rule leaves unchanged. Near it, the small deviations $u_n = x_n - x^*$ and $v_n = y_n - y^*$ obey, to first order, a linear system. Its matrix holds the partial derivatives at the equilibrium, and is called the **Jacobian**:
    $$J = \begin{pmatrix} \partial f/\partial x & \partial f/\partial y \\ \partial g/\partial x & \partial g/\partial y \end{pmatrix}.$$
    Its eigenvalues play the part of the multiplier. The method has four steps.

    1. Bring the model to the form above. If it gives the change $x_{n+1} - x_n$, move $x_n$ to the right. If one equation uses a new value, such as $x_{n+1}$, substitute the other equation for it.
    2. Solve $f(x, y) = x$ and $g(x, y) = y$ together. Each equation usually has its own population as a factor. For the **positive equilibrium**, where both species are present, divide by it.
    3. Differentiate, and then put in the equilibrium. The equations of step 2 often simplify the entries.
    4. Find the trace $T$, the determinant $D$ and the roots of $\lambda^2 - T\lambda + D = 0$.

    The equilibrium is **stable** if both eigenvalues have modulus below 1, which is the same as $|T| < 1 + D < 2$. It is **unstable** if one has modulus above 1, and a **saddle** if the other is then below 1. Complex eigenvalues share the modulus $\sqrt{D}$, and make the orbits spiral. If the larger modulus is exactly 1, the linear terms do not decide. To find the range of a parameter that gives stability, keep it as a letter in $T$ and $D$.

    ## Three classic models

    **Predator and prey.** In the simplest model the prey gain $a x_n - b x_n y_n$ at each step, and the predators gain $-c y_n + d x_n y_n$. At the positive equilibrium $(c/d, a/b)$ the determinant is $1 + ac$, which is above 1. The predators always respond a step late, and the swings grow.

    **Host and parasitoid.** A parasitoid lays its eggs in a host, which dies. The hosts that escape reproduce, and the others yield the next parasitoids. At equilibrium, the share that escapes is the reciprocal of the hosts' growth factor. When attacks are clumped, many hosts go untouched, and this refuge can make the equilibrium stable.

    **An epidemic.** Each day a share $\alpha S_n I_n$ of the population passes from the susceptible to the infected, and $\beta I_n$ recovers, so
    $$I_{n+1} - I_n = (\alpha S_n - \beta)\,I_n.$$
    The cases rise while $S_n$ is above the **threshold** $\beta/\alpha$, and fall afterwards. To find the day of the peak, iterate in a spreadsheet. Every state with $I = 0$ is an equilibrium, which is why one eigenvalue there is exactly 1.

    ## A worked example

    A mite $x$ grows logistically on a crop, and is eaten by another mite $y$:
    $${{prey}},$$
    $${{predators}}.$$
    Can the two live together? At a positive equilibrium the second equation, divided by $y$, gives $x^* = {{value "together.point[1]"}}$. The first then gives $y^* = {{value "together.point[2]"}}$.

    {{steps together}}

    Crowding among the prey has damped the swings that the simplest model cannot control. The orbit below starts at ${{tuple start}}$.

    {{plot "phaseDiagram(mites, [start], 40, [together.point])"}}

    ## Notes on the sources

    - Diniz (2024, 2.3, equation 2.3.24) differentiates the changes of the predator–prey model, not its new values, and finds stability for $ac < 1$. The Jacobian of the map has 1 more in each diagonal entry, and the positive equilibrium is always unstable.
    - For hares and lynxes, Diniz (2024, 2.3.1) prints $c = 1/3201$ and an attracting equilibrium near $(0.1, 1610)$. The book's own relations give $c = 1/321$. The equilibrium is then ${{tuple "asDecimal(lynxes.point)"}}$, with spectral radius {{fixed lynxes.spectralRadius 4}}: the orbits spiral slowly outwards.
  pt-BR: |
    ## Populações que se encontram

    Um lince só come uma lebre se os dois se encontram, e uma infecção só é transmitida quando um doente encontra uma pessoa sadia. Se os indivíduos se misturam ao acaso, o número de encontros é proporcional ao produto das duas populações. Essa é a **lei de ação das massas**, que torna o modelo não linear:
    $$x_{n+1} = f(x_n, y_n), \qquad y_{n+1} = g(x_n, y_n).$$
    É fácil calcular as órbitas, desde que os dois valores novos venham do par antigo. Podemos desenhá-las em função do tempo ou como pontos $(x_n; y_n)$ no **plano de fase**. Para entendê-las, procedemos como no caso de uma só equação: achamos os equilíbrios e olhamos cada um tão de perto que o sistema pareça linear.

    ## Equilíbrios e a matriz jacobiana

    Um **equilíbrio** é um par que a regra não altera. Perto dele, os pequenos desvios $u_n = x_n - x^*$ e $v_n = y_n - y^*$ obedecem, em primeira aproximação, a um sistema linear. A matriz desse sistema reúne as derivadas parciais no equilíbrio e se chama **jacobiana**:
    $$J = \begin{pmatrix} \partial f/\partial x & \partial f/\partial y \\ \partial g/\partial x & \partial g/\partial y \end{pmatrix}.$$
    Os autovalores dela fazem o papel do multiplicador. O método tem quatro etapas.

    1. Ponha o modelo na forma acima. Se ele dá a variação $x_{n+1} - x_n$, passe $x_n$ para a direita. Se uma equação usa um valor novo, como $x_{n+1}$, substitua-o usando a outra.
    2. Resolva o sistema $f(x, y) = x$, $g(x, y) = y$. Em geral, cada equação tem a própria população como fator. Para o **equilíbrio positivo**, em que as duas espécies estão presentes, divida por esse fator.
    3. Derive e só depois substitua o equilíbrio. As equações da etapa 2 costumam simplificar as entradas da matriz.
    4. Calcule o traço $T$, o determinante $D$ e as raízes de $\lambda^2 - T\lambda + D = 0$.

    O equilíbrio é **estável** se os dois autovalores têm módulo menor que 1, o que equivale a $|T| < 1 + D < 2$. É **instável** se um deles tem módulo maior que 1, e é um **ponto de sela** se, além disso, o outro tem módulo menor que 1. Autovalores complexos têm o mesmo módulo, $\sqrt{D}$, e fazem as órbitas espiralar. Se o maior módulo é exatamente 1, os termos lineares não decidem. Para achar os valores de um parâmetro que dão estabilidade, mantenha-o como letra em $T$ e $D$.

    ## Três modelos clássicos

    **Presa e predador.** No modelo mais simples, a variação das presas a cada passo é $a x_n - b x_n y_n$, e a dos predadores, $-c y_n + d x_n y_n$. No equilíbrio positivo $(c/d; a/b)$, o determinante vale $1 + ac$, que é maior que 1. Os predadores reagem sempre com um passo de atraso, e as oscilações crescem.

    **Hospedeiro e parasitoide.** O parasitoide põe ovos num hospedeiro, que morre. Os hospedeiros que escapam se reproduzem, e os demais dão origem aos novos parasitoides. No equilíbrio, a fração que escapa é o inverso do fator de crescimento dos hospedeiros. Quando os ataques são agregados, muitos hospedeiros ficam intactos, e esse refúgio pode estabilizar o equilíbrio.

    **Uma epidemia.** A cada dia, uma fração $\alpha S_n I_n$ da população passa de suscetível a infectada, e $\beta I_n$ se recupera; logo,
    $$I_{n+1} - I_n = (\alpha S_n - \beta)\,I_n.$$
    Os casos aumentam enquanto $S_n$ está acima do **limiar** $\beta/\alpha$ e diminuem depois. Para achar o dia do pico, itere numa planilha. Todo estado com $I = 0$ é um equilíbrio, e é por isso que ali um dos autovalores vale exatamente 1.

    ## Um exemplo resolvido

    Numa lavoura, uma população $x$ de ácaros cresce de forma logística e serve de alimento a outra espécie de ácaro, $y$:
    $${{prey}},$$
    $${{predators}}.$$
    As duas podem conviver? Num equilíbrio positivo, a segunda equação, dividida por $y$, dá $x^* = {{value "together.point[1]"}}$. Da primeira vem, então, $y^* = {{value "together.point[2]"}}$.

    {{steps together}}

    A competição entre as presas amorteceu as oscilações que o modelo mais simples não consegue conter. A órbita abaixo parte de ${{tuple start}}$.

    {{plot "phaseDiagram(mites, [start], 40, [together.point])"}}

    ## Notas sobre as fontes

    - Diniz (2024, 2.3, equação 2.3.24) deriva as variações do modelo presa-predador, e não os novos valores, e conclui que há estabilidade para $ac < 1$. A jacobiana correta tem 1 a mais em cada entrada da diagonal, e o equilíbrio positivo é sempre instável.
    - Para lebres e linces, Diniz (2024, 2.3.1) traz $c = 1/3201$ e um equilíbrio atrator perto de $(0{,}1;\ 1610)$. As relações do próprio livro dão $c = 1/321$. O equilíbrio é, então, ${{tuple "asDecimal(lynxes.point)"}}$, com raio espectral {{fixed lynxes.spectralRadius 4}}: as órbitas se afastam numa espiral lenta.
