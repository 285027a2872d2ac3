// Serves a folder on the loopback address. Usage: node serve.js FOLDER
import { createServer } from "node:http";
import sirv from "sirv";

const server = createServer(sirv(process.argv[2], { dev: true }));

server.on("listening", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`The Square Game is at http://127.0.0.1:${port}/ (Ctrl+C stops it)`);
});
server.once("error", () => {
  console.log("That port is taken, so another is used.");
  server.listen(0, "127.0.0.1");
});
server.listen(Number(process.env.PORT ?? 8080), "127.0.0.1");
