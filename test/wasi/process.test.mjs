import { describe, expect, test } from "vitest";
import { startEditor, tempFolder } from "../support/editor.mjs";
import { DATA, ERRNO, RESULT, startGuest, wasiModule, writable } from "../support/wasi.mjs";

const ABIS = ["wasi_snapshot_preview1", "wasi_unstable"];
const [REALTIME, MONOTONIC] = [0, 1];
const MILLISECOND = 1_000_000n;

const PRINT = `(func $print (param $fd i32) (param $at i32) (param $length i32)
  (i32.store (i32.const 16) (local.get $at))
  (i32.store (i32.const 20) (local.get $length))
  (drop (call $fd_write (local.get $fd) (i32.const 16) (i32.const 1) (i32.const 24))))`;

const command = (body, abi) => wasiModule(`${PRINT} (func (export "_start") ${body})`, abi);

/** Prints a list from its second pointer on, or its first, to the end of its text. */
const printList = (list, skip) =>
  command(`
    (drop (call $${list}_sizes_get (i32.const 0) (i32.const 4)))
    (drop (call $${list}_get (i32.const 100) (i32.const 1000)))
    (if (i32.load (i32.const 0)) (then
      (call $print (i32.const 1) (i32.load (i32.const ${100 + skip * 4}))
        (i32.sub (i32.add (i32.const 1000) (i32.load (i32.const 4))) (i32.load (i32.const ${100 + skip * 4}))))))
    (call $proc_exit (i32.load (i32.const 0)))`);

describe("a command", () => {
  test.each(ABIS)("copies stdin to stdout in pieces, and exits with a code (%s)", async (abi) => {
    const cat = command(
      `(i32.store (i32.const 0) (i32.const 100))
      (i32.store (i32.const 4) (i32.const 7))
      (loop $more
        (drop (call $fd_read (i32.const 0) (i32.const 0) (i32.const 1) (i32.const 8)))
        (call $print (i32.const 1) (i32.const 100) (i32.load (i32.const 8)))
        (br_if $more (i32.load (i32.const 8))))
      (i32.store8 (i32.const 100) (i32.const 33))
      (call $print (i32.const 2) (i32.const 100) (i32.const 1))
      (call $proc_exit (i32.const 42))
      unreachable`,
      abi,
    );
    const editor = await startEditor({ modules: { cat } });
    const result = await editor.lua(`local stdin = ("a\\0\\255\\n"):rep(1000)
      local result = wasm.run("cat", { stdin = stdin })
      return { result.stdout == stdin, result.stderr, result.code }`);
    expect(result).toEqual([true, "!", 42]);
  });

  test("gets its arguments after its name, byte for byte", async () => {
    const editor = await startEditor({ modules: { echo: printList("args", 1) } });
    const result = await editor.lua(`local result = wasm.run("echo", { args = { "a b", "", "\\255" } })
      return { result.code, { result.stdout:byte(1, -1) } }`);
    expect(result).toEqual([4, [97, 32, 98, 0, 0, 255, 0]]);
  });

  test("gets only the environment that it is granted", async () => {
    const editor = await startEditor({ modules: { env: printList("environ", 0) }, env: { MINE: "secret" } });
    const run = (options) => editor.lua(`return wasm.run("env", ...)`, options);
    expect(await editor.lua(`return wasm.run("env")`)).toMatchObject({ code: 0, stdout: "" });
    expect(await run({ permissions: { env: { A: "b=é" } } })).toMatchObject({ code: 1, stdout: "A=b=é\0" });
    expect((await run({ permissions: { env: true } })).stdout.split("\0")).toContain("MINE=secret");
  });

  test("moves 20 MB in one call, from stdin through a file to stdout", async () => {
    const relay = command(`
      (drop (memory.grow (i32.const 400)))
      (i32.store8 (i32.const 32) (i32.const 102))
      (drop (call $path_open (i32.const 3) (i32.const 0) (i32.const 32) (i32.const 1) (i32.const 1)
        (i64.const 66) (i64.const 0) (i32.const 0) (i32.const 36)))
      (i32.store (i32.const 0) (i32.const 100))
      (i32.store (i32.const 4) (i32.const 25000000))
      (drop (call $fd_read (i32.const 0) (i32.const 0) (i32.const 1) (i32.const 8)))
      (call $print (i32.load (i32.const 36)) (i32.const 100) (i32.load (i32.const 8)))
      (memory.fill (i32.const 100) (i32.const 0) (i32.const 25000000))
      (drop (call $fd_pread (i32.load (i32.const 36)) (i32.const 0) (i32.const 1) (i64.const 0) (i32.const 8)))
      (call $print (i32.const 1) (i32.const 100) (i32.load (i32.const 8)))`);
    const editor = await startEditor({ modules: { relay } });
    const code = `local stdin = ("abcde"):rep(4e6)
      local stdout = wasm.run("relay", { stdin = stdin, permissions = ... }).stdout
      return { #stdout, stdout == stdin }`;
    expect(await editor.lua(code, { fs: { "/": writable(tempFolder()) } })).toEqual([20_000_000, true]);
  });

  test.runIf(process.platform === "linux")("leaves no file open on the host", async () => {
    const careless = command(`
      (i32.store8 (i32.const 32) (i32.const 102))
      (call $proc_exit (call $path_open (i32.const 3) (i32.const 0) (i32.const 32) (i32.const 1) (i32.const 0)
        (i64.const 2) (i64.const 0) (i32.const 0) (i32.const 36)))`);
    const editor = await startEditor({ modules: { careless } });
    const folder = tempFolder({ f: "" });
    const run = `return wasm.run("careless", { permissions = ... }).code`;
    expect(await editor.lua(run, { fs: { "/": folder } })).toBe(0);
    const open = await editor.lua(`
      local fds = ("/proc/%d/fd/"):format(vim.api.nvim_get_proc_children(vim.fn.getpid())[1])
      return vim.tbl_map(function(fd) return vim.loop.fs_readlink(fds .. fd) or "" end, vim.fn.readdir(fds))`);
    expect(open).not.toContain(`${folder}/f`);
  });

  test("is stopped by the limit on output, though it ignores errno", async () => {
    const flood = command(
      "(loop $more (call $print (i32.const 1) (i32.const 0) (i32.const 500000)) (br $more))",
    );
    const editor = await startEditor({ modules: { flood } });
    expect(await editor.error(`wasm.run("flood", { timeout = false })`)).toMatch(/output is over the limit/);
  });
});

