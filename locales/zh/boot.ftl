# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

boot-loading = 加载中…
boot-stalled = 如果没有反应，请确认已启用 JavaScript，然后刷新页面。
boot-no-wasm = 此浏览器不支持或已关闭 WebAssembly。请使用较新的 Firefox、Chrome、Edge 或 Safari。
boot-no-download = 页面下载失败。请检查网络连接后刷新。
boot-needs-server = 此页面需要网页服务器，无法从磁盘或沙盒框架中运行。旁边的单文件版可以。
boot-open-single-file = 打开 square-game.html
boot-no-start = 页面无法启动。需要 2023 年或之后的浏览器，且网站允许使用 WebAssembly。
boot-panic = 页面内部出错了。请刷新，链接会保留你的位置。
boot-no-workers = 后台线程未能启动，耗时的计算将在页面内进行，速度较慢。每次新的计算都会重试。
boot-blocked-title = 没有保存任何内容？
boot-blocked-cause = 外层页面可能禁止下载，例如 Jupyter。
boot-blocked-text = 请改为复制这段文字，并保存为：
boot-blocked-binary = 请在新标签页中打开此地址，再下载文件。
boot-copy = 复制
boot-copied = 已复制
boot-close = 关闭
