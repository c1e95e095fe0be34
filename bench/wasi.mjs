// Threads, and sockets beside Node's own.
import { fork } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { i32, threaded } from "../test/support/threads.mjs";
import { literal, wat } from "../test/support/wat.mjs";
import { interleave, printTable, ratio, time } from "./measure.mjs";

const TERMS = 1_500_000_000;
const MiB = 2 ** 20;
/** Each side writes a piece, and reads all of its echo before it writes the next. */
const ECHOES = [
  { title: "256 MiB through a loopback echo, 1 MiB at a time", piece: MiB, count: 256 },
  { title: "256 MiB through a loopback echo, 64 KiB at a time", piece: MiB / 16, count: 4096 },
  { title: "5,000 round trips of 64 bytes", piece: 64, count: 5000 },
];

/** The server has a process of its own, so that it is as far from one side as from the other. */
const SERVER = `const server = require("node:net").createServer({ noDelay: true }, (socket) => socket.pipe(socket));
  server.listen(0, "127.0.0.1", () => process.send(server.address().port));`;

const RUN = `local began = vim.loop.hrtime()
  local result = require("wasm_nvim").run(...)
  assert(result.code == 0, result.stderr)
  return { (vim.loop.hrtime() - began) / 1e6, #result.stdout > 0 and vim.fn.sha256(vim.inspect(result.stdout)) or 0 }`;

/** Adds up a hash of each number below TERMS, and prints the sum. The first thread takes a share too. */
function parallelSum(threads) {
  const share = TERMS / threads;
  const more = `(func $part (param $from i32) (param $to i32) (local $sum i64)
      (loop $next
        (local.set $sum (i64.add (local.get $sum) (i64.extend_i32_u (i32.rotl (i32.mul (local.get $from) ${i32(506952113)}) (local.get $from)))))
        (br_if $next (i32.ne (local.tee $from (i32.add (local.get $from) ${i32(1)})) (local.get $to))))
      (drop (i64.atomic.rmw.add ${i32(2048)} (local.get $sum))))
    (func $share (param $from i32) (local $end i32)
      (local.set $end (i32.add (local.get $from) ${i32(share)}))
      (loop $next
        (call $part (local.get $from) (local.tee $from (i32.add (local.get $from) ${i32(1_000_000)})))
        (br_if $next (i32.ne (local.get $from) (local.get $end))))
      (call $signal ${i32(0)}))`;
  const others = Array.from(
    { length: threads - 1 },
    (_, at) => `(drop (call $thread_spawn ${i32((at + 1) * share)}))`,
  );
  return threaded({
    more,
    thread: "(call $share (local.get $argument))",
    main: `${others.join("")} (call $share ${i32(0)}) (call $await ${i32(0, threads)}) (drop (call $write ${i32(1, 2048, 8)}))`,
  });
}

function echoClient(port, { piece, count }) {
  const wasi = (name, params) =>
    `(import "wasi_snapshot_preview1" "${name}" (func $${name} (param ${"i32 ".repeat(params)}) (result i32)))`;
  const check = (call) => `(if ${call} (then unreachable))`;
  // The descriptor is at 0, an iovec at 8, the server's address at 32 and the data at 65536.
  const fd = `(i32.load ${i32(0)})`;
  return wat(`(module ${wasi("sock_open", 4)} ${wasi("sock_connect", 2)} ${wasi("sock_set_tcp_no_delay", 2)}
    ${wasi("sock_send", 5)} ${wasi("sock_recv", 6)} (memory (export "memory") 17)
    (data ${i32(32)} ${literal([0, 0, 0, 0, 127, 0, 0, 1, port & 255, port >> 8])})
    (func (export "_start") (local $n i32)
      (i32.store ${i32(8, 65536)}) (i32.store ${i32(12, piece)})
      ${check(`(call $sock_open ${i32(-1, 0, 1, 0)})`)} ${check(`(call $sock_connect ${fd} ${i32(32)})`)}
      ${check(`(call $sock_set_tcp_no_delay ${fd} ${i32(1)})`)}
      (loop $next
        ${check(`(call $sock_send ${fd} ${i32(8, 1, 0, 16)})`)} ${check(`(call $sock_recv ${fd} ${i32(8, 1, 2, 16, 20)})`)}
        ${check(`(i32.ne (i32.load ${i32(16)}) ${i32(piece)})`)}
        (br_if $next (i32.ne (local.tee $n (i32.add (local.get $n) ${i32(1)})) ${i32(count)})))))`);
}

async function nodeClient(port, { piece, count }) {
  const [began, bytes] = [performance.now(), Buffer.alloc(piece)];
  const socket = connect({ port, host: "127.0.0.1", noDelay: true });
  let received = 0;
  socket.on("data", ({ length }) => {
    received += length;
    if (received === piece * count) socket.destroy();
    else if (received % piece === 0) socket.write(bytes);
  });
  socket.write(bytes);
  await once(socket, "close");
  return [performance.now() - began, 0];
}

export async function benchWasi(rig) {
  function saved(name, bytes) {
    writeFileSync(join(rig.folder, name), bytes);
    return join(rig.folder, name);
  }
  const server = fork(saved("echo.cjs", SERVER));
  try {
    const [port] = await once(server, "message");
    await rig.using([{}], async (editor) => {
      const sum = (threads) => {
        const path = saved(`sum${threads}.wasm`, parallelSum(threads));
        return () => editor.lua(RUN, path);
      };
      const { one, two } = await interleave({ one: sum(1), two: sum(2) }, 3, 1);
      const row = ["A sum of 1.5 billion terms, with its start", time(one), time(two), ratio(one, two)];
      printTable("Threads", ["Work", "One thread", "Two threads", "Speed-up"], [row]);

      const rows = [];
      const options = { permissions: { net: { connect: [`127.0.0.1:${port}`] } } };
      for (const echo of ECHOES) {
        const path = saved(`echo${echo.piece}.wasm`, echoClient(port, echo));
        const sides = { wasm: () => editor.lua(RUN, path, options), node: () => nodeClient(port, echo) };
        const { wasm, node } = await interleave(sides, 5, 1);
        rows.push([echo.title, time(wasm), time(node), ratio(wasm, node)]);
      }
      printTable("Sockets", ["Work", "wasm_nvim", "Node's own socket", "Time"], rows);
    });
  } finally {
    server.kill();
  }
}
