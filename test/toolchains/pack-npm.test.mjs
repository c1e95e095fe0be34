// How packages meet npm's settings and its failures. These run npm many times, which is too slow for `npm test`.
import { join } from "node:path";
import { expect, test } from "vitest";
import { tempFolder } from "../support/editor.mjs";
import { sandboxed } from "../support/guests.mjs";
import { ONE, sha256, startRegistry, TWO } from "../support/registry.mjs";
import { startServer } from "../support/server.mjs";

test("another machine gets the pinned bytes or an error, and does not rewrite the lockfile", async () => {
  const registry = await startRegistry();
  registry.publish("tool", "1.0.0", { "a.wasm": ONE });
  registry.files["far.wasm"] = ONE;
  const specs = ["npm:tool", `${registry.url}/far.wasm`];
  const first = await registry.editor();
  await first.add(...specs);
  registry.publish("tool", "2.0.0", { "a.wasm": TWO });

  const lock = `\ufeff${first.lock().replaceAll("\n", "\r\n")}`;
  const second = await registry.editor({ lock });
  await second.add(...specs);
  expect([await second.lua("return wasm.tool.say()"), second.lock()]).toEqual(["one", lock]);

  registry.publish("tool", "1.0.0", { "a.wasm": ONE, "glue.js": "changed" });
  registry.files["far.wasm"] = TWO;
  const third = await registry.editor({ lock });
  const refusal = await third.refusal(...specs);
  expect(refusal).toMatch(/npm:tool: its archive has the sha256 \w+, but the lockfile pins it/);
  expect(refusal).toContain(`the download has the sha256 ${sha256(TWO)}, but the lockfile pins it`);
  expect([third.onDisk(), third.lock()]).toEqual([[], lock]);

  await second.add("npm:tool@^2");
  expect(await second.lua("return wasm.tool.say()")).toBe("two");
  expect(second.lock()).toContain('"version": "2.0.0",\r\n');
});

test("the user's npm settings apply, and the project's do not", async () => {
  const [registry, project] = [await startRegistry(), await startRegistry()];
  registry.publish("tool", "1.0.0", { "a.wasm": ONE });
  registry.gate = ({ headers }, response) =>
    headers.authorization !== "Bearer key" && response.writeHead(401).end();
  const files = { ".npmrc": `registry=${project.url}/`, "package.json": "{}" };
  const npmrc = `//${registry.host}/:_authToken=key`;
  // The data folder lies inside the project, where npm would find that by looking upwards.
  const home = tempFolder({ ".npmrc": `registry=${registry.url}/\n${npmrc}` });
  const editor = await registry.editor({ home, files, env: { XDG_DATA_HOME: join(home, "site/data") } });
  await editor.add("npm:tool");
  expect([await editor.lua("return wasm.tool.say()"), project.seen]).toEqual(["one", []]);
  expect(await (await registry.editor()).refusal("npm:tool")).toContain("the registry refuses access");
});

test("a URL is fetched through npm's proxy, with its login, and past a redirect", async () => {
  const [registry, proxy] = [await startRegistry(), await startServer(() => {})];
  const tunnels = [];
  proxy.server.on("connect", ({ url }, socket) => {
    tunnels.push(url);
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    registry.server.emit("connection", socket);
  });
  registry.files["latest.wasm"] = (response) => response.writeHead(302, { location: "/v1.wasm" }).end();
  registry.files["v1.wasm"] = ONE;
  const editor = await registry.editor({ npmrc: `proxy=${proxy.url}` });
  await editor.add(`http://me:pw@${registry.host}/latest.wasm`);
  expect([await editor.lua("return wasm.latest.say()"), tunnels[0]]).toEqual(["one", registry.host]);
  expect(registry.seen[0].headers.authorization).toBe(`Basic ${btoa("me:pw")}`);
});

test("each package that fails has its cause, and the others are installed", async () => {
  const registry = await startRegistry();
  registry.publish("plain", "1.0.0", { "README.md": "" });
  Object.assign(registry.files, { "good.wasm": sandboxed, "page.wasm": "<!DOCTYPE html>" });
  registry.stall("cut.wasm").then((response) => response.socket.end());
  const editor = await registry.editor();
  const urls = ["good", "page", "cut", "gone"].map((name) => `${registry.url}/${name}.wasm`);
  const pinned = { src: urls[0], name: "pinned", sha256: "0".repeat(64) };
  const refusal = await editor.refusal("npm:plain", "npm:absent", ...urls, pinned);
  expect(refusal.split("\n")).toEqual(
    [
      "npm:plain: the package holds no .wasm file",
      "npm:absent: the registry has no such package",
      'page.wasm: the download is not a wasm module: it begins with "<!DOCTYPE',
      "cut.wasm: the download failed",
      "answered 404",
      "but its spec pins it to 000",
    ].map((cause) => expect.stringContaining(cause)),
  );
  expect([Object.keys(editor.pins()), editor.onDisk()]).toEqual([["good"], ["good"]]);
  expect(await editor.lua("return wasm.good.echo(1)")).toBe(1);
});

test("offline, what is installed works, and the rest says why it does not", async () => {
  const registry = await startRegistry();
  registry.files["here.wasm"] = sandboxed;
  const first = await registry.editor();
  await first.add(`${registry.url}/here.wasm`);
  const lock = first.lock();
  registry.gate = (_, response) => response.destroy();
  const editor = await registry.editor({ home: first.home });
  expect(await editor.refusal("npm:tool", `${registry.url}/here.wasm`)).toContain(
    "npm:tool: the registry cannot be reached",
  );
  expect(await editor.error("pack.update()")).toContain("here: the download failed");
  expect([await editor.lua("return wasm.here.echo(1)"), editor.lock()]).toEqual([1, lock]);
});
