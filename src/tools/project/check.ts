// Checks the `project` of a spec, which a user wrote.
import { isRecord } from "../../codecs/json";
import { Failure } from "../../faults/failure";
import type { ProjectRules } from "../entry";
import { PARSERS } from "./document";
import { READERS } from "./readers";
import { TYPES } from "./settings";

type Check = (value: unknown, name: string) => void;

function refuse(cause: string): never {
  throw new Failure({ code: "config", cause, hint: 'docs/tools.md lists the keys of a spec\'s "project"' });
}

const must =
  (words: string, test: (value: unknown) => boolean): Check =>
  (value, name) => {
    if (!test(value)) refuse(`"${name}" must be ${words}, not ${JSON.stringify(value)}`);
  };

const isText = (value: unknown) => typeof value === "string" && value !== "";
const text = must("a string", isText);
const names = must("a list of names", (value) => Array.isArray(value) && value.every(isText));
const keyOf = (table: object) =>
  must(
    `one of ${Object.keys(table).join(", ")}`,
    (value) => isText(value) && Object.hasOwn(table, value as string),
  );
/** Lua's empty table arrives as a list. */
const table = must(
  "a table of keys and values",
  (value) => isRecord(value) || (Array.isArray(value) && !value.length),
);

const fields =
  (checks: Record<string, Check>): Check =>
  (value, name) => {
    table(value, name);
    for (const [key, item] of Object.entries(value as object)) {
      if (!Object.hasOwn(checks, key))
        refuse(`"${key}" is no key of "${name}", which takes ${Object.keys(checks).join(", ")}`);
      checks[key]?.(item, `${name}.${key}`);
    }
  };

const mapping = fields({
  to: text,
  type: keyOf(TYPES),
  values: must("a list or a table", (value) => typeof value === "object" && value !== null),
});

const options: Check = (value, name) => {
  table(value, name);
  for (const [key, rule] of Object.entries(value as object))
    if (rule !== false) mapping(rule, `${name}.${key}`);
};

const CHECKS: Record<keyof ProjectRules, Check> = {
  reader: keyOf(READERS),
  files: names,
  syntax: keyOf(PARSERS),
  section: text,
  options,
  includes: text,
  excludes: text,
  editorconfig: options,
  ignore: names,
  extensions: names,
  names,
  plugin: text,
};

export function checkRules(rules: unknown): void {
  fields(CHECKS)(rules, "project");
}
