# What the page says before the app has started, or when it cannot. These messages are plain
# text: they take no arguments and no markup.

boot-loading = Loading…
boot-stalled = If nothing happens, check that JavaScript is on, and reload the page.
boot-no-wasm = This browser has WebAssembly switched off, or lacks it. Try a current Firefox, Chrome, Edge or Safari.
boot-no-download = The page could not be downloaded. Check your connection and reload.
# Followed by a link, whose text is boot-open-single-file.
boot-needs-server = This page needs a web server, so it cannot run from a disk or in a sandboxed frame. The single file beside it can.
boot-open-single-file = Open square-game.html
boot-no-start = The page could not start. It needs a browser from 2023 or later, on a site that allows WebAssembly.
boot-panic = Something went wrong inside the page. Reload it: the link keeps your place.
boot-no-workers = Background workers could not start, so long work runs in the page itself, and more slowly. They are tried again with each new job.

## A dialog, shown after a download in a frame that may block downloads.

boot-blocked-title = Was nothing saved?
boot-blocked-cause = The page around this one may block downloads, as Jupyter does.
# Followed by the name of a file.
boot-blocked-text = Copy this text instead, and save it under this name:
boot-blocked-binary = Open this address in a tab of its own, and download the file there.
boot-copy = Copy
boot-copied = Copied
boot-close = Close
