# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

play-follow = Sigue las etiquetas
play-back = Marcha atrás
play-fill = Rellena el tablero
play-trap = Encuentra la trampa
play-join = Une los bucles
play-choose = Elige tu salida
play-build = Construye un par
play-neighbours = Vecinas
play-jumps = Primeros saltos
play-jumps-idea = Todo camino vuelve a la salida
play-loops = Un solo bucle
play-loops-idea = Intercambia para unirlos
play-labels = Sin repetir
play-labels-idea = Los cuadrados de Euler
play-tours = Grandes recorridos
play-tours-idea = Ningún bucle se cierra antes
play-traps = Trampas
play-traps-idea = Una ficha que se nombra a sí misma
play-scouting = Sondeos
play-scouting-idea = Asegúrate antes de salir
play-rules = Crear reglas
play-rules-idea = De dónde salen las etiquetas
play-map = Mapa
play-map-with-stars = Mapa, { $count } de { $most } estrellas
play-total = { $count } de { $most } estrellas
play-level = { $chapter } { $number }
play-level-title = { $chapter } { $number }: { $title }
play-level-number = Nivel { $number }
play-side-trips = Desvíos
play-continue = Continuar: { $level }
play-daily = Puzle de hoy
play-daily-neighbours = Bucles de hoy
play-streak =
    { $count ->
        [one] { $count } día seguido
       *[other] { $count } días seguidos
    }
play-easy = Fácil
play-medium = Media
play-hard = Difícil
play-free = Juego libre
play-game = Juego
play-size = Tamaño
play-grade = Dificultad
play-start = Jugar
play-worksheet = Imprimir una hoja de ejercicios
play-new-here = ¿Es tu primera vez?
play-lesson-offer =
    { $count ->
        [one] Un nivel corto te enseña lo necesario.
       *[other] { $count } niveles cortos te enseñan lo necesario.
    }
play-lesson-start = Enséñame primero
play-lesson-skip = Jugar ya
play-save = Guardar en un archivo
play-load = Cargar un archivo
play-loaded = Cargado. Estrellas nuevas en niveles: { $stars }. Resultados diarios nuevos: { $days }.
play-not-progress = Ese archivo no contiene progreso. Elige uno hecho con «Guardar en un archivo».
play-newer-file = Ese archivo es de una versión más reciente. Recarga la página e inténtalo de nuevo.
play-help = Cómo se juega
play-undo = Deshacer
play-erase = Borrar
play-notes = Notas
play-unused = Libres
play-unused-labels = Etiquetas sin usar
play-hint = Pista
play-show = Mostrar
play-show-cost = −1 estrella
play-do-it = Hazlo
play-restart = Reiniciar
play-new-board = Otro tablero
play-row = fila { $number }
play-column = columna { $number }
play-tap-does = Qué hace un toque
play-cross-out = Tachar
play-pick-trap = Elegir la trampa
play-mark = Marcar fichas
play-swap = Intercambiar
play-rule-jump = Los dos números de una ficha son su etiqueta. Nombran la ficha siguiente: el de arriba es su fila y el de abajo, su columna.
play-rule-lines = Cada fila y cada columna tiene cada número una vez arriba y una vez abajo.
play-rule-labels = Ninguna etiqueta se repite, así que todas aparecen una vez.
play-rule-hints = Una pista es gratis. Ver hasta { $count } respuestas cuesta una estrella. Ver más cuesta dos.
play-rule-slips =
    { $count ->
        [0] Una respuesta incorrecta cuesta una estrella.
       *[other] El primer toque incorrecto es gratis. El segundo cuesta una estrella.
    }
play-keys = Teclas: flechas e Intro en el tablero, cifras y Supr para los números, H para una pista, U para deshacer, P para el lápiz.
play-to-explore = Abrir este tablero en Explorar
play-explore-costs = Eso muestra las etiquetas y te deja una estrella.
play-to-learn = Aprende por qué funciona
play-lost-slips =
    { $count ->
        [one] { $count } fallo
       *[other] { $count } fallos
    }
play-lost-hints =
    { $count ->
        [one] { $count } pista mostrada
       *[other] { $count } pistas mostradas
    }
