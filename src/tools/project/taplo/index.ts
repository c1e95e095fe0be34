// taplo.toml, whose rules give some files, and some keys, other settings.
import { parse, TomlError } from "smol-toml";
import type { Options } from "../../../abi/tool";
import { Failure } from "../../../faults/failure";
import { type Document, type Keys, tomlProblem, withoutBom } from "../document";
import { leavesOut } from "../ignore";
import type { Answer, Question } from "../reader";
import { configOf, listMatches } from "../rules";
import { Settings } from "../settings";
import { formatInScopes, type Scope } from "./scopes";

const KEYS = ["include", "exclude", "schema", "formatting"];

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

/** For one unknown key, the command warns and then drops the whole config, which no project can have meant. */
function checkKeys(document: Document, table: Keys, known: string[]): void {
  const other = Object.keys(document.get(table) ?? {}).find((key) => !known.includes(key));
  if (other) throw document.refuse([...table, other], `"${other}" is not a key that taplo knows`);
}

/** The key that makes `taplo format` pass the file over, if one does. */
function leavingKey(document: Document, table: Keys, path: string): string | undefined {
  const lists = (key: string, crossing: boolean) =>
    listMatches(document, [...table, key], [path], { crossing, tidy: false });
  // The command looks for its files with the globs of the top "include", where a "*" stays in one folder.
  if (lists("include", table.length > 0) === false) return "include";
  return lists("exclude", true) ? "exclude" : undefined;
}

function settingsOf(document: Document, { path, entry }: Question): { answer: Answer; scopes: Scope[] } {
  const [settings, scopes] = [new Settings(), [] as Scope[]];
  checkKeys(document, [], [...KEYS, "rule", "plugins"]);
  settings.takeTable(document, ["formatting"], entry.project?.options);
  for (const index of [document.value.rule ?? []].flat().keys()) {
    const rule = ["rule", index];
    checkKeys(document, rule, [...KEYS, "name", "keys"]);
    if (leavingKey(document, rule, path)) continue;
    const patterns = document.strings([...rule, "keys"]);
    const own = patterns ? new Settings() : settings;
    own.takeTable(document, [...rule, "formatting"], entry.project?.options);
    const config = own.answer.config ?? {};
    const refuse = (cause: string) =>
      document.refuse([...rule, "keys"], `this build of taplo cannot follow the rule, as ${cause}`);
    if (Object.keys(config)[0])
      scopes.push(...(patterns ?? []).map((pattern) => ({ pattern, config, refuse })));
  }
  return { answer: settings.answer, scopes };
}

export function readTaplo(question: Question): Answer {
  const { path, embedded, installed } = question;
  const document = configOf(question);
  const chosenBy = document?.path;
  if (document && !embedded) {
    const isOther = !document.get(["include"]) && !path.endsWith(".toml");
    const key = isOther ? "include" : leavingKey(document, [], path);
    if (key) return { chosenBy, ignored: leavesOut(document.path, document.lineOf([key])) };
  }
  if (!installed) return { chosenBy };

  const { answer = {}, scopes = [] } = document ? settingsOf(document, question) : {};
  return {
    ...answer,
    chosenBy,
    async drive(text, format) {
      checkSyntax(text);
      // The command drops all white space at the end, where the package drops only one line break.
      const source = text.trimEnd() + /^.*\r?\n?/.exec(text.slice(text.trimEnd().length))?.[0];
      const run = (config: Options) => format(source, config);
      const formatted = await formatInScopes(source, answer.config ?? {}, scopes, run);
      return formatted.trimEnd() + (/\r?\n$/.exec(formatted)?.[0] ?? "");
    },
  };
}
