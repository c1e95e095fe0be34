// Waiting, many marks and tools, whichever SDK the guest was written with. It is waits.* here, and exports:
//
//   events()              what it has recorded
//   nap(ms)               waits, records "woke" and gives "rested". If it is cancelled, it records "cancelled"
//   start_nap(ms)         does the same in a task with the key "nap"
//   fail_later(text)      waits, and fails with the text
//   echo_later(bytes)     waits, and gives the bytes back
//   gather(urls)          requests all at once, and gives "STATUS BODY" of each, joined with "|"
//   follow(url)           appends each piece of the body to the current buffer as a line
//   program(request)      runs { cmd, stdin, cwd }, and gives "CODE|STDOUT|STDERR", or "failed: ERROR'S CODE"
//   pump(count)           writes that many pieces of 64 KiB to cat while it reads, and gives how much it read
//   talk({ port, text })  sends the text to 127.0.0.1, ends its input, and gives the reply, or "failed: ERROR'S CODE"
//   marks(tick)           clears the namespace "waits", sets two marks if the buffer has that tick, and gives their ids
//   lint, tidy            its linter, which finds each ";", and its formatter, which appends the filetype
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { startEditor, tempFolder } from "../support/editor.mjs";
import { startServer } from "../support/server.mjs";
import { manifestOf } from "./tasks.mjs";

const WAITING_IMPORTS = /^(handle_|defer$|finish$|set_extmarks$)/;