play-lost-seen = Ya has visto este tablero
play-other-day = No es el tablero de hoy, así que no cuenta.
play-longest = Bucle más largo: { $count } de { $best }
play-loop-of =
    { $count ->
        [one] Un bucle de solo { $count } de { $cells } fichas
       *[other] Un bucle, { $count } de { $cells } fichas
    }
play-visited =
    { $count ->
        [one] { $count } ficha visitada
       *[other] { $count } fichas visitadas
    }
play-best-was = El bucle más largo posible tiene { $count } fichas.
play-time = Tiempo
play-hints = Pistas
play-days = Días seguidos
play-see-board = Ver el tablero
play-see-ring = Ver el anillo
play-next = Siguiente nivel
play-another = Otro tablero
play-again = Jugar de nuevo
play-share = Compartir mi resultado
play-copied = Copiado
play-result =
    { $count ->
        [0] { $stars } en { $time }, sin pistas
        [one] { $stars } en { $time }, con { $count } pista
       *[other] { $stars } en { $time }, con { $count } pistas
    }
play-pair-title = Bucle más largo: { $count } fichas
play-orthogonal = Ninguna etiqueta se repite. Un par de reglas así se llama <b>ortogonal</b>.
play-maximal = Un bucle pasa por todas las fichas menos una. Un par de reglas así se llama <b>maximal</b>.
play-follow-first = Tu ficha dice adónde saltar. Toca allí:
play-follow-again = ¡Sí! El número de arriba es la fila y el de abajo, la columna:
play-follow-swapped = ¡Casi! El número de arriba es la fila, no la columna:
play-follow-edge = Guíate por los números del borde del tablero:
play-follow-wrong = Eso era fila { $row }, columna { $column }. Tu ficha dice:
play-follow-alone = Te toca. ¿Adónde te manda tu ficha?
play-follow-on = Sigue saltando hasta volver al punto blanco.
play-follow-ask = ¿Qué fila nombra tu número de arriba, y qué columna el de abajo?
play-follow-skip = Salta por mí
play-follow-stars =
    { $count ->
        [one] Da tú el salto para ganar tres estrellas.
       *[other] Da tú { $count } saltos para ganar tres estrellas.
    }
play-follow-home = Has vuelto. Si ninguna etiqueta se repite, todo camino es un bucle.
play-follow-caught = Este bucle no pasa por tu salida. Eso solo ocurre si dos fichas comparten etiqueta.
play-follow-large = Todos los saltos funcionan igual, por grande que sea el tablero.
play-back-rule = Deshaz { $count } saltos buscando la ficha cuya etiqueta nombra la tuya.
play-back-prompt = Estás en la fila <b>{ $row }</b>, columna <b>{ $column }</b>. ¿Qué ficha te mandó aquí?
play-back-wrong = Esa ficha lleva a otro sitio. Busca la que dice <b>{ $top }, { $bottom }</b>.
play-back-ask = ¿Alguna ficha de esta fila dice <b>{ $top }, { $bottom }</b>?
play-back-show = Esta ficha dice <b>{ $top }, { $bottom }</b>, así que te mandó aquí. Tócala para volver.
play-back-title = Un solo camino de vuelta
play-back-moral = Ninguna etiqueta se repite, así que solo una ficha lleva a la tuya.
play-join-rule = Intercambiar las etiquetas de fichas de dos bucles los une. En un mismo bucle, lo parte.
play-join-lesson = Ahora cada color y letra es un bucle. Toca las dos fichas marcadas para intercambiarlas.
play-join-lesson-neighbours = Ahora solo se intercambian vecinas, una vez cada una. Toca las dos marcadas.
play-join-coloured = Cada color es un bucle. Intercambia fichas de dos en dos hasta tener <b>un solo bucle</b>.
play-join-traced = Los bucles ya no tienen color. Sigue y marca los pequeños, y luego únelos.
play-join-neighbours = Une <b>todos los bucles</b>. Solo se intercambian vecinas, una vez cada ficha.
play-join-best = Haz un bucle de <b>{ $count } fichas</b>, el máximo. Solo se intercambian vecinas, una vez cada una.
play-join-partner = Ahora toca una ficha de <b>otro bucle</b>.
play-join-beside = Ahora toca una ficha <b>a su lado</b>, de otro bucle.
play-join-joined = ¡Unidos! Quedan <b>{ $count } bucles</b>. Intercambia dos fichas de bucles distintos.
play-join-split = Esas dos estaban en el mismo bucle, así que lo has <b>partido</b>.
play-join-spent = Esa ficha ya se ha intercambiado. Deshacer la libera.
play-join-stuck = Ningún intercambio une más bucles. <b>Deshaz</b> algunos y prueba otro camino.
play-join-stop = Parar aquí
play-join-ask = ¿Qué ficha podría unir este bucle con otro?
play-join-ask-traced = Sigue las etiquetas desde una ficha hasta volver. ¿Qué fichas te faltaron?
play-join-ask-undo = ¿Algún intercambio tuyo ha aislado un bucle del resto?
play-join-show = Intercambia las dos fichas marcadas.
play-join-show-undo = Desde aquí no se llega al mejor bucle. Deshaz este intercambio.
play-join-stars =
    { $count ->
        [one] Para tres estrellas basta un solo intercambio.
       *[other] Para tres estrellas, haz solo { $count } intercambios, sin partir bucles.
    }
