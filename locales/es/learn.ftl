# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

learn-title = Cómo funciona The Square Game
learn-introduction = De un solo salto a una pregunta que nadie ha respondido. Cada paso tiene una idea y una figura que tocar.
learn-contents = Pasos
learn-position = Paso { $number } de { $count }
learn-contents-answered = { $title }: respondido
learn-right = Correcto.
learn-wrong = No exactamente.
learn-graded = Solo acertar a la primera da tres estrellas.
learn-sources = Fuentes
learn-source-paper = El juego y la búsqueda de pares maximales, de { $author }:
learn-source-code = El código y los datos de ese artículo:
learn-source-counts = Recuentos de pares lineales maximales:
learn-to-play = Jugar los niveles
learn-to-explore = Explorar cualquier par
learn-step-jump = El salto
    .text =
        Cada casilla lleva una <b>etiqueta</b> de dos números. El de arriba indica una fila, y el de abajo una columna. Donde se cruzan está la siguiente casilla.
        Elige una salida y sigue saltando. Tarde o temprano vuelves al principio, y tu camino es un <b>bucle</b>.
    .question = Estás en la fila 2, columna 3 de este tablero. ¿Dónde caes?
    .a = Fila 3, columna 2
    .a-why = Eso solo invierte tu posición. Lee la etiqueta de la casilla.
    .b = Fila 4, columna 4
    .b-why = La casilla de la fila 2, columna 3 dice 4, 4.
    .c = Fila 1, columna 4
    .c-why = Esa es la etiqueta de la fila 3, columna 2. Cuenta primero la fila.

learn-step-latin = Cuadrados latinos
    .text =
        Mira solo los números de arriba. Cada uno aparece exactamente una vez en cada fila y en cada columna, como en un sudoku resuelto.
        Una cuadrícula así es un <b>cuadrado latino</b>. Los números de abajo, aquí ocultos, forman otro.
    .question = Una fila de un cuadrado latino de 4 × 4 empieza por 3, 1, 4. ¿Qué va al final?
    .a = 1
    .a-why = La fila ya tiene un 1, y nada puede repetirse.
    .b = Cualquier número
    .b-why = Del 1 al 4, cada uno debe salir una vez, así que no hay elección.
    .c = 2
    .c-why = Es el único número que le falta a la fila.

learn-step-orthogonal = Cuadrados que encajan
    .text =
        Superpón dos cuadrados latinos y cada casilla recibe su etiqueta. Si una etiqueta sale dos veces, dos casillas llevan al mismo sitio, y desde algunas salidas nunca vuelves.
        Cuando ninguna etiqueta se repite, los cuadrados son <b>ortogonales</b>. A cada casilla lleva exactamente una casilla, así que todo camino vuelve a su salida.
    .question = En un tablero de cuadrados ortogonales, ¿cuántas casillas dicen 2, 3?
    .a = Exactamente una
    .a-why = Hay tantas casillas como etiquetas y ninguna se repite, así que cada una se usa una vez.
    .b = Una en cada fila
    .b-why = Eso vale para el 2 de arriba, pero no para la etiqueta entera.
    .c = Quizá ninguna
    .c-why = Si faltara una etiqueta, otra tendría que repetirse.

learn-step-automaton = Una regla que se desliza
    .text =
        Estos cuadrados los puede fabricar una máquina diminuta. Trabaja sobre una línea de <b>bits</b>, cada uno 0 o 1. Mira tres por una ventana y escribe 1 si su suma es impar, o 0 si es par. Luego la ventana avanza.
        Una regla pequeña, aplicada igual en todas partes, es un <b>autómata celular</b>. A esta regla la llamamos f.
    .question = ¿Qué escribe f para la ventana 1 1 0?
    .a = 0
    .a-why = La suma es 2, que es par.
    .b = 1
    .b-why = Súmalos: 1 + 1 + 0 es 2. ¿Es impar?
    .c = 2
    .c-why = La suma es 2, pero la regla solo escribe si es impar.

learn-step-bits = Números como bits
    .text =
        La máquina solo conoce bits, y el tablero tiene los números del 1 al 4. Así que escribimos cada número con dos bits.
        Piensa en dos interruptores. Parte de 1. El primero suma 1, y el segundo suma 2.
    .question = ¿Qué número se escribe 0 1?
    .a = 1
    .a-why = Ese es 0 0, con los dos interruptores apagados.
    .b = 2
    .b-why = Ese es 1 0. Aquí el encendido es el segundo.
    .c = 3
    .c-why = Parte de 1, y el segundo interruptor suma 2.

