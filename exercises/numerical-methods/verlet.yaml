id: verlet
title: { en: Verlet against Euler, pt-BR: Verlet contra Euler }
source: Martinez (2018), eq. 1.21–1.38
difficulty: medium
params:
  omega: { oneOf: [1, 2, 2.5, 3, 4, 5] }
  x0: { from: 1, to: 5 }
  v0: { from: -4, to: 4 }
  h: { oneOf: [0.1, 0.2, 0.25, 0.4, 0.5] }
require:
  - { holds: h != 0, because: the step cannot be zero }
drawUntil:
  - 0.3 <= omega h <= 0.6
  # A value near zero would be lost in a student's rounding.
  - min(abs(join(positions, velocity, euler.final))) >= 0.15
presets:
  sample: { omega: 2, x0: 1, v0: 0, h: 0.25 }
let:
  acceleration: -omega^2 x
  run: verletMethod(acceleration, x, x0, v0, h, 4)
  positions: run.positions
  velocity: run.velocities[3]
  euler: eulerMethod([v, acceleration], [x, v], [x0, v0], h, 4)
  # Euler's steps with the new x used for v, and with the new v used for x.
  positionFirst: eulerMethod([v, -omega^2 (x + h v)], [x, v], [x0, v0], h, 4).final
  velocityFirst: eulerMethod([v + h acceleration, acceleration], [x, v], [x0, v0], h, 4).final
  motion: oscillator(omega^2, x0, v0).closedForm
  inflation: 1 + omega^2 h^2
  shown: min(40, max(4, ceil(8/abs(omega h))))
  longVerlet: verletMethod(acceleration, x, x0, v0, h, shown)
  longEuler: eulerMethod([v, acceleration], [x, v], [x0, v0], h, shown)
  crude: verletMethod(acceleration, x, x0, v0 + h omega^2 x0/2, h, 4).positions
tolerance: { relative: 0.003, absolute: 0.00001 }
statement:
  en: >-
    An oscillator obeys {{math "x'' = acceleration"}}, with $x(0) = {{x0}}$ and $x'(0) = {{v0}}$. Take the step $h = {{h}}$, and write
    $x_n$, $v_n$ and $a_n$ for the position, velocity and acceleration computed for $t = nh$. Verlet's method starts with
    $x_1 = x_0 + h v_0 + h^2 a_0/2$ and goes on with $x_{n+1} = 2x_n - x_{n-1} + h^2 a_n$. Keep at least five decimal places in your working.
  pt-BR: >-
    Um oscilador obedece a {{math "x'' = acceleration"}}, com $x(0) = {{x0}}$ e $x'(0) = {{v0}}$. Use o passo $h = {{h}}$ e chame de
    $x_n$, $v_n$ e $a_n$ a posição, a velocidade e a aceleração calculadas para $t = nh$. O método de Verlet começa com
    $x_1 = x_0 + h v_0 + h^2 a_0/2$ e prossegue com $x_{n+1} = 2x_n - x_{n-1} + h^2 a_n$. Mantenha ao menos cinco casas decimais nas contas.
