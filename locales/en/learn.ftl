learn-title = How the Square Game works
learn-introduction = From one jump to a question that nobody has answered. Each step has one idea, and a figure to tap.
learn-contents = Steps
learn-position = Step { $number } of { $count }
learn-contents-answered = { $title }: answered
learn-right = Right.
learn-wrong = Not quite.
learn-graded = Only a right first answer earns three stars.
learn-sources = Sources
# Each of these three is followed by a link.
learn-source-paper = The game, and the search for maximal pairs, by { $author }:
learn-source-code = That paper’s code and data:
learn-source-counts = Counts of maximal linear pairs:
learn-to-play = Play the levels
learn-to-explore = Explore any pair

## The steps, in order. In .text, each line is a paragraph, and <b>…</b> marks a term where it is
## first explained. The question has the answers .a, .b and .c, and .a-why is said to whoever picks .a.

learn-step-jump = The jump
    .text =
        Every cell carries a <b>label</b> of two numbers. The top one names a row, and the bottom one a column. Where they cross is the next cell.
        Pick a start and keep jumping. Sooner or later you are back where you began, and your path is a <b>loop</b>.
    .question = You are at row 2, column 3 of this board. Where do you land?
    .a = Row 3, column 2
    .a-why = That only turns your position round. Read the label inside the cell.
    .b = Row 4, column 4
    .b-why = The cell at row 2, column 3 reads 4, 4.
    .c = Row 1, column 4
    .c-why = That is the label at row 3, column 2. Count the row first.

learn-step-latin = Latin squares
    .text =
        Look at the top numbers alone. Each appears exactly once in every row, and once in every column, as in a finished sudoku.
        A grid like that is a <b>Latin square</b>. The bottom numbers, hidden here, make a second one.
    .question = A row of a 4 × 4 Latin square starts 3, 1, 4. What comes last?
    .a = 1
    .a-why = The row already has a 1, and nothing may repeat.
    .b = It could be anything
    .b-why = Each of 1 to 4 must appear once, which leaves no choice.
    .c = 2
    .c-why = It is the only number that the row still lacks.

learn-step-orthogonal = Squares that fit together
    .text =
        Stack two Latin squares, and each cell gets its label. If a label turns up twice, two cells lead to the same place, and from some starts you never get home.
        When no label repeats, the squares are <b>orthogonal</b>. Exactly one cell leads to each cell, so every path comes home.
    .question = On a board of orthogonal squares, how many cells read 2, 3?
    .a = Exactly one
    .a-why = There are as many cells as labels, and none repeats, so each is used once.
    .b = One in each row
    .b-why = That is true of the top number 2 alone, but not of the whole label.
    .c = Perhaps none
    .c-why = If one label were missing, another would have to repeat.

learn-step-automaton = A rule that slides
    .text =
        Such squares can be made by a tiny machine. It works on a line of <b>bits</b>, each 0 or 1. It looks at three through a window, and writes 1 if their sum is odd, or 0 if it is even. Then the window slides on.
        One small rule, used in the same way everywhere, is a <b>cellular automaton</b>. We call this rule f.
    .question = What does f write for the window 1 1 0?
    .a = 0
    .a-why = The sum is 2, which is even.
    .b = 1
    .b-why = Add them up: 1 + 1 + 0 is 2. Is that odd?
    .c = 2
    .c-why = The sum is 2, but the rule only writes whether it is odd.

learn-step-bits = Numbers as bits
    .text =
        The machine knows only bits, and the board has the numbers 1 to 4. So we spell each number with two bits.
        Think of them as two switches. Start from 1. The first switch adds 1, and the second adds 2.
    .question = Which number is spelled 0 1?
    .a = 1
    .a-why = That is 0 0, with both switches off.
    .b = 2
    .b-why = That is 1 0. Here it is the second switch that is on.
    .c = 3
    .c-why = Start from 1, and the second switch adds 2.

