// What it costs to cross between Lua and a guest, and how fast a guest computes.
import { spawn } from "node:child_process";
import { availableParallelism } from "node:os";
import { interleave, printTable, ratio, time } from "./measure.mjs";
import { peakMegabytes } from "./process.mjs";

/** `original` is the side that the Rust plugin runs, where it can: 10,000 unread ids take it many minutes. */
const WORK = [
  {
    title: "A small JSON call",
    ours: "small_wasm",
    beside: "small_obvious",
    as: "`rpcrequest`, the `neovim` package, a worker",
    size: 2000,
    each: true,
    scales: true,
    original: "small_wasm",
  },
  {
    title: "The same after 30 ms of idleness, as in typing",
    ours: "paused_wasm",
    beside: "paused_socket",
    as: "a bare socket's round trip to Node after the same pause",
    size: 10,
    each: true,
  },
  {
    title: "An editor call whose result is read",
    ours: "reads_wasm",
    beside: "reads_rpc",
    as: "a request through the `neovim` package",
    size: 2000,
    each: true,
    scales: true,
    original: "reads_wasm",
  },
  {
    title: "10,000 extmarks",
    ours: "marks_wasm",
    beside: "marks_lua",
    as: "the loop in Lua",
    size: 10_000,
    scales: true,
  },
  {
    title: "The same with the AssemblyScript SDK",
    ours: "marks_sdk",
    beside: "marks_lua",
    as: "the loop in Lua",
    size: 10_000,
    scales: true,
  },
  {
    title: "The same with the SDK, keeping each mark's id",
    ours: "marks_kept_sdk",
    beside: "marks_lua",
    as: "the loop in Lua",
    size: 10_000,
  },
  {
    title: "The same, reading each id before the next call",
    ours: "marks_read_wasm",
    beside: "marks_lua",
    as: "the loop in Lua",
    size: 10_000,
    original: "marks_read_wasm",
  },
  {
    title: "100,000 lines in and out as JSON",
    ours: "json_wasm",
    beside: "json_floor",
    as: "`json_encode` and `json_decode` alone",
    size: 100_000,
    scales: true,
    original: "json_wasm",
  },
  {
    title: 'The same as `"lines"`',
    ours: "lines_wasm",
    beside: "json_floor",
    as: "the same",
    size: 100_000,
    scales: true,
  },
  {
    title: "Primes up to 30 million",
    ours: "primes_wasm",
    beside: "primes_node",
    as: "the module in bare Node",
    size: 30e6,
    original: "primes_wasm",
    luajit: "primes_luajit",
  },
  {
    title: "200,000 edit distances",
    ours: "words_wasm",
    beside: "words_node",
    as: "the module in bare Node",
    size: 200_000,
    original: "words_wasm",
    luajit: "words_luajit",
  },
];

export async function benchBoundary(rig) {
  const rows = [];
  for (const work of WORK) {
    const withOriginal = rig.original && work.original;
    const times = await rig.using(withOriginal ? [{}, { original: true }] : [{}], (editor, other) => {
      const run = (side, where = editor) => side && (() => where.side(side, work.size));
      const original = other && run(work.original, other);
      return interleave(
        { ours: run(work.ours), beside: run(work.beside), luajit: run(work.luajit), original },
        work.luajit ? 9 : 15,
        4,
      );
    });
    const calls = work.each && work.size;
    const row = (beside, name, original) => [
      work.title,
      time(times.ours, calls),
      name,
      time(beside, calls),
      ratio(times.ours, beside),
      ...(rig.original ? [time(original, calls)] : []),
    ];
    rows.push(row(times.beside, work.as, times.original));
    if (times.luajit) rows.push(row(times.luajit, "the algorithm in LuaJIT"));
  }
  printTable(
    "Calls and compute",
    ["Work", "wasm_nvim", "Beside", "Its time", "Ratio", ...(rig.original ? ["The Rust plugin"] : [])],
    rows,
  );
}

export async function benchScaling(rig) {
  const rows = [];
  const crossing = WORK.filter(({ scales }) => scales);
  // Making a million Lua strings outgrows the processor's cache, whoever does it.
  const control = { title: "`nvim_buf_get_lines` of those lines, no wasm", ours: "lines_lua", size: 100_000 };
  for (const { title, ours, size, each } of [...crossing, control]) {
    const cells = await rig.using([{}, {}, {}], async (idle, small, large) => {
      const side = (editor, count) => async () => [(await editor.side(ours, count))[0], true];
      await side(idle, 2)();
      const times = await interleave({ small: side(small, size), large: side(large, size * 10) }, 5, 3);
      const [base, ...peaks] = [idle, small, large].map(({ pid }) => peakMegabytes(pid));
      return [
        time(times.small),
        time(times.large),
        ratio(times.large, times.small),
        ...peaks.map((peak) => `${Math.round(peak - base)} MB`),
      ];
    });
    rows.push([each ? `${title}, ${size.toLocaleString("en")} times` : title, ...cells]);
  }
  printTable(
    "At ten times the size",
    ["Work", "Time", "Time at 10×", "Growth", "Peak memory added", "At 10×"],
    rows,
  );
}

export async function benchLanes(rig) {
  const rows = [];
  const lanes = ["direct", "portable", "blocking"];
  for (const busy of [0, availableParallelism()]) {
    // Each ends by itself, should the benchmark be killed.
    const loop = "for (const end = Date.now() + 300000; Date.now() < end; );";
    const load = Array.from({ length: busy }, () =>
      spawn(process.execPath, ["-e", loop], { stdio: "ignore" }),
    );
    try {
      for (const { title, ours, size } of WORK.filter(({ each, scales }) => each && scales)) {
        const times = await rig.using(
          lanes.map((lane) => ({ lane })),
          (...editors) =>
            interleave(
              Object.fromEntries(lanes.map((lane, index) => [lane, () => editors[index].side(ours, size)])),
              15,
            ),
        );
        rows.push([
          title,
          busy ? "all busy" : "free",
          ...lanes.map((lane) => time(times[lane], size)),
          ratio(times.direct, times.blocking),
          ratio(times.portable, times.blocking),
        ]);
      }
    } finally {
      for (const child of load) child.kill();
    }
  }
  printTable(
    "Polling and blocking",
    [
      "Work",
      "Cores",
      "Polling, with FFI",
      "Polling, portable",
      "Blocking",
      "FFI to blocking",
      "Portable to blocking",
    ],
    rows,
  );
}
