// The properties that .editorconfig files give a file.
import { dirname } from "node:path";
import { loadBundle } from "../../config/bundles";
import { withoutBom } from "./document";
import { badConfig, type ProjectFiles } from "./files";

export interface Property {
  /** A number or a boolean where it reads as one, and else a string. */
  value: string | number | boolean;
  path: string;
  line: number | undefined;
}

export type Properties = Map<string, Property>;

export interface EditorconfigSection {
  name: string;
  matches(path: string): boolean;
  properties: Properties;
  /** Each key as it was written, for a tool that departs from the specification. */
  pairs: { key: string; text: string; line: number }[];
}

export interface EditorconfigFile {
  path: string;
  root: boolean;
  sections: EditorconfigSection[];
  /** The first line that is no section, key or comment. Some tools pass over such a line, and some stop. */
  badLine?: number;
}

/** The specification defines these, and their values have no case. */
const STANDARD =
  /^(indent_(style|size)|tab_width|end_of_line|charset|trim_trailing_whitespace|insert_final_newline)$/;

function valueFrom(key: string, text: string): Property["value"] {
  const word = STANDARD.test(key) ? text.toLowerCase() : text;
  if (word === "true" || word === "false") return word === "true";
  return /^\d+$/.test(word) ? Number(word) : word;
}

/** Only the globs are the library's. Its parser silently drops the rest of a file at a line that it dislikes. */
function matcherOf(glob: string, folder: string): (path: string) => boolean {
  let match: ((path: string) => object) | undefined;
  return (path) => {
    if (glob === "*") return true;
    match ??= loadBundle<typeof import("editorconfig")>("editorconfig.js").matcher(
      { root: folder },
      Buffer.from(`[${glob}]\nfound = true\n`),
    );
    return "found" in match(path);
  };
}

export function parseEditorconfig(source: string, path: string): EditorconfigFile {
  const file: EditorconfigFile = { path, root: false, sections: [] };
  for (const [index, whole] of withoutBom(source).split("\n").entries()) {
    const [content, line] = [whole.trim(), index + 1];
    if (/^([#;]|$)/.test(content)) continue;
    const name = /^\[(.+)\]\s*([#;][^\]]*)?$/.exec(content)?.[1];
    const at = content.includes("=") ? content.indexOf("=") : content.indexOf(":");
    const [key, text] = [content.slice(0, at).trim().toLowerCase(), content.slice(at + 1).trim()];
    const section = file.sections.at(-1);
    if (name)
      file.sections.push({ name, matches: matcherOf(name, dirname(path)), properties: new Map(), pairs: [] });
    else if (at < 1) file.badLine ??= line;
    else if (section) {
      section.pairs.push({ key, text, line });
      section.properties.set(key, { value: valueFrom(key, text), path, line });
    } else if (key === "root") file.root = /^true(\s+[#;]|$)/i.test(text);
  }
  return file;
}

/** The files that bear on a path, the nearest first. */
export function editorconfigsAbove(
  files: ProjectFiles,
  path: string,
  parse = parseEditorconfig,
): EditorconfigFile[] {
  const found: EditorconfigFile[] = [];
  for (const place of files.above(dirname(path), [".editorconfig"])) {
    const file = files.read(place, parse) as EditorconfigFile;
    found.push(file);
    if (file.root) break;
  }
  return found;
}

/** A file's properties without those that are "unset", and with a number for `indent_size = tab` if there is one. */
export function editorconfigOf(files: ProjectFiles, path: string): Properties {
  const sections = editorconfigsAbove(files, path)
    .reverse()
    .flatMap((file) => {
      if (file.badLine) throw badConfig(file.path, file.badLine, "the line is no section, key or comment");
      return file.sections.filter((section) => section.matches(path));
    });
  const properties: Properties = new Map(sections.flatMap((section) => [...section.properties]));
  for (const [key, { value }] of properties) if (`${value}`.toLowerCase() === "unset") properties.delete(key);
  const width = properties.get("tab_width");
  if (width && properties.get("indent_size")?.value === "tab") properties.set("indent_size", width);
  return properties;
}
