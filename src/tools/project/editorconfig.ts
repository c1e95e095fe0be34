// The properties that .editorconfig files give a file.
import { dirname, sep } from "node:path";
import type { Cache, ProcessedFileConfig } from "editorconfig";
import { loadBundle } from "../../abi/bundles";
import { messageOf } from "../../faults/errors";
import { withoutBom } from "./document";
import { badConfig, type ProjectFiles } from "./files";

export interface Property {
  /** A number or a boolean where it reads as one, and else a string. */
  value: string | number | boolean;
  path: string;
  line: number | undefined;
}

export type Properties = Map<string, Property>;

export interface EditorconfigFile {
  root: boolean;
  sections: { name: string; matches(path: string): boolean; properties: Properties }[];
}

export function parseEditorconfig(source: string, path: string): EditorconfigFile {
  const library = loadBundle<typeof import("editorconfig")>("editorconfig.js");
  const text = withoutBom(source);
  // The library's cache is the one way to its sections, which it would otherwise merge for a single file.
  const cache: Cache = new Map();
  try {
    library.parseFromFilesSync(path, [{ name: path, contents: Buffer.from(text) }], { cache });
  } catch (error) {
    throw badConfig(path, undefined, `it is not a valid .editorconfig (${messageOf(error)})`);
  }
  const [preamble, ...sections] = (cache.get(path) as ProcessedFileConfig).config;
  const lines = keyLines(text);
  return {
    root: `${preamble?.[1].root}`.toLowerCase() === "true",
    sections: sections.map(([name, values, glob], index) => ({
      name: name ?? "",
      matches: (file) => glob?.match(file.replaceAll(sep, "/")) === true,
      properties: new Map(
        Object.entries(values).map(([key, value]) => [
          key,
          { value: value as Property["value"], path, line: lines[index]?.get(key) },
        ]),
      ),
    })),
  };
}

/** For each section, the line of each of its keys. */
function keyLines(text: string): Map<string, number>[] {
  const sections: Map<string, number>[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    if (line.trimStart().startsWith("[")) sections.push(new Map());
    else sections.at(-1)?.set((line.split("=")[0] as string).trim().toLowerCase(), index + 1);
  }
  return sections;
}

/** The files that bear on a path, the nearest first. */
export function editorconfigsAbove(files: ProjectFiles, path: string): EditorconfigFile[] {
  const found: EditorconfigFile[] = [];
  for (const place of files.above(dirname(path), [".editorconfig"])) {
    const file = files.read(place, parseEditorconfig) as EditorconfigFile;
    found.push(file);
    if (file.root) break;
  }
  return found;
}

/** A file's properties by the specification: without those that are "unset", and with the widths filled in. */
export function editorconfigOf(files: ProjectFiles, path: string): Properties {
  const sections = editorconfigsAbove(files, path)
    .reverse()
    .flatMap((file) => file.sections.filter((section) => section.matches(path)));
  const properties: Properties = new Map(sections.flatMap((section) => [...section.properties]));
  for (const [key, { value }] of properties) if (`${value}`.toLowerCase() === "unset") properties.delete(key);

  const [style, size, width] = ["indent_style", "indent_size", "tab_width"].map((key) => properties.get(key));
  if (size && size.value !== "tab") properties.set("tab_width", width ?? size);
  else if (size && width) properties.set("indent_size", width);
  else if (!size && style?.value === "tab") properties.set("indent_size", width ?? style);
  return properties;
}
