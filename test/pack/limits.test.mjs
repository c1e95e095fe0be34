// An install is bounded, whatever a server does. These ask the service, with no editor.
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isCutOff } from "../../src/pack/check";
import { windowsCommand } from "../../src/pack/child";
import { tempFolder } from "../support/editor.mjs";
import { ONE, startInstaller, startRegistry } from "../support/registry.mjs";

test("a server that falls silent is given up, before its headers or after them", async () => {
  const registry = await startRegistry();
  const installer = await startInstaller(registry, { npm: undefined, silenceMs: 200 });
  const names = Array.from({ length: 9 }, (_, index) => `${registry.url}/p${index}.wasm`);
  registry.stall("p0.wasm");
  registry.gate = ({ url }) => url !== "/p0.wasm";
  expect((await installer.add(...names)).problems).toEqual([
    expect.objectContaining({ code: "stalled", subject: names.join(", ") }),
  ]);
  expect([readdirSync(installer.root), existsSync(installer.lockfile)]).toEqual([[], false]);
});

test("npm is ended when it makes no progress, and when its request is cancelled", async () => {
  const registry = await startRegistry();
  const asked = new Promise((resolve) => {
    registry.gate = (_, response) => resolve(response) ?? true;
  });
  const installer = await startInstaller(registry);
  const adding = installer.add("npm:slow");
  const closed = once(await asked, "close");
  adding.cancel();
  await closed;

  const hasty = await startInstaller(registry, { silenceMs: 100 });
  expect((await hasty.add("npm:slow")).problems).toMatchObject([{ code: "stalled", subject: "npm:slow" }]);
});

test("on Windows, Node runs npm's script itself, as a child of npm.cmd would outlive the host", () => {
  const script = "node_modules/npm/bin/npm-cli.js";
  const folder = tempFolder({ [script]: "" });
  expect(windowsCommand(join(folder, "npm.CMD"))).toEqual([process.execPath, join(folder, script)]);
  expect(windowsCommand("npm.exe")).toEqual(["npm.exe"]);
});

test("a download that is too large is refused by its header, and one that ends early is not pinned", async () => {
  const registry = await startRegistry();
  registry.files["huge.wasm"] = (response) =>
    response.writeHead(200, { "content-length": 2 ** 33 }).write("\0asm");
  registry.files["cut.wasm"] = ({ socket }) =>
    socket.end(Buffer.concat([Buffer.from("HTTP/1.0 200 OK\r\n\r\n"), ONE.subarray(0, 500)]));
  const installer = await startInstaller(registry, { npm: undefined });
  const { problems } = await installer.add(`${registry.url}/huge.wasm`, `${registry.url}/cut.wasm`);
  expect(problems.map(({ cause }) => cause)).toEqual([
    "the download is over the limit of 256 MiB",
    "the download was cut off after 500 bytes",
  ]);
  expect(existsSync(installer.lockfile)).toBe(false);
});

test("a module is known to be cut off wherever an engine would refuse it", () => {
  const missed = [...ONE.keys()]
    .map((length) => ONE.subarray(0, length))
    .filter((start) => isCutOff(start) === WebAssembly.validate(start));
  expect([missed.map(({ length }) => length), isCutOff(ONE)]).toEqual([[], false]);
});
