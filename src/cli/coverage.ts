// Whether the permissions that a module's manifest declares cover what it does.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { covers, type Level, levelOf } from "../config/levels";
import type { Permissions } from "../loader/grants";
import type { Program } from "../loader/program";
import type { Toolchain } from "./template";

const NEEDS = { http: "make requests", exec: "run programs", net: "open connections" };
const COMMENT = /^\s*(\/\/|\/?\*|#)/;

interface Line {
  place: string;
  text: string;
}

/** The lines of the author's own code, less comments and tests. */
function linesOf(root: string, { source }: Toolchain): Line[] {
  const folder = dirname(source);
  return (readdirSync(join(root, folder), { recursive: true }) as string[])
    .map((name) => join(folder, name).replaceAll("\\", "/"))
    .filter((path) => extname(path) === extname(source) && !/^sdk\/|[._]test\.\w+$/.test(path))
    .flatMap((path) =>
      readFileSync(join(root, path), "utf8")
        .split("\n")
        .map((text, index) => ({ place: `${path}:${index + 1}`, text })),
    )
    .filter(({ text }) => !COMMENT.test(text));
}

/** Each use of the editor, with the permission that it needs. */
function editorUses(program: Program, lines: Line[]): [what: string, level: Level][] {
  // A component imports the whole API whatever it uses, so only its source tells.
  if (program.root.file.component)
    return lines.flatMap(({ place, text }) =>
      [...text.matchAll(/(?<![\w.])nvim\.(?:queue\.)?([a-z_\d]+)\(/g)].map(([, name]): [string, Level] => [
        `nvim_${name} (${place})`,
        levelOf(`nvim_${name}`),
      ]),
    );
  return [...program.root.bindings].flatMap(([{ name }, binding]): [string, Level][] =>
    binding.from === "host" && binding.offer.level ? [[name, binding.offer.level]] : [],
  );
}

/** Each thing that the module does and has not declared, in words. */
export function uncovered(
  program: Program,
  declared: Permissions,
  root: string,
  toolchain: Toolchain,
): string[] {
  const lines = linesOf(root, toolchain);
  const { editor = "none" } = declared;
  const problems = editorUses(program, lines)
    .filter(([, level]) => !covers(editor, level))
    .map(
      ([what, level]) =>
        `It uses ${what}, which needs editor = "${level}", and its manifest declares "${editor}".`,
    );
  const imports = program.root.file.component ? [] : program.root.file.binary.imports;
  for (const kind of Object.keys(NEEDS) as (keyof typeof NEEDS)[]) {
    const pattern = new RegExp(toolchain.uses[kind]);
    const imported = imports.some(({ module, name }) => module === "host" && name === kind);
    const place = lines.find(({ text }) => pattern.test(text))?.place ?? (imported && `its import ${kind}`);
    if (place && declared[kind] === undefined)
      problems.push(
        `It can ${NEEDS[kind]} (${place}), and its manifest declares no "${kind}" permission. Declare an empty one if the user is to choose.`,
      );
  }
  return problems;
}