test("stdio is no terminal and cannot seek", async () => {
  const guest = await startGuest();
  for (const fd of [0, 1, 2]) {
    expect(await guest.ask(24, (fdstat) => fdstat[0], "fd_fdstat_get", fd)).toBe(0);
    expect(await guest.u64("fd_seek", fd, 0, 0)).toBe("SPIPE");
  }
  expect(await guest.read(0)).toBe("");
  expect(await guest.read(1)).toBe("BADF");
  expect(await guest.write(0, "x")).toBe("BADF");
});

test("the clocks tell the time of day, go forward, and measure work", async () => {
  const guest = await startGuest();
  const before = BigInt(Date.now());
  const time = (await guest.u64("clock_time_get", REALTIME, 0)) / MILLISECOND;
  expect(time).toBeGreaterThanOrEqual(before);
  expect(time).toBeLessThanOrEqual(BigInt(Date.now()));
  for (const clock of [0, 1, 2, 3]) {
    expect(await guest.u64("clock_res_get", clock)).toBe(1000n);
    const first = await guest.u64("clock_time_get", clock, 0);
    expect(first).toBeGreaterThan(0n);
    expect(await guest.u64("clock_time_get", clock, 0)).toBeGreaterThanOrEqual(first);
  }
  expect([await guest.u64("clock_res_get", 4), await guest.u64("clock_time_get", -1, 0)]).toEqual([
    "INVAL",
    "INVAL",
  ]);
});

test("random_get fills just its buffer, also one over Web Crypto's 64 KiB", async () => {
  const guest = await startGuest();
  expect(await guest.call("random_get", DATA, 100_000)).toBe("OK");
  const [head, tail] = [await guest.peek(DATA, 32), await guest.peek(DATA + 100_000 - 32, 32)];
  expect(new Set([head, tail, Buffer.alloc(32)].map((bytes) => bytes.toString("hex"))).size).toBe(3);
  expect(await guest.peek(DATA + 100_000, 8)).toEqual(Buffer.alloc(8));
});

test("there are no sockets and no signals", async () => {
  const guest = await startGuest();
  for (const [name, count] of Object.entries({
    sock_accept: 2,
    sock_recv: 5,
    sock_send: 4,
    sock_shutdown: 1,
  })) {
    expect(await guest.call(name, 1, ...Array(count).fill(0))).toBe("NOTSOCK");
    expect(await guest.call(name, 3, ...Array(count).fill(0))).toBe("BADF");
  }
  expect(await guest.call("proc_raise", 9)).toBe("NOSYS");
  expect(await guest.call("sched_yield")).toBe("OK");
});

