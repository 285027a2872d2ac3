# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

play-follow = 跟着标签走
play-back = 倒着走
play-fill = 填满棋盘
play-trap = 找出陷阱
play-join = 连接环路
play-choose = 选择起点
play-build = 构造规则对
play-neighbours = 邻居
play-jumps = 初次跳跃
play-jumps-idea = 每条路都回到起点
play-loops = 一条环路
play-loops-idea = 交换即可连接
play-labels = 标签不重复
play-labels-idea = 欧拉方阵
play-tours = 大巡游
play-tours-idea = 环路不能提前闭合
play-traps = 陷阱
play-traps-idea = 指向自己的方块
play-scouting = 侦察
play-scouting-idea = 先确定，再出发
play-rules = 制定规则
play-rules-idea = 标签从何而来
play-map = 地图
play-map-with-stars = 地图，{ $most } 颗星中已得 { $count } 颗
play-total = { $most } 颗星中已得 { $count } 颗
play-level = { $chapter } { $number }
play-level-title = { $chapter } { $number }：{ $title }
play-level-number = 关卡 { $number }
play-side-trips = 支线
play-continue = 继续：{ $level }
play-daily = 今日谜题
play-daily-neighbours = 今日环路
play-streak = 连续 { $count } 天
play-easy = 简单
play-medium = 中等
play-hard = 困难
play-free = 自由练习
play-game = 玩法
play-size = 大小
play-grade = 难度
play-start = 开始
play-worksheet = 打印练习单
play-new-here = 第一次玩？
play-lesson-offer = { $count } 个简短的关卡就能教会你。
play-lesson-start = 先学一学
play-lesson-skip = 直接开始
play-save = 保存到文件
play-load = 载入文件
play-loaded = 已载入。关卡新增星数：{ $stars }。新增每日成绩：{ $days }。
play-not-progress = 该文件中没有进度。请选择由“保存到文件”生成的文件。
play-newer-file = 该文件来自更新的版本。请刷新页面后重试。
play-help = 玩法说明
play-undo = 撤销
play-erase = 擦除
play-notes = 笔记
play-unused = 未用
play-unused-labels = 未用的标签
play-hint = 提示
play-show = 看答案
play-show-cost = 扣一颗星
play-do-it = 照做
play-restart = 重来
play-new-board = 新棋盘
play-row = 第 { $number } 行
play-column = 第 { $number } 列
play-tap-does = 点击的作用
play-cross-out = 划掉
play-pick-trap = 选出陷阱
play-mark = 标记方块
play-swap = 交换标签
play-rule-jump = 方块上的两个数是它的标签，指出下一个方块：上数是行，下数是列。
play-rule-lines = 每行每列中，每个数在上方和下方各出现一次。
play-rule-labels = 标签不能重复，所以每个标签恰好出现一次。
play-rule-hints = 提示不扣星。看答案不超过 { $count } 次扣一颗星，更多则扣两颗。
play-rule-slips =
    { $count ->
        [0] 答错扣一颗星。
       *[other] 第一次点错不扣星，第二次扣一颗。
    }
play-keys = 按键：方向键和回车键操作棋盘，数字键和删除键填数，H 提示，U 撤销，P 笔记。
play-to-explore = 在“探索”中打开此棋盘
play-explore-costs = 这会显示标签，你将只剩一颗星。
play-to-learn = 了解其中的道理
play-lost-slips = 答错 { $count } 次
play-lost-hints = 看了 { $count } 次答案
play-lost-seen = 你已看过此棋盘
play-other-day = 这不是今天的棋盘，不计成绩。
play-longest = 最长环路：{ $count } / { $best }
play-loop-of = 一条环路，经过 { $cells } 个方块中的 { $count } 个
play-visited = 走过 { $count } 个方块
play-best-was = 可能的最长环路有 { $count } 个方块。
play-time = 用时
play-hints = 提示
play-days = 连续天数
play-see-board = 查看棋盘
play-see-ring = 查看圆环
play-next = 下一关
play-another = 再来一盘
play-again = 重玩
play-share = 分享成绩
play-copied = 已复制
play-result =
    { $count ->
        [0] { $stars }，用时 { $time }，未用提示
       *[other] { $stars }，用时 { $time }，用了 { $count } 次提示
    }
