# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

course-assignment = Tarea
course-next = Siguiente
course-skip = Omitir
course-results = Resultados
course-item-puzzle = Puzle, { $size } × { $size }, { $grade }
course-item-question = Aprender: { $title }
course-line-finished = { $place }. { $title }: { $stars } de 3 estrellas
course-line-unfinished = { $place }. { $title }: sin terminar
course-unfinished = sin terminar
course-who = ¿Quién juega?
course-student = Estudiante { $number }
course-new-student = Otra persona
course-your-results = Tus resultados
course-total = { $score } de { $best } estrellas
course-pass-reached = { $percent } %, que alcanza el aprobado del { $mark } %.
course-pass-not-reached = { $percent } %. El aprobado es el { $mark } %.
course-your-name = Tu nombre
course-name-line = Nombre: { $name }
course-copy = Copiar resultados
course-copied = Copiado
course-not-copied = Selecciona el texto para copiarlo
course-save = Guardar como archivo
course-forgeable = Un resultado hecho en un navegador se puede falsificar, así que no prueba el trabajo.
course-hand-in = Entregar
course-hand-in-warning = Después de entregar, puede que tu curso no te deje ganar más estrellas.
course-keep-working = Seguir trabajando
course-handed-in = Entregado. Comprueba en tu curso que ha llegado la nota.
course-send-again = Enviar de nuevo
course-try-again = Reintentar
course-refused = No se pudo guardar tu nota. Reinténtalo y, si sigue fallando, guarda tus resultados como archivo.
course-offline = No tienes conexión, así que puede que tu nota no haya llegado. Se reenviará cuando vuelvas.
course-no-platform = No se encontró ningún curso, así que no se envía nota. Copia o guarda tus resultados para entregarlos.
course-not-graded = Esto es una vista previa o una revisión, así que no se califica.
course-unreadable = No se pudo leer tu trabajo anterior, así que no se envía nota. Abre de nuevo esta página, o guarda tus resultados como archivo.
course-worksheet = Hoja de ejercicios
course-size = Tamaño
course-grade = Dificultad
course-how-many = Cuántos
course-puzzles = { $count ->
    [one] { $count } puzle
   *[other] { $count } puzles
}
course-new-puzzles = Puzles nuevos
course-print = Imprimir
course-making = Creando los puzles
course-count-fault = Una hoja tiene de 1 a { $most } puzles. Elige una cantidad en ese intervalo.
course-sheet-title = Completa el tablero
course-sheet-name = Nombre
course-sheet-rules = Escribe un número del <b>1 al { $size }</b> en cada mitad vacía. Cada fila y columna tiene cada número una vez arriba y una vez abajo. Los dos números de una ficha son su etiqueta, y <b>ninguna etiqueta se repite</b>. Nunca hace falta adivinar.
course-sheet-tour-rules = Una etiqueta indica la siguiente ficha: arriba la fila, abajo la columna. <b>Un solo recorrido</b> visita tantas fichas como dice el puzle, así que ningún bucle puede cerrarse antes. Una ficha que queda fuera lleva a sí misma.
course-answers = Soluciones
course-answers-note = Los números dados van en <b>negrita</b>.
course-sheet-source = { $size } × { $size } · { $grade } · semilla { $seed }
course-puzzle = Puzle { $number }
course-puzzle-with-tour = Puzle { $number } · un recorrido de { $cells } fichas
