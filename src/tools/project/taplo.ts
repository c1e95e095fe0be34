// taplo.toml, whose rules give some files other settings.
import { parse, TomlError } from "smol-toml";
import { Failure } from "../../faults/failure";
import { type Keys, tomlProblem, withoutBom } from "./document";
import { leavesOut } from "./ignore";
import type { Answer, Question } from "./reader";
import { configOf, listMatches } from "./rules";
import { Settings } from "./settings";

/** The taplo command refuses a text with a syntax error. Its package goes on, and may move the broken line. */
function checkSyntax(text: string): void {
  try {
    parse(withoutBom(text), { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new Failure({
      code: "syntax",
      cause: `line ${error.line}, column ${error.column}: ${tomlProblem(error)}`,
    });
  }
}

export function readTaplo(question: Question): Answer {
  const { path, text, entry, embedded, installed } = question;
  const document = configOf(question);
  const lists = (keys: Keys) => document && listMatches(document, keys, [path]);
  const leavingKey = (at: Keys) =>
    lists([...at, "include"]) === false ? "include" : lists([...at, "exclude"]) && "exclude";
  const key = !embedded && leavingKey([]);
  if (document && key)
    return { chosenBy: document.path, ignored: leavesOut(document.path, document.lineOf([key])) };
  if (!installed) return { chosenBy: document?.path };
  checkSyntax(text);
  if (!document) return {};

  const settings = new Settings();
  settings.takeTable(document, ["formatting"], entry.project?.options);
  for (const index of [document.value.rule ?? []].flat().keys()) {
    const rule = ["rule", index];
    if (!document.get([...rule, "formatting"]) || leavingKey(rule)) continue;
    const keys = document.strings([...rule, "keys"]);
    if (!keys) settings.takeTable(document, [...rule, "formatting"], entry.project?.options);
    // A rule cannot touch a text that lacks the words of its keys.
    else if (keys.some((pattern) => pattern.split(/[.*?[\]"']+/).every((word) => text.includes(word))))
      throw document.refuse([...rule, "keys"], 'this build of taplo cannot format by a rule with "keys"');
  }
  return { ...settings.answer, chosenBy: document.path };
}