play-pair-title = 最长环路：{ $count } 个方块
play-orthogonal = 没有标签重复。这样的规则对称为<b>正交</b>的。
play-maximal = 一条环路只漏掉一个方块。这样的规则对称为<b>极大</b>的。
play-follow-first = 你的方块告诉你跳到哪里。点那里：
play-follow-again = 对！上数是行，下数是列：
play-follow-swapped = 差一点！上数是行，不是列：
play-follow-edge = 按棋盘边上的数字来找：
play-follow-wrong = 那是第 { $row } 行第 { $column } 列。你的方块写着：
play-follow-alone = 轮到你了。你的方块让你去哪里？
play-follow-on = 继续跳，直到回到白点所在的起点。
play-follow-ask = 你的上数指哪一行？下数指哪一列？
play-follow-skip = 替我跳
play-follow-stars = 自己跳 { $count } 次可得三颗星。
play-follow-home = 回到起点了。只要标签不重复，每条路都是环路。
play-follow-caught = 这条环路不经过起点。只有两个方块标签相同时才会这样。
play-follow-large = 无论棋盘多大，每一跳的道理都一样。
play-back-rule = 倒退 { $count } 跳：找出标签指向你的那个方块。
play-back-prompt = 你在第 <b>{ $row }</b> 行第 <b>{ $column }</b> 列。是哪个方块把你送来的？
play-back-wrong = 那个方块通向别处。找写着 <b>{ $top }, { $bottom }</b> 的方块。
play-back-ask = 这一行有写着 <b>{ $top }, { $bottom }</b> 的方块吗？
play-back-show = 这个方块写着 <b>{ $top }, { $bottom }</b>，是它把你送来的。点它倒退。
play-back-title = 退路只有一条
play-back-moral = 标签不重复，所以只有一个方块通向你。
play-join-rule = 交换两条环路上方块的标签，会把它们连起来；在同一条环路上交换，则会把它拆开。
play-join-lesson = 现在每种颜色和字母是一条环路。点两个标出的方块，交换它们。
play-join-lesson-neighbours = 现在只有相邻方块能交换，每个只能换一次。点两个标出的方块。
play-join-coloured = 每种颜色是一条环路。每次交换两个方块，连成<b>一条环路</b>。
play-join-traced = 环路没有颜色了。先追踪并标记小环路，再交换来连接。
play-join-neighbours = 连接<b>所有环路</b>。只有相邻方块能交换，每个只能换一次。
play-join-best = 连出 <b>{ $count } 个方块</b>的环路，这是上限。只有相邻方块能交换，每个一次。
play-join-partner = 现在点<b>另一条环路</b>上的方块。
play-join-beside = 现在点<b>它旁边</b>另一条环路上的方块。
play-join-joined = 连上了！还剩 <b>{ $count } 条环路</b>。交换不同环路上的两个方块。
play-join-split = 这两个方块在同一条环路上，所以它被<b>拆开</b>了。
play-join-spent = 那个方块已经换过了。撤销后可再用。
play-join-stuck = 再也无法连接更多环路了。<b>撤销</b>几步，换个办法。
play-join-stop = 到此为止
play-join-ask = 哪个方块能把这条环路和另一条连起来？
play-join-ask-traced = 从任一方块沿标签走回原处。漏掉了哪些方块？
play-join-ask-undo = 你的某次交换是否让一条环路被孤立了？
play-join-show = 交换两个标出的方块。
play-join-show-undo = 从这里已无法得到最佳环路。撤销这次交换。
play-join-stars = 只交换 { $count } 次且不拆开环路，可得三颗星。
play-join-stars-best = 连出可能的最长环路可得三颗星。撤销不扣星。
play-join-moral = 两条环路之间每交换一次，就合成一条。
play-join-moral-best = 在这个棋盘上，怎么换都得不到更长的环路。
play-fill-how = 先点空着的一半，再点数字。从不需要猜。
play-fill-tops = 每行每列中，<b>每个数出现一次</b>。
play-fill-bottoms = 每行每列中，每个<b>下数</b>也出现一次。
play-fill-prompt = 每行每列的上数、下数各不重复。<b>没有两个方块相同。</b>
play-fill-tour =
    { $spare ->
        [0] 跳跃必须构成<b>经过全部 { $count } 个方块的一条环路</b>，不能提前闭合。
       *[other] 跳跃必须构成<b>经过 { $count } 个方块的一条环路</b>。剩下的一个跳回自己。
    }
