// Ruff's rules, and the selectors by which a config names them. scripts/ruff-rules.mjs writes rules.json.
import type { Options } from "../../../abi/tool";
import RULES from "./rules.json";

type Fact = "default" | "safe" | "comments" | "shown";

const factsOf = (code: string) => (RULES as Record<string, string>)[code]?.split(" ") ?? [];

export const nameOf = (code: string): string | undefined => factsOf(code)[0];
export const has = (code: string, fact: Fact): boolean => factsOf(code).includes(fact, 1);

/** The former names that ruff still takes. */
const RENAMED: [RegExp, string][] = [
  [/^(TCH|TYP)/, "TC"],
  [/^TRIO1?/, "ASYNC1"],
  [/^U(?=\d|$)/, "UP"],
  [/^R(?=\d|$)/, "RET"],
  [/^PDV/, "PD"],
  [/^(C9|T1|T2)$/, "$10"],
  [/^TRY200$/, "B904"],
  [/^TRY302$/, "TRY203"],
  [/^PGH001$/, "S307"],
  [/^PGH002$/, "G010"],
  [/^PLR1701$/, "SIM101"],
  [/^RUF025$/, "C420"],
  [/^RUF035$/, "S704"],
];

const normalised = new Map<string, string>();

/** A selector as a code or the start of one. Preview mode takes a rule's name too. */
function prefixOf(selector: string): string {
  let prefix = normalised.get(selector);
  if (prefix === undefined) {
    prefix = selector.includes("-")
      ? (Object.keys(RULES).find((code) => nameOf(code) === selector) ?? selector)
      : RENAMED.reduce((text, [old, now]) => text.replace(old, now), selector);
    normalised.set(selector, prefix);
  }
  return prefix;
}

/** Whether a selector takes in a code, or all of another selector: "E" has E501, but not ERA001. */
export function covers(selector: string, other: string): boolean {
  const [outer, inner] = [prefixOf(selector), prefixOf(other)];
  if (outer === "ALL") return true;
  return inner.startsWith(outer) && (outer === "PL" || !/^[A-Z]/.test(inner.slice(outer.length)));
}

/** What the most specific selector that has a code says of it. Between equals, `off` wins. */
export function verdict(code: string, on: string[], off: string[]): boolean | undefined {
  const rank = (selector: string) => (selector === "ALL" ? 0 : prefixOf(selector).length);
  const best = (list: string[]) => Math.max(-1, ...list.filter((each) => covers(each, code)).map(rank));
  const [yes, no] = [best(on), best(off)];
  return yes < 0 && no < 0 ? undefined : yes > no;
}

/** The items of these lists of a table. */
export const listed = (table: Options, ...keys: string[]) =>
  keys.flatMap((key) => table[key] ?? []) as string[];

/**
 * Whether a config's `lint` table has a rule run on the file.
 * @param defaults the selection of the installed version, where that is known
 */
export function isSelected(lint: Options, code: string, defaults?: string[]): boolean {
  const ignoredHere = listed((lint["per-file-ignores"] ?? {}) as Options, "*");
  if (ignoredHere.some((selector) => covers(selector, code))) return false;
  const said = verdict(
    code,
    listed(lint, "select", "extend-select"),
    listed(lint, "ignore", "extend-ignore"),
  );
  if (said !== undefined || lint.select !== undefined) return said === true;
  return defaults ? defaults.some((selector) => covers(selector, code)) : has(code, "default");
}

/** These depend on where a module lies, or on other files, in ways that cannot be told to ruff's wasm. */
export const LEFT_OUT = ["A005", "PLC2701", "PLW0406", "RUF067"];

/** Ruff does not run these on a stub, or runs them differently, and its wasm takes every text for a module. */
export const NOT_IN_STUBS =
  `B006 B027 B903 D1 D418 E301 E302 E303 E305 E306 E741 F405 F811 F821 FA FBT FURB189 I002 N805 PIE790 PIE796
  PLC0414 PLR0904 PLR0913 PLR0917 PLW1641 PLW3201 Q001 Q002 RUF066 RUF100 S4 SLOT TC TID254 TID255`.split(
    /\s+/,
  );
