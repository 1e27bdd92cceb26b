# yaml-language-server: $schema=../.lamerey/exercise.schema.json
# An exercise to change as you like. While you edit it:  lamerey preview exercises/trout-pond.yaml
# When it reads well:                                    lamerey verify exercises/trout-pond.yaml
id: trout-pond
title: { en: A trout pond, pt-BR: Um tanque de trutas }

# Each student gets their own values of these.
params:
  T0: { from: 200, to: 900, step: 50 }
  loss: { oneOf: [0.1, 0.2, 0.25, 0.4, 0.5] }
  added: { from: 20, to: 200, step: 10 }

# Values are drawn again until these hold.
require:
  - added != loss * T0

# What follows from them. The engine solves the recurrence, so no algebra is typed here.
let:
  pond: recurrence(T(n+1) = (1 - loss) T(n) + added, T(0) = T0)
  level: added / loss

# How near a rounded answer must be: 0.1%.
tolerance: { relative: 0.001 }

# Text is Markdown, with TeX between dollar signs and values between double braces. One language is enough.
statement:
  en: |
    A pond holds {{T0}} trout. Each month {{percent loss}} of them are caught, and then {{added}} young trout are put in.
    Let $T_n$ be the number of trout after $n$ months.
  pt-BR: |
    Um tanque tem {{T0}} trutas. A cada mês, {{percent loss}} delas são pescadas e, em seguida, o tanque recebe {{added}}
    trutas jovens. Seja $T_n$ o número de trutas após $n$ meses.

parts:
  - id: solution
    kind: formula
    ask: { en: Find a formula for $T_n$., pt-BR: Encontre uma fórmula para $T_n$. }
    prompt: T_n =
    answer: pond.closedForm
  - id: level
    kind: number
    ask:
      en: What number of trout does the pond approach in the long run?
      pt-BR: De que número de trutas o tanque se aproxima a longo prazo?
    answer: level
    # A wrong answer that you expect can have its own feedback.
    mistakes:
      - answer: added / (1 - loss)
        when: loss != 0.5
        feedback:
          en: In the long run the trout caught, not the trout left, balance those put in.
          pt-BR: A longo prazo, são as trutas pescadas, e não as que ficam, que equilibram as repostas.

hint:
  en: Write $T_{n+1}$ in terms of $T_n$, and look for the value that does not change.
  pt-BR: Escreva $T_{n+1}$ em função de $T_n$ e procure o valor que não muda.

solution:
  en: |
    {{steps pond}}
    The power dies away, so the stock approaches {{level}} trout.
    {{plot pond x="month" y="trout"}}
  pt-BR: |
    {{steps pond}}
    A potência tende a zero, e o estoque se aproxima de {{level}} trutas.
    {{plot pond x="mês" y="trutas"}}