learn-step-square = Cómo llena una regla un cuadrado
    .text =
        Toma cualquier casilla. Escribe en bits su fila y luego su columna. Sale una línea de cuatro bits.
        Desliza f por la línea. La ventana cabe dos veces, así que salen dos bits. Forman el número de arriba de la casilla.
    .question = La fila 1 se escribe 0 0, y la columna 1 también. ¿Cuál es el número de arriba de esa casilla?
    .a = 0
    .a-why = La regla escribe 0 0, y eso es el número 1.
    .b = 1
    .b-why = Las dos ventanas contienen 0 0 0, así que la regla escribe 0 0, que es el 1.
    .c = 4
    .c-why = Ese se escribe 1 1, y aquí ninguna ventana tiene suma impar.

learn-step-ends = Los dos extremos cuentan
    .text =
        Una regla no tiene por qué sumar los tres bits, siempre que solo escriba par o impar, de modo que 1 + 1 = 0. Pero si ignora el primer bit de la ventana, no distingue algunas filas. Si ignora el último, no distingue algunas columnas. En ambos casos se repiten números.
        El cuadrado es latino cuando cambiar solo el primer bit, o solo el último, cambia siempre lo que escribe la regla. Una regla así se llama <b>bipermutiva</b>.
    .question = ¿Cuál de estas reglas llena un cuadrado latino?
    .a = Sumar primero y central
    .a-why = Ignora el último bit, así que se repiten números en una fila.
    .b = Sumar central y último
    .b-why = Ignora el primer bit, así que se repiten números en una columna.
    .c = Sumar primero y último
    .c-why = Los dos extremos cuentan. El bit central puede quedar fuera.

learn-step-pair = Una segunda regla
    .text =
        La regla que suma solo el primer bit y el último también llena un cuadrado latino. Llámala g, y deja que escriba los números de abajo.
        Ahora el <b>par</b> de reglas f y g escribe todas las etiquetas. Es justo el tablero del primer paso.
    .question = ¿Y si f escribiera también los números de abajo?
    .a = Se repetirían etiquetas
    .a-why = Arriba y abajo serían iguales en cada casilla: solo cuatro etiquetas para 16 casillas.
    .b = Funcionaría igual
    .b-why = Arriba y abajo serían siempre iguales. ¿Cuántas etiquetas distintas son?
    .c = Los cuadrados no serían latinos
    .c-why = Cada uno seguiría siendo latino. El problema es cómo encajan.

learn-step-cycles = La mejor puntuación
    .text =
        Los saltos dividen un tablero en bucles, también llamados <b>ciclos</b>. Aquí cada uno tiene una letra. La <b>puntuación</b> de un tablero es la longitud de su bucle más largo. ¿Podría un bucle visitar todas las casillas?
        No con reglas que suman bits. La fila 1 y la columna 1 se escriben solo con ceros, y los ceros suman cero. Así que esa esquina lleva a sí misma.
        Otras reglas sobre bits no lo hacen mejor, aunque demostrarlo es más largo. Lo máximo son todas las casillas menos una, y un par que lo logra es <b>maximal</b>.
    .question = Con más bits salen tableros mayores. ¿Cuál es la mejor puntuación en uno de 8 × 8?
    .a = 64
    .a-why = Sería un único bucle, y siempre queda fuera al menos una casilla.
    .b = 63
    .b-why = Un bucle tiene 63 casillas, y la última lleva a sí misma.
    .c = 32
    .c-why = Hay al menos dos bucles, pero no tienen por qué ser iguales.

learn-step-symbols = Más símbolos que 0 y 1
    .text =
        Deja que la línea tenga los <b>símbolos</b> 0, 1 y 2. Representan los números 1, 2 y 3, así que la fila y la columna necesitan un símbolo cada una, y la ventana abarca ambos.
        Que f sume el símbolo de la fila y el de la columna. Que g sume el de la fila y el doble del de la columna. Si una suma se pasa, quédate con el resto de dividir entre 3. Con cinco símbolos, las mismas reglas dividen entre 5.
    .question = En el tablero de 3 × 3, ¿qué escribe f para los símbolos 2 y 2?
    .a = 4
    .a-why = No existe el símbolo 4. Divide entre 3 y quédate con el resto.
    .b = 0
    .b-why = Eso es lo que escribe g: 2 + 2 × 2 es 6, que deja resto 0.
    .c = 1
    .c-why = 2 + 2 es 4, y al dividir entre 3 el resto es 1.

learn-step-perfect = Tableros perfectos
    .text =
        Esas sumas siguen dejando fuera la esquina. Pero una regla no tiene por qué ser una suma. Puede ser cualquier lista de qué escribir para cada ventana, siempre que los dos cuadrados sean latinos y ortogonales.
        Con tres o cinco símbolos, unos pocos pares así dan un tablero <b>perfecto</b>: un solo bucle por todas las casillas. Prueba también el de 9 × 9, donde cada fila se escribe con dos de los símbolos 0, 1 y 2.
    .question = ¿Puede un bucle visitar las 81 casillas de un tablero de 9 × 9?
    .a = No, 80 como mucho
    .a-why = Ese límite es para tableros hechos con bits. Mira el de 9 × 9 de la figura.
    .b = Sí, en algunos tableros
    .b-why = El de la figura lo hace, y está hecho con tres símbolos.
    .c = Sí, en todos
    .c-why = Los tableros perfectos son raros. Casi todos se dividen en varios bucles.

