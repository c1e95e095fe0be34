// What the plugin costs when it is not in use, at its first use, and at rest.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import constants from "../lua/wasm_nvim/config/constants.json" with { type: "json" };
import { childrenOf } from "../test/support/processes.mjs";
import { withManifest } from "../test/support/wat.mjs";
import { interleave, printTable, ratio, time } from "./measure.mjs";
import { cpuTicks, megabytes } from "./process.mjs";
import { ROOT } from "./rig.mjs";

const IDLE_SECONDS = 5;

function startUp(rig, folder) {
  const log = join(rig.folder, "startuptime");
  rmSync(log, { force: true });
  const quit = "autocmd VimEnter * call timer_start(0, { -> execute('qall!') })";
  const args = [
    "--headless",
    "--clean",
    "--startuptime",
    log,
    "--cmd",
    "let &rtp = $BENCH_PLUGIN . ',' . &rtp",
    "--cmd",
    quit,
  ];
  execFileSync(rig.neovim, args, { env: { ...process.env, BENCH_PLUGIN: folder } });
  return [Number(/^([\d.]+).*NVIM STARTED/m.exec(readFileSync(log, "utf8"))[1]), true];
}

function writePlugins(rig) {
  const folder = join(rig.folder, "plugins");
  mkdirSync(join(folder, "plugin"), { recursive: true });
  for (let index = 0; index < 10; index++) {
    const manifest = {
      requires: "0.2.0",
      permissions: { editor: "edit" },
      commands: { [`Note${index}`]: { call: "note", nargs: "*" } },
      autocmds: [{ event: "FileType", pattern: "text", call: "note" }],
      keymaps: [{ mode: "n", lhs: `<Plug>(note${index})`, call: "note" }],
    };
    writeFileSync(join(folder, `plugin/p${index}.wasm`), withManifest(readFileSync(rig.module), manifest));
  }
  return folder;
}

/** A home in which ten packages are pinned and installed. */
export function writePackages(rig) {
  const home = join(rig.folder, "home");
  const bytes = readFileSync(rig.module);
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  const packages = {};
  for (let index = 1; index <= 10; index++) {
    const folder = join(home, `nvim/wasm_nvim/packages/p${index}`, sha256.slice(0, 20));
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "p.wasm"), bytes);
    packages[`p${index}`] = {
      src: `npm:p${index}`,
      version: "1.0.0",
      archive: sha256,
      file: "p.wasm",
      sha256,
    };
  }
  writeFileSync(join(home, "nvim/wasm_nvim-lock.json"), JSON.stringify({ format: 1, packages }));
  return home;
}

export async function cold(rig, side, given, root) {
  const editor = await rig.editor({ root });
  try {
    return await editor.side(side, given);
  } finally {
    await editor.close();
  }
}

async function atRest(editor) {
  const path = join(ROOT, "wasm/hello.wasm");
  const load =
    "require('wasm_nvim').load(..., { name = 'm' .. i, permissions = { editor = 'full' } }).greet('you')";
  await editor.lua(`for i = 1, 10 do ${load} end`, path);
  const [host] = childrenOf(editor.pid);
  const ticks = () => cpuTicks(editor.pid) + cpuTicks(host);
  // The host lets its spare worker go first.
  await setTimeout(constants.spare_ms + 2000);
  const before = ticks();
  await setTimeout(IDLE_SECONDS * 1000);
  return `${(ticks() - before) * 10} ms of CPU in ${IDLE_SECONDS} s; the host has ${Math.round(megabytes(host))} MB`;
}

export async function benchFootprint(rig) {
  const tenPlugins = `${ROOT},${writePlugins(rig)}`;
  const start = await interleave(
    {
      ours: () => startUp(rig, ROOT),
      without: () => startUp(rig, rig.folder),
      ten: () => startUp(rig, tenPlugins),
    },
    61,
  );
  const first = await interleave(
    {
      ours: () => cold(rig, "first_call"),
      node: () => cold(rig, "bare_node"),
      warmed: () => cold(rig, "warmed_first_call"),
      reset: () => cold(rig, "after_reset"),
      reload: () => cold(rig, "reload"),
      worker: () => cold(rig, "empty_worker"),
    },
    15,
  );
  const home = writePackages(rig);
  const { packages } = await interleave({ packages: () => cold(rig, "ten_packages", home) }, 31);
  const added = `${(start.ours.median - start.without.median).toFixed(2)} ms more`;
  printTable(
    "Start-up and rest",
    ["Work", "wasm_nvim", "Beside", "Its time", "Result"],
    [
      [
        "Start-up, installed and unused",
        time(start.ours),
        "`--startuptime` without it",
        time(start.without),
        added,
      ],
      [
        "Start-up with ten plugins that each declare a command, an autocommand and a keymap",
        time(start.ten),
        "with none",
        time(start.ours),
        `${(start.ten.median - start.ours.median).toFixed(2)} ms more`,
      ],
      ["`pack.add` of ten installed packages", time(packages), "", "", ""],
      [
        "The first call, from cold",
        time(first.ours),
        "`node -e 0`",
        time(first.node),
        ratio(first.ours, first.node),
      ],
      [
        "The same",
        time(first.ours),
        "Node starting one empty worker",
        time(first.worker),
        ratio(first.ours, first.worker),
      ],
      ...Object.entries({
        "The first call, once the host was warmed": first.warmed,
        "The call after a reset, or another module's first": first.reset,
        "A reload and a call": first.reload,
      }).map(([title, ours]) => [
        title,
        time(ours),
        "`node -e 0`",
        time(first.node),
        ratio(ours, first.node),
      ]),
      ["Idle, with 10 modules loaded", "", "", "", await rig.using([{}], atRest)],
    ],
  );
}
