# A TILE is one cell of the board. It has a top and a bottom number, which together are its LABEL.
# A label names the tile to JUMP to: the top number is its row, the bottom number its column.
# Jumps close into LOOPS. A TOUR is one loop through all the tiles, or all but one.
# The sentence above a board has room for about 110 letters. Buttons under icons have about 10.

## The kinds of level.

play-follow = Follow the labels
play-back = Go backwards
play-fill = Fill the board
play-trap = Find the trap
play-join = Join the loops
play-choose = Choose your start
play-build = Build a pair
# The game of joining loops by swapping tiles that touch.
play-neighbours = Neighbours

## Chapters, each with its idea.

play-jumps = First jumps
play-jumps-idea = Every path comes home
play-loops = One loop
play-loops-idea = Swap to join them
play-labels = No label twice
play-labels-idea = Euler’s squares
play-tours = Grand tours
play-tours-idea = No loop closes early
play-traps = Traps
play-traps-idea = A tile that names itself
play-scouting = Scouting
play-scouting-idea = Be sure before you start
play-rules = Making rules
play-rules-idea = Where labels come from

## The map.

play-map = Map
play-map-with-stars = Map, { $count } of { $most } stars
play-total = { $count } of { $most } stars
# A level: its chapter, and its number there.
play-level = { $chapter } { $number }
play-level-title = { $chapter } { $number }: { $title }
# The number that links use.
play-level-number = Level { $number }
play-side-trips = Side trips
play-continue = Continue: { $level }
play-daily = Today’s puzzle
play-daily-neighbours = Today’s loops
play-streak =
    { $count ->
        [one] { $count } day in a row
       *[other] { $count } days in a row
    }
play-easy = Easy
play-medium = Medium
play-hard = Hard
play-free = Free play
play-game = Game
play-size = Size
play-grade = Difficulty
play-start = Play
play-worksheet = Print a worksheet
play-new-here = New to this game?
play-lesson-offer =
    { $count ->
        [one] One short level teaches what you need for it.
       *[other] { $count } short levels teach what you need for it.
    }
play-lesson-start = Teach me first
play-lesson-skip = Play it now
play-save = Save to a file
play-load = Load a file
play-loaded = Loaded. New stars on levels: { $stars }. New daily results: { $days }.
play-not-progress = That file holds no progress. Pick one that “Save to a file” made.
play-newer-file = That file is from a newer release. Reload the page, and try again.

## Around the board.

play-help = How to play
play-undo = Undo
play-erase = Erase
play-notes = Notes
# The labels that are not on the board yet.
play-unused = Unused
play-unused-labels = Unused labels
play-hint = Hint
# Reveals the answer to a hint's question.
play-show = Show
# Under “Show”.
play-show-cost = costs a star
# Makes the move that a hint has shown.
play-do-it = Do it
play-restart = Restart
play-new-board = New board
play-row = row { $number }
play-column = column { $number }
# Heads a choice of two: cross out or pick, mark or swap.
play-tap-does = What a tap does
play-cross-out = Cross out
play-pick-trap = Pick the trap
play-mark = Mark tiles
play-swap = Swap labels
play-rule-jump = A tile’s two numbers are its label. They name the next tile: the top number is its row, and the bottom number its column.
play-rule-lines = Each row and column has every number once on top, and once below.
play-rule-labels = No label appears twice, so every label appears once.
play-rule-hints = A hint is free. Showing up to { $count } answers costs one star. Showing more costs two.
play-rule-slips =
    { $count ->
        [0] A wrong answer costs a star.
       *[other] Your first wrong tap is free. A second costs a star.
    }
play-keys = Keys: arrows and Enter on the board, digits and Delete for numbers, H for a hint, U to undo, P for the pencil.
play-to-explore = Open this board in Explore
play-explore-costs = That shows the labels, and leaves you one star.
play-to-learn = Learn why it works
# Beside the stars that can still be earned.
play-lost-slips =
    { $count ->
        [one] { $count } wrong answer
       *[other] { $count } wrong answers
    }
play-lost-hints =
    { $count ->
        [one] { $count } hint shown
       *[other] { $count } hints shown
    }
play-lost-seen = You have seen this board
play-other-day = This is not today’s board, so it does not count.
play-longest = Longest loop: { $count } of { $best }

## The finish.

play-loop-of =
    { $count ->
        [one] A loop of just { $count } of { $cells } tiles
       *[other] One loop, { $count } of { $cells } tiles
    }