play-fill-lesson =
    { $topic ->
        [tops] 每行每列中，<b>每个数出现一次</b>。点标出的方块。
        [bottoms] 同样的规则也适用于<b>下数</b>。点标出的方块。
        [labels] 新规则：<b>没有两个方块相同</b>。点标出的方块，看看它有什么用。
        [everylabel] 新思路：<b>每个标签都会出现</b>。点标出的方块。
       *[tour] 新规则：所有跳跃构成<b>一次巡游</b>，环路不能提前闭合。点标出的方块。
    }
play-fill-other-half = 现在点这个方块的另一半。
play-fill-clash-row =
    { $side ->
        [top] 第 { $row } 行的上数有两个 <b>{ $number }</b>。
       *[bottom] 第 { $row } 行的下数有两个 <b>{ $number }</b>。
    }
play-fill-clash-column =
    { $side ->
        [top] 第 { $column } 列的上数有两个 <b>{ $number }</b>。
       *[bottom] 第 { $column } 列的下数有两个 <b>{ $number }</b>。
    }
play-fill-clash-label = 标签 <b>{ $top }, { $bottom }</b> 出现了两次。
play-fill-clash-loop =
    { $count ->
        [1] 有个方块指向自己，但巡游需要经过它。
       *[other] 有条环路只过了 <b>{ $count }</b> 个方块就闭合了。
    }
play-fill-ask-wrong = 这一行里你填的数有一个错了。是哪个？
play-fill-ask-number =
    { $reason ->
        [lines] 这里还缺哪个数？
        [taken] 这里填哪个数不会让标签重复？
       *[loop] 跟着跳一跳。这里填哪个数不会让环路提前闭合？
    }
play-fill-ask-place =
    { $side ->
        [top] 这一排中，上数 <b>{ $number }</b> 能放在哪里？
       *[bottom] 这一排中，下数 <b>{ $number }</b> 能放在哪里？
    }
play-fill-ask-label = 每个标签都会出现。<b>{ $top }, { $bottom }</b> 能放在哪里？
play-fill-show-wrong = 这个 <b>{ $number }</b> 错了。擦掉它。
play-fill-show-number =
    { $reason ->
        [lines] 这里只缺 <b>{ $number }</b>。填上它。
        [taken] 其他数都会和标出的标签重复。填 <b>{ $number }</b>。
       *[loop] 其他数会让环路提前闭合或让标签重复。填 <b>{ $number }</b>。
    }
play-fill-show-rival =
    { $reason ->
        [taken] 标签 { $top }, { $bottom } 本可以放这里，但已被占用。所以填 <b>{ $number }</b>。
       *[loop] 标签 { $top }, { $bottom } 本可以放这里，但会让环路提前闭合。所以填 <b>{ $number }</b>。
    }
play-fill-show-place =
    { $reason ->
        [lines] 这一排需要一个 <b>{ $number }</b>，它只能放在这里。
        [taken] 这一排需要一个 <b>{ $number }</b>。放在别处会让标签重复。
       *[loop] 这一排需要一个 <b>{ $number }</b>。放在别处会让环路提前闭合或让标签重复。
    }
play-fill-show-label = 标签 <b>{ $top }, { $bottom }</b> 必须出现，而且只能放在这个方块上。
play-fill-latin = 一个拉丁方
play-fill-latin-moral = 每个数在每行每列中各出现一次。
play-fill-title = 完成，环路长 { $count }
play-fill-moral = 每个标签指向下一个方块，所以你填的数构成了这条环路。
play-trap-prompt =
    { $count ->
        [1] <b>陷阱</b>是标签指向自己所在行列的方块。找出它。
       *[other] 这个陷阱是一条很小的环路。点一个 <b>{ $count } 跳</b>就回到原处的方块。
    }
play-trap-hidden = 划掉不可能指向自己的方块，再选出陷阱。
play-trap-lesson =
    { $reason ->
        [top] 有个隐藏的方块会跳回自己，它是<b>陷阱</b>。这个方块得写着 <b>{ $top }, { $bottom }</b>，但这一排已有上数 { $top }。划掉它。
        [bottom] 有个隐藏的方块会跳回自己，它是<b>陷阱</b>。这个方块得写着 <b>{ $top }, { $bottom }</b>，但这一排已有下数 { $bottom }。划掉它。
       *[label] 有个隐藏的方块会跳回自己，它是<b>陷阱</b>。这个方块得写着 <b>{ $top }, { $bottom }</b>，但该标签已被占用。划掉它。
    }