learn-step-wider = Una ventana más ancha
    .text =
        Volvamos a los bits. Añade un tercer interruptor, que vale 4, y tres bits dan los números del 1 al 8.
        Una fila y una columna forman ahora una línea de seis bits. Una ventana de cuatro cabe tres veces, así que salen tres bits, que de nuevo forman un número. Nuestra nueva f suma los dos extremos de su ventana.
    .question = ¿Qué número se escribe 1 0 1?
    .a = 5
    .a-why = Los interruptores suman 1 y 4, pero partimos de 1.
    .b = 6
    .b-why = Parte de 1, suma 1 por el primer interruptor y 4 por el tercero.
    .c = 3
    .c-why = El tercer interruptor vale 4, no 1.

learn-step-polynomials = Reglas como polinomios
    .text =
        Una regla que solo suma algunos de sus bits se llama <b>lineal</b>. Para describirla, basta decir qué posiciones suma.
        Llama 1, X, X² y X³ a las posiciones de la ventana. La regla que suma los dos extremos es entonces 1 + X³, un <b>polinomio</b>. La X nunca representa un número. Significa «una posición más allá».
    .question = ¿Qué polinomio suma los bits primero, segundo y cuarto?
    .a = 1 + X + X³
    .a-why = Las posiciones primera, segunda y cuarta se llaman 1, X y X³.
    .b = X + X² + X⁴
    .b-why = La primera posición se llama 1, no X, así que cada exponente es uno menos.
    .c = 1 + X² + X³
    .c-why = X² es la tercera posición, y esta regla suma la segunda.

learn-step-factors = Sin factores comunes
    .text =
        Estos polinomios se multiplican como en clase, salvo que dos términos iguales se cancelan, igual que dos bits iguales suman 0. Desarrollado, (1 + X)(1 + X + X²) es 1 + X + X² + X + X² + X³, y queda 1 + X³. Así que 1 + X es un <b>factor</b> de 1 + X³.
        Sorprendentemente, los factores dicen qué pares encajan, sin dibujar el tablero. Dos reglas lineales que usan ambos extremos son ortogonales justo cuando no comparten ningún factor.
    .question = 1 + X es factor de f y de g. ¿Qué dice eso de su tablero?
    .a = Es maximal
    .a-why = Un par maximal debe ser antes ortogonal. Prueba un par así en la figura.
    .b = Se repiten etiquetas
    .b-why = Un factor común significa que los cuadrados no son ortogonales.
    .c = No es latino
    .c-why = Cada cuadrado es latino por sí solo. El problema es cómo encajan.

learn-step-pattern = Un atajo entre los saltos
    .text =
        Vuelve al tablero de 4 × 4. Escribe con cuatro bits la fila y la columna de cualquier casilla. Debajo, escribe la casilla a la que salta. Suma cada bit con el de debajo: impar es 1, y par es 0.
        Acabas de escribir la casilla que está cuatro saltos más allá. Funciona desde cualquier salida. Todo par de reglas lineales tiene un atajo como este.
    .question = Una casilla es 1 0 0 0, y la siguiente es 1 0 1 0. ¿Cuál está cuatro saltos más allá?
    .a = 0 0 1 0
    .a-why = Los primeros bits suman 0, y solo los terceros tienen suma impar.
    .b = 1 0 1 0
    .b-why = En los primeros bits, 1 + 1 es par, así que escribe 0.
    .c = Solo se sabe saltando
    .c-why = El atajo lo dice. Suma las dos líneas, bit a bit.

learn-step-primitive = Hallar pares maximales con álgebra
    .text =
        Escribe 1 para la salida, J para la casilla a un salto, J² para la que está a dos, y así sucesivamente. El atajo dice J⁴ = 1 + J.
        Cada salto más sube en uno cada exponente: J⁵ = J + J², luego J⁶ = J² + J³, luego J⁷ = J³ + J⁴. Usa otra vez el atajo, y eso es 1 + J + J³. Los términos iguales se cancelan. Cuando a la derecha solo queda 1, has vuelto.
        Aquí hacen falta 15 saltos, así que el par es maximal. Un atajo así se llama <b>primitivo</b>. Elevar al cuadrado adelanta hasta J⁸, J¹⁶, J³² y más allá, así que la prueba sirve en tableros demasiado grandes para recorrerlos.
    .question = En un tablero de 8 × 8, a la derecha queda solo 1 por primera vez tras 21 saltos. ¿Es maximal el par?
    .a = Sí, ha vuelto
    .a-why = Siempre vuelve. Lo que cuenta es cuánto tarda.
    .b = Solo se sabe recorriéndolo
    .b-why = Las potencias ya lo dicen: el bucle más largo tiene 21 casillas.
    .c = No
    .c-why = Su bucle más largo tiene 21 casillas, y un par maximal tendría 63.

