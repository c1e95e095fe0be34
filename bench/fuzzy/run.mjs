// Times the bundled fuzzy module beside matchfuzzy() and fzf. Usage: node bench/fuzzy/run.mjs [FILE OF PATHS]
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { attach } from "neovim";
import { findNeovim } from "../../scripts/neovim.mjs";
import { realPaths, resize, shuffled } from "./paths.mjs";

const here = fileURLToPath(import.meta.url);
const LIMIT = 50;
// In lower case, where all sides agree on what matches. The last two are the hardest to prune.
const QUERIES = ["e", "src", "test js", "lib", "readme", "init.lua", "zqx", "sharedoc", "tst", "aeio"];

const count = (number) => number.toLocaleString("en");
const figure = (number) =>
  number >= 100 ? count(Math.round(number)) : number.toPrecision(number >= 10 ? 3 : 2);
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

function spread(times) {
  if (times.length === 1) return figure(times[0]);
  return `${figure(median(times))} (${figure(Math.min(...times))}–${figure(Math.max(...times))})`;
}

/** The sides, as functions that give `{ ms, total }`. */
async function startSides(neovim, folder) {
  const child = spawn(neovim, ["--embed", "--headless", "--clean", "-n"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const logger = { level: "error", info() {}, warn() {}, error() {}, debug() {} };
  const editor = attach({ proc: child, options: { logger } });
  const died = exited.then(() => Promise.reject(new Error("Neovim exited during the benchmark")));
  const lua = (code, ...args) => Promise.race([editor.request("nvim_exec_lua", [code, args]), died]);
  const side = (...args) => lua("return Sides[...](select(2, ...))", ...args);
  const [input, output] = [join(folder, "paths"), join(folder, "matches")];

  function fzf(query) {
    const files = [openSync(input), openSync(output, "w")];
    const options = { stdio: [...files, "inherit"], env: { PATH: process.env.PATH } };
    const start = performance.now();
    const { status } = spawnSync("fzf", ["--filter", query], options);
    const ms = performance.now() - start;
    for (const file of files) closeSync(file);
    if (status !== 0 && status !== 1) throw new Error(`fzf --filter ${query} exited with ${status}`);
    return { ms, total: readFileSync(output, "latin1").split("\n").length - 1 };
  }

  return {
    start: () =>
      lua(
        `local root, sides = ...
        vim.opt.runtimepath:prepend(root)
        Sides = dofile(sides)
        return ("%d.%d.%d"):format(vim.version().major, vim.version().minor, vim.version().patch)`,
        join(dirname(here), "../.."),
        join(dirname(here), "sides.lua"),
      ),
    read(paths) {
      writeFileSync(input, `${paths.join("\n")}\n`);
      return side("read", input);
    },
    setItems: () => side("set_items"),
    fuzzy: (query, limit) => side("fuzzy", query, limit),
    matchfuzzy: (query) => side("matchfuzzy", query),
    fzf,
    stop() {
      child.stdin.end();
      return exited;
    },
  };
}

/** The rivals take part in the first `rivalRounds` rounds. No side gets the same query twice in a row. */
async function race(sides, rivals, cases, rounds, rivalRounds = rounds) {
  const rows = cases.map((entry) => ({ ...entry, times: { fuzzy: [], matchfuzzy: [], fzf: [] } }));
  for (let round = 0; round < rounds; round++) {
    for (const row of rows) {
      const { query, limit = LIMIT, fresh, times } = row;
      const before = fresh ? (await sides.setItems()).ms : 0;
      const { ms, total } = await sides.fuzzy(query, limit);
      times.fuzzy.push(before + ms);
      row.total = total;
      for (const rival of round < rivalRounds && !row.alone ? rivals : []) {
        const theirs = await sides[rival](query);
        if (theirs.total !== total)
          throw new Error(`"${query}": fuzzy finds ${total}, ${rival} ${theirs.total}`);
        times[rival].push(theirs.ms);
      }
    }
  }
  return rows;
}

function printTable(rows, rivals) {
  const names = { matchfuzzy: "`matchfuzzy()`", fzf: "`fzf --filter`" };
  const head = [
    "Query",
    "Matches",
    "fuzzy, ms",
    ...rivals.flatMap((rival) => [`${names[rival]}, ms`, "Ratio"]),
  ];
  const body = rows.map(({ query, note, total, times }) => [
    `\`${query}\`${note ? `, ${note}` : ""}`,
    count(total),
    spread(times.fuzzy),
    ...rivals.flatMap((rival) => {
      if (times[rival].length === 0) return ["not run", ""];
      const ratio = median(times[rival]) / median(times.fuzzy);
      return [spread(times[rival]), `${figure(ratio)}×${ratio < 1 ? " (lost)" : ""}`];
    }),
  ]);
  const rule = head.map((_, column) => (column ? "--:" : "---"));
  console.log(`${[head, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`);
}

async function benchSize(sides, rivals, real, { size, rounds, rivalRounds, raced }) {
  const { paths, origin } = resize(real, size);
  await sides.read(paths);
  const loads = [];
  for (let round = 0; round < 3; round++) loads.push((await sides.setItems()).ms);
  const cases = QUERIES.map((query, at) => ({ query, alone: at >= raced }));
  const rows = await race(sides, rivals, cases, rounds, rivalRounds);
  const bytes = Math.round(paths.reduce((sum, path) => sum + path.length, 0) / size);
  console.log(`### The best ${LIMIT} of ${count(size)} paths\n`);
  console.log(`The paths have ${bytes} bytes on average, and are ${origin}.`);
  console.log(
    `\`set_items\` takes ${spread(loads)} ms. Runs: ${rounds} of fuzzy, ${rivalRounds} of each other side.\n`,
  );
  printTable(rows, rivals);
}

async function benchWorstCases(sides, rivals, real) {
  const { paths } = resize(real, 100_000);
  const groups = [
    [
      paths,
      { query: "src", limit: paths.length, note: "every match with its positions" },
      { query: "zqx", fresh: true, note: "with `set_items`, for one query only" },
    ],
    [shuffled(paths), ...["src", "tst"].map((query) => ({ query, note: "paths in random order" }))],
    [resize(real, 100).paths, ...["src", "zqx"].map((query) => ({ query, note: "100 paths" }))],
  ];
  const rows = [];
  for (const [items, ...cases] of groups) {
    await sides.read(items);
    await sides.setItems();
    rows.push(...(await race(sides, rivals, cases, 3)));
  }
  console.log("### Where it does worst\n\nOn 100,000 paths unless stated. Runs: 3 of each side.\n");
  printTable(rows, rivals);
}

/** Prints Markdown. Without `pathsFile`, which has a path a line, it walks this machine's folders. */
export async function benchFuzzy({ neovim = findNeovim(), pathsFile } = {}) {
  const real = realPaths(pathsFile, 1_000_000);
  const fzf = spawnSync("fzf", ["--version"], { encoding: "utf8" }).stdout?.split(" ")[0];
  const rivals = fzf ? ["matchfuzzy", "fzf"] : ["matchfuzzy"];
  const folder = mkdtempSync(join(tmpdir(), "wasm-bench-"));
  const sides = await startSides(neovim, folder);
  try {
    console.log(`## Fuzzy matching\n\nNeovim ${await sides.start()}, Node ${process.versions.node}.`);
    console.log(
      "Times are medians, with the least and the most. A ratio is the other side's time over fuzzy's.",
    );
    console.log(
      "fuzzy is timed from Lua, round trip included. Every side must find the same number of matches.",
    );
    console.log(
      fzf
        ? `fzf ${fzf} uses all cores; its time includes starting, reading the paths and printing every match.\n`
        : "fzf is not installed, so it is left out.\n",
    );
    await benchSize(sides, rivals, real, { size: 100_000, rounds: 5, rivalRounds: 5, raced: QUERIES.length });
    // The other sides take seconds a query here.
    await benchSize(sides, rivals, real, { size: 1_000_000, rounds: 9, rivalRounds: 1, raced: 3 });
    await benchWorstCases(sides, rivals, real);
  } finally {
    await sides.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

if (process.argv[1] === here) await benchFuzzy({ pathsFile: process.argv[2] });
