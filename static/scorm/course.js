// The launch page of a SCORM 1.2 package. It frames the assignment, and carries its results to
// and from the learning platform (the LMS). Every value that crosses to the LMS is a string.
"use strict";

(() => {
  /** The version of what `cmi.suspend_data` holds: `{"format": 1, "earned": "3-0"}`. */
  const FORMAT = 1;
  /** The specification's search for the LMS gives up after this many parents. */
  const SEARCH_DEPTH = 7;
  /** In a link, the mark of an item that has not been finished. */
  const UNFINISHED = "-";
  const KEEP_A_COPY = "Copy or save your results card to hand in.";

  const frame = document.getElementsByTagName("iframe")[0];
  const status = /** @type {HTMLElement} */ (document.getElementById("status"));
  const began = performance.now();
  /** @type {SquareGame.Details["graded"] | undefined} */
  let grade;
  let isConnected = false;
  let isGraded = true;

  /**
   * @param {Window | null} start
   * @returns {ScormApi | undefined}
   */
  function findApi(start) {
    for (let view = start, depth = 0; view && depth <= SEARCH_DEPTH; view = view.parent, depth++) {
      try {
        if (view.API) return view.API;
      } catch {
        // A window of another origin. One of ours may still be above it.
      }
    }
    return undefined;
  }

  const api = findApi(window) ?? findApi(window.opener);

  /**
   * @param {string} message Empty for none.
   * @param {boolean} [canRetry]
   */
  function say(message, canRetry = false) {
    status.hidden = !message;
    status.classList.toggle("failed", canRetry);
    status.children[0].textContent = message;
  }

  /**
   * Throws unless the call succeeded. Some platforms answer `true` in place of "true".
   * @param {unknown} answer
   */
  function check(answer) {
    const code = String(api?.LMSGetLastError());
    if (String(answer) !== "true") throw new Error(api?.LMSGetErrorString(code) || `error ${code}`);
  }

  /** @param {Record<string, string | number>} values */
  function commit(values) {
    for (const [name, value] of Object.entries(values)) check(api?.LMSSetValue(name, String(value)));
    check(api?.LMSCommit(""));
  }

  /** As HHHH:MM:SS. */
  function sessionTime() {
    const seconds = Math.round((performance.now() - began) / 1000);
    const parts = [Math.min(Math.floor(seconds / 3600), 9999), Math.floor(seconds / 60) % 60, seconds % 60];
    return parts.map((part) => String(part).padStart(2, "0")).join(":");
  }

  function save() {
    if (!isConnected || !isGraded || !grade) return;
    const earned = grade.stars.map((stars) => stars ?? UNFINISHED).join("");
    // An attempt that was only opened has no score, which is not the same as 0.
    const score = { "cmi.core.score.min": 0, "cmi.core.score.max": 100, "cmi.core.score.raw": Math.round((100 * grade.score) / grade.best) };
    try {
      commit({
        "cmi.suspend_data": JSON.stringify({ format: FORMAT, earned }),
        ...(grade.stars.some((stars) => stars !== null) ? score : {}),
        "cmi.core.lesson_status": grade.complete ? "completed" : "incomplete",
        "cmi.core.exit": grade.complete ? "" : "suspend",
        "cmi.core.session_time": sessionTime(),
      });
      say("");
    } catch (error) {
      say(`Your grade could not be saved (${error instanceof Error ? error.message : error}). Try again, and if it still fails: ${KEEP_A_COPY}`, true);
    }
  }

  /**
   * The stars of an earlier visit, as the link's `earned`. Throws on data that it cannot read,
   * which must then not be overwritten.
   */
  function resume() {
    const text = api?.LMSGetValue("cmi.suspend_data") ?? "";
    if (String(api?.LMSGetLastError()) !== "0") throw new Error("your earlier work could not be fetched");
    if (!text) return UNFINISHED;
    const { format, earned } = JSON.parse(text);
    if (format !== FORMAT || !/^[0-3-]+$/.test(earned)) throw new Error("your earlier work is from another version of this assignment");
    return earned;
  }

  /** What to add to the link. With nothing added, the browser keeps the progress itself. */
  function connect() {
    if (!api) {
      say(`No course platform was found, so no grade is sent. ${KEEP_A_COPY}`);
      return "";
    }
    try {
      check(api.LMSInitialize(""));
      isConnected = true;
      isGraded = !["review", "browse"].includes(api.LMSGetValue("cmi.core.lesson_mode"));
      if (!isGraded) say("This is a preview or a review, so nothing is graded.");
      return `&earned=${resume()}`;
    } catch (error) {
      isGraded = false;
      say(`Your grade cannot be saved (${error instanceof Error ? error.message : error}). Close this page and open it again, and if it still fails: ${KEEP_A_COPY}`);
      return "";
    }
  }

  function finish() {
    if (!isConnected) return;
    save();
    isConnected = false;
    api?.LMSFinish("");
  }

  addEventListener("message", ({ source, data }) => {
    if (source !== frame.contentWindow || data?.squareGame !== 1 || data.type !== "graded") return;
    grade = data;
    save();
  });
  status.children[1].addEventListener("click", save);
  addEventListener("pagehide", finish);
  // A page that comes back from the browser's cache has already finished its session.
  addEventListener("pageshow", (event) => event.persisted && location.reload());
  frame.src = `square-game.html${frame.dataset.link}${connect()}`;
})();
