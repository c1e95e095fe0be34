// The lockfile's text, whose format is in docs/packages.md. lua/wasm_nvim/packages/lockfile.lua reads it at start-up.
import { readFileSync } from "node:fs";
import { isRecord } from "../codecs/json";
import { sha256 } from "../codecs/sha256";
import { codeOf, messageOf } from "../faults/errors";
import { Failure } from "../faults/failure";

export interface Dependency {
  package: string;
  version: string;
  archive: string;
}

/** By their folders below the package's node_modules/. */
export type Dependencies = Record<string, Dependency>;

/** How a package was added, which has no bearing on its files. */
export interface Notes {
  /** The bare name whose catalog entry chose the version. */
  catalog?: string;
  by_command?: boolean;
  filetypes?: string[];
}

export interface Pin extends Notes {
  src: string;
  version?: string;
  /** The SHA-256 of npm's tarball. */
  archive?: string;
  file: string;
  sha256: string;
  /** The `treeOf` a package that has dependencies. */
  tree?: string;
  dependencies?: Dependencies;
}

export type Pins = Map<string, Pin>;

/** Format 2 adds dependencies. It is written only where there are some, as an older release refuses it. */
const NEWEST_FORMAT = 2;
const FIELDS = [
  "src",
  "version",
  "archive",
  "file",
  "sha256",
  "catalog",
  "by_command",
  "filetypes",
  "tree",
  "dependencies",
] as const;

const NPM_NAME = String.raw`(@[\w~-][\w.~-]*/[\w~-][\w.~-]*|\w[\w.~-]*)`;
const matches = (pattern: RegExp) => (value: unknown) => typeof value === "string" && pattern.test(value);
const isDigest = matches(/^[0-9a-f]{64}$/);
export const isVersion = matches(/^\d[\w.+-]*$/);
export const isNpmName = matches(new RegExp(`^${NPM_NAME}$`));
export const isDependencyPath = matches(new RegExp(`^${NPM_NAME}(/node_modules/${NPM_NAME})*$`));

const byBytes = (a: string, b: string) => Buffer.compare(Buffer.from(a), Buffer.from(b));

function dependencyLines(dependencies: Dependencies): string[] {
  return Object.entries(dependencies)
    .map(([path, { package: name, version, archive }]) => {
      return `"${path}": { "package": "${name}", "version": "${version}", "archive": "${archive}" }`;
    })
    .sort(byBytes);
}

/** One digest of all the archives of a package. It names the package's folder. */
export function treeOf(archive: string, dependencies: Dependencies): string {
  const lines = Object.entries(dependencies).map(([path, dependency]) => `${path} ${dependency.archive}`);
  return sha256(Buffer.from([archive, ...lines.sort(byBytes)].join("\n")));
}

function areDependencies(value: unknown): value is Dependencies {
  const isWhole = (each: unknown) =>
    isRecord(each) && isNpmName(each.package) && isVersion(each.version) && isDigest(each.archive);
  return (
    isRecord(value) && Object.entries(value).every(([path, each]) => isDependencyPath(path) && isWhole(each))
  );
}

function wrongField(name: string, pin: unknown): string | undefined {
  if (Buffer.byteLength(name) > 80 || !/^[^\p{Cc}/\\]+$/u.test(name)) return "name";
  if (!isRecord(pin) || !matches(/^(npm:|https?:\/\/)./)(pin.src)) return "src";
  const onNpm = (pin.src as string).startsWith("npm:");
  if (!isDigest(pin.sha256)) return "sha256";
  if (typeof pin.file !== "string" || /[/\\]\.\.[/\\]/.test(`/${pin.file}`)) return "file";
  if (!isDigest(pin.archive) && (onNpm || pin.archive !== undefined)) return "archive";
  if (onNpm && !isVersion(pin.version)) return "version";
  if (pin.dependencies === undefined && pin.tree === undefined) return undefined;
  if (!onNpm || !areDependencies(pin.dependencies)) return "list of dependencies";
  return pin.tree === treeOf(pin.archive as string, pin.dependencies) ? undefined : "tree";
}

const RESTORE = "restore it from version control";

/** It refuses rather than guesses, so a lockfile that cannot be read is never written over. */
export function readLockfile(path: string): { pins: Pins; crlf: boolean } {
  const refusal = (cause: string, hint?: string) =>
    new Failure({ code: "lockfile", subject: path, cause, hint });
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return { pins: new Map(), crlf: false };
    throw refusal(`it cannot be read (${messageOf(error)})`);
  }
  if (["fffe", "feff"].includes(bytes.toString("hex", 0, 2)))
    throw refusal("it is saved as UTF-16", "open it, and save it with :write ++enc=utf-8");
  const text = new TextDecoder().decode(bytes);
  if (text.trim() === "") throw refusal("it is empty", `${RESTORE}, or delete it to pin every package anew`);

  let lock: unknown;
  try {
    lock = JSON.parse(text);
  } catch (error) {
    const line = text.split("\n").findIndex((each) => /^(<{7}|={7}|>{7})/.test(each)) + 1;
    throw line > 0
      ? refusal(
          `it has merge markers from line ${line} on`,
          "resolve the conflict by keeping one side of each",
        )
      : refusal(`it is not valid JSON (${messageOf(error)})`, `repair it, or ${RESTORE}`);
  }
  const { format, packages } = isRecord(lock) ? lock : ({} as Record<string, unknown>);
  if (typeof format === "number" && format > NEWEST_FORMAT)
    throw refusal(`it has the newer format ${format}`, "update wasm_nvim");
  const isEmptyList = Array.isArray(packages) && packages.length === 0;
  if ((format !== 1 && format !== 2) || !(isRecord(packages) || isEmptyList))
    throw refusal('it lacks "format": 1 or "packages"', RESTORE);

  const entries = Object.entries(packages as object);
  for (const [name, pin] of entries) {
    const field = wrongField(name, pin);
    if (field)
      throw refusal(
        `the ${field} of ${JSON.stringify(name)} is missing or wrong`,
        "repair that entry, or remove it to install the package anew",
      );
  }
  return { pins: new Map(entries), crlf: text.includes("\r\n") };
}

const block = (lines: string[], indent: string) =>
  `{${lines.map((line) => `\n${indent}  ${line}`).join(",")}\n${indent}}`;

/** Two pins are the same if this is. */
export function formatPin(pin: Pin): string {
  const lines = FIELDS.filter((field) => pin[field] !== undefined).map((field) => {
    const value =
      field === "dependencies"
        ? block(dependencyLines(pin[field] ?? {}), "      ")
        : JSON.stringify(pin[field]);
    return `"${field}": ${value}`;
  });
  return block(lines, "    ");
}

/** Sorted, with a field to a line, so that git can merge the changes of two packages. */
export function formatLockfile(pins: Pins): string {
  const format = [...pins.values()].some((pin) => pin.dependencies) ? 2 : 1;
  const entries = [...pins].map(([name, pin]) => `${JSON.stringify(name)}: ${formatPin(pin)}`).sort(byBytes);
  return `${block([`"format": ${format}`, `"packages": ${block(entries, "  ")}`], "")}\n`;
}
