## Explore: the bar in which the two rules, f and g, are typed.

explore-title = Explore a rule pair
explore-rule-f = Rule f, which gives the next row
explore-rule-g = Rule g, which gives the next column
explore-rule-placeholder = A rule, or a Latin square
explore-square = Latin square of order { $order }
# Exchanges f and g.
explore-swap = Swap
# A button that makes up a pair of rules.
explore-random = Random
explore-random-kind = Random pairs
explore-random-any = Any
explore-random-linear = Linear
explore-random-maximal = Maximal linear
explore-random-nonlinear = Nonlinear
explore-finding-pair = Looking for a pair
# A finite field, such as GF(2).
explore-field = Field
# How many cells a rule reads.
explore-diameter = Diameter
explore-diameter-automatic = Automatic
explore-order = Order { $order }
explore-mirrored = Read codes as mirrored
explore-file-unread = This file could not be read. Drop a text file, or paste its text.

## The menu of example pairs. $side is the number of cells along one side of the board.

explore-examples = Examples
explore-example-linear = Maximal, linear, { $side } × { $side }
explore-example-nonlinear = Nonlinear, { $side } × { $side }
# Exchanging f and g changes the cycles.
explore-example-order = Order matters, { $side } × { $side }
explore-example-short = Many short cycles, { $side } × { $side }
explore-example-maximal = Maximal, nonlinear, { $side } × { $side }
explore-example-field = GF({ $q }), maximal, { $side } × { $side }
# Perfect: one cycle visits every cell.
explore-example-perfect = GF({ $q }), perfect, { $side } × { $side }
explore-example-euler = Euler's impossible pair, 10 × 10
explore-example-large = Large, { $side } × { $side }
explore-example-huge = Huge, nonlinear, { $side } × { $side }
explore-example-vast = Diameter 65: too large to draw
explore-example-not-orthogonal = Not orthogonal, { $side } × { $side }
explore-example-not-latin = Not Latin, { $side } × { $side }

## The ways to see the board. They share one line on a phone, so keep them very short.

explore-show = What the board shows
# Both squares, one over the other.
explore-show-both = Both
explore-show-cycles = By cycle
explore-show-rings = Rings
# The space-time diagram of a cellular automaton.
explore-show-space-time = Space-time
explore-too-large = Boards are drawn up to 4,096 cells on a side.
explore-pixels-key = Strong: visited. Pale: the rest of this path. Zoom in for the labels.
explore-rings-left-out = { $count ->
    [one] The rings leave out the shortest length.
   *[other] The rings leave out the shortest { $count } lengths.
}
# These two stand side by side over a narrow diagram: abbreviate to six letters at most.
explore-diagram-row = row
explore-diagram-column = column
explore-diagram = Space-time diagram of jumps { $first } to { $last }: a row for each jump, and a column for each cell of the state.

## The path that jumps from cell to cell.

explore-back = Back
explore-play = Play
explore-pause = Pause
explore-step = Step
explore-timeline = Jumps from the start
# Jumps a second.
explore-rate = { $rate }/s
explore-fastest = Fastest
explore-speed = Speed
# The cell at which the path starts.
explore-start = Start
explore-go-to = Go to step
explore-at-start = At the start
explore-at-start-of = At the start, with period { $period }
explore-jump = Jump { $step }
explore-jump-of = Jump { $step } of { $length }
explore-home = { $count ->
    [one] Home after 1 jump
   *[other] Home after { $count } jumps
}
explore-caught = Caught in a loop of { $period }
# $label is one number or two, as in "4, 2".
explore-cell = Row { $row }, column { $column } reads { $label }

## The verdict on the pair.

explore-longest = <big>{ $longest }</big> of { $cells } cells on the longest cycle
explore-linear = Orthogonal and linear.
explore-affine = Orthogonal and affine.
explore-nonlinear = Orthogonal and nonlinear.
explore-perfect = Maximal: one cycle visits every cell.
explore-maximal = Maximal: one cycle visits every cell but one.
explore-primitive = Maximal, because its minimal polynomial, { $polynomial }, is primitive.
explore-not-maximal = Not maximal: that takes { $length }.
explore-not-orthogonal = Not orthogonal
# Each of the three is a row and a column, as in 1,2.
explore-same-label = Cells ({ $first }) and ({ $second }) both read { $label }.
explore-common-factor = The rules' polynomials have the common factor { $factor }.
explore-not-latin = Not Latin
# $rule is f or g. $first and $second are cells of one row or one column.
explore-same-symbol = The square of { $rule } has { $symbol } at both ({ $first }) and ({ $second }).
explore-unread = No result until both rules can be read
explore-working = Working out the cycles
explore-stopped = Stopped before the result.
explore-run-again = Run again
explore-play-pair = Play this pair
# Keeps the pair in a list.
explore-pin = Pin
explore-cite = Cite

## The tabs, which share one line. A mate is a square that is orthogonal to another.

explore-tabs = More about this pair
explore-tab-cycles = Cycles
explore-tab-rules = Rules
explore-tab-algebra = Algebra
explore-tab-mates = Mates
explore-tab-sbox = S-box
explore-tab-keystream = Keystream
explore-tab-export = Export

## The chart of cycle lengths.

explore-chart-cells = Cells by cycle length
explore-chart-cycles = Cycles by length
explore-chart-options = Chart options
explore-chart-count-cycles = Count cycles, not cells
explore-chart-log = Logarithmic scale
explore-cycles-of = { $count ->
    [one] 1 cycle of length { $length }
   *[other] { $count } cycles of length { $length }
}
explore-cycle-sum = Cycle sum, as (count, length)
explore-no-cycles = A pair that is not orthogonal does not split into cycles.

## Any figure.

# $name is the figure's own, such as Rings.
figure-download-named = Download: { $name }
figure-caption = With a caption
figure-table = Show as a table
figure-keys = { $name }. Arrow keys read each value.
figure-board = Board
figure-zoom-in = Zoom in
figure-zoom-out = Zoom out

## What a screen reader says of the board and the rings.

figure-board-keys = Board of { $side } by { $side } cells. Arrow keys move, Enter picks a cell, plus and minus zoom.
figure-rings-keys = The cycles as rings, the longest of length { $longest }. Up and down change ring, left and right go round it, Enter picks.
figure-cell = Row { $row }, column { $column } reads { $label }.
figure-face-down = Row { $row }, column { $column } is face down.
figure-start = The start.
figure-here = You are here.
figure-visited = Visited.
# Highlighted.
figure-lit = Lit.
# $name is a letter.
figure-cycle = Cycle { $name }.
figure-on-path = Number { $number } of { $length } on the path.
figure-place = Place { $place } on its ring.
figure-ring = { $count ->
    [one] Ring { $ring } of { $rings }: 1 cycle of length { $length }.
   *[other] Ring { $ring } of { $rings }: { $count } cycles of length { $length }.
}
# Its label is also another cell's.
figure-clash = Clashes.
figure-wrong = Not this one.
figure-right = Found.
figure-hinted = Hinted.
figure-scouted = Scouted.
figure-crossed = Crossed out.
