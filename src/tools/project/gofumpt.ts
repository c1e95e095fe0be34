// The gofumpt command takes its settings from go.mod. Its package is a dprint plugin, which cannot read that file.
import { dirname } from "node:path";
import { withoutBom } from "./document";
import { readDprint } from "./dprint";
import { leavesOut, pathWithin } from "./ignore";
import type { Answer, Question } from "./reader";

const DIRECTIVE = /^[ \t]*(module|go|ignore)\b[ \t]*(?:\(([^)]*)\)|(.*))/gm;
const GENERATED = /^\/\/ Code generated .* DO NOT EDIT\.$/m;

/** The words after each directive, which may stand in a block. */
function parseGoMod(text: string): Record<string, string[]> {
  const directives: Record<string, string[]> = {};
  const bare = withoutBom(text).replace(/\/\/.*/g, "");
  for (const [, name = "", block, line] of bare.matchAll(DIRECTIVE))
    directives[name] = [...(directives[name] ?? []), ...((block ?? line)?.match(/[^\s"`]+/g) ?? [])];
  return directives;
}

/** A folder that starts with "./" lies at the module's top, and any other at any depth. */
function isWithin(inside: string, folder: string): boolean {
  const wanted = `/${folder.replace(/^\.\/|\/$/g, "")}/`;
  return folder.startsWith("./") ? `/${inside}`.startsWith(wanted) : `/${inside}`.includes(wanted);
}

function exclusion({ path, text }: Question, goMod: string, folders: string[]): string | undefined {
  const inside = pathWithin(dirname(goMod), path) ?? "";
  if (folders.some((folder) => isWithin(inside, folder))) return leavesOut(goMod);
  const skipped = ["vendor", "testdata"].find((folder) => isWithin(inside, folder));
  if (skipped) return leavesOut(`gofumpt's rule for ${skipped}`);
  const head = text.slice(0, Math.max(0, text.search(/^package\s/m)));
  return GENERATED.test(head) ? leavesOut("gofumpt's rule for generated code") : undefined;
}

export async function readGofumpt(question: Question): Promise<Answer> {
  const { files, path, embedded } = question;
  const answer = await readDprint(question);
  const [goMod] = answer.files ? [] : files.above(dirname(path), ["go.mod"]);
  if (!goMod) return answer;
  // Go assumes this version where go.mod names none.
  const { module = [], go = ["1.16"], ignore = [] } = files.read(goMod, parseGoMod) ?? {};
  // Without `files`, the spec's own settings still count.
  return {
    ...answer,
    config: { langVersion: `go${go[0]}`, modulePath: module[0] ?? "" },
    sources: { langVersion: goMod, modulePath: goMod },
    notes: [`its Go version and module path come from ${goMod}`],
    ignored: embedded ? undefined : exclusion(question, goMod, ignore),
  };
}
