// npm run bench -- [--original path/to/libwasm_nvim.so] [--paths file] [--release folder] [section...]
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { findNeovim } from "../scripts/neovim.mjs";
import { benchBoundary, benchLanes, benchScaling } from "./boundary.mjs";
import { benchComponents, benchLanguages } from "./components.mjs";
import { benchEdits } from "./edits.mjs";
import { benchFootprint } from "./footprint.mjs";
import { benchFormat } from "./format.mjs";
import { benchFuzzy } from "./fuzzy/run.mjs";
import { benchJavaScript } from "./javascript.mjs";
import { benchLint } from "./lint.mjs";
import { benchProcesses } from "./processes.mjs";
import { benchRelease } from "./release.mjs";
import { Rig } from "./rig.mjs";
import { benchSave } from "./save.mjs";
import { benchTypescript } from "./typescript.mjs";
import { benchWaits } from "./waits.mjs";
import { benchWalk } from "./walk.mjs";
import { benchWasi } from "./wasi.mjs";

const { values, positionals } = parseArgs({
  options: { original: { type: "string" }, paths: { type: "string" }, release: { type: "string" } },
  allowPositionals: true,
});
const SECTIONS = {
  calls: benchBoundary,
  footprint: benchFootprint,
  scaling: benchScaling,
  lanes: benchLanes,
  components: benchComponents,
  languages: benchLanguages,
  typescript: benchTypescript,
  format: benchFormat,
  javascript: benchJavaScript,
  save: benchSave,
  edits: benchEdits,
  release: (rig) => benchRelease(rig, values.release),
  processes: benchProcesses,
  wasi: benchWasi,
  lint: benchLint,
  waits: benchWaits,
  walk: benchWalk,
  fuzzy: ({ neovim }) => benchFuzzy({ neovim, pathsFile: values.paths }),
};
const NEED_PROC = ["footprint", "scaling"];

const chosen = positionals.length > 0 ? positionals : Object.keys(SECTIONS);
const unknown = chosen.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}"; choose from ${Object.keys(SECTIONS).join(", ")}.`);
  process.exit(2);
}

const rig = new Rig(findNeovim(), values.original);
try {
  const [version] = execFileSync(rig.neovim, ["--version"]).toString().split("\n");
  console.log(`${version}, Node ${process.version}, ${cpus().length} cores (${cpus()[0].model}).`);
  console.log("Times are medians, with the quartiles in brackets.");
  await rig.build();
  for (const name of chosen) {
    if (NEED_PROC.includes(name) && process.platform !== "linux")
      console.log(`\nThe section "${name}" needs Linux.`);
    else await SECTIONS[name](rig);
  }
} finally {
  rig.remove();
}
