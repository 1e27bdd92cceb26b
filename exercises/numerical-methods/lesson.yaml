title: { en: Numerical methods, pt-BR: Métodos numéricos }
summary:
  en: How derivatives, integrals and differential equations become difference equations that a computer can follow.
  pt-BR: Como derivadas, integrais e equações diferenciais viram equações de diferenças que um computador consegue seguir.
let:
  h: 0.4
  run: eulerMethod([y - t^2], [y], [1], h, 5)
  finer: eulerMethod([y - t^2], [y], [1], h/2, 10)
  finest: eulerMethod([y - t^2], [y], [1], h/4, 20)
  exact: differentialEquation(y' = y - t^2, y(0) = 1)
  errors: "[approximate(abs(each.final[1] - exact.at(2))) for each in [run, finer, finest]]"
  swing: pendulum(1, 9.8, pi/4)
text:
  en: |
    ## Small steps in place of limits

    Derivatives and integrals are defined by limits, and a computer cannot take a limit. It stops at a small **step** $h$, and accepts an error. A method has **order** $p$ if that error is about proportional to $h^p$. Halving the step then halves the error of a first-order method, but divides that of a fourth-order one by 16. Repeating a calculation with half the step is also the simplest way to see how many digits to trust.

    ## Derivatives

    Write $f_k = f(t_0 + kh)$. Taylor's formula shows which combinations of these values come close to a derivative at $t_0$.

    | Estimate | Formula | Order |
    | :-- | :-: | :-: |
    | $f'$, forward | $\dfrac{f_1 - f_0}{h}$ | 1 |
    | $f'$, central | $\dfrac{f_1 - f_{-1}}{2h}$ | 2 |
    | $f'$, four points | $\dfrac{f_{-2} - 8f_{-1} + 8f_1 - f_2}{12h}$ | 4 |
    | $f''$, central | $\dfrac{f_1 - 2f_0 + f_{-1}}{h^2}$ | 2 |

    The symmetric formulas do better because half of the terms of Taylor's formula cancel. All of them subtract nearly equal numbers, so keep many more digits than you want in the answer.

    ## Integrals

    A **Newton–Cotes rule** passes a polynomial through equally spaced points, and integrates that in place of the function. A rule with $k$ points cuts its interval into $k - 1$ steps of size $h$. Multiply each value by its weight, add, and multiply by the factor.

    | Rule | Factor | Weights |
    | :-- | :-: | :-- |
    | Trapezoid | $h/2$ | 1, 1 |
    | Simpson | $h/3$ | 1, 4, 1 |
    | Simpson's 3/8 | $3h/8$ | 1, 3, 3, 1 |
    | Boole | $2h/45$ | 7, 32, 12, 32, 7 |

    A **composite rule** applies one of these to neighbouring panels and adds the results. Where two panels meet, their weights add: Simpson's rule on four steps has the weights 1, 4, 2, 4, 1.

    ## Differential equations

    In $y' = F(t, y)$, replace the derivative by a forward difference. The result is a difference equation, **Euler's method**:
    $$y_{n+1} = y_n + h\,F(t_n, y_n),$$
    with $t_n = nh$. Each step follows the tangent at the point already reached. For a system, compute all the new values from the old ones.

    Euler's method is of first order. The **Runge–Kutta method** reaches the fourth by sampling four slopes in each step:
    $$\begin{aligned} k_1 &= F(t_n,\ y_n), \\ k_2 &= F(t_n + h/2,\ y_n + h k_1/2), \\ k_3 &= F(t_n + h/2,\ y_n + h k_2/2), \\ k_4 &= F(t_n + h,\ y_n + h k_3), \end{aligned}$$
    $$y_{n+1} = y_n + \frac{h}{6}(k_1 + 2k_2 + 2k_3 + k_4).$$

    ## A worked example

    Estimate $y(2)$ by Euler's method with $h = {{h}}$, for $y' = y - t^2$ and $y(0) = 1$.

    {{steps run}}

    This equation is linear, and has the exact solution $y = {{exact.closedForm}}$, so $y(2) \approx {{approx "exact.at(2)" digits=4}}$. The error is {{approx "errors[1]" digits=2}}. With half the step it is {{approx "errors[2]" digits=2}}, and with a quarter, {{approx "errors[3]" digits=2}}. The ratio of each error to the one before approaches a half, as befits a method of first order.

    {{plot 'overlay(run, curve(exact.closedForm, 0, 2, "exact"))' description="Euler's five steps beside the exact solution."}}

    ## Oscillations

    A mass on a spring obeys $x'' = -\omega^2 x$, where $\omega^2 = k/m$ is the stiffness over the mass. Released at rest from $x_0$, it follows $x_0\cos\omega t$, with the period $2\pi/\omega$. A pendulum obeys $\theta'' = -(g/l)\sin\theta$. For small swings $\sin\theta \approx \theta$, and it is the same oscillator with $\omega^2 = g/l$. Wider swings take longer ({{percent "swing.ratio - 1" digits=2}} longer when released from 45°), and their period must be computed numerically.

    Euler's method can follow an oscillator as the system $x' = v$, $v' = -\omega^2 x$, but each step multiplies the energy by $1 + \omega^2 h^2$, and the swings grow. It is better to replace $x''$ by its central difference. With $a_n$ for the acceleration at step $n$, this gives **Verlet's method**:
    $$x_{n+1} = 2x_n - x_{n-1} + h^2 a_n.$$
    It needs two starting values, so take $x_1 = x_0 + h v_0 + h^2 a_0/2$. The velocity, if wanted, is $v_n = (x_{n+1} - x_{n-1})/(2h)$. As long as $\omega h < 2$, the characteristic roots of this recurrence have modulus 1, and the swings neither grow nor fade.

    ## Notes on the sources

    - Martinez (2018, equations 1.7 and 1.8) calls $\sqrt{l/g}$ the period of the pendulum. The period is $2\pi\sqrt{l/g}$.
    - Martinez (2018, equation 1.19) has a minus sign in Simpson's rule. All three weights are positive.
  pt-BR: |
    ## Pequenos passos no lugar de limites

    Derivadas e integrais são definidas por limites, e um computador não sabe passar ao limite. Ele se contenta com um **passo** pequeno $h$ e aceita um erro. Um método tem **ordem** $p$ se esse erro é aproximadamente proporcional a $h^p$. Assim, reduzir o passo à metade divide por 2 o erro de um método de primeira ordem, e por 16 o de um método de quarta ordem. Repetir a conta com metade do passo é também o jeito mais simples de saber em quantos algarismos confiar.

    ## Derivadas

    Escreva $f_k = f(t_0 + kh)$. A fórmula de Taylor mostra quais combinações desses valores se aproximam de uma derivada em $t_0$.

    | Estimativa | Fórmula | Ordem |
    | :-- | :-: | :-: |
    | $f'$, progressiva | $\dfrac{f_1 - f_0}{h}$ | 1 |
    | $f'$, central | $\dfrac{f_1 - f_{-1}}{2h}$ | 2 |
    | $f'$, quatro pontos | $\dfrac{f_{-2} - 8f_{-1} + 8f_1 - f_2}{12h}$ | 4 |
    | $f''$, central | $\dfrac{f_1 - 2f_0 + f_{-1}}{h^2}$ | 2 |

    As fórmulas simétricas são melhores porque metade dos termos da fórmula de Taylor se cancela. Todas subtraem números quase iguais; por isso, trabalhe com bem mais algarismos do que você quer na resposta.

    ## Integrais

    Uma **regra de Newton–Cotes** passa um polinômio por pontos igualmente espaçados e o integra no lugar da função. Uma regra de $k$ pontos divide o intervalo em $k - 1$ passos de tamanho $h$. Multiplique cada valor pelo seu peso, some e multiplique pelo fator.

    | Regra | Fator | Pesos |
    | :-- | :-: | :-- |
    | Trapézio | $h/2$ | 1; 1 |
    | Simpson | $h/3$ | 1; 4; 1 |
    | 3/8 de Simpson | $3h/8$ | 1; 3; 3; 1 |
    | Boole | $2h/45$ | 7; 32; 12; 32; 7 |

    Uma **regra composta** aplica uma dessas regras a trechos vizinhos e soma os resultados. Onde dois trechos se encontram, os pesos se somam: a regra de Simpson com quatro passos tem pesos 1, 4, 2, 4 e 1.

    ## Equações diferenciais

    Em $y' = F(t, y)$, troque a derivada por uma diferença progressiva. O resultado é uma equação de diferenças, o **método de Euler**:
    $$y_{n+1} = y_n + h\,F(t_n, y_n),$$
    com $t_n = nh$. Cada passo segue a reta tangente no ponto já alcançado. Num sistema, calcule todos os valores novos a partir dos antigos.

    O método de Euler é de primeira ordem. O **método de Runge–Kutta** chega à quarta ordem avaliando quatro inclinações a cada passo:
    $$\begin{aligned} k_1 &= F(t_n,\ y_n), \\ k_2 &= F(t_n + h/2,\ y_n + h k_1/2), \\ k_3 &= F(t_n + h/2,\ y_n + h k_2/2), \\ k_4 &= F(t_n + h,\ y_n + h k_3), \end{aligned}$$
    $$y_{n+1} = y_n + \frac{h}{6}(k_1 + 2k_2 + 2k_3 + k_4).$$

    ## Um exemplo resolvido

    Estime $y(2)$ pelo método de Euler com $h = {{h}}$, sendo $y' = y - t^2$ e $y(0) = 1$.

    {{steps run}}

    Essa equação é linear e tem a solução exata $y = {{exact.closedForm}}$; logo, $y(2) \approx {{approx "exact.at(2)" digits=4}}$. O erro é {{approx "errors[1]" digits=2}}. Com metade do passo, ele cai para {{approx "errors[2]" digits=2}} e, com um quarto, para {{approx "errors[3]" digits=2}}. A razão entre um erro e o anterior se aproxima de um meio, como se espera de um método de primeira ordem.

    {{plot 'overlay(run, curve(exact.closedForm, 0, 2, "exata"))' description="Os cinco passos de Euler ao lado da solução exata."}}

    ## Oscilações

    Uma massa presa a uma mola obedece a $x'' = -\omega^2 x$, em que $\omega^2 = k/m$ é a constante da mola dividida pela massa. Solta do repouso em $x_0$, ela segue $x_0\cos\omega t$, com período $2\pi/\omega$. Um pêndulo obedece a $\theta'' = -(g/l)\operatorname{sen}\theta$. Em pequenas oscilações, $\operatorname{sen}\theta \approx \theta$, e temos o mesmo oscilador, com $\omega^2 = g/l$. Oscilações mais amplas demoram mais ({{percent "swing.ratio - 1" digits=2}} a mais, partindo de 45°), e o período delas precisa ser calculado numericamente.

    O método de Euler pode acompanhar um oscilador escrito como o sistema $x' = v$, $v' = -\omega^2 x$, mas cada passo multiplica a energia por $1 + \omega^2 h^2$, e a amplitude cresce. É melhor trocar $x''$ pela sua diferença central. Chamando de $a_n$ a aceleração no passo $n$, obtemos o **método de Verlet**:
    $$x_{n+1} = 2x_n - x_{n-1} + h^2 a_n.$$
    Como ele exige dois valores iniciais, tome $x_1 = x_0 + h v_0 + h^2 a_0/2$. A velocidade, se necessária, é $v_n = (x_{n+1} - x_{n-1})/(2h)$. Enquanto $\omega h < 2$, as raízes características dessa recorrência têm módulo 1, e a amplitude não cresce nem diminui.

    ## Notas sobre as fontes

    - Martinez (2018, equações 1.7 e 1.8) chama $\sqrt{l/g}$ de período do pêndulo. O período é $2\pi\sqrt{l/g}$.
    - Martinez (2018, equação 1.19) traz um sinal de menos na regra de Simpson. Os três pesos são positivos.
