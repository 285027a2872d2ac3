# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

board-place = 第 { $row } 行，第 { $column } 列。
board-top =
    { $number ->
        [0] 上数为空。
       *[other] 上数 { $number }。
    }
board-bottom =
    { $number ->
        [0] 下数为空。
       *[other] 下数 { $number }。
    }
board-row = 看第 { $number } 行。
board-column = 看第 { $number } 列。
board-face-down = 背面朝上。
board-written = 已填写。
board-notes = 笔记：{ $numbers }。
board-loop = 环路 { $letter }。
board-token = 你在这里。
board-picked = 已选中。
board-target = 点这里。
board-look = 看这里。
board-wrong = 错误。
board-right = 正确。
board-crossed = 已排除。
board-dot = 已标记。
board-spent = 已交换过。
