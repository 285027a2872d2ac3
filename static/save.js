// Hands text and files to the reader, even in a sandbox that blocks the clipboard and downloads.
"use strict";

(() => {
  /** How long a download may take to start, in milliseconds. */
  const DOWNLOAD_TIME = 30000;
  /** The largest file that is offered as text, in bytes. */
  const TEXT_LIMIT = 2_000_000;

  /** @param {string} text */
  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // A frame without the clipboard permission may still copy in the old way.
      const supply = (/** @type {ClipboardEvent} */ event) => {
        event.clipboardData?.setData("text/plain", text);
        event.preventDefault();
      };
      document.addEventListener("copy", supply);
      const isCopied = document.execCommand("copy");
      document.removeEventListener("copy", supply);
      return isCopied;
    }
  }

  /** A blocked download raises nothing, and a page cannot read its sandbox's flags, only detect one. */
  function mayBlockDownloads() {
    if (window.parent === window) return self.origin === "null" && location.protocol !== "file:";
    if (window.frameElement?.getAttribute("sandbox")?.includes("allow-downloads")) return false;
    try {
      // eslint-disable-next-line no-self-assign -- every sandbox forbids this, and it changes nothing
      document.domain = document.domain;
      return false;
    } catch {
      return true;
    }
  }

  /**
   * @param {Blob} blob
   * @returns {Promise<string | undefined>}
   */
  async function textOf(blob) {
    const text = blob.size <= TEXT_LIMIT ? await blob.text() : undefined;
    return text?.includes("\0") || text?.includes("\ufffd") ? undefined : text;
  }

  /**
   * @param {string} name
   * @param {Blob} blob
   */
  async function offerText(name, blob) {
    const template = /** @type {HTMLTemplateElement} */ (document.getElementById("blocked-download"));
    const dialog = /** @type {HTMLDialogElement} */ (template.content.children[0].cloneNode(true));
    const [copyButton, closeButton] = dialog.querySelectorAll("button");
    const box = dialog.getElementsByTagName("textarea")[0];
    const text = await textOf(blob);
    dialog.querySelector("code")?.append(name);
    dialog.querySelector(text === undefined ? ".if-text" : ".if-binary")?.remove();
    box.value = text ?? location.href;
    copyButton.onclick = async () => {
      box.select();
      if (await copy(box.value)) copyButton.textContent = copyButton.dataset.done ?? "";
    };
    closeButton.onclick = () => dialog.close();
    dialog.onclose = () => dialog.remove();
    // The middle of a tall frame may be far off the reader's screen, and the pressed button is not.
    const pressed = document.activeElement?.getBoundingClientRect().top ?? 0;
    document.body.append(dialog);
    dialog.showModal();
    const top = Math.min(pressed - dialog.offsetHeight / 2, innerHeight - dialog.offsetHeight);
    dialog.style.marginTop = `${Math.max(top, 0)}px`;
  }

  globalThis.squareGameSave = {
    copy,
    download(name, blob) {
      const anchor = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
      anchor.click();
      setTimeout(() => URL.revokeObjectURL(anchor.href), DOWNLOAD_TIME);
      if (mayBlockDownloads()) void offerText(name, blob);
    },
  };
})();
