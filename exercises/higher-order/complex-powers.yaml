id: complex-powers
title: { en: Powers of a complex number, pt-BR: Potências de um número complexo }
source: Diniz (2024), 1.4.1
difficulty: easy
params:
  a: { from: -5, to: 5, except: [0] }
  b: { from: -5, to: 5, except: [0] }
  k: { from: 3, to: 6 }
require:
  - { holds: a != 0 or b != 0, because: zero has no angle }
  - { holds: isWhole(k), because: only a whole power has a single value }
drawUntil:
  - modulus^k < 5000
presets:
  book: { a: 1, b: 1, k: 3 }
let:
  z: a + b i
  modulus: abs(z)
  angle: arg(z)
  raised: z^k
tolerance: { relative: 0.005 }
statement:
  en: Write $z = {{z}}$ in the polar form $z = r(\cos\theta + i\sin\theta)$. Use a calculator if you need one.
  pt-BR: Escreva $z = {{z}}$ na forma polar $z = r(\cos\theta + i\operatorname{sen}\theta)$. Se precisar, use uma calculadora.
parts:
  - id: modulus
    kind: number
    ask: { en: Find the modulus $r$., pt-BR: Calcule o módulo $r$. }
    prompt: r =
    answer: modulus
    space: 1
    mistakes:
      - answer: modulus^2
        feedback: { en: That is the square of the modulus., pt-BR: Esse é o quadrado do módulo. }
  - id: argument
    kind: number
    ask:
      en: Find the angle $\theta$, in radians, with $-\pi < \theta \le \pi$.
      pt-BR: Calcule o argumento $\theta$, em radianos, com $-\pi < \theta \le \pi$.
    prompt: \theta =
    answer: angle
    mistakes:
      - answer: atan(b/a)
        when: a < 0
        feedback:
          en: The arc tangent gives the angle only to the right of the imaginary axis. In which quadrant is $z$?
          pt-BR: O arco-tangente só dá o argumento à direita do eixo imaginário. Em que quadrante está $z$?
      - answer: angle + 2 pi
        when: angle < 0
        share: 0.5
        feedback:
          en: The direction is right, but the angle is outside the range asked for.
          pt-BR: A direção está certa, mas o ângulo está fora do intervalo pedido.
      - answer: 180 angle/pi
        feedback:
          { en: "Give the angle in radians, not in degrees.", pt-BR: "Dê o ângulo em radianos, e não em graus." }
  - id: power
    kind: number
    ask:
      en: Find $z^{ {{k}} }$, in the form $x + yi$. If you round $r$ or $\theta$ on the way, keep four decimal places.
      pt-BR: Calcule $z^{ {{k}} }$, na forma $x + yi$. Se arredondar $r$ ou $\theta$ nas contas, use quatro casas decimais.
    prompt: z^{ {{k}} } =
    answer: raised
    tolerance: { relative: 0.01 }
    form: evaluated
    follows:
      from: { modulus: modulus, argument: angle }
      answer: approximate(modulus^k * (cos(k angle) + i sin(k angle)))
    mistakes:
      - answer: a^k + b^k i
        when: abs(a^k + b^k i - raised) > abs(raised)/10
        feedback:
          en: A power of a sum is not the sum of the powers. Use the polar form.
          pt-BR: A potência de uma soma não é a soma das potências. Use a forma polar.
hint:
  en: Draw $z$ in the plane first. A power raises the modulus to the exponent and multiplies the angle by it.
  pt-BR: Comece desenhando $z$ no plano. Na potência, o módulo é elevado ao expoente, e o argumento, multiplicado por ele.
solution:
  en: |
    **The modulus** is the distance from the origin to the point {{tuple "[a, b]"}}:
    $$r = {{filled "sqrt(a^2 + b^2)"}} = {{modulus}}.$$

    **The angle** has $\cos\theta = {{value "a/modulus"}}$ and $\sin\theta = {{value "b/modulus"}}$, so
    $$\theta = {{angle}} \approx {{approx angle digits=5}}.$$
    Diniz gives $\theta = \arctan(b/a)$ for $z = a + bi$, which is right only for $a > 0${{#if "a > 0"}}, as here{{/if}}.

    **The power.** By De Moivre's formula, $z^k = r^k(\cos k\theta + i\sin k\theta)$. Here $r^{ {{k}} } = {{value "modulus^k"}}$ and ${{math "k theta"}} \approx {{approx "k angle" digits=5}}$, so
    $$z^{ {{k}} } = {{raised}}.$$
    Each multiplication by $z$ scales by $r$ and turns by $\theta$. That is why complex roots make a sequence oscillate.
  pt-BR: |
    **O módulo** é a distância da origem ao ponto {{tuple "[a, b]"}}:
    $$r = {{filled "sqrt(a^2 + b^2)"}} = {{modulus}}.$$

    **O argumento** tem $\cos\theta = {{value "a/modulus"}}$ e $\operatorname{sen}\theta = {{value "b/modulus"}}$, logo
    $$\theta = {{angle}} \approx {{approx angle digits=5}}.$$
    Diniz dá $\theta = \operatorname{arctg}(b/a)$ para $z = a + bi$, o que só vale para $a > 0${{#if "a > 0"}}, como aqui{{/if}}.

    **A potência.** Pela fórmula de De Moivre, $z^k = r^k(\cos k\theta + i\operatorname{sen} k\theta)$. Aqui, $r^{ {{k}} } = {{value "modulus^k"}}$ e ${{math "k theta"}} \approx {{approx "k angle" digits=5}}$, logo
    $$z^{ {{k}} } = {{raised}}.$$
    Multiplicar por $z$ é mudar a escala pelo fator $r$ e girar de um ângulo $\theta$. É por isso que raízes complexas fazem uma sequência oscilar.
