// `wasm-nvim upgrade`: gives a plugin this release's SDK and build files, and keeps the author's own changes.
import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { version } from "../../package.json";
import { messageOf } from "../faults/errors";
import { isNewerRelease } from "../loader/manifest";
import { digestOf, RECORD, readRecord, recordText, type Scaffolded } from "./record";
import { filesOf, toolchainOf, withMissingKeys } from "./template";

const PACKAGE = "package.json";
/** Where `--force` puts the author's versions of the SDK's files. Inside sdk/ they would be compiled. */
const KEPT = "sdk-changes";

/** "conflict" is a changed file of the SDK, which cannot stay as it is. "keep" is any other changed file. */
type Step = "add" | "replace" | "remove" | "conflict" | "keep";

interface Change {
  path: string;
  step: Step;
  text?: string;
}

const isSdk = (path: string) => path.startsWith("sdk/");

/** A link is the author's own doing, and what it leads to is not ours to change. */
function refuseLinks(root: string, path: string): void {
  if (path === ".") return;
  refuseLinks(root, dirname(path));
  if (lstatSync(join(root, path), { throwIfNoEntry: false })?.isSymbolicLink())
    throw new Error(`Nothing was changed, as ${path} is a link. Replace it with a copy, and try again.`);
}

function stepFor(root: string, path: string, text: string | undefined, record: Scaffolded): Step | undefined {
  const earlier = record.files[path];
  if (!existsSync(join(root, path)))
    return text !== undefined && (isSdk(path) || !earlier) ? "add" : undefined;
  const [found, wanted] = [digestOf(readFileSync(join(root, path), "utf8")), text && digestOf(text)];
  if (found === wanted) return undefined;
  if (earlier?.includes(found)) return text === undefined ? "remove" : "replace";
  // The author's change stands where this release has nothing new for that file.
  if (earlier?.every((digest) => digest === wanted)) return undefined;
  if (isSdk(path)) return "conflict";
  return earlier && text !== undefined ? "keep" : undefined;
}

/** package.json is the author's, so it only gains the keys that it lacks. */
function packageChange(root: string, wanted: string, notes: string[]): Change[] {
  if (!existsSync(join(root, PACKAGE))) return [{ path: PACKAGE, step: "add", text: wanted }];
  const text = readFileSync(join(root, PACKAGE), "utf8").replace(/^\ufeff/, "");
  let own: { devDependencies?: Record<string, string> };
  try {
    own = JSON.parse(text);
  } catch (error) {
    throw new Error(`Nothing was changed, as ${PACKAGE} is not valid JSON: ${messageOf(error)}`);
  }
  const { description: _, keywords: __, ...ours } = JSON.parse(wanted);
  for (const [name, needed] of Object.entries(ours.devDependencies ?? {})) {
    const has = own.devDependencies?.[name];
    if (has && has !== needed)
      notes.push(`${PACKAGE} has ${name} ${has}, and the SDK is tested with ${needed}.`);
  }
  const merged = withMissingKeys(own, ours);
  if (JSON.stringify(merged) === JSON.stringify(own)) return [];
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? "  ";
  return [{ path: PACKAGE, step: "replace", text: `${JSON.stringify(merged, null, indent)}\n` }];
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function carryOut(root: string, { path, step, text }: Change): void {
  if (step === "conflict") {
    mkdirSync(dirname(join(root, KEPT, path)), { recursive: true });
    renameSync(join(root, path), join(root, KEPT, path));
  }
  if (step === "keep") return;
  if (text === undefined) rmSync(join(root, path), { force: true });
  else write(join(root, path), text);
}

function summary(changes: Change[]): string[] {
  const words = { add: "added", replace: "updated", remove: "removed" } as Record<Step, string>;
  const inSdk = changes.filter(({ path }) => isSdk(path)).length;
  return [
    ...(inSdk > 0 ? [`  sdk/: ${inSdk} files were added, updated or removed`] : []),
    ...changes.flatMap(({ path, step }) => {
      if (step === "conflict") return `  ${path}: your version is now ${KEPT}/${path}`;
      if (step === "keep")
        return `  ${path}: kept, as you have changed it; a new plugin has this release's version`;
      return isSdk(path) ? [] : `  ${path}: ${words[step]}`;
    }),
  ];
}

/** Gives the text to print. Without `force`, it changes nothing if the author has changed a file of the SDK. */
export function upgrade(folder: string, packageRoot: string, force = false): string {
  const root = resolve(folder);
  const record = readRecord(root);
  const { language, name, release } = record;
  if (isNewerRelease(release))
    throw new Error(
      `This plugin has the SDK of wasm_nvim ${release}, and this is ${version}. Update wasm_nvim.`,
    );
  const files = filesOf(language, name, packageRoot);
  const { source, prepare, build } = toolchainOf(language, packageRoot);
  // These are an example to start from, and have been the author's ever since.
  const isExample = (path: string) =>
    path === source || /^(src|test|doc)\/|^README\.md$|_test\.go$|^\.gitignore$/.test(path);

  const notes: string[] = [];
  const paths = Object.keys({ ...record.files, ...Object.fromEntries(files) });
  const changes = paths.flatMap((path): Change[] => {
    if (isExample(path)) return [];
    refuseLinks(root, path);
    if (path === PACKAGE) return packageChange(root, files.get(path) as string, notes);
    const step = stepFor(root, path, files.get(path), record);
    return step ? [{ path, step, text: files.get(path) }] : [];
  });
  const conflicts = changes.filter(({ step }) => step === "conflict").map(({ path }) => path);
  if (conflicts.length > 0 && !force) {
    const advice = `With --force, the upgrade goes ahead and moves your versions to ${KEPT}/.`;
    throw new Error(
      ["Nothing was changed, as you have changed these files of the SDK:", ...conflicts].join("\n  ") +
        `\n${advice}`,
    );
  }
  const taken = conflicts.find((path) => existsSync(join(root, KEPT, path)));
  if (taken)
    throw new Error(
      `Nothing was changed, as ${KEPT}/${taken} is left from an earlier upgrade. Move it away.`,
    );

  for (const change of changes) carryOut(root, change);
  // Written last, so that an upgrade which was cut short can be run again.
  write(join(root, RECORD), recordText(language, name, files));
  if (changes.length === 0)
    return [`${name} has the SDK of wasm_nvim ${version} already.`, ...notes].join("\n");
  return [
    `Upgraded ${name} to wasm_nvim ${version}:`,
    ...summary(changes),
    ...notes,
    `Set "requires" in the manifest to "${version}", and run: ${[prepare, build].filter(Boolean).join(" && ")}`,
  ].join("\n");
}
