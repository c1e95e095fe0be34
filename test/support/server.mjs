import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { onTestFinished } from "vitest";

/** A loopback HTTP server for one test. `seen` lists its requests, with their bodies. `tls` has a key and a cert. */
export async function startServer(respond, tls) {
  const seen = [];
  const server = tls ? createSecureServer(tls) : createServer();
  server.on("request", async (request, response) => {
    const { method, url, headers } = request;
    const body = Buffer.concat(await request.toArray());
    seen.push({ method, url, headers, body });
    respond(seen.at(-1), response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  return { server, seen, port, host: `127.0.0.1:${port}`, url: `http${tls ? "s" : ""}://127.0.0.1:${port}` };
}