learn-step-square = How a rule fills a square
    .text =
        Take any cell. Spell its row, and then its column. That makes a line of four bits.
        Slide f along the line. The window fits twice, so out come two bits. They spell the cell’s top number.
    .question = Row 1 is spelled 0 0, and so is column 1. What is the top number of that cell?
    .a = 0
    .a-why = The rule writes 0 0, and that spells the number 1.
    .b = 1
    .b-why = Both windows hold 0 0 0, so the rule writes 0 0, which spells 1.
    .c = 4
    .c-why = That is spelled 1 1, and no window here has an odd sum.

learn-step-ends = Both ends must count
    .text =
        A rule need not add all three bits, as long as it writes only odd or even, so that 1 + 1 = 0. But if it skips the window’s first bit, it cannot tell some rows apart. If it skips the last, it cannot tell some columns apart. Either way, numbers repeat.
        The square is Latin when flipping just the first bit, or just the last, always flips what the rule writes. Such a rule is called <b>bipermutive</b>.
    .question = Which of these rules fills a Latin square?
    .a = Add first and middle
    .a-why = It skips the last bit, so numbers repeat in a row.
    .b = Add middle and last
    .b-why = It skips the first bit, so numbers repeat in a column.
    .c = Add first and last
    .c-why = Both ends count. The middle bit may be left out.

learn-step-pair = A second rule
    .text =
        The rule that adds only the first and last bits fills a Latin square too. Call it g, and let it write the bottom numbers.
        Now the <b>pair</b> of rules f and g writes every label. This is the very board of the first step.
    .question = What if f wrote the bottom numbers as well as the top ones?
    .a = Labels would repeat
    .a-why = Top and bottom would be equal in every cell, which makes only four labels for 16 cells.
    .b = It would work as well
    .b-why = Top and bottom would always be equal. How many different labels is that?
    .c = The squares would not be Latin
    .c-why = Each would still be Latin. The trouble is how they fit together.

learn-step-cycles = The best score
    .text =
        The jumps split a board into loops, also called <b>cycles</b>. Here each has a letter. A board’s <b>score</b> is the length of its longest loop. Could one loop visit every cell?
        Not with rules that add bits. Row 1 and column 1 are spelled with zeros alone, and zeros add up to zero. So that corner leads straight back to itself.
        Other rules on bits do no better, though that takes longer to prove. The best score is every cell but one, and a pair that reaches it is <b>maximal</b>.
    .question = More bits make larger boards. What is the best score on one of 8 × 8?
    .a = 64
    .a-why = That would be a single loop, and at least one cell is always left out.
    .b = 63
    .b-why = One loop takes 63 cells, and the last cell leads to itself.
    .c = 32
    .c-why = There are at least two loops, but they need not be the same size.

learn-step-symbols = More symbols than 0 and 1
    .text =
        Let the line hold the <b>symbols</b> 0, 1 and 2. They spell the numbers 1, 2 and 3, so a row and a column need one symbol each, and the window holds both.
        Let f add the row’s symbol and the column’s. Let g add the row’s symbol and twice the column’s. If a sum is too large, keep its remainder after dividing by 3. With five symbols, the same two rules divide by 5.
    .question = On the 3 × 3 board, what does f write for the symbols 2 and 2?
    .a = 4
    .a-why = There is no symbol 4. Divide by 3, and keep the remainder.
    .b = 0
    .b-why = That is what g writes: 2 + 2 × 2 is 6, which leaves 0.
    .c = 1
    .c-why = 2 + 2 is 4, and dividing by 3 leaves 1.

learn-step-perfect = Perfect boards
    .text =
        Those sums still leave the corner out. But a rule need not be a sum. It can be any list of what to write for each window, as long as the two squares are Latin and orthogonal.
        With three or five symbols, a few such pairs make a <b>perfect</b> board: one loop through every cell. Try the 9 × 9 too, where each row is spelled with two of the symbols 0, 1 and 2.
    .question = Can one loop visit all 81 cells of a 9 × 9 board?
    .a = No, 80 at most
    .a-why = That limit is for boards made from bits. Look at the 9 × 9 in the figure.
    .b = Yes, on some boards
    .b-why = The one in the figure does, and it is made from three symbols.
    .c = Yes, on every board
    .c-why = Perfect boards are rare. Most split into several loops.

