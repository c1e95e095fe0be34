// What the TypeScript and Python SDKs do alike, beyond test/conformance/waits.mjs, through guest.ts and guest.py.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startEditor } from "../../support/editor.mjs";
import { startServer } from "../../support/server.mjs";

const PATIENT = { timeout: 60_000 };

/** An editor in which `wasm.guest` may reach a server's host. */
export function startGuest(bytes, host = "127.0.0.1:1", options = {}) {
  const permissions = `{ editor = "full", http = { "${host}" }, net = { connect = { "${host}" } }, exec = { "cat", "sh" } }`;
  return startEditor({
    files: { "plugin/guest.wasm": bytes },
    setup: `{ modules = { guest = { timeout = 60000, permissions = ${permissions} } } }`,
    ...options,
  });
}

/** @param built has the guest's bytes as `waits`, its `source` and that file's `path`, once the first test runs */
export function sdkCases(built) {
  test("lines stream, a cancelled call cleans up, and a forgotten response is closed", async () => {
    const open = new Map();
    const { host, url } = await startServer((request, response) => {
      open.set(request.url, response);
      response.on("close", () => open.delete(request.url)).write(Buffer.from("one\r\ntw\xc3", "latin1"));
    });
    const editor = await startGuest(built.waits, host);
    await editor.lua("call = wasm.async.guest.follow_lines(..., function() end)", `${url}/stream`);
    await editor.until("vim.fn.getline(2) == 'one'");
    await editor.command("new");
    expect(await editor.lua("return wasm.guest.same(7)")).toBe(7);
    open.get("/stream").write(Buffer.from("\xb6\n", "latin1"));
    await editor.until("vim.fn.getbufline(1, 3)[1] == 'twö'");
    await editor.lua("call:cancel()");
    await editor.until("wasm.guest.events()[1] == 'cleaned up'");

    expect(await editor.lua("return wasm.guest.peek(...)", `${url}/unread`)).toBe(200);
    await expect.poll(() => [...open.keys()], PATIENT).toEqual([]);
  });

  test("a program takes turns with the guest and carries any bytes, and a forgotten one runs on", async () => {
    const editor = await startGuest(built.waits);
    expect(await editor.lua("return wasm.guest.converse()")).toEqual([["one", "twö"], 0]);
    const output = 'wasm.guest.program({ cmd = { "cat" }, stdin = "\\255\\0é" })';
    expect(await editor.lua(`return ${output} == "0|\\255\\0é|"`)).toBe(true);
    await editor.lua("wasm.guest.forget({ 'sh', '-c', 'head -c 3000000 /dev/zero && touch done' })");
    await expect.poll(() => existsSync(join(editor.site, "done")), PATIENT).toBe(true);
  });

  test("code that has waited keeps its call's place, and its failures are told", async () => {
    const { source, path } = built;
    const editor = await startGuest(built.waits);
    await editor.lua("wasm.async.guest.behind_gate(function() passed = true end)");
    await editor.until("wasm.guest.events()[1] == 'at the gate'");
    await editor.command("new | lua require('wasm_nvim').guest.open_gate('through')");
    await editor.until("passed");
    expect(await editor.lua("return { vim.fn.getbufline(1, 2), vim.fn.line('$') }")).toEqual([
      ["through"],
      1,
    ]);
    expect(await editor.lua("return wasm.guest.reentrant()")).toBe(42);

    const line = source.split("\n").findIndex((text) => text.endsWith(" late")) + 1;
    expect(await editor.error("wasm.guest.late_failure()")).toMatch(
      new RegExp(`Error: too late\n  at \\S+ \\(${path}:${line}\\)`),
    );
    expect(await editor.error(`wasm.guest.fail_later('"quoted"')`)).toMatch(/: "quoted"$/);
    if (path.endsWith(".py")) {
      expect(await editor.error("wasm.guest.leave()")).toContain("SystemExit: 3");
      expect(await editor.error("wasm.guest.in_group()")).toContain("ValueError: too late");
    }
    expect(await editor.command("messages")).toBe("");
    await editor.lua("wasm.guest.unheard()");
    await expect.poll(() => editor.command("messages"), PATIENT).toContain("Error: nobody listens");
    expect(await editor.lua("return wasm.guest.events()[1]")).toBe("at the gate");
  });

  test("any bytes come back unchanged", async () => {
    const editor = await startGuest(built.waits);
    const results = await editor.lua(`local odd = "é\\255\\237\\178\\128\\\\udc80💀\\195"
      vim.api.nvim_set_current_line(odd)
      vim.cmd("omapclear | onoremap <F2> x")
      local told = wasm.guest.raw_bytes()
      return { told[1] == #odd, told[2] == vim.api.nvim_get_keymap("o")[1].lhsraw or vim.version().minor < 8,
        wasm.guest.same({ [odd] = odd })[odd] == odd, vim.fn.getline(2) == odd, vim.fn.getline(3) }`);
    expect(results).toEqual([true, true, true, true, "a-b"]);
  });
}
