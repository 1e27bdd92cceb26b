title: { en: Linear equations of higher order, pt-BR: Equações lineares de ordem superior }
summary:
  en: When the past reaches further back, the roots of a polynomial tell how a sequence grows and oscillates.
  pt-BR: Quando o passado pesa por mais tempo, as raízes de um polinômio dizem como a sequência cresce e oscila.
let:
  example: recurrence(y(n+2) - y(n+1) + y(n)/2 = 3, y(0) = 0, y(1) = 2)
  fibonacci: recurrence(R(n+2) = R(n+1) + R(n), R(0) = 1, R(1) = 1)
text:
  en: |
    ## Equations with a memory

    Hares breed in more than one season, and a seed may lie a year in the soil before it sprouts. In such cases the next term depends on two earlier ones. The linear equation of second order with constant coefficients is
    $$y_{n+2} + b\,y_{n+1} + c\,y_n = g_n,$$
    where $c \ne 0$ and the **forcing term** $g_n$ is known. Two starting values fix a solution. To build such a model, list every way in which an individual can come to be counted at step $n + 2$, multiply the shares along each way, and add.

    Linearity is what makes the equation solvable. When $g_n = 0$, sums and multiples of solutions are again solutions, so two that are not proportional give all the others.

    ## The characteristic equation

    Start with $g_n = 0$. Geometric progressions served for the first order, so try $y_n = \lambda^n$. After division by $\lambda^n$, the **characteristic equation** remains:
    $$\lambda^2 + b\lambda + c = 0.$$
    Its discriminant, $b^2 - 4c$, decides the form of the **general solution**.

    - **Two real roots** give $y_n = C_1 \lambda_1^n + C_2 \lambda_2^n$.
    - **A double root** gives only one progression, but then $n\lambda^n$ is a solution too, and $y_n = (C_1 + C_2 n)\lambda^n$.
    - **Complex roots** $\alpha \pm \beta i$ give an oscillation.

    To see the oscillation, write a root in polar form. Its **modulus** $r = \sqrt{\alpha^2 + \beta^2}$ is its distance from 0, and its **angle** $\theta$ has $\cos\theta = \alpha/r$ and $\sin\theta = \beta/r$. By de Moivre's formula, a power raises the modulus and multiplies the angle:
    $$(\alpha + \beta i)^n = r^n(\cos n\theta + i \sin n\theta).$$
    The real and imaginary parts are each a solution, so
    $$y_n = r^n (C_1 \cos n\theta + C_2 \sin n\theta).$$
    The sequence swings once every $2\pi/\theta$ steps, and its amplitude is multiplied by $r$ at each step.

    Higher orders bring nothing new. An equation of order three has a cubic characteristic equation and three constants: each real root contributes a power, and each complex pair a cosine and a sine.

    ## The long run

    If one root has a larger modulus than all the others, it is **dominant**. Unless its constant happens to be zero, its power soon outweighs the rest, and $y_{n+1}/y_n$ tends to it. For Fibonacci's rule, $R_{n+2} = R_{n+1} + R_n$, that limit is the golden ratio, ${{fibonacci.ratioLimit}}$. A population grows if its dominant root is above 1 and declines if it is below. To find the value of a parameter that divides the two fates, put $\lambda = 1$ in the characteristic equation.

    ## With a forcing term

    Two solutions of the forced equation differ by a solution of the homogeneous one. So it is enough to find one **particular solution**, by a trial that resembles $g_n$.

    1. Solve the homogeneous equation, and leave its constants free.
    2. For a constant $g_n$, try a constant $A$. For a multiple of $q^n$, try $A q^n$. Substitute the trial to find $A$.
    3. If $q$ (or 1, for a constant) is a characteristic root, that trial gives zero and must fail. Multiply it by $n$, or by $n^2$ for a double root.
    4. Add the two solutions, and only then fit the constants to the starting values.

    Finally, compute $y_2$ both from your formula and from the equation. This check catches most slips.

    ## A worked example

    Solve ${{example.equation}}$, with $y_0 = 0$ and $y_1 = 2$.

    {{steps example}}

    The roots have modulus ${{value "example.moduli[1]"}}$, which is below 1. The sequence therefore overshoots, swings with a period of {{value "2 pi/abs(example.angles[1])"}} steps, and settles at {{example.limit}}.

    {{plot "example.upTo(16)" description="The terms overshoot the constant solution, and approach it in a dying oscillation."}}

    ## Notes on the sources

    - Diniz (2024, 1.2.4) speaks of the fifth and tenth generations of hares also as the fifth and tenth terms. Name the index: from $R_0 = R_1 = 1$ come $R_5 = {{value "fibonacci.term(5)"}}$ and $R_{10} = {{value "fibonacci.term(10)"}}$.
    - Diniz (2024, 1.2.7) gives a condition for the roots of the annual plants' model to be real. None is needed: in this chapter's letters the model has $c < 0$, so $b^2 - 4c$ is always positive.
    - Diniz (2024, 1.4.1) takes the angle to be the arctangent of the imaginary part over the real part. That holds only when the real part is positive: the angle of $-1 + i$ is ${{value "arg(-1 + i)"}}$, not ${{value "atan(-1)"}}$.
  pt-BR: |
    ## Equações com memória

    As lebres procriam em mais de uma estação, e uma semente pode passar um ano no solo antes de germinar. Nesses casos, o próximo termo depende de dois anteriores. A equação linear de segunda ordem com coeficientes constantes é
    $$y_{n+2} + b\,y_{n+1} + c\,y_n = g_n,$$
    em que $c \ne 0$ e o **termo independente** $g_n$ é conhecido. Dois valores iniciais determinam uma solução. Para montar um modelo assim, liste todos os caminhos pelos quais um indivíduo chega a ser contado no passo $n + 2$, multiplique as frações ao longo de cada caminho e some.

    É a linearidade que permite resolver a equação. Quando $g_n = 0$, somas e múltiplos de soluções também são soluções, e bastam duas que não sejam proporcionais para obter todas as outras.

    ## A equação característica

    Comece com $g_n = 0$. As progressões geométricas resolveram as equações de primeira ordem; tente, então, $y_n = \lambda^n$. Dividindo por $\lambda^n$, resta a **equação característica**:
    $$\lambda^2 + b\lambda + c = 0.$$
    O discriminante, $b^2 - 4c$, decide a forma da **solução geral**.

    - **Duas raízes reais** dão $y_n = C_1 \lambda_1^n + C_2 \lambda_2^n$.
    - **Uma raiz dupla** fornece uma só progressão, mas nesse caso $n\lambda^n$ também é solução, e $y_n = (C_1 + C_2 n)\lambda^n$.
    - **Raízes complexas** $\alpha \pm \beta i$ dão uma oscilação.

    Para enxergar a oscilação, escreva uma raiz na forma polar. O **módulo** $r = \sqrt{\alpha^2 + \beta^2}$ é a distância dela à origem, e o **argumento** $\theta$ satisfaz $\cos\theta = \alpha/r$ e $\operatorname{sen}\theta = \beta/r$. Pela fórmula de De Moivre, o módulo é elevado a $n$, e o argumento, multiplicado por $n$:
    $$(\alpha + \beta i)^n = r^n(\cos n\theta + i \operatorname{sen} n\theta).$$
    A parte real e a parte imaginária são, cada uma, uma solução; portanto,
    $$y_n = r^n (C_1 \cos n\theta + C_2 \operatorname{sen} n\theta).$$
    A sequência completa uma oscilação a cada $2\pi/\theta$ passos, e a amplitude é multiplicada por $r$ a cada passo.

    Ordens maiores não trazem novidade. Uma equação de terceira ordem tem equação característica cúbica e três constantes: cada raiz real contribui com uma potência, e cada par complexo, com um cosseno e um seno.

    ## A longo prazo

    Uma raiz de módulo maior que o de todas as outras é chamada de **dominante**. A menos que a sua constante seja nula, a potência dela logo supera as demais, e $y_{n+1}/y_n$ tende a essa raiz. Na regra de Fibonacci, $R_{n+2} = R_{n+1} + R_n$, o limite é a razão áurea, ${{fibonacci.ratioLimit}}$. Uma população cresce se a raiz dominante é maior que 1 e diminui se é menor. Para achar o valor de um parâmetro que separa os dois destinos, faça $\lambda = 1$ na equação característica.

    ## Com termo independente

    Duas soluções da equação completa diferem por uma solução da homogênea. Basta, portanto, achar uma **solução particular**, por meio de uma tentativa parecida com $g_n$.

    1. Resolva a equação homogênea, deixando as constantes livres.
    2. Se $g_n$ é constante, tente uma constante $A$. Se é múltiplo de $q^n$, tente $A q^n$. Substitua a tentativa na equação para obter $A$.
    3. Se $q$ (ou 1, no caso constante) é raiz característica, essa tentativa dá zero e não serve. Multiplique-a por $n$, ou por $n^2$ se a raiz for dupla.
    4. Some as duas soluções e só então ajuste as constantes aos valores iniciais.

    Por fim, calcule $y_2$ pela sua fórmula e pela equação. Essa conferência revela a maioria dos enganos.

    ## Um exemplo resolvido

    Resolva ${{example.equation}}$, com $y_0 = 0$ e $y_1 = 2$.

    {{steps example}}

    As raízes têm módulo ${{value "example.moduli[1]"}}$, menor que 1. Por isso a sequência passa do ponto, oscila com período de {{value "2 pi/abs(example.angles[1])"}} passos e se acomoda em {{example.limit}}.

    {{plot "example.upTo(16)" description="Os termos ultrapassam a solução constante e se aproximam dela numa oscilação amortecida."}}

    ## Notas sobre as fontes

    - Diniz (2024, 1.2.4) também chama de quinto e décimo termos a quinta e a décima gerações de lebres. Convém dizer o índice: de $R_0 = R_1 = 1$ vêm $R_5 = {{value "fibonacci.term(5)"}}$ e $R_{10} = {{value "fibonacci.term(10)"}}$.
    - Diniz (2024, 1.2.7) dá uma condição para que as raízes do modelo das plantas anuais sejam reais. Ela é desnecessária: com as letras deste capítulo, o modelo tem $c < 0$, e $b^2 - 4c$ é sempre positivo.
    - Diniz (2024, 1.4.1) toma como argumento o arco tangente da parte imaginária sobre a parte real. Isso só vale quando a parte real é positiva: o argumento de $-1 + i$ é ${{value "arg(-1 + i)"}}$, e não ${{value "atan(-1)"}}$.
