# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

board-place = Ligne { $row }, colonne { $column }.
board-top =
    { $number ->
        [0] Haut vide.
       *[other] Haut { $number }.
    }
board-bottom =
    { $number ->
        [0] Bas vide.
       *[other] Bas { $number }.
    }
board-row = Regarde la ligne { $number }.
board-column = Regarde la colonne { $number }.
board-face-down = Face cachée.
board-written = Remplie.
board-notes = Notes : { $numbers }.
board-loop = Boucle { $letter }.
board-token = Tu es ici.
board-picked = Sélectionnée.
board-target = Joue ici.
board-look = Regarde ici.
board-wrong = Faux.
board-right = Juste.
board-crossed = Écartée.
board-dot = Repérée.
board-spent = Déjà échangée.
