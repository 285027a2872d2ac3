// The sample lesson's use of the element's events and methods.
"use strict";

(() => {
  const [trip, , board] = document.querySelectorAll("square-game");

  /**
   * @param {string} id
   * @param {string} text
   */
  const say = (id, text) => document.getElementById(id)?.replaceChildren(text);

  trip.addEventListener("square-game-finished", ({ detail }) => {
    say("score", `You visited ${detail.score} cells, and earned ${detail.stars} of 3 stars.`);
  });

  document.getElementById("swap")?.addEventListener("click", async () => {
    await board.setPair(board.getAttribute("g") ?? "", board.getAttribute("f") ?? "");
    say("longest", `The longest cycle now has ${(await board.getReport()).longest} cells.`);
  });
})();
