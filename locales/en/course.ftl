## An assignment: levels, puzzles and questions that a teacher has put in order.

course-assignment = Assignment
course-next = Next
course-skip = Skip
course-results = Results
# $grade is easy, medium or hard, in the words of the game.
course-item-puzzle = Puzzle, { $size } × { $size }, { $grade }
course-item-question = Learn: { $title }
course-line-finished = { $place }. { $title }: { $stars } of 3 stars
course-line-unfinished = { $place }. { $title }: not finished
course-unfinished = not finished
# Opens the list of the students who have used this browser.
course-who = Who is playing?
# A student who has given no name.
course-student = Student { $number }
course-new-student = Someone else

## The results, on screen and as text to send to the teacher.

course-your-results = Your results
course-total = { $score } of { $best } stars
course-pass-reached = { $percent }%, which reaches the pass mark of { $mark }%.
course-pass-not-reached = { $percent }%. The pass mark is { $mark }%.
course-your-name = Your name
course-name-line = Name: { $name }
course-copy = Copy results
course-copied = Copied
# On a Copy button, when the browser refuses.
course-not-copied = Select the text to copy it
course-save = Save as a file
course-forgeable = A result made in a browser can be forged, so it is no proof of the work.

## Inside a learning platform such as Moodle, which these call “your course”.

course-hand-in = Hand in
course-hand-in-warning = After you hand in, your course may not let you earn more stars.
course-keep-working = Keep working
course-handed-in = Handed in. Check in your course that the grade has arrived.
course-send-again = Send again
course-try-again = Try again
course-refused = Your grade could not be saved. Try again, and if it still fails, save your results as a file.
course-offline = You are offline, so your grade may not have arrived. It is sent again when you are back.
course-no-platform = No course was found, so no grade is sent. Copy or save your results to hand in.
course-not-graded = This is a preview or a review, so nothing is graded.
course-unreadable = Your earlier work could not be read, so no grade is sent. Open this page again, or save your results as a file.

## Worksheets, to print.

course-worksheet = Worksheet
course-size = Size
course-grade = Difficulty
course-how-many = How many
course-puzzles = { $count ->
    [one] { $count } puzzle
   *[other] { $count } puzzles
}
course-new-puzzles = New puzzles
course-print = Print
course-making = Making the puzzles
course-count-fault = A worksheet has from 1 to { $most } puzzles. Choose a count in that range.
course-sheet-title = Fill the board
# Beside a line to write on.
course-sheet-name = Name
course-sheet-rules = Write a number from <b>1 to { $size }</b> in every empty half. Each row and column has every number once on top, and once below. A tile’s two numbers are its label, and <b>no label repeats</b>. You never need to guess.
course-sheet-tour-rules = A label names the next tile: row on top, column below. <b>One tour</b> visits as many tiles as the puzzle says, so no loop may close early. A tile that the tour leaves out names itself.
course-answers = Answers
course-answers-note = The numbers that were given are <b>bold</b>.
# A seed is the number or word from which the same puzzles can be made again.
course-sheet-source = { $size } × { $size } · { $grade } · seed { $seed }
course-puzzle = Puzzle { $number }
course-puzzle-with-tour = Puzzle { $number } · a tour of { $cells } tiles