play-join-stars-best = Tres estrellas exigen el bucle más largo posible. Deshacer es gratis.
play-join-moral = Cada intercambio entre dos bucles los ata en uno.
play-join-moral-best = En este tablero no hay intercambios que den un bucle más largo.
play-fill-how = Toca una mitad vacía y luego un número. Nunca hace falta adivinar.
play-fill-tops = Cada fila y columna necesita <b>cada número una vez</b>.
play-fill-bottoms = Cada fila y columna necesita también cada <b>número de abajo</b> una vez.
play-fill-prompt = Cada número una vez por fila y columna, arriba y abajo. <b>No hay dos fichas iguales.</b>
play-fill-tour =
    { $spare ->
        [0] Los saltos deben formar <b>un bucle con las { $count } fichas</b>. Ninguno puede cerrarse antes.
       *[other] Los saltos deben formar <b>un bucle de { $count } fichas</b>. La que sobra salta a sí misma.
    }
play-fill-lesson =
    { $topic ->
        [tops] Cada fila y columna necesita <b>cada número una vez</b>. Toca la ficha marcada.
        [bottoms] La misma regla vale para los <b>números de abajo</b>. Toca la ficha marcada.
        [labels] Regla nueva: <b>no hay dos fichas iguales</b>. Toca la marcada para ver cómo ayuda.
        [everylabel] Idea nueva: <b>toda etiqueta aparece en algún sitio</b>. Toca la ficha marcada.
       *[tour] Regla nueva: los saltos forman <b>un recorrido</b> que no se cierra antes. Toca la ficha marcada.
    }
play-fill-other-half = Ahora toca la otra mitad de esta ficha.
play-fill-clash-row =
    { $side ->
        [top] La fila { $row } tiene dos veces el <b>{ $number }</b> arriba.
       *[bottom] La fila { $row } tiene dos veces el <b>{ $number }</b> abajo.
    }
play-fill-clash-column =
    { $side ->
        [top] La columna { $column } tiene dos veces el <b>{ $number }</b> arriba.
       *[bottom] La columna { $column } tiene dos veces el <b>{ $number }</b> abajo.
    }
play-fill-clash-label = La etiqueta <b>{ $top }, { $bottom }</b> aparece dos veces.
play-fill-clash-loop =
    { $count ->
        [one] Una ficha se nombra a sí misma, pero el recorrido la necesita.
       *[other] Un bucle se cierra antes de tiempo, tras <b>{ $count }</b> fichas.
    }
play-fill-ask-wrong = Uno de tus números de esta fila está mal. ¿Cuál?
play-fill-ask-number =
    { $reason ->
        [lines] ¿Qué número falta todavía aquí?
        [taken] ¿Qué número cabe aquí sin repetir una etiqueta?
       *[loop] Sigue los saltos. ¿Qué número cabe aquí sin cerrar un bucle antes de tiempo?
    }
