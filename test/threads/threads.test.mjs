// Guests with threads, by the wasi-threads proposal.
import { readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cat } from "../support/commands.mjs";
import { copyPlugin, startEditor, tempFolder } from "../support/editor.mjs";
import { ARGUMENT, basics, guest } from "../support/guests.mjs";
import { hostOf } from "../support/processes.mjs";
import { COUNTERS, i32, SPAWN, threaded } from "../support/threads.mjs";
import { wat } from "../support/wat.mjs";

const spawn = (argument = 0) =>
  `(if (i32.le_s (call $thread_spawn ${i32(argument)}) ${i32(0)}) (then unreachable))`;
const say = (at, count) => `(drop (call $write ${i32(1, at, count)}))`;
const open = (at, length) =>
  `(call $path_open ${i32(3, 1, at, length, 0)} (i64.const 2) (i64.const 0) ${i32(0, 16)})`;
const when = (argument, body) => `(if (i32.eq (local.get $argument) ${i32(argument)}) (then ${body}))`;

async function start(modules, options) {
  const editor = await startEditor({ modules, ...options });
  await editor.lua(`system, heard = require("wasm_nvim.process").system, ""
    function hear(_, data) heard = heard .. (data or "") end`);
  return editor;
}

test("threads share memory and descriptors, and one works while another reads stdin", async () => {
  const editor = await start(
    {
      // One thread echoes stdin. Another grows the memory and opens a file, which the first reads into the new page.
      shares: threaded({
        pages: "1 2",
        data: "a",
        thread: `${when(0, `(loop $more (if (local.tee $n (call $read ${i32(0, 2048, 99)})) (then (drop (call $write ${i32(1, 2048)} (local.get $n))) (br $more))))`)}
          ${when(1, `(drop (memory.grow ${i32(1)})) (drop ${open(1024, 1)}) (drop (call $random_get ${i32(70000, 8)}))`)}
          (call $signal ${i32(0)})`,
        main: `${spawn(0)} ${spawn(1)} (call $await ${i32(0, 1)})
          (drop (call $write ${i32(1, 66000)} (call $read (i32.load ${i32(16)}) ${i32(66000, 99)})))
          (call $await ${i32(0, 2)}) (call $exit (i64.ne (i64.load ${i32(70000)}) (i64.const 0)))`,
      }),
      // A thread that has finished makes room for the next, and each has a new id.
      many: threaded({
        thread: `(drop (i32.atomic.rmw.add ${i32(4)} (local.get $tid))) (call $signal ${i32(0)})`,
        main: `(loop $next ${spawn()} (call $await ${i32(0)} (local.tee $n (i32.add (local.get $n) ${i32(1)})))
          (br_if $next (i32.lt_u (local.get $n) ${i32(100)}))) (call $exit (i32.load ${i32(4)}))`,
      }),
    },
    { files: { "in/a": "file " } },
  );
  await editor.lua("job = system({ 'shares' }, { cwd = 'in', stdin = true, stdout = hear })");
  await editor.until("heard == 'file '");
  await editor.lua("job:write('typed')");
  await editor.until("heard == 'file typed'");
  expect(await editor.lua("job:write(nil); return job:wait()")).toEqual({ code: 1, signal: 0, stderr: "" });
  expect(await editor.lua("return wasm.run('many').code")).toBe(5050);
});

