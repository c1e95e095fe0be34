import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** A loopback HTTP server for one test. `seen` lists its requests, with their bodies. */
export async function startServer(respond) {
  const seen = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const body = Buffer.concat(await request.toArray());
    seen.push({ method, url, headers, body });
    respond(seen.at(-1), response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  return { seen, port, host: `127.0.0.1:${port}`, url: `http://127.0.0.1:${port}` };
}
