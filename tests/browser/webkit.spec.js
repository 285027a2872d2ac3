// WebKitGTK, over plain WebDriver. It needs a display, so scripts/test-webkit runs it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { expect, test } from "./fixtures.js";
import { walkMainPath } from "./main-path.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("WebKit plays, explores, searches, imports and embeds", async ({ site, school }, info) => {
  test.slow();
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" });
  async function call(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path} ${JSON.stringify(body)}: ${value.error} ${value.message}`);
    return value;
  }

  let session;
  const send = (path, body) => call(`${session}/${path}`, body);
  const evaluate = (work, ...args) => send("execute/sync", { script: `return (${work})(...arguments)`, args });
  const find = async (selector) => Object.values(await send("element", { using: "css selector", value: selector }))[0];
  async function click(selector, offset) {
    if (!offset) return send(`element/${await find(selector)}/click`, {});
    const { left, top } = await evaluate((wanted) => document.querySelector(wanted).getBoundingClientRect().toJSON(), selector);
    const move = { type: "pointerMove", x: Math.round(left + offset.x), y: Math.round(top + offset.y) };
    const actions = [move, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }];
    await send("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  }

  try {
    await expect(() => call("/status")).toPass();
    session = `/session/${(await call("/session", { capabilities: {} })).sessionId}`;
    await walkMainPath({
      goto: (url) => send("url", { url }),
      evaluate,
      click,
      type: async (selector, text) => send(`element/${await find(selector)}/value`, { text }),
    }, { site, school });
  } catch (error) {
    if (session) writeFileSync(info.outputPath("webkit.png"), await send("screenshot"), "base64");
    throw error;
  } finally {
    if (session) await call(session, undefined, "DELETE");
    driver.kill();
  }
});
