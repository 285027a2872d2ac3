# What a screen reader says of a tile: several of these sentences, one after another.

board-place = Row { $row }, column { $column }.
board-top =
    { $number ->
        [0] Top empty.
       *[other] Top { $number }.
    }
board-bottom =
    { $number ->
        [0] Bottom empty.
       *[other] Bottom { $number }.
    }
# An outlined row or column.
board-row = Look at row { $number }.
board-column = Look at column { $number }.
board-face-down = Face down.
# The number was written by the player, not given.
board-written = Filled in.
board-notes = Notes: { $numbers }.
board-loop = Loop { $letter }.
board-token = You are here.
board-picked = Selected.
board-target = Play here.
board-look = Look here.
board-wrong = Wrong.
board-right = Right.
board-crossed = Ruled out.
board-dot = Traced.
board-spent = Already swapped.
