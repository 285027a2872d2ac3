// The element's side of the conversation with its frame: requests wait until the page is ready,
// and each answer settles the promise of its request.

/** @typedef {{resolve: (notice: SquareGame.Notice) => void, reject: (error: Error) => void}} Waiter */

export class Channel {
  #frame;
  #isReady = false;
  /** @type {SquareGame.Request[]} */
  #unsent = [];
  /** @type {Map<number, Waiter>} */
  #waiting = new Map();
  #nextId = 1;

  /** @param {HTMLIFrameElement} frame */
  constructor(frame) {
    this.#frame = frame;
  }

  /**
   * @param {SquareGame.Command} command
   * @param {number} [id]
   */
  send(command, id) {
    this.#unsent.push({ squareGame: 1, id, ...command });
    if (this.#isReady) this.#flush();
  }

  /**
   * @param {SquareGame.Command} command
   * @returns {Promise<SquareGame.Notice>}
   */
  ask(command) {
    const id = this.#nextId++;
    this.send(command, id);
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  /**
   * The notice in a message from this frame. Any other message gives nothing.
   * @param {MessageEvent} event
   * @returns {SquareGame.Notice | undefined}
   */
  receive(event) {
    if (event.source !== this.#frame.contentWindow || event.data?.squareGame !== 1) return undefined;
    /** @type {SquareGame.Notice} */
    const notice = event.data;
    const waiter = this.#waiting.get(notice.id ?? 0);
    this.#waiting.delete(notice.id ?? 0);
    if (notice.type === "error") waiter?.reject(new Error(notice.message));
    else waiter?.resolve(notice);
    if (notice.type === "ready") this.#flush();
    return notice;
  }

  /**
   * Rejects all that waits, and holds later requests until the page is ready again.
   * @param {Error} error
   */
  close(error) {
    for (const waiter of this.#waiting.values()) waiter.reject(error);
    this.#waiting.clear();
    this.#unsent = [];
    this.#isReady = false;
  }

  #flush() {
    this.#isReady = true;
    for (const request of this.#unsent.splice(0)) this.#frame.contentWindow?.postMessage(request, "*");
  }
}