play-visited =
    { $count ->
        [one] { $count } tile visited
       *[other] { $count } tiles visited
    }
play-best-was = The longest possible loop has { $count } tiles.
# Each stands under a number.
play-time = Time
play-hints = Hints
play-days = Days in a row
play-see-board = Show the board
play-see-ring = Show the ring
play-next = Next level
play-another = Another board
play-again = Play again
play-share = Share my result
play-copied = Copied
# A result to pass on. $stars is as in ★★☆, and $time as in 4:12.
play-result =
    { $count ->
        [0] { $stars } in { $time }, with no hint
        [one] { $stars } in { $time }, with { $count } hint
       *[other] { $stars } in { $time }, with { $count } hints
    }
play-pair-title = Longest loop: { $count } tiles
play-orthogonal = No label repeats. Such a pair of rules is called <b>orthogonal</b>.
play-maximal = One loop through all tiles but one. Such a pair of rules is called <b>maximal</b>.

## Follow the labels. A row and a column are shown after each of the first five.

play-follow-first = Your tile says where to jump. Tap there:
play-follow-again = Yes! The top number is the row, the bottom one the column:
play-follow-swapped = Nearly! The top number is the row, not the column:
play-follow-edge = Go by the numbers round the edge of the board:
play-follow-wrong = That was row { $row }, column { $column }. Your tile says:
play-follow-alone = Your turn. Where does your tile send you?
play-follow-on = Keep jumping until you are home, at the white dot.
play-follow-ask = Which row does your top number name, and which column your bottom one?
play-follow-skip = Jump for me
play-follow-stars =
    { $count ->
        [one] Make the jump yourself for three stars.
       *[other] Make { $count } jumps yourself for three stars.
    }
play-follow-home = You are home. When no label repeats, every path is a loop.
play-follow-caught = This loop misses your start. That happens only when two tiles share a label.
play-follow-large = Every jump works the same way, however large the board.

## Go backwards.

play-back-rule = Retrace { $count } jumps, by finding the tile whose label names yours.
play-back-prompt = You are in row <b>{ $row }</b>, column <b>{ $column }</b>. Which tile sent you here?
play-back-wrong = That tile leads elsewhere. Find the one that reads <b>{ $top }, { $bottom }</b>.
play-back-ask = Does any tile in this row read <b>{ $top }, { $bottom }</b>?
play-back-show = This tile reads <b>{ $top }, { $bottom }</b>, so it sent you here. Tap it to go back.
play-back-title = Just one way back
play-back-moral = No label appears twice, so only one tile leads to yours.

## Join the loops.

play-join-rule = Swapping the labels of tiles on two loops joins those loops. On one loop, it splits it.
play-join-lesson = Now each colour and letter is one loop. Tap the two marked tiles to swap them.
play-join-lesson-neighbours = Now only neighbours swap, and each tile only once. Tap the two marked tiles.
play-join-coloured = Each colour is one loop. Swap two tiles at a time to make <b>one loop</b>.
play-join-traced = The loops have no colours now. Trace and mark the small ones, then swap to join them.
play-join-neighbours = Join <b>every loop</b>. Only neighbours swap, and each tile only once.
play-join-best = Make a loop of <b>{ $count } tiles</b>, the best possible. Only neighbours swap, each just once.
play-join-partner = Now tap a tile on <b>another loop</b>.
play-join-beside = Now tap a tile <b>beside it</b>, on another loop.
play-join-joined = Joined! <b>{ $count } loops</b> are left. Swap two tiles from different loops.
play-join-split = Those two were on the same loop, so that <b>split</b> it.
play-join-spent = That tile has had its swap. Undo frees it again.
play-join-stuck = No swap can join more loops. <b>Undo</b> a few, and try another way.
play-join-stop = Stop here
play-join-ask = Which tile could join this loop to another?
play-join-ask-traced = Follow the labels from any tile until you are back. Which tiles did you miss?
play-join-ask-undo = Has a swap of yours cut a loop off from the rest?
play-join-show = Swap the two marked tiles.
play-join-show-undo = The best loop is out of reach from here. Undo this swap.
play-join-stars =
    { $count ->
        [one] Three stars need a single swap.
       *[other] Three stars need just { $count } swaps, with no split.
    }