learn-step-wider = A wider window
    .text =
        Back to bits. Add a third switch, worth 4, and three bits spell the numbers 1 to 8.
        A row and a column now make a line of six bits. A window of four fits it three times, so out come three bits, which spell a number again. Our new f adds the two ends of its window.
    .question = Which number is spelled 1 0 1?
    .a = 5
    .a-why = The switches add 1 and 4, but we start from 1.
    .b = 6
    .b-why = Start from 1, add 1 for the first switch, and 4 for the third.
    .c = 3
    .c-why = The third switch is worth 4, not 1.

learn-step-polynomials = Rules as polynomials
    .text =
        A rule that only adds up some of its bits is called <b>linear</b>. To describe one, just list the places that it adds.
        Name the window’s places 1, X, X² and X³. The rule that adds the two ends is then 1 + X³, a <b>polynomial</b>. The X never stands for a number. It means “one place further on”.
    .question = Which polynomial adds the first, second and fourth bits?
    .a = 1 + X + X³
    .a-why = The first, second and fourth places are named 1, X and X³.
    .b = X + X² + X⁴
    .b-why = The first place is named 1, not X, so each power is one lower.
    .c = 1 + X² + X³
    .c-why = X² is the third place, and this rule adds the second.

learn-step-factors = Sharing no factor
    .text =
        These polynomials multiply as at school, except that two equal terms cancel, as two equal bits add up to 0. Multiplied out, (1 + X)(1 + X + X²) is 1 + X + X² + X + X² + X³, which leaves 1 + X³. So 1 + X is a <b>factor</b> of 1 + X³.
        Surprisingly, factors tell which pairs fit together, with no board drawn. Two linear rules that each use both ends are orthogonal exactly when they share no factor.
    .question = 1 + X is a factor of both f and g. What does that say about their board?
    .a = It is maximal
    .a-why = A maximal pair must be orthogonal first. Try such a pair in the figure.
    .b = Some labels repeat
    .b-why = A common factor means that the squares are not orthogonal.
    .c = It is not Latin
    .c-why = Each square is Latin by itself. The trouble is how they fit together.

learn-step-pattern = A shortcut through the jumps
    .text =
        Return to the 4 × 4 board. Spell any cell’s row and column, in four bits. Under them, spell the cell one jump on. Add each bit to the one below: odd is 1, and even is 0.
        You have just spelled the cell four jumps on. It works from every start. Every pair of linear rules has a shortcut like this one.
    .question = A cell is 1 0 0 0, and the next one is 1 0 1 0. Which cell is four jumps on?
    .a = 0 0 1 0
    .a-why = The first bits add up to 0, and only the third bits have an odd sum.
    .b = 1 0 1 0
    .b-why = For the first bits, 1 + 1 is even, so write 0.
    .c = Only jumping can tell
    .c-why = The shortcut tells. Add the two lines, bit by bit.

learn-step-primitive = Finding maximal pairs with algebra
    .text =
        Write 1 for the start, J for the cell one jump on, J² for two jumps on, and so on. The shortcut says J⁴ = 1 + J.
        Each further jump raises every power by one: J⁵ = J + J², then J⁶ = J² + J³, then J⁷ = J³ + J⁴. Use the shortcut again, and that is 1 + J + J³. Equal terms cancel. When the right side is just 1, you are home.
        Here that takes 15 jumps, so the pair is maximal. Such a shortcut is called <b>primitive</b>. Squaring skips ahead to J⁸, J¹⁶, J³² and beyond, so the test works on boards far too large to walk.
    .question = On an 8 × 8 board, the right side is just 1 for the first time after 21 jumps. Is the pair maximal?
    .a = Yes, it came home
    .a-why = It always comes home. What counts is how long that takes.
    .b = Only walking can tell
    .b-why = The powers already tell: the longest loop has 21 cells.
    .c = No
    .c-why = Its longest loop has 21 cells, and a maximal pair would have 63.

