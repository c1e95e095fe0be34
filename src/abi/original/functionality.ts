import type { Codec } from "../../codecs/codec";
import { isRecord, parseJson } from "../../codecs/json";
import type { GuestFunction } from "../abi";

export type Entry = Omit<GuestFunction, "call"> & { deinit?: boolean };

const EXAMPLE = '{"name":"hi","params":"void","returns":"void"}';
const FORMS: unknown[] = ["json", "bytes", "lines"];

function codecOf(entry: Record<string, unknown>, key: "params" | "returns"): Codec {
  const where = `functionality: "${entry.name}"`;
  if (typeof entry[key] !== "string") throw new Error(`${where} needs a string "${key}", as in ${EXAMPLE}`);
  const form = entry[`${key}_as`] ?? "json";
  if (!FORMS.includes(form)) {
    throw new Error(`${where} has the ${key}_as ${JSON.stringify(form)}; use "json", "bytes" or "lines"`);
  }
  return entry[key] === "void" ? "void" : (form as Codec);
}

/** Checks and reads what a module's `functionality` returned. */
export function parseFunctionality(json: Buffer): Entry[] {
  const list = parseJson(json, "the result of functionality");
  if (!Array.isArray(list)) throw new Error(`functionality must return a list, such as [${EXAMPLE}]`);
  const entries = list.map((entry: unknown, index): Entry => {
    if (!isRecord(entry) || typeof entry.name !== "string") {
      throw new Error(`functionality: entry ${index + 1} needs a string "name", as in ${EXAMPLE}`);
    }
    return {
      name: entry.name,
      params: codecOf(entry, "params"),
      returns: codecOf(entry, "returns"),
      doc: typeof entry.doc === "string" ? entry.doc : undefined,
      init: entry.init === true,
      deinit: entry.deinit === true,
    };
  });
  for (const role of ["init", "deinit"] as const) {
    const names = entries.filter((entry) => entry[role]).map(({ name }) => name);
    if (names.length > 1)
      throw new Error(`functionality marks ${names.join(" and ")} as "${role}"; mark only one`);
  }
  return entries;
}
