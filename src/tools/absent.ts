// The formatters that a project uses for a file, and that the editor does not have.
import { readFileSync } from "node:fs";
import { bundlePath } from "../config/bundles";
import type { FailureData } from "../faults/failure";
import { askAbout, type Step, type Work } from "./consult";
import type { Entry } from "./entry";
import type { File } from "./file";
import { foreignFormatters } from "./project/foreign";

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

function foreign(work: Work, file: File, path: string): Absent[] {
  const hint = "run that tool natively, or name another, as in :Wasm format {name}";
  return foreignFormatters(work.files, path, (filetypes) => file.match(filetypes) > 0).map(
    ({ tool, chosenBy }) => missing(tool, chosenBy, "has no wasm build", hint),
  );
}

/** @param fitting the installed formatters that take this file */
export async function absentTools(work: Work, file: File, text: string, fitting: Step[]): Promise<Absent[]> {
  if (!file.path) return [];
  const present = fitting.filter(({ answer }) => answer.chosenBy).map(({ tool }) => tool.entry.tool);
  const found = foreign(work, file, file.path);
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