play-join-stars-best = Three stars need the longest possible loop. Undo is free.
play-join-moral = Each swap between two loops ties them into one.
play-join-moral-best = No swaps on this board can make a longer loop.

## Fill the board. $side is top or bottom. $reason is lines, taken or loop.

play-fill-how = Tap an empty half, then a number. You never need to guess.
play-fill-tops = Each row and column needs <b>every number once</b>.
play-fill-bottoms = Each row and column needs every <b>bottom number</b> once, too.
play-fill-prompt = Each number once in a row and column, top and bottom. <b>No two tiles alike.</b>
play-fill-tour =
    { $spare ->
        [0] The jumps must make <b>one loop of all { $count } tiles</b>. No loop may close early.
       *[other] The jumps must make <b>one loop of { $count } tiles</b>. The one tile left jumps to itself.
    }
play-fill-lesson =
    { $topic ->
        [tops] Each row and column needs <b>every number once</b>. Tap the marked tile.
        [bottoms] The same rule holds for the <b>bottom numbers</b>. Tap the marked tile.
        [labels] New rule: <b>no two tiles are alike</b>. Tap the marked tile to see how that helps.
        [everylabel] New idea: <b>every label appears somewhere</b>. Tap the marked tile.
       *[tour] New rule: the jumps make one big loop, a <b>tour</b>. Tap the marked tile.
    }
play-fill-other-half = Now tap the other half of this tile.
play-fill-clash-row =
    { $side ->
        [top] Row { $row } has <b>{ $number }</b> on top twice.
       *[bottom] Row { $row } has <b>{ $number }</b> below twice.
    }
play-fill-clash-column =
    { $side ->
        [top] Column { $column } has <b>{ $number }</b> on top twice.
       *[bottom] Column { $column } has <b>{ $number }</b> below twice.
    }
play-fill-clash-label = The label <b>{ $top }, { $bottom }</b> appears twice.
play-fill-clash-loop =
    { $count ->
        [one] A tile names itself, but the tour needs it.
       *[other] A loop closes early, after <b>{ $count }</b> tiles.
    }
play-fill-ask-wrong = One of your numbers in this row is wrong. Which?
play-fill-ask-number =
    { $reason ->
        [lines] Which number is still missing here?
        [taken] Which number fits here without repeating a label?
       *[loop] Follow the jumps. Which number fits here without closing a loop early?
    }
# A row or a column is outlined.
play-fill-ask-place =
    { $side ->
        [top] Where in this line can a <b>{ $number }</b> go on top?
       *[bottom] Where in this line can a <b>{ $number }</b> go below?
    }
play-fill-ask-label = Every label appears somewhere. Where can <b>{ $top }, { $bottom }</b> go?
play-fill-show-wrong = This <b>{ $number }</b> is wrong. Erase it.
play-fill-show-number =
    { $reason ->
        [lines] Only <b>{ $number }</b> is still missing here. Write it.
        [taken] Any other number would repeat a marked label. Write <b>{ $number }</b>.
       *[loop] Any other number would close a loop early, or repeat a label. Write <b>{ $number }</b>.
    }
play-fill-show-rival =
    { $reason ->
        [taken] The label { $top }, { $bottom } would fit here, but it is taken. So write <b>{ $number }</b>.
       *[loop] The label { $top }, { $bottom } would fit here, but it closes a loop early. So write <b>{ $number }</b>.
    }
play-fill-show-place =
    { $reason ->
        [lines] This line needs a <b>{ $number }</b>, and it fits only here.
        [taken] This line needs a <b>{ $number }</b>. Anywhere but here, it would repeat a label.
       *[loop] This line needs a <b>{ $number }</b>. Anywhere but here, it would close a loop early or repeat a label.
    }
play-fill-show-label = The label <b>{ $top }, { $bottom }</b> must appear, and only this tile can take it.
play-fill-latin = A Latin square
play-fill-latin-moral = Every number stands once in each row and column.
play-fill-title = Solved, with a loop of { $count }
play-fill-moral = Each label names the next tile, so your numbers make this loop.

## Find the trap. $reason is top, bottom or label.

play-trap-prompt =
    { $count ->
        [one] A <b>trap</b> is a tile whose label names its own row and column. Find it.
       *[other] This trap is a tiny loop. Tap a tile that brings you home in <b>{ $count } jumps</b>.
    }