play-trap-ruled-out =
    { $reason ->
        [top] 陷阱在这里应写着 <b>{ $top }, { $bottom }</b>，但这一排已有上数 { $top }。
        [bottom] 陷阱在这里应写着 <b>{ $top }, { $bottom }</b>，但这一排已有下数 { $bottom }。
       *[label] 陷阱在这里应写着 <b>{ $top }, { $bottom }</b>，但另一个方块已有该标签。
    }
play-trap-leaves = 那个方块会让你离开，去第 { $row } 行第 { $column } 列。
play-trap-ask = 这一行哪个方块会让你马上回到原处？
play-trap-ask-hidden = 陷阱在这里应写着 <b>{ $top }, { $bottom }</b>。有已翻开的方块不允许这样吗？
play-trap-ask-last = 哪个背面朝上的方块没有被排除？
play-trap-show = 这就是陷阱。选它。
play-trap-title = 找到陷阱
play-trap-moral =
    { $count ->
        [1] 指向自己的方块称为<b>不动点</b>。
       *[other] 这 { $count } 个方块只会把你送到彼此那里。
    }
play-choose-rule = 标签背面朝上，但你知道各环路的长度。每次侦察翻开一个方块。请从最长的环路出发。
play-choose-stars = 确定无疑才能得三颗星，侦察次数总是够用的。
play-choose-pick = 要从这些隐藏方块中<b>最长的环路</b>出发。点一个方块开始侦察。
play-choose-scout = 按<b>侦察</b>翻开这个方块并跳一步。
play-choose-open = 目前有 <b>{ $count } 个方块</b>。侦察到只有最长的环路容得下，再出发。
play-choose-closed = 这是长度为 <b>{ $count }</b> 的闭合环路。太短了，点别的方块。
play-choose-longest = 这条环路已闭合，没有比它更长的。从这里出发。
play-choose-proved = 只有最长的环路容得下这条路。按<b>从此出发</b>。
play-choose-spent = 侦察次数用完了。选择起点。
play-choose-ask = 一条路要多长，较短的环路才都容不下它？
play-choose-show = 最长的环路经过标出的方块。
play-choose-lengths = 环路长度：
play-choose-many = { $length }（{ $count } 条）
play-choose-found = { $length }，已找到
play-choose-left = 还可侦察 { $count } 次
play-choose-scout-button =
    { $count ->
        [1] 侦察
       *[other] 侦察×{ $count }
    }
play-choose-start = 从此出发
play-choose-luck = 确实是最长的，但靠的是运气：你的起点本可能在更短的环路上。
play-choose-moral = 这就是此棋盘上最长的环路。
play-top-rule = 上数规则
play-bottom-rule = 下数规则
play-switches-rule = 规则查看表示方块行列的几个比特，把开关打开的那些加起来。一条规则写上数，另一条写下数。
play-switches-lesson = 上排开关改写上数，下排开关改写下数。点标出的开关。
play-switches-prompt = 有些标签<b>冲突</b>了。拨动开关，直到没有标签重复。
play-switches-twins = 这 { $count } 个方块都写着 <b>{ $top }, { $bottom }</b>。拨动开关来改写它们。
play-switches-short = 没有标签重复，最长环路有 <b>{ $count }</b> 个方块。目标是 <b>{ $best }</b>。
play-switches-more = 没有标签重复！继续拨动，找出 <b>{ $count }</b> 个这样的棋盘。
play-switches-old = 这个棋盘你已经找到过了。继续拨动。
play-switches-found = 棋盘：{ $count } / { $most } · 拨动：{ $flips } / { $allowed }
play-switches-flips = 拨动：{ $flips } / { $allowed }
play-switches-ask = 两条规则加的是同样的比特时，会怎么样？
play-switches-ask-loop = 哪些开关组合你还没试过？
play-switches-show =
    { $rule ->
        [top] 拨动上数规则的第 { $number } 个开关。
       *[bottom] 拨动下数规则的第 { $number } 个开关。
    }
