# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

board-place = Riga { $row }, colonna { $column }.
board-top =
    { $number ->
        [0] In alto vuoto.
       *[other] In alto { $number }.
    }
board-bottom =
    { $number ->
        [0] In basso vuoto.
       *[other] In basso { $number }.
    }
board-row = Guarda la riga { $number }.
board-column = Guarda la colonna { $number }.
board-face-down = Coperta.
board-written = Compilata.
board-notes = Note: { $numbers }.
board-loop = Anello { $letter }.
board-token = Sei qui.
board-picked = Selezionata.
board-target = Gioca qui.
board-look = Guarda qui.
board-wrong = Sbagliato.
board-right = Giusto.
board-crossed = Esclusa.
board-dot = Segnata.
board-spent = Già scambiata.