test("whatever ends one thread ends them all, wherever they are blocked", async () => {
  const blocked = `(call $signal ${i32(0)}) ${when(0, "(loop (br 0))")} ${when(1, `(call $await ${i32(4, 1)})`)}
    ${when(2, `(drop (call $read ${i32(0, 2048, 1)}))`)}`;
  const ending = (end) =>
    threaded({
      data: "up",
      thread: `${blocked} ${when(3, `(call $await ${i32(0, 4)}) ${say(1024, 2)} ${end}`)}`,
      main: `${[0, 1, 2, 3].map(spawn).join("")} (call $await ${i32(4, 1)})`,
    });
  const editor = await start({
    exits: ending(`(call $exit ${i32(7)})`),
    traps: ending("unreachable"),
    stays: ending(""),
    returns: threaded({
      thread: blocked,
      main: `${[0, 1, 2].map(spawn).join("")} (call $await ${i32(0, 3)})`,
    }),
  });
  const run = (name) => editor.lua("return system({ ... }, { stdin = true }):wait()", name);
  expect(await run("exits")).toMatchObject({ code: 7, stdout: "up" });
  expect(await run("returns")).toMatchObject({ code: 0 });
  expect(await run("traps")).toMatchObject({
    code: 134,
    stderr: expect.stringMatching(/trap: unreachable\n {2}at thread/),
  });

  await editor.lua("job = system({ 'stays' }, { stdin = true, stdout = hear })");
  await editor.until("heard == 'up'");
  const tasks = () => readdirSync(`/proc/${hostOf(editor)}/task`);
  const states = () => tasks().map((task) => stateOf(hostOf(editor), task));
  expect(await editor.lua("job:kill(); return job:wait().signal")).toBe(15);
  expect(await editor.error("wasm.run('stays', { timeout = 300 })")).toContain("timeout");
  await editor.lua(`vim.keymap.set("n", "<F2>", function()
    ended = system({ "stays" }, { stdin = true, stdout = function() vim.rpcnotify(1, "up") end }):wait()
  end)`);
  const up = new Promise((resolve) => editor.nvim.once("notification", resolve));
  await editor.type("<F2>");
  await up;
  await editor.type("<C-c>");
  expect(await editor.until("ended")).toMatchObject({ code: 124, signal: 9 });
  // Each of these runs had a thread that spins.
  if (process.platform === "linux") await expect.poll(states, { timeout: 60_000 }).not.toContain("R");
});

/** "R" for a thread of a process that is running. */
function stateOf(pid, task) {
  try {
    return /\) (\w)/.exec(readFileSync(`/proc/${pid}/task/${task}/stat`, "latin1"))[1];
  } catch (error) {
    if (error.code !== "ENOENT" && error.code !== "ESRCH") throw error;
  }
}

test("the threads and the memory have limits, and a module that cannot have threads is told why", async () => {
  const editor = await start({
    greedy: threaded({
      thread: `(call $await ${i32(0, 1)})`,
      main: `(loop $next (if (i32.gt_s (call $thread_spawn ${i32(0)}) ${i32(0)})
        (then (local.set $n (i32.add (local.get $n) ${i32(1)})) (br $next)))) (call $exit (local.get $n))`,
    }),
    grows: threaded({
      pages: "1 65536",
      thread: `(loop $more (br_if $more (i32.ge_s (memory.grow ${i32(1)}) ${i32(0)}))) (call $exit (memory.size))`,
      main: `${spawn()} (call $await ${i32(0, 1)})`,
    }),
    unshared: wat(`(module ${SPAWN} (memory 1) (func (export "_start")))`),
    startless: wat(`(module ${SPAWN} (import "env" "memory" (memory 1 1 shared)) (func (export "_start")))`),
  });
  expect(await editor.lua("return wasm.run('grows', { memory_limit = 20 * 65536 }).code")).toBe(20);
  expect(await editor.error("wasm.run('unshared')")).toContain("link with --import-memory --shared-memory");
  expect(await editor.error("wasm.run('startless')")).toContain("--export=wasi_thread_start");
  expect(await editor.lua("return wasm.run('greedy').code")).toBe(63);
});