play-fill-ask-place =
    { $side ->
        [top] ¿Dónde puede ir un <b>{ $number }</b> arriba en esta línea?
       *[bottom] ¿Dónde puede ir un <b>{ $number }</b> abajo en esta línea?
    }
play-fill-ask-label = Toda etiqueta aparece en algún sitio. ¿Dónde puede ir <b>{ $top }, { $bottom }</b>?
play-fill-show-wrong = Este <b>{ $number }</b> está mal. Bórralo.
play-fill-show-number =
    { $reason ->
        [lines] Aquí solo falta el <b>{ $number }</b>. Escríbelo.
        [taken] Otro número repetiría una etiqueta marcada. Escribe <b>{ $number }</b>.
       *[loop] Otro número cerraría un bucle antes o repetiría una etiqueta. Escribe <b>{ $number }</b>.
    }
play-fill-show-rival =
    { $reason ->
        [taken] La etiqueta { $top }, { $bottom } cabría aquí, pero ya está usada. Escribe <b>{ $number }</b>.
       *[loop] La etiqueta { $top }, { $bottom } cabría aquí, pero cierra un bucle antes. Escribe <b>{ $number }</b>.
    }
play-fill-show-place =
    { $reason ->
        [lines] Esta línea necesita un <b>{ $number }</b>, y solo cabe aquí.
        [taken] Esta línea necesita un <b>{ $number }</b>. En otro sitio repetiría una etiqueta.
       *[loop] Esta línea necesita un <b>{ $number }</b>. En otro sitio cerraría un bucle antes o repetiría una etiqueta.
    }
play-fill-show-label = La etiqueta <b>{ $top }, { $bottom }</b> debe aparecer, y solo cabe en esta ficha.
play-fill-latin = Un cuadrado latino
play-fill-latin-moral = Cada número está una vez en cada fila y columna.
play-fill-title = Resuelto, con un bucle de { $count }
play-fill-moral = Cada etiqueta nombra la ficha siguiente, así que tus números forman este bucle.
play-trap-prompt =
    { $count ->
        [one] Una <b>trampa</b> es una ficha cuya etiqueta nombra su propia fila y columna. Encuéntrala.
       *[other] Esta trampa es un bucle diminuto. Toca una ficha que te devuelva en <b>{ $count } saltos</b>.
    }
play-trap-hidden = Tacha cada ficha que no pueda nombrar su propia fila y columna. Luego elige la trampa.
play-trap-lesson =
    { $reason ->
        [top] Una ficha oculta, la <b>trampa</b>, salta a sí misma. Esta diría <b>{ $top }, { $bottom }</b>, pero su línea ya tiene { $top } arriba. Táchala.
        [bottom] Una ficha oculta, la <b>trampa</b>, salta a sí misma. Esta diría <b>{ $top }, { $bottom }</b>, pero su línea ya tiene { $bottom } abajo. Táchala.
       *[label] Una ficha oculta, la <b>trampa</b>, salta a sí misma. Esta diría <b>{ $top }, { $bottom }</b>, pero esa etiqueta está usada. Táchala.
    }
play-trap-ruled-out =
    { $reason ->
        [top] Una trampa aquí diría <b>{ $top }, { $bottom }</b>, pero esta línea ya tiene { $top } arriba.
        [bottom] Una trampa aquí diría <b>{ $top }, { $bottom }</b>, pero esta línea ya tiene { $bottom } abajo.
       *[label] Una trampa aquí diría <b>{ $top }, { $bottom }</b>, pero otra ficha tiene esa etiqueta.
    }
play-trap-leaves = Esa te deja salir, a la fila { $row }, columna { $column }.
play-trap-ask = ¿Qué ficha de esta fila te devuelve enseguida?
play-trap-ask-hidden = Una trampa aquí diría <b>{ $top }, { $bottom }</b>. ¿Lo impide alguna ficha boca arriba?
play-trap-ask-last = ¿Qué ficha boca abajo no tiene nada en contra?
play-trap-show = Esta es la trampa. Elígela.
play-trap-title = Trampa encontrada
play-trap-moral =
    { $count ->
        [one] Una ficha que se nombra a sí misma se llama <b>punto fijo</b>.
       *[other] Estas { $count } fichas solo te mandan de una a otra.
    }