/** @param modules filled with the bytes of `waits`, and of `reader` if there is one, before the first test runs */
export function waitCases(modules) {
  async function start(host = "127.0.0.1:1") {
    const permissions = `{ editor = "edit", exec = { "cat", "sh" }, http = { "${host}" }, net = { connect = { "${host}" } } }`;
    const editor = await startEditor({
      files: { "plugin/waits.wasm": modules.waits },
      setup: `{ modules = { waits = { timeout = 60000, permissions = ${permissions} } } }`,
    });
    await editor.lua("waits = wasm.waits");
    editor.events = (count) => editor.until("#waits.events() >= ... and waits.events()", count);
    return editor;
  }

  test("a module that never waits imports nothing for it", ({ skip }) => {
    if (!modules.reader) skip();
    const imports = WebAssembly.Module.imports(new WebAssembly.Module(modules.reader));
    expect(imports.filter(({ name }) => WAITING_IMPORTS.test(name))).toEqual([]);
  });

  test("a call gives its result later, others run meanwhile, and a cancelled one cleans up", async () => {
    const editor = await start();
    // Background calls start in order, so the first is waiting once the second has ended.
    await editor.lua(
      "long = wasm.async.waits.nap(1e9, function() end); wasm.async.waits.nap(0, function() end)",
    );
    await editor.events(1);
    expect(await editor.lua("return waits.nap(1)")).toBe("rested");
    expect(await editor.lua('return waits.echo_later("\\255\\0é") == "\\255\\0é"')).toBe(true);
    expect(await editor.error(`waits.fail_later('"no" luck')`)).toBe(
      'wasm_nvim: waits.fail_later: "no" luck',
    );
    await editor.lua("long:cancel()");
    expect(await editor.events(3)).toEqual(["woke", "woke", "cancelled"]);
  });

  test("a later task of a key cancels the one that waits", async () => {
    const editor = await start();
    await editor.lua("waits.start_nap(1e9); wasm.async.waits.nap(0, function() end)");
    await editor.events(1);
    await editor.lua("waits.start_nap(1)");
    expect((await editor.events(3)).sort()).toEqual(["cancelled", "woke", "woke"]);
  });

  test("requests overlap, and a body streams into the buffer where its call began", async () => {
    const held = [];
    let stream;
    const { host, url } = await startServer((request, response) => {
      if (request.url === "/stream") {
        stream = response;
        return response.write("one");
      }
      // None is answered before all have come.
      if (held.push([request.url, response]) === 5)
        for (const [path, each] of held) each.writeHead(path === "/3" ? 404 : 200).end(`é${path}`);
    });
    const editor = await start(host);
    const urls = [1, 2, 3, 4, 5].map((number) => `${url}/${number}`);
    expect(await editor.lua("return waits.gather(...)", urls)).toBe(
      "200 é/1|200 é/2|404 é/3|200 é/4|200 é/5",
    );
    expect(await editor.error('waits.gather({ "http://127.0.0.1:1/" })')).toContain("permissions = { http");

    await editor.lua("call = wasm.async.waits.follow(..., function() end)", `${url}/stream`);
    await editor.until("vim.fn.getline(2) == 'one'");
    await editor.command("new");
    stream.write("two");
    await editor.until("vim.fn.getbufline(1, 3)[1] == 'two'");
    expect(await editor.lines()).toEqual([""]);
    const closed = once(stream, "close");
    await editor.lua("call:cancel()");
    await closed;
  });

  test.skipIf(process.platform === "win32")("a program streams both ways, with back-pressure", async () => {
    const [editor, cwd] = [await start(), tempFolder()];
    const run = (request) => editor.lua("return waits.program(...)", request);
    expect(await run({ cmd: ["cat"], stdin: 'é "in"\n' })).toBe('0|é "in"\n|');
    expect(await run({ cmd: ["sh", "-c", "cat; pwd; echo bad >&2; exit 3"], cwd })).toBe(`3|${cwd}\n|bad\n`);
    expect(await run({ cmd: ["echo", "no"] })).toBe("failed: denied");
    expect(await editor.lua("return waits.pump(160)")).toBe(160 * 65_536);
  });

  test("a TCP client writes, ends its input and reads to the end", async () => {
    const server = createServer({ allowHalfOpen: true }, (socket) => {
      let heard = "";
      socket.on("data", (bytes) => (heard += bytes)).on("end", () => socket.end(`heard ${heard}`));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close());
    const { port } = server.address();
    const editor = await start(`127.0.0.1:${port}`);
    const talk = (to) => editor.lua("return waits.talk(...)", { port: to, text: "é" });
    expect(await talk(port)).toBe("heard é");
    expect(await talk(1)).toBe("failed: denied");
    await once(server.close(), "close");
    expect(await talk(port)).toBe("failed: ECONNREFUSED");
  });

  test("sets many marks in one call, unless the buffer has changed", async () => {
    const editor = await start();
    const [ids, marks] = await editor.lua(`local api = vim.api
      local namespace = api.nvim_create_namespace("waits")
      api.nvim_buf_set_lines(0, 0, -1, true, { "one", "two" })
      api.nvim_buf_set_extmark(0, namespace, 0, 0, {})
      return { waits.marks(vim.b.changedtick), api.nvim_buf_get_extmarks(0, namespace, 0, -1, { details = true }) }`);
    expect(marks).toEqual([
      [ids[0], 0, 1, expect.objectContaining({ end_row: 1, end_col: 2, hl_group: "Search" })],
      [ids[1], 1, 0, expect.objectContaining({ virt_text: [["é", "Comment"]] })],
    ]);
    expect(marks[1][3].end_row).toBeUndefined();
    expect(await editor.error("waits.marks(vim.b.changedtick - 1)")).toContain("changed");
  });

  test("its manifest makes it a formatter and a linter", async () => {
    expect(manifestOf(modules.waits)).toMatchObject({
      linter: { call: "lint", filetypes: ["text", "markdown"] },
      formatter: { call: "tidy", filetypes: ["text"] },
    });
    const editor = await start();
    await editor.lua(`vim.cmd("edit a.txt")
      vim.api.nvim_buf_set_lines(0, 0, -1, true, { "one", "é; two" })
      require("wasm_nvim.format").buffer()`);
    expect(await editor.lines()).toEqual(["one", "é; two", "text"]);
    if (editor.minor < 10) return;
    await editor.lua('require("wasm_nvim.lsp").enable()');
    expect(await editor.until("vim.diagnostic.get(0)[1]")).toMatchObject({
      lnum: 1,
      col: 2,
      end_lnum: 1,
      end_col: 3,
      severity: 2,
      message: "a semicolon",
      code: "S1",
      source: "waits",
    });
    await editor.lua('vim.lsp.buf.code_action({ context = { only = { "source.fixAll" } }, apply = true })');
    await editor.until("vim.fn.getline(2) == 'é two'");
  });
}
