// A project's own words, in the file that harper's language server reads too.
import { dirname } from "node:path";
import type { Answer, Question } from "./reader";

const wordsIn = (text: string) => text.split("\n").flatMap((line) => line.trim() || []);

export function readHarper({ files, path }: Question): Answer {
  const [file] = files.above(dirname(path), [".harper-dictionary.txt"]);
  return file
    ? { project: { words: files.read(file, wordsIn) }, notes: [`it accepts the words of ${file}`] }
    : {};
}
