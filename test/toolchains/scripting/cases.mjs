// What the TypeScript and Python SDKs do alike, through guest.ts and guest.py.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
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

/** @param built gives the guest's `bytes`, its `source` and that file's `path` */
export function sdkCases(built) {
  test("requests overlap and stream, a cancelled call cleans up, and a forgotten response is closed", async () => {
    const [held, open] = [[], new Map()];
    const { host, url } = await startServer((request, response) => {
      if (!request.url.startsWith("/held")) {
        open.set(request.url, response);
        response.on("close", () => open.delete(request.url)).write(Buffer.from("one\r\ntw\xc3", "latin1"));
      } else if (held.push([request.url, response]) === 5) for (const [path, each] of held) each.end(path);
    });
    const editor = await startGuest(built().bytes, host);
    const paths = [1, 2, 3, 4, 5].map((number) => `/held${number}`);
    const urls = paths.map((path) => url + path);
    expect(await editor.lua("return wasm.guest.overlap(...)", urls)).toEqual(paths);

    await editor.lua("call = wasm.async.guest.follow(..., function() end)", `${url}/stream`);
    await editor.until("vim.fn.getline(2) == 'one'");
    await editor.command("new");
    expect(await editor.lua("return wasm.guest.same(7)")).toBe(7);
    open.get("/stream").write(Buffer.from("\xb6\n", "latin1"));
    await editor.until("vim.fn.getbufline(1, 3)[1] == 'twö'");
    await editor.lua("call:cancel()");
    await editor.until("wasm.guest.logged()[1] == 'cleaned up'");

    expect(await editor.lua("return wasm.guest.peek(...)", `${url}/unread`)).toBe(200);
    await expect.poll(() => [...open.keys()], PATIENT).toEqual([]);
    expect(await editor.error("wasm.guest.peek('http://127.0.0.1:1')")).toContain("permissions");
  });

  test("programs and connections stream both ways", async () => {
    const server = createServer({ allowHalfOpen: true }, (socket) => {
      let heard = "";
      socket.on("data", (data) => (heard += data)).on("end", () => socket.end(`${heard} pong`));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close());
    const { port } = server.address();
    const editor = await startGuest(built().bytes, `127.0.0.1:${port}`);
    expect(await editor.lua("return wasm.guest.converse()")).toEqual([["one", "twö"], 0]);
    expect(await editor.lua("return wasm.guest.pump(5e6)")).toBe(5e6);
    const output = `local result = wasm.guest.output({ { "sh", "-c", "cat; echo no >&2; exit 3" }, "\\255\\0é" })
      return { result[1], result[2] == "\\255\\0é", result[3] }`;
    expect(await editor.lua(output)).toEqual([3, true, "no\n"]);
    expect(await editor.error("wasm.guest.output({ { 'ls' }, '' })")).toContain("exec");
    await editor.lua("wasm.guest.forget({ 'sh', '-c', 'head -c 3000000 /dev/zero && touch done' })");
    await expect.poll(() => existsSync(join(editor.site, "done")), PATIENT).toBe(true);

    expect(await editor.lua("return wasm.guest.echo(...)", port)).toBe("ping pong");
    expect(await editor.error("wasm.guest.echo(1)")).toContain("net");
  });

  test("code that has waited keeps its call's place, and its failures are told", async () => {
    const { bytes, source, path } = built();
    const editor = await startGuest(bytes);
    await editor.lua("wasm.async.guest.behind_gate(function() passed = true end)");
    await editor.until("wasm.guest.logged()[1] == 'at the gate'");
    await editor.command("new | lua require('wasm_nvim').guest.open_gate('through')");
    await editor.until("passed");
    expect(await editor.lua("return { vim.fn.getbufline(1, 2), vim.fn.line('$') }")).toEqual([
      ["through"],
      1,
    ]);
    expect(await editor.lua("return wasm.guest.reentrant()")).toBe(42);

    await editor.lua("wasm.guest.latest('first')");
    await editor.until("wasm.guest.logged()[2] == 'began first'");
    await editor.lua("wasm.guest.latest('second')");
    await editor.until(
      "vim.fn.getline(2) == 'second' and vim.tbl_contains(wasm.guest.logged(), 'first ended')",
    );

    const line = source.split("\n").findIndex((text) => text.endsWith(" late")) + 1;
    expect(await editor.error("wasm.guest.late_failure()")).toMatch(
      new RegExp(`Error: too late\n  at \\S+ \\(${path}:${line}\\)`),
    );
    expect(await editor.command("messages")).toBe("");
    await editor.lua("wasm.guest.unheard()");
    await expect.poll(() => editor.command("messages"), PATIENT).toContain("Error: nobody listens");
    expect(await editor.lua("return wasm.guest.logged()[1]")).toBe("at the gate");
  });

  test("any bytes come back unchanged, and many marks are one call", async () => {
    const editor = await startGuest(built().bytes);
    const results = await editor.lua(`local odd = "é\\255\\237\\178\\128\\\\udc80💀\\195"
      vim.api.nvim_set_current_line(odd)
      vim.cmd("omapclear | onoremap <F2> x")
      local told = wasm.guest.raw_bytes()
      return { told[1] == #odd, told[2] == vim.api.nvim_get_keymap("o")[1].lhsraw or vim.version().minor < 8,
        wasm.guest.same({ [odd] = odd })[odd] == odd, vim.fn.getline(2) == odd, vim.fn.getline(3) }`);
    expect(results).toEqual([true, true, true, true, "a-b"]);
    const marks = await editor.lua(`local namespace = vim.api.nvim_create_namespace("")
      vim.api.nvim_buf_set_extmark(0, namespace, 1, 0, {})
      local ids = wasm.guest.marks(namespace)
      return vim.tbl_map(function(mark)
        return { vim.tbl_contains(ids, mark[1]), mark[3], mark[4].end_col, mark[4].hl_group }
      end, vim.api.nvim_buf_get_extmarks(0, namespace, 0, -1, { details = true }))`);
    expect(marks).toEqual([
      [true, 0, 1, "Error"],
      [true, 1, 2, "Search"],
    ]);
  });

  test("its manifest makes it a linter and a formatter", async ({ skip }) => {
    const editor = await startGuest(built().bytes);
    skip(editor.minor < 10, "the language server needs Neovim 0.10");
    await editor.lua("require('wasm_nvim.lsp').enable()");
    await editor.command("call writefile(['é teh'], 'a.txt') | edit a.txt");
    expect(await editor.until("vim.diagnostic.get(0)[1]")).toMatchObject({
      ...{ lnum: 0, col: 3, end_col: 6 },
      ...{ severity: 2, message: "a typo", code: "typo", source: "guest" },
    });
    await editor.lua("require('wasm_nvim.format').buffer()");
    expect(await editor.lines()).toEqual(["É TEH"]);
  });
}