play-trap-hidden = Cross out each tile that cannot name its own row and column. Then pick the trap.
play-trap-lesson =
    { $reason ->
        [top] One hidden tile, the <b>trap</b>, jumps to itself. This one would read <b>{ $top }, { $bottom }</b>, but its line has a { $top } on top. Cross it out.
        [bottom] One hidden tile, the <b>trap</b>, jumps to itself. This one would read <b>{ $top }, { $bottom }</b>, but its line has a { $bottom } below. Cross it out.
       *[label] One hidden tile, the <b>trap</b>, jumps to itself. This one would read <b>{ $top }, { $bottom }</b>, but that label is taken. Cross it out.
    }
play-trap-ruled-out =
    { $reason ->
        [top] A trap here would read <b>{ $top }, { $bottom }</b>, but this line already has { $top } on top.
        [bottom] A trap here would read <b>{ $top }, { $bottom }</b>, but this line already has { $bottom } below.
       *[label] A trap here would read <b>{ $top }, { $bottom }</b>, but another tile has that label.
    }
play-trap-leaves = That one lets you leave, for row { $row }, column { $column }.
play-trap-ask = Which tile in this row brings you straight home?
play-trap-ask-hidden = A trap here would read <b>{ $top }, { $bottom }</b>. Does a tile that is face up forbid that?
play-trap-ask-last = Which face-down tile does nothing forbid?
play-trap-show = This is the trap. Pick it.
play-trap-title = Trap found
play-trap-moral =
    { $count ->
        [one] A tile that names itself is called a <b>fixed point</b>.
       *[other] These { $count } tiles only ever send you to each other.
    }

## Choose your start. To SCOUT is to turn one tile over and make its jump.

play-choose-rule = The labels lie face down, but you know the loops’ lengths. Each scout turns one tile over. Start on the longest loop.
play-choose-stars = Three stars need you to be certain, and there are always enough scouts for that.
play-choose-pick = Start on the <b>longest loop</b> of these hidden tiles. Tap one to scout from.
play-choose-scout = Press <b>Scout</b> to turn this tile over and make its jump.
play-choose-open = <b>{ $count } tiles</b> so far. Scout until only the longest loop is big enough, then start.
play-choose-closed = A closed loop of <b>{ $count }</b>. That is too short, so tap another tile.
play-choose-longest = This loop is closed, and none is longer. Start here.
play-choose-proved = Only the longest loop can hold this path. Press <b>Start here</b>.
play-choose-spent = No scouts are left. Choose your start.
play-choose-ask = How long must one path grow before no shorter loop can hold it?
play-choose-show = The longest loop passes through the marked tile.
play-choose-lengths = Loop sizes:
# A loop's length, with how many loops have it.
play-choose-many = { $length } ({ $count } of them)
play-choose-found = { $length }, found
play-choose-left =
    { $count ->
        [one] { $count } scout left
       *[other] { $count } scouts left
    }
play-choose-scout-button =
    { $count ->
        [1] Scout
       *[other] Scout { $count }
    }
play-choose-start = Start here
play-choose-luck = It is the longest, but by luck: a shorter loop could have held your start.
play-choose-moral = That is the longest loop on this board.

## Build a pair. Two RULES write the board: one the top numbers, and one the bottom numbers.

play-top-rule = Top rule
play-bottom-rule = Bottom rule
play-switches-rule = A rule looks at a few of the bits that spell a tile’s row and column, and adds up those that are switched on. One rule writes the top numbers, and one the bottom numbers.
play-switches-lesson = The top switches rewrite the top numbers, and the bottom ones those below. Tap the marked switch.
play-switches-prompt = Some labels <b>collide</b>. Flip switches until no label repeats.
play-switches-twins = These { $count } tiles all read <b>{ $top }, { $bottom }</b>. Flip a switch to rewrite them.
play-switches-short = No label repeats, and the longest loop has <b>{ $count }</b> tiles. Reach <b>{ $best }</b>.
play-switches-more = No label repeats! Flip on, to find <b>{ $count }</b> such boards.
play-switches-old = You have found this board already. Flip on.
play-switches-found = Boards: { $count } of { $most } · Flips: { $flips } of { $allowed }
play-switches-flips = Flips: { $flips } of { $allowed }
play-switches-ask = What happens when the two rules add up the same bits?
play-switches-ask-loop = Which switches have you not tried together yet?
play-switches-show =
    { $rule ->
        [top] Flip switch { $number } of the top rule.
       *[bottom] Flip switch { $number } of the bottom rule.
    }