play-choose-rule = Las etiquetas están boca abajo, pero conoces la longitud de los bucles. Cada sondeo destapa una ficha. Sal desde el bucle más largo.
play-choose-stars = Para tres estrellas necesitas certeza, y siempre hay sondeos suficientes.
play-choose-pick = Sal desde el <b>bucle más largo</b> de estas fichas ocultas. Toca una para sondear.
play-choose-scout = Pulsa <b>Sondear</b> para destapar esta ficha y dar su salto.
play-choose-open = Llevas <b>{ $count } fichas</b>. Sondea hasta que solo quepan en el bucle más largo, y sal.
play-choose-closed = Un bucle cerrado de <b>{ $count }</b>. Es demasiado corto: toca otra ficha.
play-choose-longest = Este bucle está cerrado y no hay otro más largo. Sal desde aquí.
play-choose-proved = Este camino solo cabe en el bucle más largo. Pulsa <b>Salir de aquí</b>.
play-choose-spent = No quedan sondeos. Elige tu salida.
play-choose-ask = ¿Cuánto debe crecer un camino para que no quepa en ningún bucle más corto?
play-choose-show = El bucle más largo pasa por la ficha marcada.
play-choose-lengths = Tamaños:
play-choose-many = { $length } (hay { $count })
play-choose-found = { $length }, encontrado
play-choose-left =
    { $count ->
        [one] Queda { $count } sondeo
       *[other] Quedan { $count } sondeos
    }
play-choose-scout-button =
    { $count ->
        [1] Sondear
       *[other] Sondear { $count }
    }
play-choose-start = Salir de aquí
play-choose-luck = Es el más largo, pero por suerte: tu salida podía estar en un bucle más corto.
play-choose-moral = Ese es el bucle más largo de este tablero.
play-top-rule = Regla de arriba
play-bottom-rule = Regla de abajo
play-switches-rule = Una regla mira algunos de los bits que forman la fila y la columna de una ficha, y suma los que están activados. Una regla escribe los números de arriba y otra, los de abajo.
play-switches-lesson = Los interruptores de arriba cambian los números de arriba; los otros, los de abajo. Toca el marcado.
play-switches-prompt = Algunas etiquetas <b>chocan</b>. Cambia interruptores hasta que ninguna se repita.
play-switches-twins = Estas { $count } fichas dicen <b>{ $top }, { $bottom }</b>. Cambia un interruptor para reescribirlas.
play-switches-short = Ninguna etiqueta se repite, y el bucle más largo tiene <b>{ $count }</b> fichas. Llega a <b>{ $best }</b>.
play-switches-more = ¡Ninguna etiqueta se repite! Sigue cambiando hasta hallar <b>{ $count }</b> tableros así.
play-switches-old = Ya habías encontrado este tablero. Sigue cambiando.
play-switches-found = Tableros: { $count } de { $most } · Cambios: { $flips } de { $allowed }
play-switches-flips = Cambios: { $flips } de { $allowed }
play-switches-ask = ¿Qué pasa cuando las dos reglas suman los mismos bits?
play-switches-ask-loop = ¿Qué interruptores no has probado juntos todavía?
play-switches-show =
    { $rule ->
        [top] Cambia el interruptor { $number } de la regla de arriba.
       *[bottom] Cambia el interruptor { $number } de la regla de abajo.
    }
play-switches-stars = Para tres estrellas, { $count } cambios como mucho.
play-bit-left = izq.
play-bit-middle = centro
play-bit-right = der.
play-factors-rule = Aquí los bits que suma una regla se escriben 1, X, X², etc. Los factores se multiplican como en clase, salvo que 1 + 1 = 0. Cada uno ocupa tanto como su mayor potencia, y puede repetirse.
play-factors-lesson = Las reglas mayores se hacen con <b>factores</b>. No uses los de la regla de arriba. Toca el marcado.
play-factors-prompt = Construye y prueba cada regla de abajo <b>sin factores comunes</b> con la de arriba.
play-factors-hidden = Si 1 + 1 = 0, ¿qué factores dan la regla de arriba? Prueba cada regla <b>sin ninguno</b> de ellos.
play-factors-found = Ninguna etiqueta se repite, y el bucle más largo tiene <b>{ $count }</b> fichas. Busca otra regla.
play-factors-shared = Ambas reglas tienen el factor <b>{ $factor }</b>, así que las etiquetas chocan.
play-factors-tested = Ya has probado esta regla. Toca un factor para quitarlo.
play-factors-fill = Llena toda la fila. Un factor puede repetirse. Toca uno de la fila para quitarlo.
play-factors-left =
    { $count ->
        [one] Falta { $count } regla
       *[other] Faltan { $count } reglas
    }