learn-step-cryptography = Why cryptographers care
    .text =
        Write down the labels as you jump, like lines of text. They look random, until the loop closes and they repeat. <b>Ciphers</b>, the recipes for scrambling messages, need streams like this, and repeats give secrets away. So longer loops are better.
        Jumping alone is no safe cipher, since one label gives away all that follow. Linear rules are the easiest to attack. And for other rules, nobody yet knows how to tell a maximal pair without walking it.
    .question = Does the longest possible loop make the stream safe to use as a secret?
    .a = Yes, it never repeats
    .a-why = It repeats late, but anyone who sees one label can work out the next.
    .b = No, that is not enough
    .b-why = A safe stream must also surprise someone who has seen part of it.
    .c = Only on large boards
    .c-why = Size does not help: each label still names the next cell.

## In and under the figures.

learn-board = The figure’s board
learn-show = Show
learn-jump = Jump
learn-next-jump = This cell reads { $row }, { $column }. So row { $row }, column { $column } is next.
learn-home = { $count ->
    [one] Home at once: this cell names itself. Tap another start.
   *[other] Home, after { $count } cells. Tap another start.
}
learn-latin = Latin
learn-not-latin = Not Latin
learn-once-each = { $number } appears once in each row and column. Tap another number.
learn-twice = { $number } appears more than once in a row. Tap another number.
learn-stack = Stack them
learn-unstack = Take them apart
learn-apart = Two Latin squares: one of top numbers, and one of bottom numbers.
learn-orthogonal = Orthogonal
learn-not-orthogonal = Not orthogonal
learn-label-count = { $count ->
    [one] Only one cell reads { $row }, { $column }. Tap another.
   *[other] { $count } cells read { $row }, { $column }, so their paths merge.
}
learn-slide = Slide the window
# $place counts from 1, and $value is 0 or 1.
learn-bit = Bit { $place } is { $value }. Flip it
# $sum is a whole sum, such as 1 + 0 + 1 = 2.
learn-odd = { $sum } is odd, so f writes 1. Tap a bit to flip it.
learn-even = { $sum } is even, so f writes 0. Tap a bit to flip it.
learn-spelling = Start from 1, add { $first }, add { $second }: that makes { $number }. Tap a switch.
learn-row = row { $number }
learn-column = column { $number }
# $rule is f or g, and $symbols such as 1 0.
learn-writes = { $rule } writes { $symbols }, which spells { $number }.
learn-tap-cell = Tap another cell.
learn-first = First
learn-middle = Middle
learn-last = Last
learn-added = The bits that the rule adds
learn-skips-first = The rule skips the first bit, so numbers repeat in a column.
learn-skips-last = The rule skips the last bit, so numbers repeat in a row.
learn-both-ends = Both ends count, and the square is Latin.
learn-another-board = Another board
learn-loops = { $count } loops. The longest visits { $longest } of the { $cells } cells.
learn-perfect = One loop visits all { $cells } cells.
learn-open-out = Open it into a ring
learn-fold-back = Back to the board
learn-as-polynomial = This rule is { $polynomial }. The ends stay on. Switch X or X².
# $f and $g are products, such as (1 + X)(1 + X + X²).
learn-shared-factor = f = { $f } and g = { $g }. They share { $factor }, so labels repeat.
learn-no-shared-factor = f = { $f } and g = { $g }. They share no factor, and no label repeats.
learn-start = the start
learn-one-on = 1 jump on
learn-four-on = 4 jumps on
learn-pattern = The sum spells row { $row }, column { $column }, where the fourth jump lands. Tap another start.
learn-maximal = Maximal
learn-not-maximal = Not maximal
# $equation is such as J⁴ = 1 + J.
learn-shortcut = This board’s shortcut is { $equation }.
learn-powers-home = Just 1 is left: home after { $count } jumps, on a board of { $cells } cells.
learn-short-loop = Short loop
learn-long-loop = Long loop
learn-stream = The labels of { $count } jumps, in order
learn-repeats = The labels repeat after { $count } jumps. The ringed ones are all the same.
