# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

board-place = Zeile { $row }, Spalte { $column }.
board-top =
    { $number ->
        [0] Oben leer.
       *[other] Oben { $number }.
    }
board-bottom =
    { $number ->
        [0] Unten leer.
       *[other] Unten { $number }.
    }
board-row = Sieh dir Zeile { $number } an.
board-column = Sieh dir Spalte { $number } an.
board-face-down = Verdeckt.
board-written = Eingetragen.
board-notes = Notizen: { $numbers }.
board-loop = Schleife { $letter }.
board-token = Du bist hier.
board-picked = Ausgewählt.
board-target = Spiel hier.
board-look = Sieh hierher.
board-wrong = Falsch.
board-right = Richtig.
board-crossed = Ausgeschlossen.
board-dot = Markiert.
board-spent = Schon getauscht.