test("a pointer outside memory fails the call", async () => {
  const guest = await startGuest();
  for (const call of ["random_get(-1, 2)", "fd_write(1, -8, 1, 0)", "clock_time_get(0, 0, 524281)"]) {
    expect(await guest.editor.error(`guest.${call}`)).toMatch(/bad pointer/);
  }
});

describe.each([
  { abi: "wasi_snapshot_preview1", size: 48, clockAt: 16 },
  { abi: "wasi_unstable", size: 56, clockAt: 24 },
])("poll_oneoff of $abi", ({ abi, size, clockAt }) => {
  const EVENTS = DATA + 1000;
  const HOUR = 3_600_000n * MILLISECOND;

  function subscription({ type = 0, fd, clock = MONOTONIC, timeout, absolute = false }, index) {
    const bytes = Buffer.alloc(size);
    bytes.writeUInt32LE(index + 1, 0);
    bytes[8] = type;
    if (type !== 0) return bytes.fill(fd, 16, 17);
    bytes.writeUInt32LE(clock, clockAt);
    bytes.writeBigUInt64LE(timeout, clockAt + 8);
    bytes[clockAt + 24] = Number(absolute);
    return bytes;
  }

  async function poll(guest, ...list) {
    await guest.poke(DATA, Buffer.concat(list.map(subscription)));
    const count = await guest.u32("poll_oneoff", DATA, EVENTS, list.length);
    const bytes = await guest.peek(EVENTS, count * 32);
    return Array.from({ length: count }, (_, index) => {
      const event = bytes.subarray(index * 32);
      return {
        id: event[0],
        errno: ERRNO[event[8]],
        type: event[10],
        bytes: event[16],
        hangup: event[24] === 1,
      };
    });
  }

  test("sleeps until the first clock, relative or absolute", async () => {
    const guest = await startGuest(undefined, { abi });
    const now = (clock) => guest.u64("clock_time_get", clock, 0);
    const start = await now(MONOTONIC);
    expect(await poll(guest, { timeout: HOUR }, { timeout: 30n * MILLISECOND })).toMatchObject([
      { id: 2, errno: "OK", type: 0 },
    ]);
    expect(await now(MONOTONIC)).toBeGreaterThanOrEqual(start + 30n * MILLISECOND);

    for (const clock of [REALTIME, MONOTONIC]) {
      const due = (await now(clock)) + 30n * MILLISECOND;
      expect(await poll(guest, { clock, timeout: due, absolute: true }, { timeout: HOUR })).toMatchObject([
        { id: 1 },
      ]);
      expect(await now(clock)).toBeGreaterThanOrEqual(due);
    }
  });

  test("reports descriptors and errors without waiting", async () => {
    const guest = await startGuest({ fs: { "/": tempFolder({ file: "12345" }) } }, { abi });
    const fd = await guest.open(3, "file");
    await guest.read(fd, 2);
    const list = [
      { type: 1, fd },
      { type: 1, fd: 0 },
      { type: 2, fd: 1 },
      { type: 2, fd },
      { clock: 9, timeout: 0n },
    ];
    expect(await poll(guest, { timeout: HOUR }, ...list)).toMatchObject([
      { id: 2, errno: "OK", type: 1, bytes: 3 },
      { id: 3, errno: "OK", type: 1, bytes: 0, hangup: true },
      { id: 4, errno: "OK", type: 2 },
      { id: 5, errno: "BADF", type: 2 },
      { id: 6, errno: "INVAL", type: 0 },
    ]);
  });

  test("takes 1 to 4,096 subscriptions", async () => {
    const guest = await startGuest(undefined, { abi });
    const ask = (count) => guest.u32("poll_oneoff", DATA, 300_000, count);
    expect([await ask(0), await ask(4096), await ask(4097), await ask(-1)]).toEqual([
      "INVAL",
      4096,
      "INVAL",
      "INVAL",
    ]);
  });

  test("an endless sleep ends at the timeout", async () => {
    const guest = await startGuest(undefined, { abi, timeout: 2000 });
    await guest.poke(DATA, subscription({ timeout: 2n ** 64n - 1n }, 0));
    await expect(guest.call("poll_oneoff", DATA, EVENTS, 1, RESULT)).rejects.toThrow(/time/);
    expect(await guest.call("sched_yield")).toBe("OK");
  });
});
