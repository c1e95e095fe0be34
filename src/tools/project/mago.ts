// mago.toml, with the files that it extends.
import { dirname, join, resolve } from "node:path";
import { foldersUp } from "../../config/folders";
import type { Document } from "./document";
import { leavesOut } from "./ignore";
import type { Answer, Question } from "./reader";
import { configOf, listMatches, readConfig } from "./rules";
import { Settings } from "./settings";

const MOST_DEPTH = 20;
const EXCLUDES = [
  ["source", "excludes"],
  ["formatter", "excludes"],
];

/** A config after all that it extends, so that a later one wins. */
function layersOf(question: Question, document: Document, depth = 0): Document[] {
  const { files, entry } = question;
  if (depth > MOST_DEPTH) throw document.refuse(["extends"], "it extends itself");
  const extended = (document.strings(["extends"]) ?? []).flatMap((name) => {
    const place = resolve(dirname(document.path), name);
    if (!files.stat(place)) throw document.refuse(["extends"], `it extends ${place}, which does not exist`);
    const inFolder = (entry.project?.files ?? []).map((file) => join(place, file));
    const found = [place, ...inFolder].find((path) => files.isFile(path));
    return found ? layersOf(question, readConfig(question, found), depth + 1) : [];
  });
  return [...extended, document];
}

export function readMago(question: Question): Answer {
  const document = configOf(question);
  if (!document) return {};
  const layers = layersOf(question, document);
  const settings = new Settings();
  for (const layer of layers) settings.takeTable(layer, ["formatter"], question.entry.project?.options);

  // The package formats for the newest PHP, which no longer needs the parentheses of (new A())->b().
  const versioned = layers.findLast((layer) => layer.get(["php-version"]));
  if (versioned && `${versioned.get(["php-version"])}`.localeCompare("8.4", "en", { numeric: true }) < 0)
    settings.set(
      "parentheses-around-new-in-member-access",
      true,
      versioned.path,
      versioned.lineOf(["php-version"]),
    );

  const steps = question.embedded ? [] : foldersUp(question.path);
  const [ignored] = layers.flatMap((layer) =>
    EXCLUDES.filter((keys) => listMatches(layer, keys, steps, { base: dirname(document.path) })).map((keys) =>
      leavesOut(layer.path, layer.lineOf(keys)),
    ),
  );
  const version = document.get(["version"]);
  return {
    ...settings.answer,
    files: layers.map(({ path }) => path).reverse(),
    chosenBy: document.path,
    ignored,
    pinned:
      typeof version === "string" && /^\d+\.\d+\.\d/.test(version)
        ? { version, file: document.path }
        : undefined,
  };
}
