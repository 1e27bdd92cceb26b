# Um exercício em um só idioma.
id: hanoi
title: "Torre de Hanói: só entre pinos vizinhos"
params:
  discos: { from: 4, to: 10 }
  segundos: { oneOf: [1.5, 2, 2.5, 3, 4] }
let:
  torre: recurrence(H(n+1) = 3 H(n) + 2, H(0) = 0)
  movimentos: torre.term(discos)
statement:
  pt-BR: |
    Três pinos estão em fila, e o da esquerda tem uma torre de discos de tamanhos diferentes. Move-se um disco por vez, sempre
    para um pino vizinho e nunca sobre um disco menor. Seja $H_n$ o menor número de movimentos que leva $n$ discos até o pino
    da direita.
parts:
  - id: recorrencia
    kind: recurrence
    ask: Escreva $H_{n+1}$ em função de $H_n$.
    answer: H(n+1) = 3 H(n) + 2
    fixed: true
    mistakes:
      - answer: H(n+1) = 2 H(n) + 1
        feedback: Essa é a torre clássica. Aqui o disco maior precisa parar no pino do meio.
  - id: movimentos
    kind: number
    ask: Quantos movimentos são necessários para {{discos}} discos?
    answer: movimentos
  - id: tempo
    kind: number
    ask: A {{segundos}} segundos por movimento, quantos minutos isso leva?
    answer: movimentos * segundos / 60
    tolerance: { decimals: 1 }
    follows: { from: { movimentos: movimentos } }
solution: |
  O disco maior dá dois passos. Antes, entre e depois deles, os outros $n$ discos atravessam de uma ponta à outra. Logo
  $H_{n+1} = 3 H_n + 2$, com $H_0 = 0$.
  {{steps torre}}
  Assim, $H_{{discos}} = {{movimentos}}$, o que leva cerca de {{fixed "movimentos * segundos / 60" 1}} minutos.