test("a thread that swaps a folder for a symlink cannot lead another out of the jail", async () => {
  const folder = tempFolder({ "jail/d/f": "inside", "outside/f": "secret" });
  symlinkSync("../outside", join(folder, "jail/l"));
  const names = { d: 1024, l: 1027, t: 1028 };
  const rename = (from, to) => `(drop (call $path_rename ${i32(3, names[from], 1, 3, names[to], 1)}))`;
  // It exits with 1 if it reads the secret, and with 0 once it has often read the file and often been refused.
  const racer = threaded({
    data: "d/flt",
    thread: `(loop $swap ${rename("d", "t")} ${rename("l", "d")} ${rename("t", "l")} ${rename("d", "d")} (br $swap))`,
    main: `${spawn()} (loop $try
      (if (i32.eqz (local.tee $n ${open(1024, 3)})) (then
        (drop (call $read (i32.load ${i32(16)}) ${i32(2048, 1)})) (drop (call $fd_close (i32.load ${i32(16)})))
        (if (i32.ne (i32.load8_u ${i32(2048)}) ${i32("i".charCodeAt(0))}) (then (call $exit ${i32(1)})))
        (call $signal ${i32(0)})))
      (if (i32.eq (local.get $n) ${i32(63)}) (then (call $signal ${i32(4)})))
      (br_if $try (i32.or (i32.lt_u (i32.load ${i32(0)}) ${i32(100)}) (i32.lt_u (i32.load ${i32(4)}) ${i32(100)}))))`,
  });
  const editor = await start({ racer });
  const options = {
    timeout: false,
    permissions: { fs: { "/": { path: join(folder, "jail"), write: true } } },
  };
  expect(await editor.lua("return wasm.run('racer', ...).code", options)).toBe(0);
});

test("in a plugin, other threads compute, and only the first may call the editor", async () => {
  const plugin = guest(
    () => ({
      ...basics,
      compute: `${spawn(0)} (call $await ${i32(0, 1)}) (call $number (i32.load ${i32(4)}))`,
      misbehave: `${spawn(1)} (call $await ${i32(8, 1)}) ${ARGUMENT}`,
    }),
    {
      head: SPAWN,
      memory: '(import "env" "memory") 1 100 shared',
      tail: `${COUNTERS} (func (export "wasi_thread_start") (param i32) (param $argument i32)
        ${when(1, "(drop (call $get_id))")} (i32.store ${i32(4, 42)}) (call $signal ${i32(0)}))`,
    },
  );
  const editor = await start({ plugin }, { setup: '{ defaults = { permissions = { editor = "full" } } }' });
  expect(await editor.lua("return { wasm.plugin.count(), wasm.plugin.compute() }")).toEqual([1, 42]);
  const reentrant =
    'return wasm.plugin.invoke({ "nvim_buf_call", 0, function() return wasm.plugin.count() end })';
  expect(await editor.lua(reentrant)).toEqual({ ok: 2 });
  expect(await editor.error("wasm.plugin.misbehave()")).toContain(
    "only its first thread may call the editor",
  );
  expect(await editor.lua("return wasm.plugin.count()")).toBe(1);
});

test("a command with threads can be a formatter", async () => {
  const echo = `(drop (call $write ${i32(1, 2048)} (call $read ${i32(0, 2048, 99)})))`;
  const editor = await start({
    chop: threaded({
      thread: `(drop (call $read ${i32(0, 2048, 1)})) (call $signal ${i32(0)})`,
      main: `${spawn()} (call $await ${i32(0, 1)}) ${echo}`,
    }),
  });
  expect(await editor.lua("return require('wasm_nvim.format').text('chop', ' text')")).toBe("text");
});

test("a module without threads or sockets loads none of their code", async () => {
  const plugin = copyPlugin();
  for (const name of ["sockets", "net", "threads", "thread"]) rmSync(join(plugin, `dist/${name}.js`));
  const editor = await start({ cat }, { plugin });
  expect(await editor.lua("return wasm.run('cat', { stdin = 'a' }).stdout")).toBe("a");
  for (const name of ["host", "worker"])
    expect(readFileSync(join(plugin, `dist/${name}.js`), "latin1")).not.toMatch(
      /node:dgram|sock_bind|thread\.js/,
    );
});
