id: bernoulli-equation
title: { en: A Bernoulli equation for growth, pt-BR: Uma equação de Bernoulli para o crescimento }
source: Martinez (2018), eq. 1.43–1.44, 1.51–1.52
difficulty: medium
hidden:
  startRoot: { from: 1, to: 3 }
  endRoot: { from: startRoot + 1, to: 7 }
params:
  q: { oneOf: [1/2, 1/3] }
  b: { oneOf: [-0.3, -0.6, -0.9, -1.2, -1.5, -1.8, -2.4, -3] }
  a: { value: -b endRoot }
  f0: { value: startRoot^(1/q) }
require:
  - { holds: a > 0 and b < 0 and q > 0, because: the gain and the loss must balance at a positive mass }
  - { holds: f0 > 0 or (f0 == 0 and q == 1), because: the starting mass must be positive }
presets:
  sample: { a: 3, b: -1, q: 0.5, f0: 1 }
let:
  rate: a f^(1 - q) + b f
  mass: differentialEquation(f' = rate, f(0) = f0)
  unchecked: differentialEquation(f' = a f^(1 - q), f(0) = f0)
  level: -a/b
tolerance: { relative: 0.005 }
statement:
  en: |
    An animal weighs $f(t)$ kilograms at the age of $t$ years. It gains mass by feeding and loses it in upkeep:
    $$f' = {{rate}}, \qquad f(0) = {{f0}}.$$
  pt-BR: |
    Um animal tem $f(t)$ quilogramas aos $t$ anos de idade. Ele ganha massa ao se alimentar e perde massa para se manter:
    $$f' = {{rate}}, \qquad f(0) = {{f0}}.$$
parts:
  - id: solution
    kind: formula
    ask: { en: Find $f(t)$ for $t \ge 0$., pt-BR: Determine $f(t)$ para $t \ge 0$. }
    prompt: f(t) =
    answer: mass.closedForm
    points: 2
    variables: { t: { from: 0, to: mass.horizon } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: (level + (f0^q - level) exp(b t))^(1/q)
        when: abs(q - 1) >= 0.25 and abs(f0^q/level - 1) >= 0.1
        feedback: &chain
          en: The chain rule multiplies the right side of the new equation by the exponent of the substitution.
          pt-BR: A regra da cadeia multiplica o lado direito da nova equação pelo expoente da substituição.
  - id: limit
    kind: number
    ask:
      en: What mass, in kilograms, does the animal approach?
      pt-BR: De que massa, em quilogramas, o animal se aproxima?
    prompt: \lim f =
    answer: mass.limit
    mistakes:
      - answer: level
        when: abs(level/mass.limit - 1) > 0.02
        feedback:
          en: That is the limit of a power of $f$. Go back to $f$ itself.
          pt-BR: Esse é o limite de uma potência de $f$. Volte à própria $f$.
  - id: power-law
    kind: formula
    ask:
      en: Find $f(t)$ if upkeep costs nothing, so that $f' = {{math "a f^(1 - q)"}}$, from the same $f(0)$.
      pt-BR: Determine $f(t)$ se a manutenção não tiver custo, isto é, se $f' = {{math "a f^(1 - q)"}}$, com o mesmo $f(0)$.
    prompt: f(t) =
    answer: unchecked.closedForm
    variables: { t: { from: 0, to: 10 } }
    tolerance: { relative: 0.001 }
    mistakes:
      - answer: (f0^q + a t)^(1/q)
        when: abs(q - 1) >= 0.25
        feedback: *chain
hint:
  en: The equation is linear in $v = {{math "f^q"}}$.
  pt-BR: A equação é linear em $v = {{math "f^q"}}$.
solution:
  en: |
    {{steps mass}}

    **Let time pass.** ${{math "f^q"}}$ tends to ${{level}}$, so the mass tends to {{approx mass.limit}} kg, where gain and loss balance.
    For $f' = a f^{1-q} + b f$ in general, $f^q = (f_0^q + a/b)\,e^{qbt} - a/b$; eq. 1.52 of Martinez swaps the two rates and leaves $q$ out of the exponent.

    {{plot mass x="t (years)" y="f (kg)"}}

    **Drop the upkeep.** Now $v = {{math "f^q"}}$ has the constant derivative ${{value "q a"}}$, so $v = {{math "f0^q + q a t"}}$ and
    $$f(t) = {{unchecked.closedForm}}.$$
    The mass grows without bound, but as a power of $t$: more slowly than any exponential.
  pt-BR: |
    {{steps mass}}

    **Deixe o tempo passar.** ${{math "f^q"}}$ tende a ${{level}}$; logo, a massa tende a {{approx mass.limit}} kg, valor em que ganho e perda se equilibram.
    Em geral, para $f' = a f^{1-q} + b f$, vale $f^q = (f_0^q + a/b)\,e^{qbt} - a/b$; a eq. 1.52 de Martinez troca as duas taxas e omite $q$ no expoente.

    {{plot mass x="t (anos)" y="f (kg)"}}

    **Elimine a manutenção.** Agora $v = {{math "f^q"}}$ tem derivada constante, ${{value "q a"}}$; então $v = {{math "f0^q + q a t"}}$ e
    $$f(t) = {{unchecked.closedForm}}.$$
    A massa cresce sem limite, mas como uma potência de $t$: mais devagar que qualquer exponencial.