play-factors-test = Probar el par
play-factors-take-off = Quitar { $factor }
play-factors-log-loop = { $rule }: un bucle de { $count }
play-factors-log-shared = { $rule }: las etiquetas chocan
play-factors-ask = Descarta los factores de la regla de arriba. ¿Cuáles llenan justo la fila? Uno puede repetirse.
play-factors-ask-hidden = Colocar factores es gratis y muestra su producto. ¿Cuáles dan la regla de arriba?
play-factors-show = Prueba <b>{ $rule }</b>.
play-factors-stars = Para tres estrellas, no pruebes ninguna regla con un factor común.
play-window-rule = Una regla desliza una ventana por los bits que forman la fila y la columna de una ficha, y escribe un bit en cada posición. Los bits forman un número: empieza en 1 y suma 1, 2, 4, etc. por cada bit que sea 1.
play-window-first = Suma los bits de azul intenso. Si la suma es <b>impar, escribe 1</b>. Si es <b>par, escribe 0</b>.
play-window-product = <b>x₂x₃</b> vale 1 solo si ambos bits son 1. Escribe 1 si la suma es impar y 0 si es par.
play-window-next = Sí. Los bits azules avanzan una posición. ¿Su suma es ahora par o impar?
play-window-spelled = Tus bits valen { $value }. Las fichas cuentan desde 1, así que el número es <b>{ $number }</b>. Al siguiente.
play-window-ask = ¿Cuántos términos de la regla valen 1? ¿Es par o impar?
play-window-sum = La regla suma { $sum }, así que escribe <b>{ $bit }</b>.
play-window-write = Escribir { $bit }
play-window-left = Bits por escribir: { $count }
play-window-title = La ficha dice { $top }, { $bottom }
play-window-moral = Las mismas dos reglas escriben todas las etiquetas. Cada una es un <b>autómata celular</b>.
play-working = Creando el puzle…
play-try-again = Reintentar
play-unplayable = Este nivel no se puede jugar
play-no-such-level = Ese nivel no existe. Elige uno del 1 al { $most }.
play-no-such-puzzle = Ese puzle no existe. Los tamaños son 3, 4, 5 y 7, y el 3 solo tiene el nivel fácil. (Ningún tablero de tamaño 6 cumple las reglas).
play-no-such-neighbours = Ese tablero no existe. Vecinas tiene los tamaños 4 y 5.
play-too-large = Este tablero supera el límite de 4096 fichas por lado. Ábrelo en Explorar, donde sí se puede saltar.
play-clues-rows = Los datos del enlace necesitan 3, 4, 5 o 7 filas unidas por guiones, pero tienen { $count }.
play-clues-digits = Los datos del enlace necesitan { $count } cifras en la fila { $row }: dos por ficha.
play-clues-character = Los datos del enlace tienen «{ $found }» en la fila { $row }. Usa de 1 a { $size }, y 0 si falta un número.
play-clues-tour = Los datos del enlace acaban en un recorrido imposible. Usa t{ $cells } o t{ $fewer }, o quítalo.
play-clues-clash = Los datos del enlace no tienen solución. { $clash }
play-clues-full = Los datos del enlace no dejan nada que rellenar. Cambia algunos números por 0.
play-clues-unsolvable = Los datos del enlace no tienen solución. Comprueba si hay un número equivocado.
play-clues-several = Los datos del enlace tienen varias soluciones. Añade uno en la fila { $row }, columna { $column }, donde dos difieren.
play-clues-guessing = Los datos del enlace tienen una solución, pero hay que adivinar. Añade un número.
play-clues-few = Los datos del enlace no bastan para resolver sin adivinar, y puede haber varias soluciones o ninguna. Añade más.