play-switches-stars = Three stars need at most { $count } flips.
# The three bits that a small rule sees, and a constant 1. Each has about 8 letters.
play-bit-left = left
play-bit-middle = middle
play-bit-right = right
play-factors-rule = Here the bits that a rule adds are written 1, X, X², and so on. Factors multiply as at school, except that 1 + 1 = 0. Each takes as much room as its highest power, and may come twice.
play-factors-lesson = Larger rules are built of <b>factors</b>. Use none that the top rule has. Tap the marked one.
play-factors-prompt = Build and test every bottom rule that <b>shares no factor</b> with the top one.
play-factors-hidden = Which factors multiply to the top rule, if 1 + 1 = 0? Test every rule with <b>none</b> of them.
play-factors-found = No label repeats, and the longest loop has <b>{ $count }</b> tiles. Find another rule.
play-factors-shared = Both rules have the factor <b>{ $factor }</b>, so labels collide.
play-factors-tested = You have tested this rule already. Tap a factor to take it off.
play-factors-fill = Fill the whole row. A factor may come twice. Tap one in the row to take it back.
play-factors-left =
    { $count ->
        [one] { $count } rule to find
       *[other] { $count } rules to find
    }
play-factors-test = Test the pair
play-factors-take-off = Take off { $factor }
play-factors-log-loop = { $rule }: a loop of { $count }
play-factors-log-shared = { $rule }: labels collide
play-factors-ask = Leave out the top rule’s factors. Which others fill the row exactly? One may come twice.
play-factors-ask-hidden = Laying factors is free, and shows their product. Which give the top rule?
play-factors-show = Try <b>{ $rule }</b>.
play-factors-stars = For three stars, test no rule that shares a factor.
play-window-rule = A rule slides a window along the bits that spell a tile’s row and column, and writes one bit at each place. Bits spell a number: start from 1, and add 1, 2, 4 and so on for each bit that is 1.
play-window-first = Add up the solid blue bits. If the sum is <b>odd, write 1</b>. If it is <b>even, write 0</b>.
play-window-product = <b>x₂x₃</b> is 1 only if both bits are 1. Write 1 if the sum is odd, and 0 if it is even.
play-window-next = Yes. The blue bits move one place along. Is their sum odd or even now?
play-window-spelled = Your bits are worth { $value }. Tiles count from 1, so that number is <b>{ $number }</b>. On to the next.
play-window-ask = How many of the rule’s terms are 1? Is that odd or even?
# $sum is as in 1 + 0 + 1 = 2.
play-window-sum = The rule adds { $sum }, so write <b>{ $bit }</b>.
play-window-write = Write { $bit }
play-window-left = Bits to write: { $count }
play-window-title = The tile reads { $top }, { $bottom }
play-window-moral = The same two rules write every label. Each is a <b>cellular automaton</b>.

## Links that cannot be played.

play-working = Making the puzzle…
play-try-again = Try again
play-unplayable = This level cannot be played
play-no-such-level = There is no such level. Choose one from 1 to { $most }.
play-no-such-puzzle = There is no such puzzle. The sizes are 3, 4, 5 and 7, and size 3 has only the easy grade. (No board of size 6 obeys the rules.)
play-no-such-neighbours = There is no such board. Neighbours has the sizes 4 and 5.
play-too-large = This board is past the limit of 4,096 tiles on a side. Open it in Explore, where it still steps.
play-clues-rows = The link’s clues need 3, 4, 5 or 7 rows, joined by hyphens, but have { $count }.
play-clues-digits = The link’s clues need { $count } digits in row { $row }: two for each tile.
play-clues-character = The link’s clues have “{ $found }” in row { $row }. Use 1 to { $size }, and 0 for a missing number.
play-clues-tour = The link’s clues end in a tour that cannot be. Use t{ $cells } or t{ $fewer }, or leave it out.
# $clash is a whole sentence.
play-clues-clash = The link’s clues have no solution. { $clash }
play-clues-full = The link’s clues leave nothing to fill in. Replace some numbers with 0.
play-clues-unsolvable = The link’s clues have no solution. Check them for a wrong number.
play-clues-several = The link’s clues have several solutions. Add a clue in row { $row }, column { $column }, where two differ.
play-clues-guessing = The link’s clues have one solution, but it takes guessing. Add a clue.
play-clues-few = The link’s clues are too few to solve without guessing, and may have several solutions or none. Add more.
