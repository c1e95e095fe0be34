// .editorconfig as shfmt reads it. It has sections for languages, such as [[bash]], and keys of its own.
import { basename, extname } from "node:path";
import { foldersUp } from "../../config/folders";
import { editorconfigsAbove, parseEditorconfig } from "./editorconfig";
import { badConfig, type ProjectFiles } from "./files";
import { leavesOut } from "./ignore";
import type { Answer, Question } from "./reader";
import { Settings } from "./settings";

const FLAGS = {
  binary_next_line: "binaryNextLine",
  switch_case_indent: "switchCaseIndent",
  space_redirects: "spaceRedirects",
  function_next_line: "funcNextLine",
  simplify: "simplify",
  minify: "minify",
};
const OWN_KEYS = [...Object.keys(FLAGS), "shell_variant", "keep_padding"];
const DIALECTS = ["bash", "posix", "sh", "mksh", "bats", "zsh"];
const SHEBANG = /^#![ \t]*\/(?:usr\/)?bin\/(?:env[ \t]+)?(sh|bash|mksh|bats|zsh)(?:\s|$)/;

/** shfmt takes a byte order mark for a part of the first line, which so means nothing to it. */
const parse = (text: string, path: string) => parseEditorconfig(text.replace(/^\uFEFF/, "#"), path);

interface Value {
  text: string;
  path: string;
  line: number;
}

/** Against the specification, a comment may follow a value, and the first of two equal keys in a section counts. */
function valuesOf(files: ProjectFiles, file: string, languages: string[]): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const { path, sections } of editorconfigsAbove(files, file, parse)) {
    for (const { name, matches, pairs } of sections.toReversed()) {
      const language = /^\[(.+)\]$/.exec(name)?.[1];
      if (language ? !languages.includes(language) : !matches(file)) continue;
      for (const { key, text, line } of pairs)
        if (!values.has(key)) values.set(key, { text: text.replace(/ [#;].*/, "").trim(), path, line });
    }
  }
  return values;
}

/** A name that ends in .sh says too little, as many such scripts are for Bash. */
function dialectOf({ path, text }: Question): string {
  const extension = extname(path).slice(1);
  if (/^\.?z(shenv|profile|shrc|login|logout)$/.test(basename(path))) return "zsh";
  if (DIALECTS.includes(extension) && extension !== "sh" && extension !== "posix") return extension;
  return SHEBANG.exec(text)?.[1] ?? "bash";
}

/** `ignore = true` counts for the folders above a file too, which shfmt then does not enter. */
function ignoring({ files, path }: Question): Value | undefined {
  const mentions = editorconfigsAbove(files, path, parse).some(({ sections }) =>
    sections.some(({ properties }) => properties.has("ignore")),
  );
  const values = mentions
    ? foldersUp(path).map((step) => valuesOf(files, step, step === path ? ["shell"] : []).get("ignore"))
    : [];
  return values.find((value) => value?.text === "true");
}

export function readShfmt(question: Question): Answer {
  const dialect = dialectOf(question);
  const languages = [
    "shell",
    ...(dialect === "bats" ? ["bash"] : ["bash", "zsh"].filter((name) => name === dialect)),
  ];
  const values = valuesOf(question.files, question.path, languages);
  const isOn = (key: string) => values.get(key)?.text === "true";
  const chosenBy = OWN_KEYS.map((key) => values.get(key)).find(Boolean)?.path;
  const ignore = question.embedded ? undefined : ignoring(question);
  if (ignore) return { chosenBy, ignored: leavesOut(ignore.path, ignore.line) };

  const padding = values.get("keep_padding");
  if (padding && isOn("keep_padding") && question.installed)
    throw badConfig(padding.path, padding.line, 'this build of shfmt lacks "keep_padding"');
  const settings = new Settings();
  const set = (name: string, value: unknown, from?: Value) =>
    from && settings.set(name, value, from.path, from.line);
  const [style, size] = [values.get("indent_style"), values.get("indent_size")];
  const width = (/^\d+$/.test(size?.text ?? "") && Number(size?.text)) || 8;
  set("indent", style?.text.toLowerCase() === "space" ? width : 0, style);
  for (const [key, name] of Object.entries(FLAGS)) set(name, isOn(key), values.get(key));
  if (isOn("minify")) set("simplify", true, values.get("minify"));

  // The package takes the dialect from the name's extension.
  const variant = [values.get("shell_variant")?.text, dialect].find((name) => DIALECTS.includes(`${name}`));
  const isOther = variant !== dialect || (dialect === "zsh" && extname(question.path) !== ".zsh");
  return {
    ...settings.answer,
    chosenBy,
    path: isOther ? `${question.path}.${variant}` : undefined,
  };
}