parts:
  - id: positions
    kind: sequence
    ask:
      en: Find $x_1$, $x_2$, $x_3$ and $x_4$ by Verlet's method.
      pt-BR: Calcule $x_1$, $x_2$, $x_3$ e $x_4$ pelo método de Verlet.
    answer: positions
    points: 2
    mistakes:
      - answer: crude
        when: abs(crude[1] - positions[1]) > abs(positions[1])/100 + 0.0001
        feedback:
          en: The first step has lost its term in the acceleration.
          pt-BR: Faltou o termo da aceleração no primeiro passo.
  - id: velocity
    kind: number
    ask:
      en: From those positions, estimate $v_3$ by a central difference.
      pt-BR: Com essas posições, estime $v_3$ por uma diferença central.
    prompt: v_3 =
    answer: velocity
    follows:
      from: { positions: positions }
      answer: (positions[4] - positions[2])/(2 h)
    mistakes:
      - answer: (positions[4] - positions[3])/h
        when: abs((positions[4] - positions[3])/h - velocity) > abs(velocity)/100 + 0.0001
        feedback:
          en: That is the forward difference. The central one uses the positions on both sides.
          pt-BR: Essa é a diferença progressiva. A central usa as posições dos dois lados.
      - answer: 2 velocity
        when: abs(velocity) > 0.0001
        feedback:
          en: The two positions are two steps apart.
          pt-BR: As duas posições estão a dois passos uma da outra.
  - id: euler
    kind: sequence
    ask:
      en: Start again, and apply Euler's explicit method to the system $x' = v$, {{math "v' = acceleration"}}. Find $x_4$ and $v_4$, in that order.
      pt-BR: Recomece e aplique o método de Euler explícito ao sistema $x' = v$, {{math "v' = acceleration"}}. Calcule $x_4$ e $v_4$, nessa ordem.
    answer: euler.final
    points: 2
    mistakes:
      - answer: positionFirst
        when: max(abs(positionFirst - euler.final)) > max(abs(euler.final))/100 + 0.0001
        feedback: &mixed
          en: One new value was used to find the other. In the explicit method, both come from the previous step.
          pt-BR: Um valor novo foi usado no cálculo do outro. No método explícito, os dois vêm do passo anterior.
      - answer: velocityFirst
        when: max(abs(velocityFirst - euler.final)) > max(abs(euler.final))/100 + 0.0001
        feedback: *mixed
hint:
  en: Keep a table with a row for each $n$. In Euler's method, both new values come from the old row alone.
  pt-BR: Monte uma tabela com uma linha para cada $n$. No método de Euler, os dois valores novos vêm apenas da linha anterior.
solution:
  en: |
    {{steps run}}

    So $v_3 = (x_4 - x_2)/(2h) \approx {{approx velocity}}$.

    {{steps euler}}

    {{#if "omega != 0 and (x0 != 0 or v0 != 0)"}}
    **The two compared.** The exact solution is $x(t) = {{motion}}$, with $x({{value "4 h"}}) \approx {{approx "at(motion, 4 h)" digits=4}}$. It keeps the energy $(v^2 + \omega^2 x^2)/2$ constant, where $\omega^2 = {{value "omega^2"}}$. Each of Euler's steps multiplies that energy by $1 + \omega^2 h^2 = {{inflation}}$, so its oscillations grow however small the step.
    Verlet's recurrence has the characteristic equation $\lambda^2 - (2 - \omega^2 h^2)\lambda + 1 = 0$. For $|\omega h| < 2$ its roots are complex with modulus 1, so the amplitude neither grows nor decays{{#if "abs(omega h) >= 2"}}; but this step is too long for that{{/if}}.

    {{plot 'overlay(longVerlet, longEuler, curve(motion, 0, shown h, "exact"))' description="The positions by Verlet's and Euler's methods, with the exact solution."}}
    {{/if}}
  pt-BR: |
    {{steps run}}

    Assim, $v_3 = (x_4 - x_2)/(2h) \approx {{approx velocity}}$.

    {{steps euler}}

    {{#if "omega != 0 and (x0 != 0 or v0 != 0)"}}
    **Comparação.** A solução exata é $x(t) = {{motion}}$, com $x({{value "4 h"}}) \approx {{approx "at(motion, 4 h)" digits=4}}$. Ela conserva a energia $(v^2 + \omega^2 x^2)/2$, em que $\omega^2 = {{value "omega^2"}}$. Cada passo de Euler multiplica essa energia por $1 + \omega^2 h^2 = {{inflation}}$, de modo que as oscilações crescem por menor que seja o passo.
    A recorrência de Verlet tem equação característica $\lambda^2 - (2 - \omega^2 h^2)\lambda + 1 = 0$. Para $|\omega h| < 2$, as raízes são complexas de módulo 1, e a amplitude não cresce nem decai{{#if "abs(omega h) >= 2"}}; este passo, porém, é grande demais para isso{{/if}}.

    {{plot 'overlay(longVerlet, longEuler, curve(motion, 0, shown h, "exata"))' description="As posições pelos métodos de Verlet e de Euler, com a solução exata."}}
    {{/if}}
