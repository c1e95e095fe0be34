// The formatters that a project uses for a file, and that the editor does not have.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { bundlePath } from "../abi/bundles";
import type { FailureData } from "../faults/failure";
import { askAbout, type Step, type Work } from "./consult";
import type { Entry } from "./entry";
import type { File } from "./file";
import FOREIGN from "./foreign.json";
import { parseToml } from "./project/document";
import { parseEditorconfig } from "./project/editorconfig";

export interface Absent {
  chosenBy: string;
  /** Why the file is then left alone. */
  skipped: FailureData;
}

let catalog: [string, Entry][] | undefined;

/** Of several packages that hold one tool, the one with the tool's own name comes first. */
function formatters(): [string, Entry][] {
  catalog ??= Object.entries(
    JSON.parse(readFileSync(bundlePath("catalog.json"), "utf8")) as Record<string, Entry>,
  )
    .filter(([, entry]) => entry.format !== false)
    .sort(([a, first], [b, second]) => Number(b === second.tool) - Number(a === first.tool));
  return catalog;
}

function missing(name: string, chosenBy: string, state: string, hint: string): Absent {
  const cause = `${chosenBy} says that this project formats with ${name}, which ${state}, so the file is left alone`;
  return { chosenBy, skipped: { code: "missing", subject: "format", cause, hint } };
}

/** Those that no package holds. Their projects must not be reformatted by another tool either. */
function foreign(work: Work, file: File, folder: string): Absent[] {
  return FOREIGN.filter(({ filetypes }) => file.match(filetypes)).flatMap(
    ({ tool, files, table, properties }) => {
      const isItsOwn = (path: string) =>
        properties
          ? work.files
              .read(path, parseEditorconfig)
              ?.sections.some(
                (it) => properties.some((key) => it.properties.has(key)) && it.matches(`${file.path}`),
              )
          : !table || work.files.read(path, parseToml)?.get(table.split(".")) !== undefined;
      const chosenBy = [...work.files.above(folder, files)].find(isItsOwn);
      const hint = "run that tool natively, or name another, as in :Wasm format {name}";
      return chosenBy ? missing(tool, chosenBy, "has no wasm build", hint) : [];
    },
  );
}

/** @param fitting the installed formatters that take this file */
export async function absentTools(work: Work, file: File, text: string, fitting: Step[]): Promise<Absent[]> {
  if (!file.path) return [];
  const present = fitting.filter(({ answer }) => answer.chosenBy).map(({ tool }) => tool.entry.tool);
  const found = foreign(work, file, dirname(file.path));
  for (const [name, entry] of formatters()) {
    if (!file.match(entry.filetypes) || present.includes(entry.tool)) continue;
    const topic = { entry, files: work.files, purpose: "format" as const, text };
    const { chosenBy, claim, ignored } = (await askAbout(work, file, topic)).answer;
    if (!chosenBy || claim === 0) continue;
    const own = (await work.tools()).find((tool) => tool.entry.package === entry.package);
    if (ignored) found.push({ chosenBy, skipped: { code: "ignored", subject: name, cause: ignored } });
    else if (own)
      found.push(
        missing(own.name, chosenBy, "is set not to format it", "see its format and filetypes options"),
      );
    else
      found.push(
        missing(
          name,
          chosenBy,
          "is not installed",
          `add it with require("wasm_nvim.pack").add({ "${name}" })`,
        ),
      );
  }
  return found;
}
