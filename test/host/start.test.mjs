// The user's shell and project cannot break the host, and a host that cannot start says why.
import { once } from "node:events";
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { copyPlugin, healthOf, ROOT, startEditor, tempFolder } from "../support/editor.mjs";
import { puppet, sandboxed } from "../support/guests.mjs";
import { hostOf, isRunning } from "../support/processes.mjs";

const GREET = "return wasm.hello.greet('you')";
const REAL_NODE = `exec '${process.execPath}' "$@"`;
const onLinux = test.runIf(process.platform === "linux");

/** A folder with a `node` that runs these lines of sh. */
function wrapper(lines, files) {
  const folder = tempFolder({ node: `#!/bin/sh\n${lines}\n`, ...files });
  chmodSync(join(folder, "node"), 0o755);
  return folder;
}

const pathWith = (...folders) => [...folders, dirname(process.execPath), process.env.PATH].join(delimiter);
const lanesIn = (editor) => readdirSync(join(editor.home, "tmp")).filter((name) => /^wasm_nvim/.test(name));

describe("the host starts", () => {
  test.each([
    { NODE_OPTIONS: "--require ./hooks.cjs" },
    { NODE_OPTIONS: "--max-old-space-size=1 --inspect-brk=127.0.0.1:0 --use-openssl-ca" },
    { NODE_CHANNEL_FD: "0", NODE_UNIQUE_ID: "1", NODE_ICU_DATA: "/missing" },
  ])("with the project's %j", async (env) => {
    const editor = await startEditor({ env });
    expect(await editor.lua(GREET)).toBe("Hello, you!");
    expect(await editor.command("Wasm new c made")).toContain("made");
  });

  test("behind a version manager that prints, and does not exec", async () => {
    const folder = wrapper(`echo Now using node; echo warning >&2; '${process.execPath}' "$@"`);
    const editor = await startEditor({ env: { PATH: pathWith(folder) } });
    expect(await editor.lua(GREET)).toBe("Hello, you!");
    expect(await editor.command("Wasm log")).toContain("host: Now using node");
    expect(await healthOf(editor)).toContain(`Node ${process.version} (${process.execPath})`);
  });

  test("with no program from the open folder, whatever PATH says", async () => {
    const editor = await startEditor({ env: { PATH: pathWith(".", "", "node_modules/.bin") } });
    for (const place of [".", "node_modules/.bin"])
      cpSync(wrapper("exit 7"), join(editor.site, place), { recursive: true });
    expect(await editor.lua(GREET)).toBe("Hello, you!");
  });

  test("with the Node of its own folder, which health reports", async () => {
    const folder = wrapper(`[ -e .nvmrc ] && { echo v16.20.2; exit; }\n${REAL_NODE}`);
    const editor = await startEditor({ env: { PATH: pathWith(folder) }, files: { ".nvmrc": "16" } });
    expect(await healthOf(editor)).toContain(`Node ${process.version} `);
    expect(await editor.lua(GREET)).toBe("Hello, you!");
  });

  test("with any TMPDIR", async () => {
    const base = tempFolder({ "a file": "", "é $x/keep": "" });
    const long = join(base, "x".repeat(120));
    mkdirSync(long);
    mkdirSync(Buffer.from(`${base}/\xff`, "latin1"));
    const editor = await startEditor({ files: { "tmp/keep": "" } });
    const code = `vim.loop.os_setenv("TMPDIR", (...):gsub("?", "\\255") .. ""); vim.cmd("Wasm restart"); ${GREET}`;
    const below = ["missing", "a file", "é $x", "?"].map((name) => join(base, name));
    for (const folder of ["tmp", ".", "", "~", long, "/x".repeat(3000), ...below]) {
      expect(await editor.lua(code, folder), folder).toBe("Hello, you!");
    }
  });

  onLinux("under a limit on address space, and checks bounds itself only there", async () => {
    const names = ["a", "b", "c", "d", "e", "f"];
    const modules = Object.fromEntries(names.map((name) => [name, puppet]));
    for (const [limit, checks] of [
      [8 * 2 ** 20, true],
      [32 * 2 ** 20, true],
      ["unlimited", false],
    ]) {
      const editor = await startEditor({ shell: `ulimit -v ${limit}`, modules });
      const code = "return vim.tbl_map(function(name) return wasm[name].count() end, ...)";
      expect(await editor.lua(code, names)).toEqual(names.map(() => 1));
      const command = readFileSync(`/proc/${hostOf(editor)}/cmdline`, "utf8");
      expect(command.includes("--disable-wasm-trap-handler")).toBe(checks);
      if (limit === 8 * 2 ** 20) expect(await healthOf(editor)).toContain("limited to 8.0 GiB (ulimit -v)");
    }
  });

  onLinux("as many guests as that limit has room for, and one more harms none of them", async () => {
    const editor = await startEditor({ shell: "ulimit -v 4194304", files: { "m.wasm": sandboxed } });
    const code = `first = wasm.load("m.wasm"); first.count()
      for index = 1, 20 do wasm.load("m.wasm", { name = "m" .. index }) end`;
    expect(await editor.error(code)).toMatch(/m[2-9]: .*address space of 4096 MiB is full; raise ulimit -v/);
    expect(await editor.lua("return first.count()")).toBe(2);
    expect(await editor.lua("pcall(first.trap); return first.count()")).toBe(1);
    const types = "return vim.fn.system({ 'node', ... .. '/dist/cli.js', 'types', 'm.wasm' })";
    expect(await editor.lua(types, ROOT)).toContain("---@");
  });

  test("new guests while an update replaces the plugin's folder", async () => {
    const plugin = copyPlugin();
    const editor = await startEditor({ plugin, modules: { a: puppet, b: puppet, c: puppet } });
    await editor.lua("wasm.a.count()");
    rmSync(plugin, { recursive: true });
    cpSync(copyPlugin(), plugin, { recursive: true });
    writeFileSync(join(plugin, "dist/worker.js"), "half written (");
    expect(await editor.lua("return { wasm.b.count(), wasm.a.count() }")).toEqual([1, 2]);
  });
});

