// Ruff in the editor on 1,000 lines with 40 findings: through our language server, spawned for each check, and as
// `ruff server`. It fetches ruff's package from npm, and uses the native ruff that is on PATH.
import { ok, strictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { interleave, printTable, ratio, summarise, time } from "./measure.mjs";

const FINDINGS = 40;
const ROUNDS = 60;
/** Node compiles wasm a second time, and better, only once a function has run for a while. */
const WARM_UPS = 120;
const KEYS = 40;
/** Longer than the 150 ms for which Neovim's client gathers changes, so that each key is linted. */
const PAUSE_MS = 200;

/** One line for each of F541, F841, E711 and UP032. All have a fix. */
const FAULTS = [
  'label = f"total"',
  "label = spare = path",
  "label = path == None",
  'label = "{}".format(path)',
];

/** A class of 25 lines with one finding. */
const block = (index) => `

class Report${index}:
    """Sums the rows of one file."""

    def __init__(self, path: str, limit: int = ${index}) -> None:
        self.path = path
        self.limit = limit
        self.totals: dict[str, int] = {}

    def add(self, rows: list[dict[str, int]]) -> int:
        count = 0
        for row in rows[: self.limit]:
            for name, value in row.items():
                if value < 0 and not name.startswith("_"):
                    raise ValueError(f"{name} is negative in {self.path}")
                self.totals[name] = self.totals.get(name, 0) + value
                count += 1
        return count

    def describe(self, path: str) -> str:
        ${FAULTS[index % FAULTS.length]}
        parts = [f"{name}={value}" for name, value in sorted(self.totals.items())]
        print(label, len(parts))
        return ", ".join(parts)
`;

const PROJECT = {
  "ruff.toml": 'lint.extend-select = ["E711", "F", "I", "UP"]\n',
  "a.py": `# x${Array.from({ length: FINDINGS }, (_, index) => block(index)).join("")}`,
};

/** The user's own packages and lockfile stay as they are. */
const OPEN = `local folder = ...
  vim.env.XDG_DATA_HOME, vim.env.XDG_CONFIG_HOME = folder .. "/.data", folder .. "/.settings"
  vim.api.nvim_set_current_dir(folder)
  vim.cmd("edit a.py")
  vim.api.nvim_create_autocmd("DiagnosticChanged", { callback = function()
    Linted = { tick = vim.b.changedtick, at = vim.uv.hrtime() }
  end })`;

const SERVERS = {
  ours: 'require("wasm_nvim.pack").add({ "ruff" }); require("wasm_nvim.lsp").enable()',
  theirs: 'vim.lsp.start({ name = "ruff", cmd = { "ruff", "server" }, root_dir = vim.fn.getcwd() })',
};

const AWAIT = `assert(vim.wait(60000, function()
    return Linted and Linted.tick == vim.b.changedtick and vim.diagnostic.get(0)[1]
  end, 1), "the text was never linted")`;

const EDIT = 'vim.fn.setline(1, "# " .. vim.uv.hrtime()); local began = vim.uv.hrtime()';

/** From an edit until its diagnostics are set, without the client's pause. */
const BY_SERVER = `${EDIT}
  require("vim.lsp._changetracking").flush(vim.lsp.get_clients()[1])
  ${AWAIT}
  return { (Linted.at - began) / 1e6, #vim.diagnostic.get(0) }`;

/** Only until ruff has exited: reading its output and setting the diagnostics are not counted. */
const BY_SPAWNING = `${EDIT}
  local text = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\\n") .. "\\n"
  local command = { "ruff", "check", "--no-fix", "--output-format=json", "--stdin-filename", "a.py", "-" }
  local output = vim.system(command, { stdin = text }):wait().stdout
  return { (vim.uv.hrtime() - began) / 1e6, #vim.json.decode(output) }`;

const CPU = `local used = vim.uv.getrusage()
  return (used.utime.sec + used.stime.sec) * 1e3 + (used.utime.usec + used.stime.usec) / 1e3`;

// The request is answered once the key and its autocommands are done.
const press = (editor, keys) =>
  editor.lua("vim.api.nvim_input(...)", keys).then(() => editor.lua("return 0"));

/** Types in the editors by turns. Gives each one's wait for a key, and its CPU time for one. */
async function type(editors) {
  for (const editor of editors) await press(editor, "ggA");
  const before = await Promise.all(editors.map((editor) => editor.lua(CPU)));
  const waits = editors.map(() => []);
  for (let key = 0; key < KEYS; key++) {
    for (const [index, editor] of editors.entries()) {
      await sleep(PAUSE_MS / editors.length);
      const began = performance.now();
      await press(editor, "x");
      waits[index].push(performance.now() - began);
    }
  }
  await sleep(PAUSE_MS);
  const after = await Promise.all(editors.map((editor) => editor.lua(CPU)));
  return waits.map((each, index) => ({ wait: summarise(each), cpu: (after[index] - before[index]) / KEYS }));
}

export async function benchLint(rig) {
  const folder = join(rig.folder, "lint");
  mkdirSync(folder);
  for (const [name, text] of Object.entries(PROJECT)) writeFileSync(join(folder, name), text);
  const native = spawnSync("ruff", ["--version"], { encoding: "utf8" }).stdout?.trim();

  await rig.using([{}, {}, {}], async (plain, ours, theirs) => {
    if (!native || !(await plain.lua('return vim.fn.has("nvim-0.10") == 1')))
      return console.log('\nThe section "lint" needs Neovim 0.10, and ruff on PATH.');
    for (const editor of [plain, ours, theirs]) await editor.lua(OPEN, folder);
    await ours.lua(`${SERVERS.ours}; ${AWAIT}`);
    await theirs.lua(`${SERVERS.theirs}; ${AWAIT}`);
    strictEqual(await ours.lua("return #vim.diagnostic.get(0)"), FINDINGS);

    const sides = {
      [`${native}, spawned`]: () => plain.lua(BY_SPAWNING),
      Ours: () => ours.lua(BY_SERVER),
      "ruff server": () => theirs.lua(BY_SERVER),
    };
    const times = Object.entries(await interleave(sides, ROUNDS, WARM_UPS));
    printTable(
      `A warm lint of 1,000 lines with ${FINDINGS} findings`,
      ["Linter", "From the edit to the findings", "To spawning"],
      times.map(([name, summary]) => [name, time(summary), ratio(summary, times[0][1])]),
    );

    const typed = await type([plain, ours, theirs]);
    for (const editor of [ours, theirs]) ok(await editor.lua(`${AWAIT}; return true`));
    printTable(
      `${KEYS} keys in that file, each of which is linted`,
      ["Linter", "A key's wait", "The editor's CPU for a key", "To ruff server"],
      ["None", "Ours", "ruff server"].map((name, index) => {
        const { wait, cpu } = typed[index];
        return [name, time(wait), `${cpu.toFixed(2)} ms`, `${(cpu / typed[2].cpu).toFixed(2)}×`];
      }),
    );
  });
}
