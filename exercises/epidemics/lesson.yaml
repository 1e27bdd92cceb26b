title: { en: Epidemics, pt-BR: Epidemias }
summary:
  en: Compartments and the flows between them, and the one number that tells whether a disease will spread.
  pt-BR: Compartimentos, os fluxos entre eles e o número que diz se uma doença vai se espalhar.
let:
  flu: epidemic([transfer(S, I, 0.75 S I), transfer(I, R, 0.25 I)], [I], [S = 1])
  wave: outbreak(flu, [S(0) = 0.995, I(0) = 0.005])
  course: sirCourse(wave)
text:
  en: |
    ## Compartments and flows

    An epidemic model sorts a population into **compartments**: the susceptible $S$, the exposed $E$ (infected, but not yet infectious), the infectious $I$ and the recovered $R$. We measure each as a share of the whole. A model is named after the route through them: in SIR recovery gives immunity, in SIS it gives none, and in SIRS the immunity wears off.

    Each equation is an account: what flows in, minus what flows out. Infection needs a meeting, so its flow is $\beta S I$. Other flows are proportional to the compartment that they leave. If people leave at the rate $\nu$, they stay for $1/\nu$ units of time on average. The **SIR model** is thus
    $$\begin{aligned} S' &= -\beta S I, \\ I' &= \beta S I - \nu I, \\ R' &= \nu I. \end{aligned}$$
    Over long times, births and deaths matter too. At the rate $\mu$, they add $\mu$ to $S'$, and take a share $\mu$ from every compartment.

    ## The basic reproduction number

    The number $R_0$ counts the infections that one case causes when everyone else is susceptible. A disease can invade if $R_0 > 1$. To find it, follow one newly infected person, and multiply three things:

    1. the chance of becoming infectious: 1, or $a/(a + \mu)$ if the exposed move on at the rate $a$ and die at the rate $\mu$;
    2. the mean time spent infectious, $1/(\nu + \mu)$;
    3. the infections caused in a unit of time, $\beta$.

    Each strain of a disease has its own $R_0$. With several groups of people, let entry $(j, k)$ of the **next-generation matrix** count the infections in group $j$ from one case in group $k$. Then $R_0$ is its largest eigenvalue.

    $R_0$ tells whether cases grow, but not how fast. For that, put $S = 1$ in the equations of the infected compartments. They become linear, and their largest eigenvalue is the **early growth rate**.

    ## One wave

    In the SIR model, $I$ rises as long as $S > \nu/\beta = 1/R_0$. Dividing $I'$ by $S'$ removes time, and integration then gives
    $$I = I_0 + S_0 - S + \frac{1}{R_0}\ln\frac{S}{S_0}.$$
    Put $S = 1/R_0$ to find the **peak**. Put $I = 0$, and solve numerically for the root below $1/R_0$, to find the share that escapes. It is never zero: the epidemic ends for lack of cases, not for lack of susceptibles.

    ## A worked example

    A flu has $\beta = 0.75$ a day, and a case is infectious for four days, so $\nu = 0.25$. At first, 0.5% of a town is infectious and the rest is susceptible. How bad will it get?

    {{plot flu}}

    {{steps flu.reproduction}}

    {{steps course}}

    The peak comes after about {{approx "wave.peak(I).time" digits=2}} days. Had a share $1 - 1/R_0$ of the town, here {{percent "approximate(1 - 1/flu.R0)" digits=2}}, been immune from the start, the cases would never have risen. This is **herd immunity**.

    {{plot wave x="t (days)" y="share of the town"}}

    ## A disease that stays

    When births or the loss of immunity renew the susceptibles, a disease with $R_0 > 1$ has an **endemic equilibrium**, with $I > 0$. Set every derivative to zero. The equations of the infected, divided by $I$, give $S^* = 1/R_0$: each case just replaces itself. Then write the other compartments as multiples of $I^*$, and use the fact that the shares add up to 1.

    A few models can be solved outright. In SI and SIS, putting $S = 1 - I$ leaves a logistic equation, which is linear in $1/I$. The same substitution solves Daniel Bernoulli's model of smallpox. Where one equation stands alone, as for carriers who are steadily removed, solve it first and put the result into the next. The rest must be integrated numerically, for instance by the Runge–Kutta method.

    ## Notes on the sources

    These concern Martinez (2018).

    - In equations 1.99 and 1.100, carriers make $S$ grow. It falls: $\ln(S/S_0) = -(\beta P_0/\nu)(1 - e^{-\nu t})$.
    - Equations 1.107 and 1.109 end the epidemic at $S = 1/R_0$. That is $S$ at the peak; the end comes lower.
    - Equation 1.121 omits the deaths of the recovered: $R' = \nu I - \mu R$. In 1.125, 1.132 and 1.142, the endemic $S$ is $(\nu + \mu)/\beta$, not $\nu/\beta$.
    - Equations 1.140 to 1.144 (SIRS) and 1.149 to 1.151 (SEIR) repeat those of other models or are left blank. The $R_0$ given for SEIR lacks the factor $a/(a + \mu)$.
    - Equation 1.157, on smallpox, is written for the number of susceptibles. It holds for their share of the survivors.
  pt-BR: |
    ## Compartimentos e fluxos

    Um modelo epidêmico divide a população em **compartimentos**: os suscetíveis $S$, os expostos $E$ (infectados que ainda não transmitem), os infecciosos $I$ e os recuperados $R$. Medimos cada um como fração do total. O nome do modelo descreve o percurso entre eles: no SIR, a recuperação confere imunidade; no SIS, não; no SIRS, a imunidade se perde com o tempo.

    Cada equação é um balanço: o que entra menos o que sai. O contágio exige um encontro, e por isso o seu fluxo é $\beta S I$. Os outros fluxos são proporcionais ao compartimento de onde saem. Se as pessoas saem à taxa $\nu$, permanecem ali, em média, $1/\nu$ unidades de tempo. O **modelo SIR** é, portanto,
    $$\begin{aligned} S' &= -\beta S I, \\ I' &= \beta S I - \nu I, \\ R' &= \nu I. \end{aligned}$$
    Em prazos longos, nascimentos e mortes também contam. Ocorrendo à taxa $\mu$, eles somam $\mu$ a $S'$ e retiram uma fração $\mu$ de cada compartimento.

    ## O número básico de reprodução

    O número $R_0$ conta as infecções causadas por um caso quando todos os demais são suscetíveis. A doença consegue se espalhar se $R_0 > 1$. Para calculá-lo, acompanhe uma pessoa recém-infectada e multiplique três fatores:

    1. a probabilidade de ela se tornar infecciosa: 1, ou $a/(a + \mu)$ se os expostos avançam à taxa $a$ e morrem à taxa $\mu$;
    2. o tempo médio durante o qual ela transmite, $1/(\nu + \mu)$;
    3. as infecções que ela causa por unidade de tempo, $\beta$.

    Cada cepa de uma doença tem o seu próprio $R_0$. Quando há vários grupos de pessoas, a entrada $(j, k)$ da **matriz de próxima geração** conta as infecções no grupo $j$ causadas por um caso do grupo $k$. O $R_0$ é o maior autovalor dessa matriz.

    O $R_0$ diz se os casos aumentam, mas não com que rapidez. Para isso, faça $S = 1$ nas equações dos compartimentos infectados. Elas se tornam lineares, e o maior autovalor é a **taxa de crescimento inicial**.

    ## Uma onda

    No modelo SIR, $I$ cresce enquanto $S > \nu/\beta = 1/R_0$. Dividindo $I'$ por $S'$, eliminamos o tempo; integrando, obtemos
    $$I = I_0 + S_0 - S + \frac{1}{R_0}\ln\frac{S}{S_0}.$$
    Faça $S = 1/R_0$ para achar o **pico**. Faça $I = 0$ e calcule numericamente a raiz menor que $1/R_0$ para achar a fração que escapa. Ela nunca é zero: a epidemia acaba por falta de doentes, e não de suscetíveis.

    ## Um exemplo resolvido

    Uma gripe tem $\beta = 0{,}75$ por dia, e cada doente transmite durante quatro dias, de modo que $\nu = 0{,}25$. No início, 0,5% dos moradores de uma cidade estão infecciosos, e os demais são suscetíveis. Qual será o tamanho do surto?

    {{plot flu}}

    {{steps flu.reproduction}}

    {{steps course}}

    O pico ocorre depois de cerca de {{approx "wave.peak(I).time" digits=2}} dias. Se uma fração $1 - 1/R_0$ da cidade, aqui {{percent "approximate(1 - 1/flu.R0)" digits=2}}, fosse imune desde o início, os casos nem chegariam a aumentar. É a **imunidade coletiva**.

    {{plot wave x="t (dias)" y="fração da cidade"}}

    ## Quando a doença persiste

    Quando os nascimentos ou a perda de imunidade repõem os suscetíveis, uma doença com $R_0 > 1$ tem um **equilíbrio endêmico**, com $I > 0$. Iguale todas as derivadas a zero. As equações dos infectados, divididas por $I$, dão $S^* = 1/R_0$: cada caso gera exatamente um outro. Em seguida, escreva os demais compartimentos como múltiplos de $I^*$ e use o fato de que as frações somam 1.

    Alguns modelos têm solução explícita. No SI e no SIS, fazendo $S = 1 - I$, resta uma equação logística, que é linear em $1/I$. A mesma troca de variável resolve o modelo de Daniel Bernoulli para a varíola. Quando uma equação não depende das outras, como a de portadores que vão sendo removidos, resolva-a primeiro e leve o resultado à seguinte. Os demais modelos precisam ser integrados numericamente, por exemplo pelo método de Runge–Kutta.

    ## Notas sobre as fontes

    Estas notas se referem a Martinez (2018).

    - Nas equações 1.99 e 1.100, os portadores fazem $S$ crescer. Na verdade, $S$ diminui: $\ln(S/S_0) = -(\beta P_0/\nu)(1 - e^{-\nu t})$.
    - As equações 1.107 e 1.109 encerram a epidemia em $S = 1/R_0$. Esse é o valor de $S$ no pico; o valor final é menor.
    - A equação 1.121 omite as mortes dos recuperados: $R' = \nu I - \mu R$. Em 1.125, 1.132 e 1.142, o valor endêmico de $S$ é $(\nu + \mu)/\beta$, e não $\nu/\beta$.
    - As equações 1.140 a 1.144 (SIRS) e 1.149 a 1.151 (SEIR) repetem as de outros modelos ou estão em branco. No $R_0$ dado para o SEIR falta o fator $a/(a + \mu)$.
    - A equação 1.157, da varíola, está escrita para o número de suscetíveis. Ela vale para a fração deles entre os sobreviventes.
