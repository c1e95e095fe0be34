// The words that the user has added to a tool's dictionary. Each tool has a file of its own, which a user may edit:
// a first line that gives the format's version, and then one word to a line.
import { appendFileSync, existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type { Installed } from "./installed";
import { badConfig, ProjectFiles } from "./project/files";

const HEADER = "# wasm_nvim dictionary, format ";
const FORMAT = 1;

function parse(text: string, path: string): string[] {
  const lines = text.split("\n").map((line) => line.trim());
  const format = lines[0]?.startsWith(HEADER) ? Number(lines[0].slice(HEADER.length)) : FORMAT;
  if (format !== FORMAT) throw badConfig(path, 1, `it has the format ${format}`, "update wasm_nvim");
  return lines.filter((line) => line && !line.startsWith(HEADER));
}

export const wordsOf = ({ dictionary }: Installed) => new ProjectFiles().read(dictionary, parse);

/** One append, so two editors need no lock. It starts a line, as an edited file may lack its last newline. */
export function addWord(tool: Installed, word: string): void {
  const { dictionary } = tool;
  if (/[\r\n]/.test(word) || wordsOf(tool)?.includes(word)) return;
  mkdirSync(dirname(dictionary), { recursive: true });
  appendFileSync(dictionary, `${existsSync(dictionary) ? "" : HEADER + FORMAT}\n${word}`);
}
