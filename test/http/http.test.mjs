import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { startEditor, tempFolder } from "../support/editor.mjs";
import { sandboxed } from "../support/guests.mjs";
import { startServer } from "../support/server.mjs";

async function start(hosts, env) {
  const editor = await startEditor({ modules: { m: sandboxed }, env });
  editor.allow = (list) =>
    editor.lua("wasm.setup({ modules = { m = { permissions = { http = ... } } } })", list);
  editor.fetch = (request) => editor.lua("return wasm.m.fetch(...)", request);
  await editor.allow(hosts);
  return editor;
}

/** Redirects /STATUS/URL to that URL, and otherwise gives the body back. */
function respond({ url, body }, response) {
  const [, status, location] = /^\/(3\d\d)\/(.*)/.exec(url) ?? [];
  response
    .writeHead(Number(status ?? 201), location ? { location: location || "/" } : { "X-Kind": "echo" })
    .end(body);
}

test("a request carries method, headers and any bytes, both ways", async () => {
  const server = await startServer(respond);
  const editor = await start([server.host]);
  const code = `local body = "é\\255\\0\\"\\\\"
    local answer = wasm.m.fetch({ url = ... .. "/é?q=1", method = "post", headers = { ["X-A"] = "b" }, body = body }).ok
    return { answer.status, answer.headers["x-kind"], answer.body == body }`;
  expect(await editor.lua(code, server.url)).toEqual([201, "echo", true]);
  expect(server.seen).toMatchObject([
    { method: "POST", url: "/%C3%A9?q=1", headers: { "x-a": "b" }, body: Buffer.from("c3a9ff00225c", "hex") },
  ]);
});

test("only listed hosts are reached, and the error has the line that allows one", async () => {
  const server = await startServer(respond);
  const editor = await start([]);
  const { error } = await editor.fetch({ url: server.url });
  expect(error).toContain(`HTTP to ${server.host} is not allowed`);
  for (const [hosts, url] of [
    [[`127.0.0.1:${server.port + 1}`], server.url],
    [["localhost"], server.url],
    [["*.localhost"], `http://localhost:${server.port}`],
    [["localhost"], `http://localhost@${server.host}`],
    [["*.ocalhost"], `http://localhost:${server.port}`],
  ]) {
    await editor.allow(hosts);
    expect((await editor.fetch({ url })).error).toContain("is not allowed");
  }
  expect(server.seen).toEqual([]);
  await editor.lua(/require\("wasm_nvim"\)\.setup\(.*\)/.exec(error)[0]);
  expect((await editor.fetch({ url: server.url })).ok.status).toBe(201);
  await editor.allow(["LocalHost"]);
  expect((await editor.fetch({ url: `http://localhost:${server.port}` })).ok.status).toBe(201);
});

test("each redirect is checked again, and credentials stay with their origin", async () => {
  const [first, second] = [await startServer(respond), await startServer(respond)];
  const editor = await start([first.host]);
  const request = {
    url: `${first.url}/307/${second.url}/`,
    method: "PUT",
    headers: { Authorization: "x" },
    body: "b",
  };
  expect((await editor.fetch(request)).error).toContain(
    `the redirect from ${first.host} to ${second.host} is not allowed`,
  );
  expect(second.seen).toEqual([]);

  await editor.allow([first.host, second.host]);
  expect((await editor.fetch(request)).ok.body).toBe("b");
  expect((await editor.fetch({ ...request, url: `${first.url}/303/${second.url}/` })).ok.body).toBe("");
  expect(second.seen.map(({ method, headers }) => [method, headers.authorization])).toEqual([
    ["PUT", undefined],
    ["GET", undefined],
  ]);
  expect((await editor.fetch({ url: `${first.url}/302/file:///x` })).error).toContain(
    "a file: URL is not allowed",
  );
  expect((await editor.fetch({ url: `${first.url}${"/302/".repeat(12)}/` })).error).toContain(
    "redirected more than 10 times",
  );
});

test("bad requests and endless responses are errors that keep the guest", async () => {
  const server = await startServer(({ url }, response) => {
    if (url === "/drop") return response.destroy();
    const pour = () => response.write(Buffer.alloc(2 ** 20), (error) => error || pour());
    pour();
  });
  const editor = await start([server.host]);
  await editor.lua("wasm.m.count()");
  for (const [request, cause] of [
    [{ url: server.url }, "the response is over the limit of 64 MiB"],
    [{ url: `${server.url}/drop` }, "the request failed"],
    [{ url: "no url" }, '"no url" is not a URL'],
    [{ method: "GET" }, 'needs a string "url"'],
    [{ url: server.url, headers: { a: 1 } }, "must be an object of strings"],
  ]) {
    expect((await editor.fetch(request)).error).toContain(cause);
  }
  expect(await editor.lua("return wasm.m.count()")).toBe(2);
});

test("a request ends with its guest", async () => {
  let arrived;
  const response = new Promise((resolve) => {
    arrived = resolve;
  });
  const server = await startServer((_, held) => arrived(held));
  const editor = await start([server.host]);
  await editor.lua("call = wasm.async.m.fetch(..., function(err) failed = err end)", { url: server.url });
  const closed = once(await response, "close");
  await editor.lua("call:cancel()");
  await closed;
  expect(await editor.until("failed")).toContain("cancelled");
});

