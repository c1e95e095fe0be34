// The globals and the queued calls of the TypeScript SDK, through guest.ts.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../../support/editor.mjs";
import { startServer } from "../../support/server.mjs";
import { startGuest } from "./cases.mjs";

const TZ = "America/New_York";

function respond({ url, headers, body }, response) {
  if (url === "/echo") response.setHeader("x-type", headers["content-type"] ?? "none").end(body);
  else if (url === "/moved") response.writeHead(302, { location: "/json" }).end();
  else if (url === "/json") response.setHeader("set-cookie", ["a=1", "b=2"]).end('{"a":"é"}');
  else if (url === "/endless") response.write("first");
  else if (url === "/reset") response.destroy();
  else if (url !== "/silent") response.writeHead(404).end("none");
}

async function inNode(url) {
  const contents = `import { CASES } from "./test/toolchains/scripting/standard";
    const results = {};
    for (const [name, run] of Object.entries(CASES)) results[name] = await run(process.argv[1]);
    console.log(JSON.stringify(results));
    process.exit();`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    format: "esm",
    write: false,
  });
  const args = ["--input-type=module", "-e", outputFiles[0].text, url];
  return JSON.parse((await promisify(execFile)(process.execPath, args, { env: { TZ } })).stdout);
}

export function typescriptCases(built) {
  test("the standard globals give what Node's do", async () => {
    const { host, url } = await startServer(respond);
    const editor = await startGuest(built.waits, host, { env: { TZ } });
    const expected = await inNode(url);
    expect(expected.dates[0][0]).toMatch(/ 240$/);
    for (const [name, value] of Object.entries(expected))
      expect.soft(await editor.lua("return wasm.guest.standard({ ... })", name, url), name).toEqual(value);
  });

  test("what is missing fails with its name, and a queued call fails later", async () => {
    const editor = await startGuest(built.waits);
    for (const [source, name] of [
      ["new Intl.Collator()", "Intl"],
      ["(1e6).toLocaleString('de')", "Intl"],
      ["'a2'.localeCompare('a10', undefined, { numeric: true })", "Intl"],
      ["new FormData()", "FormData"],
      ["crypto.subtle.digest()", "crypto.subtle"],
      ["new TextDecoder('shift_jis')", "shift_jis"],
      ["fetch('http://127.0.0.1:1', { redirect: 'manual' })", "redirect"],
    ])
      expect(await editor.error("wasm.guest.evaluate(...)", source)).toContain(name);
    expect(await editor.lua("return wasm.guest.evaluate('typeof Intl')")).toBe("undefined");
    expect(await editor.lua("return wasm.guest.evaluate('[] instanceof FormData')")).toBe(false);
    await editor.lua("wasm.guest.evaluate(...)", "console.log('%s: %d%%', 'done', 50, [1])");
    await expect.poll(() => editor.command("messages"), { timeout: 60_000 }).toContain("done: 50% [1]");

    const namespace = await editor.lua("return vim.api.nvim_create_namespace('')");
    expect(await editor.lua("return wasm.guest.queued(...)", [namespace, ...Array(1500).fill(0)])).toBe(1500);
    expect(await editor.error("wasm.guest.queued(...)", [namespace, 99, 0])).toMatch(
      /nvim_buf_set_extmark.*line/,
    );
    expect(await editor.lua("return wasm.guest.events()")).toEqual(["queued", "queued"]);
    expect(await editor.lua("return wasm.guest.guarded(...)", namespace)).toBe(77);
    expect(
      await editor.error(
        "wasm.load('plugin/guest.wasm', { permissions = { editor = 'read' } }).queued({ 1, 0 })",
      ),
    ).toContain('"edit"');
  });
}