describe("a start that fails names the cause", () => {
  test("of a Node that is missing, too old or broken, in a call and in health", async () => {
    const old = wrapper(`exec '${process.execPath}' --require "$(dirname "$0")/old.cjs" "$@"`, {
      "old.cjs": "Object.defineProperty(process.versions, 'node', { value: '18.20.0' })",
    });
    const editor = await startEditor();
    for (const [node, cause] of [
      ["no-such-node", /"no-such-node" was not found.*install Node 20 or later/],
      [`${old}/node`, /Node 18\.20\.0 is too old; install Node 20 or later/],
      [
        `${wrapper("echo no libnode >&2; exit 9")}/node`,
        /node ended at its start with code 9.*\n\s*no libnode/,
      ],
      [
        `${wrapper("echo not installed; exit 20")}/node`,
        /node ended at its start with code 20.*\n\s*not installed/,
      ],
      [`${wrapper("exit 21")}/node`, /node ended at its start with code 21/],
      [`${wrapper("kill -SEGV $$")}/node`, /node crashed at its start with SIGSEGV/],
    ]) {
      expect(await editor.error(`wasm.setup({ node = ... }); ${GREET}`, node)).toMatch(cause);
      expect(await healthOf(editor)).toMatch(cause);
      await editor.command("bwipeout!");
    }
    expect(await editor.lua(`wasm.setup({ node = ... }); ${GREET}`, process.execPath)).toBe("Hello, you!");
  });

  test("of a worker that cannot start", async () => {
    const plugin = copyPlugin();
    rmSync(join(plugin, "dist/worker.js.cache"));
    writeFileSync(join(plugin, "dist/worker.js"), "throw new Error('a damaged bundle')");
    const editor = await startEditor({ plugin });
    expect(await editor.error(GREET)).toMatch(/its worker could not start: a damaged bundle/);
  });
});

test("a client that reaches the lane before the worker gets nothing, and takes nothing from it", async () => {
  const folder = wrapper(`while [ ! -e "$(dirname "$0")/go" ]; do sleep 0.01; done\n${REAL_NODE}`);
  const editor = await startEditor({ env: { PATH: pathWith(folder) } });
  await editor.lua("wasm.async.hello.greet('you', function(err, text) greeting = err or text end)");
  await expect.poll(() => lanesIn(editor)).toHaveLength(1);

  let received = 0;
  const strangers = ["", "0".repeat(32), "0"].map((greeting) => {
    const socket = connect(join(editor.home, "tmp", lanesIn(editor)[0], "lane"));
    socket.on("data", ({ length }) => (received += length)).write(greeting);
    return once(socket, "close");
  });
  await strangers[1];
  writeFileSync(join(folder, "go"), "");
  expect(await editor.until("greeting")).toBe("Hello, you!");
  await Promise.all(strangers);
  expect(received).toBe(0);
});

describe("a quit keeps its exit code, and leaves nothing behind", () => {
  async function quit(editor, host) {
    void editor.type(":cquit 3<CR>");
    expect(await editor.exited).toEqual([3, null]);
    await expect.poll(() => isRunning(host), { timeout: 30_000 }).toBe(false);
    expect(lanesIn(editor)).toEqual([]);
  }

  test("with a host that is stuck in a wrapper", async () => {
    const editor = await startEditor({ env: { PATH: pathWith(wrapper("trap '' TERM HUP; sleep 100")) } });
    await editor.lua("wasm.async.hello.greet('you', function() end)");
    await expect.poll(() => hostOf(editor)).toBeDefined();
    await quit(editor, hostOf(editor));
  });

  test("with a host that is stopped", async () => {
    const editor = await startEditor();
    await editor.lua(GREET);
    const host = hostOf(editor);
    process.kill(host, "SIGSTOP");
    await quit(editor, host);
  });

  test.each(["VimLeavePre", "VimLeave"])("and %s can still call a module", async (event) => {
    for (const first of [GREET, ""]) {
      const editor = await startEditor();
      await editor.lua(first);
      const save = "function() vim.fn.writefile({ wasm.hello.greet('you') }, 'said') end";
      await editor.lua(`vim.api.nvim_create_autocmd(..., { callback = ${save} })`, event);
      void editor.type(":cquit 3<CR>");
      expect(await editor.exited).toEqual([3, null]);
      expect(readFileSync(join(editor.site, "said"), "utf8")).toBe("Hello, you!\n");
    }
  });
});