learn-step-cryptography = Por qué interesa en criptografía
    .text =
        Anota las etiquetas mientras saltas, como renglones de un texto. Parecen aleatorias, hasta que el bucle se cierra y se repiten. Los <b>cifrados</b>, las recetas para ocultar mensajes, necesitan secuencias así, y las repeticiones delatan secretos. Por eso son mejores los bucles largos.
        Saltar, por sí solo, no es un cifrado seguro, pues una etiqueta delata todas las siguientes. Las reglas lineales son las más fáciles de atacar. Y con otras reglas, nadie sabe aún reconocer un par maximal sin recorrerlo.
    .question = ¿El bucle más largo posible hace que la secuencia sea un secreto seguro?
    .a = Sí, nunca se repite
    .a-why = Se repite tarde, pero quien vea una etiqueta puede calcular la siguiente.
    .b = No, eso no basta
    .b-why = Una secuencia segura debe sorprender incluso a quien ya vio una parte.
    .c = Solo en tableros grandes
    .c-why = El tamaño no ayuda: cada etiqueta sigue indicando la siguiente casilla.

learn-board = El tablero de la figura
learn-show = Mostrar
learn-jump = Saltar
learn-next-jump = Esta casilla dice { $row }, { $column }. Así que toca la fila { $row }, columna { $column }.
learn-home = { $count ->
    [one] De vuelta enseguida: esta casilla lleva a sí misma. Toca otra salida.
   *[other] De vuelta, tras { $count } casillas. Toca otra salida.
}
learn-latin = Latino
learn-not-latin = No latino
learn-once-each = El { $number } sale una vez en cada fila y columna. Toca otro número.
learn-twice = El { $number } sale más de una vez en una fila. Toca otro número.
learn-stack = Superponerlos
learn-unstack = Separarlos
learn-apart = Dos cuadrados latinos: el de los números de arriba y el de los de abajo.
learn-orthogonal = Ortogonales
learn-not-orthogonal = No ortogonales
learn-label-count = { $count ->
    [one] Solo una casilla dice { $row }, { $column }. Toca otra.
   *[other] { $count } casillas dicen { $row }, { $column }, así que sus caminos se juntan.
}
learn-slide = Deslizar la ventana
learn-bit = El bit { $place } es { $value }. Cambiarlo
learn-odd = { $sum } es impar, así que f escribe 1. Toca un bit para cambiarlo.
learn-even = { $sum } es par, así que f escribe 0. Toca un bit para cambiarlo.
learn-spelling = Parte de 1, suma { $first }, suma { $second }: sale { $number }. Toca un interruptor.
learn-row = fila { $number }
learn-column = columna { $number }
learn-writes = { $rule } escribe { $symbols }, que es el { $number }.
learn-tap-cell = Toca otra casilla.
learn-first = Primero
learn-middle = Central
learn-last = Último
learn-added = Los bits que suma la regla
learn-skips-first = La regla ignora el primer bit, así que se repiten números en una columna.
learn-skips-last = La regla ignora el último bit, así que se repiten números en una fila.
learn-both-ends = Los dos extremos cuentan, y el cuadrado es latino.
learn-another-board = Otro tablero
learn-loops = { $count } bucles. El más largo visita { $longest } de las { $cells } casillas.
learn-perfect = Un solo bucle visita las { $cells } casillas.
learn-open-out = Abrirlo en un anillo
learn-fold-back = Volver al tablero
learn-as-polynomial = Esta regla es { $polynomial }. Los extremos quedan fijos. Cambia X o X².
learn-shared-factor = f = { $f } y g = { $g }. Comparten { $factor }, así que se repiten etiquetas.
learn-no-shared-factor = f = { $f } y g = { $g }. No comparten factores, y ninguna etiqueta se repite.
learn-start = la salida
learn-one-on = a 1 salto
learn-four-on = a 4 saltos
learn-pattern = La suma da la fila { $row }, columna { $column }, donde cae el cuarto salto. Toca otra salida.
learn-maximal = Maximal
learn-not-maximal = No maximal
learn-shortcut = El atajo de este tablero es { $equation }.
learn-powers-home = Solo queda 1: de vuelta tras { $count } saltos, en un tablero de { $cells } casillas.
learn-short-loop = Bucle corto
learn-long-loop = Bucle largo
learn-stream = Las etiquetas de { $count } saltos, en orden
learn-repeats = Las etiquetas se repiten tras { $count } saltos. Las marcadas son todas iguales.
