import { once } from "node:events";
import { expect, test } from "vitest";
import { startEditor } from "./support/editor.mjs";
import { sandboxed } from "./support/guests.mjs";
import { startServer } from "./support/server.mjs";

async function start(hosts) {
  const editor = await startEditor({ modules: { m: sandboxed } });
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
