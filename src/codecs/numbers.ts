import { formatSignature, type Signature } from "../binary/types";
import { Refusal } from "../faults/errors";

// Numbers cross as text separated by commas, since JSON has no NaN or infinity. "#" marks a decimal
// string, and any other word is the Lua type of something that is no number (see codecs/numbers.lua).

/** A reference is a number that Lua chose for an externref, or else null. */
export type WasmNumber = number | bigint | null;

export const NOT_NUMERIC = "Lua can pass only numbers and references";

const EXACT = 2 ** 53;
const WORDS = new Map([
  ["nan", Number.NaN],
  ["inf", Number.POSITIVE_INFINITY],
  ["-inf", Number.NEGATIVE_INFINITY],
]);

const isReference = (type: string) => type.endsWith("ref");

function formatNumber(value: WasmNumber): string {
  if (typeof value === "bigint") return value > EXACT || value < -EXACT ? `#${value}` : `${value}`;
  // A function or a GC object means nothing to Lua.
  if (typeof value !== "number") return "nil";
  if (Number.isFinite(value)) return Object.is(value, -0) ? "-0" : `${value}`;
  if (Number.isNaN(value)) return "nan";
  return value > 0 ? "inf" : "-inf";
}

export function formatNumbers(values: WasmNumber[]): Buffer {
  return Buffer.from(values.map(formatNumber).join(","), "latin1");
}

/** The number, or else what is wrong with it. Integers may be given signed or unsigned. */
function parseNumber(word: string, type: string): WasmNumber | string {
  if (isReference(type) && word === "nil") return null;
  if (isReference(type) && type !== "externref") return "only nil can stand for one";
  if (word.startsWith("#")) {
    if (type !== "i64") return "is a string";
    const big = BigInt(word.slice(1));
    return big >= -(2n ** 63n) && big < 2n ** 64n ? big : "is out of range";
  }
  if (!WORDS.has(word) && /^[a-z]/.test(word)) return word === "nil" ? "is nil" : `is a ${word}`;
  const value = WORDS.get(word) ?? Number(word);
  if (type === "f64" || type === "externref") return value;
  if (type === "f32") {
    return Number.isFinite(value) && !Number.isFinite(Math.fround(value)) ? "is out of range" : value;
  }
  if (!Number.isInteger(value)) return "is not a whole number";
  if (type === "i32") return value >= -(2 ** 31) && value < 2 ** 32 ? value : "is out of range";
  return Math.abs(value) <= EXACT ? BigInt(value) : "is past 2^53, so pass it as a decimal string";
}

export function isNumeric({ params, results }: Signature): boolean {
  return [...params, ...results].every((type) => type !== "v128");
}

/** Reads the arguments or the results of a function; a wrong count, type or range is refused. */
export function parseNumbers(
  payload: Buffer,
  signature: Signature,
  side: "argument" | "result",
): WasmNumber[] {
  const types = side === "argument" ? signature.params : signature.results;
  const words = payload.length > 0 ? payload.toString("latin1").split(",") : [];
  // A stub that returns nothing returns nil.
  while (isReference(types[words.length] ?? "")) words.push("nil");
  const refuse = (cause: string) => new Refusal(`${cause}; the signature is ${formatSignature(signature)}`);
  if (words.length !== types.length) {
    throw refuse(`expected ${types.length} ${side}${types.length === 1 ? "" : "s"}, got ${words.length}`);
  }
  return types.map((type, index) => {
    const value = parseNumber(words[index] as string, type);
    if (typeof value === "string")
      throw refuse(
        `${side} ${index + 1} must be ${/^(func)?ref/.test(type) ? "a" : "an"} ${type}, but ${value}`,
      );
    return value;
  });
}