play-switches-stars = 拨动不超过 { $count } 次可得三颗星。
play-bit-left = 左
play-bit-middle = 中
play-bit-right = 右
play-factors-rule = 这里把规则相加的比特写作 1、X、X² 等。因式照常相乘，只是 1 + 1 = 0。每个因式所占的位置等于它的最高次数，且可以用两次。
play-factors-lesson = 更大的规则由<b>因式</b>构成。不要用上数规则已有的因式。点标出的那个。
play-factors-prompt = 构造并检验每条与上数规则<b>没有公因式</b>的下数规则。
play-factors-hidden = 若 1 + 1 = 0，哪些因式相乘得到上数规则？检验每条<b>不含它们</b>的规则。
play-factors-found = 没有标签重复，最长环路有 <b>{ $count }</b> 个方块。再找一条规则。
play-factors-shared = 两条规则都有因式 <b>{ $factor }</b>，所以标签冲突。
play-factors-tested = 这条规则已经检验过了。点因式可将它取下。
play-factors-fill = 填满整排。同一个因式可以用两次。点已放上的因式可将它取下。
play-factors-left = 还要找 { $count } 条规则
play-factors-test = 检验规则对
play-factors-take-off = 取下 { $factor }
play-factors-log-loop = { $rule }：环路长 { $count }
play-factors-log-shared = { $rule }：标签冲突
play-factors-ask = 排除上数规则的因式。其余哪些正好填满这一排？同一个可以用两次。
play-factors-ask-hidden = 摆放因式不扣星，还会显示乘积。哪些能得到上数规则？
play-factors-show = 试试 <b>{ $rule }</b>。
play-factors-stars = 不检验任何有公因式的规则，可得三颗星。
play-window-rule = 规则让窗口沿着表示方块行列的比特滑动，每到一处写一个比特。比特表示一个数：从 1 开始，值为 1 的比特依次加 1、2、4 等。
play-window-first = 把实心蓝色的比特相加。和为<b>奇数写 1</b>，为<b>偶数写 0</b>。
play-window-product = 两个比特都是 1 时，<b>x₂x₃</b> 才是 1。和为奇数写 1，为偶数写 0。
play-window-next = 对。蓝色比特移动了一格。现在它们的和是奇数还是偶数？
play-window-spelled = 你写的比特值为 { $value }。方块从 1 数起，所以这个数是 <b>{ $number }</b>。接着写下一个。
play-window-ask = 规则中有几项是 1？是奇数还是偶数？
play-window-sum = 规则算出 { $sum }，所以写 <b>{ $bit }</b>。
play-window-write = 写 { $bit }
play-window-left = 还要写 { $count } 个比特
play-window-title = 方块写着 { $top }, { $bottom }
play-window-moral = 所有标签都由这两条规则写出。每条规则都是一个<b>元胞自动机</b>。
play-working = 正在生成谜题…
play-try-again = 重试
play-unplayable = 无法开始此关卡
play-no-such-level = 没有这个关卡。请在 1 到 { $most } 中选择。
play-no-such-puzzle = 没有这样的谜题。大小可以是 3、4、5、7，其中 3 只有简单难度。（大小为 6 的棋盘都不符合规则。）
play-no-such-neighbours = 没有这样的棋盘。“邻居”的大小是 4 或 5。
play-too-large = 此棋盘超过了每边 4096 个方块的上限。请在“探索”中打开，那里仍可逐步跳跃。
play-clues-rows = 链接中的线索需要 3、4、5 或 7 行（用连字符连接），但现在有 { $count } 行。
play-clues-digits = 链接中的线索在第 { $row } 行需要 { $count } 位数字：每个方块两位。
play-clues-character = 链接中的线索在第 { $row } 行有“{ $found }”。请用 1 到 { $size }，空缺用 0。
play-clues-tour = 链接中线索末尾的巡游不可能存在。请用 t{ $cells } 或 t{ $fewer }，或者省略。
play-clues-clash = 链接中的线索无解。{ $clash }
play-clues-full = 链接中的线索没有留下空格。请把一些数字换成 0。
play-clues-unsolvable = 链接中的线索无解。请检查是否有数字写错。
play-clues-several = 链接中的线索有多个解。请在第 { $row } 行第 { $column } 列加一条线索，有两个解在那里不同。
play-clues-guessing = 链接中的线索有唯一解，但需要猜。请再加一条线索。
play-clues-few = 链接中的线索太少，不猜就解不出，且可能有多个解或无解。请多加一些。
