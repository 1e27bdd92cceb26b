title: { en: Interest and investment, pt-BR: Juros e investimentos }
summary:
  en: Savings, loans and risky returns, as difference equations in which money is the population.
  pt-BR: Poupança, empréstimos e retornos incertos, vistos como equações de diferenças em que a população é o dinheiro.
let:
  debt: 8000
  rate: 0.025
  months: 48
  loan: loanAtRate(debt, rate, months)
  offer: 340
  dearer: loanWithPayment(debt, offer, months)
  gamble: randomReturns(1.3, 0.75, 0.5, 40)
  car: loanAtRate(30000, 0.007, 36)
text:
  en: |
    ## Compound interest

    Money that earns the rate $r$ in each period is multiplied by $1 + r$, so a capital $x_0$ becomes $x_0(1 + r)^n$. In every formula the rate is a decimal, 0.02 for 2%, and belongs to the same period as the step $n$.

    If a nominal rate $R$ is credited in $m$ equal parts, the interest starts to earn interest sooner, and one period multiplies the capital by $(1 + R/m)^m$. This factor rises with $m$, but not without bound. Its limit is $e^R$, the factor of **continuous compounding**.

    ## Savings and loans

    A deposit $h$ at the end of each period gives the first-order equation $s_{n+1} = (1 + r)s_n + h$. Its equilibrium is $-h/r$, the debt whose interest the deposit would just pay. The distance from it grows geometrically, so
    $$s_n = \left(s_0 + \frac{h}{r}\right)(1 + r)^n - \frac{h}{r}.$$

    A loan is the same equation with a payment $P$ taken off: $D_{n+1} = (1 + r)D_n - P$. It is paid off after $N$ periods if $D_N = 0$, which gives
    $$D_0 = P\,\frac{1 - (1 + r)^{-N}}{r}.$$
    The fraction is the **annuity factor**: what $N$ payments of 1 are worth today. This one relation answers three questions.

    - For the payment, divide the debt by the factor.
    - For the debt that a given payment can carry, multiply. The rest of the price is the down payment.
    - For the rate there is no general formula. The factor falls as $r$ rises, so find one rate that is too low and one that is too high, and keep halving the interval between them.

    Keep all the digits of your calculator, and round to cents only at the end.

    ## A worked example

    A loan of {{money debt}} is to be repaid in {{months}} monthly payments, at {{percent rate}} a month. How large is each payment?

    {{steps loan}}

    The interest comes to about {{money "round(loan.interest)"}} in all. The debt falls slowly at first, when much of each payment goes on interest, and faster towards the end.

    {{plot loan}}

    A shop offers the same credit for {{months}} payments of {{money offer}}. What rate is it charging?

    {{steps dearer}}

    ## Returns that vary

    When period $n$ has its own return $r_n$, work with the factors $k_n = 1 + r_n$. With deposits, iterate $x_n = k_n x_{n-1} + h$. Without them, the capital is multiplied by
    $$g = k_1 k_2 \cdots k_N,$$
    and the relative gain is $g - 1$. The constant return with the same effect is $g^{1/N} - 1$, which comes from the **geometric mean** of the factors. The ordinary mean of the returns flatters them: a rise and a fall of the same percentage always leave a loss.

    Now let each factor be $u$ with probability $p$, and $d$ otherwise, independently of the others. The logarithm turns the product $g$ into a sum, in which means and variances add. So $\ln g$ has the mean and the standard deviation
    $$\begin{aligned} \mu &= N\,[p \ln u + (1 - p)\ln d], \\ \sigma &= \sqrt{N p(1 - p)}\;\left|\ln(u/d)\right|, \end{aligned}$$
    and is nearly normal when $N$ is large. The mean of $g$ itself is $[pu + (1 - p)d]^N$, and it can mislead. Take 40 periods with even chances of gaining 30% or losing 25%. On average the capital is multiplied by {{approx gamble.meanGain digits=3}}, yet a typical investor sees it multiplied by $e^\mu \approx {{approx gamble.typicalGain digits=2}}$. A few lucky runs hold up the mean.

    {{plot gamble}}

    A guarantee changes the picture. With a floor, $g_n = \max(g_{\min}, k_n g_{n-1})$, a capital that tends to shrink keeps starting afresh. In the long run the chance of finding it above $x$ falls like a **power law**, $x^{-a}$. The exponent is the positive root of $p u^a + (1 - p)d^a = 1$, found numerically.

    ## Several assets

    List the holdings in a column $x_n$. With returns, transfers and deposits, $x_n = A x_{n-1} + h$. Column $j$ of the matrix $A$ tells what becomes of one unit held in asset $j$. Its diagonal entry is 1, plus the asset's rate, minus the share moved out; its other entries are the shares moved to each other asset. Transfers create no money, so each column adds up to 1 plus its rate. Use this as a check.

    ## Notes on the sources

    - Novaki (2017, Example 1.5) prints the payment 945.63. Its value is {{fixed car.payment 4}}, which rounds to {{fixed car.payment 2}}.
  pt-BR: |
    ## Juros compostos

    O dinheiro aplicado à taxa $r$ por período é multiplicado por $1 + r$, de modo que um capital $x_0$ se torna $x_0(1 + r)^n$. Em todas as fórmulas, a taxa entra na forma decimal (0,02 para 2%) e se refere ao mesmo período que o passo $n$.

    Se uma taxa nominal $R$ é creditada em $m$ partes iguais, os juros passam a render juros mais cedo, e um período multiplica o capital por $(1 + R/m)^m$. Esse fator cresce com $m$, mas não indefinidamente. O limite é $e^R$, o fator da **capitalização contínua**.

    ## Poupança e empréstimos

    Um depósito $h$ no fim de cada período leva à equação de primeira ordem $s_{n+1} = (1 + r)s_n + h$. O equilíbrio é $-h/r$, a dívida cujos juros o depósito pagaria exatamente. A distância até ele cresce em progressão geométrica; logo,
    $$s_n = \left(s_0 + \frac{h}{r}\right)(1 + r)^n - \frac{h}{r}.$$

    Um empréstimo segue a mesma equação, agora descontando uma parcela $P$: $D_{n+1} = (1 + r)D_n - P$. Ele é quitado em $N$ períodos se $D_N = 0$, o que dá
    $$D_0 = P\,\frac{1 - (1 + r)^{-N}}{r}.$$
    A fração é o **fator de valor presente**: quanto valem hoje $N$ parcelas iguais a 1. Essa única relação responde a três perguntas.

    - Para obter a parcela, divida a dívida pelo fator.
    - Para saber que dívida uma parcela consegue pagar, multiplique. O resto do preço é a entrada.
    - Para a taxa não há fórmula geral. Como o fator diminui quando $r$ aumenta, ache uma taxa baixa demais e outra alta demais e vá dividindo ao meio o intervalo entre elas.

    Use todos os algarismos da calculadora e só arredonde para centavos no final.

    ## Um exemplo resolvido

    Um empréstimo de {{money debt}} será pago em {{months}} parcelas mensais, a {{percent rate}} ao mês. Qual é o valor de cada parcela?

    {{steps loan}}

    Ao todo, os juros somam cerca de {{money "round(loan.interest)"}}. A dívida cai mais devagar no começo, quando boa parte da parcela vai para os juros, e mais depressa no fim.

    {{plot loan}}

    Uma loja oferece o mesmo crédito em {{months}} parcelas de {{money offer}}. Que taxa ela está cobrando?

    {{steps dearer}}

    ## Retornos que variam

    Quando cada período $n$ tem o seu retorno $r_n$, trabalhe com os fatores $k_n = 1 + r_n$. Havendo depósitos, itere $x_n = k_n x_{n-1} + h$. Sem eles, o capital é multiplicado por
    $$g = k_1 k_2 \cdots k_N,$$
    e o ganho relativo é $g - 1$. O retorno constante de mesmo efeito é $g^{1/N} - 1$, que vem da **média geométrica** dos fatores. A média aritmética dos retornos é otimista demais: uma alta e uma queda de mesmo percentual sempre deixam prejuízo.

    Suponha agora que cada fator seja $u$ com probabilidade $p$ e $d$ caso contrário, independentemente dos demais. O logaritmo transforma o produto $g$ numa soma, em que médias e variâncias se somam. Assim, a média e o desvio padrão de $\ln g$ são
    $$\begin{aligned} \mu &= N\,[p \ln u + (1 - p)\ln d], \\ \sigma &= \sqrt{N p(1 - p)}\;\left|\ln(u/d)\right|, \end{aligned}$$
    e a distribuição é quase normal para $N$ grande. Já a média do próprio $g$ é $[pu + (1 - p)d]^N$, e pode enganar. Considere 40 períodos com chances iguais de ganhar 30% ou perder 25%. Em média, o capital é multiplicado por {{approx gamble.meanGain digits=3}}, mas o de um investidor típico é multiplicado por $e^\mu \approx {{approx gamble.typicalGain digits=2}}$. São uns poucos sortudos que sustentam a média.

    {{plot gamble}}

    Uma garantia muda o quadro. Com um piso, $g_n = \max(g_{\min};\ k_n g_{n-1})$, um capital que tende a encolher está sempre recomeçando. A longo prazo, a probabilidade de encontrá-lo acima de $x$ decai como uma **lei de potência**, $x^{-a}$. O expoente é a raiz positiva de $p u^a + (1 - p)d^a = 1$, que se calcula numericamente.

    ## Vários ativos

    Ponha os saldos numa coluna $x_n$. Com rendimentos, transferências e depósitos, $x_n = A x_{n-1} + h$. A coluna $j$ da matriz $A$ diz o que acontece com uma unidade aplicada no ativo $j$. A entrada da diagonal é 1, mais a taxa do ativo, menos a fração que sai dele; as outras entradas são as frações transferidas para cada um dos demais. Como transferir não cria dinheiro, a soma de cada coluna é 1 mais a taxa do ativo. Use esse fato para conferir a matriz.

    ## Notas sobre as fontes

    - Novaki (2017, Exemplo 1.5) traz a parcela 945,63. O valor é {{fixed car.payment 4}}, que se arredonda para {{fixed car.payment 2}}.