test("a decompressed body comes without the headers of the compressed one, and within the limit", async () => {
  const bodies = {
    "/gzip": ["gzip", gzipSync("é")],
    "/zlib": ["deflate", deflateSync("é")],
    "/raw": ["deflate", deflateRawSync("é")],
    "/both": ["GZIP, br", brotliCompressSync(gzipSync("é"))],
    "/other": ["rot13", Buffer.from("n")],
    "/broken": ["gzip", Buffer.from("plain")],
    "/bomb": ["gzip", gzipSync(Buffer.alloc(2 ** 26 + 1), { level: 1 })],
  };
  const server = await startServer(({ url }, response) => {
    const [coding, body] = bodies[url];
    response.writeHead(200, { "content-encoding": coding, "content-length": body.length }).end(body);
  });
  const editor = await start([server.host]);
  const get = async (path, method = "GET") => {
    const { ok, error } = await editor.fetch({ url: server.url + path, method });
    return error ?? [ok.body, ok.headers["content-encoding"], ok.headers["content-length"]];
  };
  for (const path of ["/gzip", "/zlib", "/raw", "/both"])
    expect(await get(path)).toEqual(["é", undefined, undefined]);
  expect(await get("/other")).toEqual(["n", "rot13", "1"]);
  expect(await get("/gzip", "HEAD")).toEqual(["", "gzip", "22"]);
  expect(await get("/broken")).toContain("the response is not valid gzip");
  expect(await get("/bomb")).toContain("over the limit of 64 MiB");
});

test("a 407, a GET with a body, a login in the URL, cookies and a Location in UTF-8", async () => {
  const cookies = ["a=1; Expires=Wed, 21 Oct 2026 07:28:00 GMT", "b=2"];
  const server = await startServer(({ url }, response) => {
    if (url === "/moved") response.writeHead(302, { location: Buffer.from("/é?ü").toString("latin1") });
    else response.writeHead(407, { "set-cookie": cookies, vary: ["a", "b"] });
    response.end();
  });
  const editor = await start([server.host]);
  const { ok } = await editor.fetch({ url: `http://us%C3%A9r:p%40ss@${server.host}/moved`, body: "query" });
  expect(ok).toMatchObject({ status: 407, headers: { "set-cookie": cookies.join("\n"), vary: "a, b" } });
  const headers = { authorization: `Basic ${Buffer.from("usér:p@ss").toString("base64")}` };
  expect(server.seen).toMatchObject([
    { method: "GET", url: "/moved", headers, body: Buffer.from("query") },
    { method: "GET", url: "/%C3%A9?%C3%BC", headers },
  ]);
});

test("a request cannot name another host, frame itself or open a tunnel", async () => {
  const server = await startServer(respond);
  const editor = await start([server.host]);
  const headers = {
    Host: "other.test",
    "Transfer-Encoding": "chunked",
    "Content-Length": "1",
    Upgrade: "h2c",
  };
  expect((await editor.fetch({ url: server.url, method: "POST", headers, body: "abc" })).ok.body).toBe("abc");
  expect((await editor.fetch({ url: server.url, method: "connect" })).error).toContain(
    "CONNECT is not allowed",
  );
  expect((await editor.fetch({ url: server.url, headers: { a: "1\r\nHost: x" } })).error).toContain(
    "Invalid character",
  );
  expect((await editor.fetch({ url: server.url, method: "GET /x" })).error).toContain("valid HTTP token");
  expect(
    server.seen.map(({ headers }) => [headers.host, headers["transfer-encoding"], headers.upgrade]),
  ).toEqual([[server.host, undefined, undefined]]);
});

test("a private CA is trusted through NODE_EXTRA_CA_CERTS", async () => {
  const folder = tempFolder();
  const line =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=test";
  execFileSync("openssl", [...line.split(" "), "-addext", "subjectAltName=IP:127.0.0.1"], {
    cwd: folder,
    stdio: "pipe",
  });
  const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(folder, name)));
  const server = await startServer(respond, { key, cert });
  const fetchWith = async (env) => (await start([server.host], env)).fetch({ url: server.url });
  expect((await fetchWith({})).error).toMatch(/the request failed: self.signed certificate/);
  expect((await fetchWith({ NODE_EXTRA_CA_CERTS: join(folder, "cert") })).ok.status).toBe(201);
});

test.runIf(process.allowedNodeEnvironmentFlags.has("--use-env-proxy"))(
  "NODE_USE_ENV_PROXY sends a request through the proxy, which is not one of the module's hosts",
  async () => {
    const [proxy, server] = [await startServer(respond), await startServer(respond)];
    const editor = await start([server.host], { NODE_USE_ENV_PROXY: "1", HTTP_PROXY: proxy.url });
    expect((await editor.fetch({ url: `${server.url}/a` })).ok.status).toBe(201);
    expect((await editor.fetch({ url: proxy.url })).error).toContain("is not allowed");
    expect([proxy.seen.map(({ url }) => url), server.seen]).toEqual([[`${server.url}/a`], []]);
  },
);
