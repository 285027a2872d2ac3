# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

board-place = Fila { $row }, columna { $column }.
board-top =
    { $number ->
        [0] Arriba vacío.
       *[other] Arriba { $number }.
    }
board-bottom =
    { $number ->
        [0] Abajo vacío.
       *[other] Abajo { $number }.
    }
board-row = Mira la fila { $number }.
board-column = Mira la columna { $number }.
board-face-down = Boca abajo.
board-written = Rellenada.
board-notes = Notas: { $numbers }.
board-loop = Bucle { $letter }.
board-token = Estás aquí.
board-picked = Seleccionada.
board-target = Juega aquí.
board-look = Mira aquí.
board-wrong = Incorrecto.
board-right = Correcto.
board-crossed = Descartada.
board-dot = Marcada.
board-spent = Ya intercambiada.
