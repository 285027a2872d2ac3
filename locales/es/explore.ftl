# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

explore-title = Explorar un par de reglas
explore-rule-f = Regla f, que da la siguiente fila
explore-rule-g = Regla g, que da la siguiente columna
explore-rule-placeholder = Regla o cuadrado latino
explore-square = Cuadrado latino de orden { $order }
explore-swap = Intercambiar
explore-random = Al azar
explore-random-kind = Pares al azar
explore-random-any = Cualquiera
explore-random-linear = Lineal
explore-random-maximal = Lineal maximal
explore-random-nonlinear = No lineal
explore-finding-pair = Buscando un par
explore-field = Cuerpo
explore-diameter = Diámetro
explore-diameter-automatic = Automático
explore-order = Orden { $order }
explore-mirrored = Leer los códigos reflejados
explore-file-unread = No se pudo leer este archivo. Suelta un archivo de texto, o pega su texto.
explore-examples = Ejemplos
explore-example-linear = Maximal, lineal, { $side } × { $side }
explore-example-nonlinear = No lineal, { $side } × { $side }
explore-example-order = El orden importa, { $side } × { $side }
explore-example-short = Muchos ciclos cortos, { $side } × { $side }
explore-example-maximal = Maximal, no lineal, { $side } × { $side }
explore-example-field = GF({ $q }), maximal, { $side } × { $side }
explore-example-perfect = GF({ $q }), perfecto, { $side } × { $side }
explore-example-euler = El par imposible de Euler, 10 × 10
explore-example-large = Grande, { $side } × { $side }
explore-example-huge = Enorme, no lineal, { $side } × { $side }
explore-example-vast = Diámetro 65: demasiado grande para dibujarlo
explore-example-not-orthogonal = No ortogonal, { $side } × { $side }
explore-example-not-latin = No latino, { $side } × { $side }
explore-show = Qué muestra el tablero
explore-show-both = Ambas
explore-show-cycles = Ciclos
explore-show-rings = Anillos
explore-show-space-time = Espacio-tiempo
explore-too-large = Se dibujan tableros de hasta 4096 casillas de lado.
explore-pixels-key = Intenso: visitado. Pálido: el resto de este camino. Acerca para ver las etiquetas.
explore-rings-left-out = { $count ->
    [one] Los anillos omiten la longitud más corta.
   *[other] Los anillos omiten las { $count } longitudes más cortas.
}
explore-diagram-row = fila
explore-diagram-column = col.
explore-diagram = Diagrama espacio-tiempo de los saltos { $first } a { $last }: una fila por salto y una columna por celda del estado.
explore-back = Atrás
explore-play = Reproducir
explore-pause = Pausa
explore-step = Avanzar
explore-timeline = Saltos desde la salida
explore-rate = { $rate }/s
explore-fastest = Máxima
explore-speed = Velocidad
explore-start = Salida
explore-go-to = Ir al paso
explore-at-start = En la salida
explore-at-start-of = En la salida, con periodo { $period }
explore-jump = Salto { $step }
explore-jump-of = Salto { $step } de { $length }
explore-home = { $count ->
    [one] De vuelta tras 1 salto
   *[other] De vuelta tras { $count } saltos
}
explore-caught = Atrapado en un bucle de { $period }
explore-cell = Fila { $row }, columna { $column } dice { $label }
explore-longest = <big>{ $longest }</big> de { $cells } casillas en el ciclo más largo
explore-linear = Ortogonal y lineal.
explore-affine = Ortogonal y afín.
explore-nonlinear = Ortogonal y no lineal.
explore-perfect = Maximal: un ciclo visita todas las casillas.
explore-maximal = Maximal: un ciclo visita todas las casillas menos una.
explore-primitive = Maximal, porque su polinomio mínimo, { $polynomial }, es primitivo.
explore-not-maximal = No maximal: harían falta { $length }.
explore-not-orthogonal = No ortogonal
explore-same-label = Las casillas ({ $first }) y ({ $second }) dicen ambas { $label }.
explore-common-factor = Los polinomios de las reglas tienen el factor común { $factor }.
explore-not-latin = No latino
explore-same-symbol = El cuadrado de { $rule } tiene { $symbol } en ({ $first }) y en ({ $second }).
explore-unread = No hay resultado hasta que se lean las dos reglas
explore-working = Calculando los ciclos
explore-stopped = Detenido antes del resultado.
explore-run-again = Calcular de nuevo
explore-play-pair = Jugar con este par
explore-pin = Fijar
explore-cite = Citar
explore-tabs = Más sobre este par
explore-tab-cycles = Ciclos
explore-tab-rules = Reglas
explore-tab-algebra = Álgebra
explore-tab-mates = Parejas
explore-tab-sbox = Caja S
explore-tab-keystream = Flujo
explore-tab-export = Exportar
explore-chart-cells = Casillas por longitud de ciclo
explore-chart-cycles = Ciclos por longitud
explore-chart-options = Opciones del gráfico
explore-chart-count-cycles = Contar ciclos, no casillas
explore-chart-log = Escala logarítmica
explore-cycles-of = { $count ->
    [one] 1 ciclo de longitud { $length }
   *[other] { $count } ciclos de longitud { $length }
}
explore-cycle-sum = Suma de ciclos, como (cantidad, longitud)
explore-no-cycles = Un par que no es ortogonal no se divide en ciclos.
figure-download-named = Descargar: { $name }
figure-caption = Con leyenda
figure-table = Ver como tabla
figure-keys = { $name }. Las flechas leen cada valor.
figure-board = Tablero
figure-zoom-in = Acercar
figure-zoom-out = Alejar
figure-board-keys = Tablero de { $side } por { $side } casillas. Las flechas mueven, Intro elige una casilla, más y menos cambian el zoom.
figure-rings-keys = Los ciclos como anillos; el más largo mide { $longest }. Arriba y abajo cambian de anillo, izquierda y derecha lo recorren, Intro elige.
figure-cell = Fila { $row }, columna { $column } dice { $label }.
figure-face-down = Fila { $row }, columna { $column } está boca abajo.
figure-start = La salida.
figure-here = Estás aquí.
figure-visited = Visitada.
figure-lit = Resaltada.
figure-cycle = Ciclo { $name }.
figure-on-path = Número { $number } de { $length } en el camino.
figure-place = Posición { $place } en su anillo.
figure-ring = { $count ->
    [one] Anillo { $ring } de { $rings }: 1 ciclo de longitud { $length }.
   *[other] Anillo { $ring } de { $rings }: { $count } ciclos de longitud { $length }.
}
figure-clash = En conflicto.
figure-wrong = Esta no.
figure-right = Encontrada.
figure-hinted = Con pista.
figure-scouted = Explorada.
figure-crossed = Tachada.
