// An error as data. It crosses to other threads and to the editor in this shape, and
// lua/wasm_nvim/report/failure.lua turns it into words. Code that must tell two errors apart looks at `code`.
import { messageOf } from "./errors";

export interface FailureData {
  /** The kind of error, such as "timeout", "syntax" or "config". */
  code: string;
  /** What it is about, which is usually a module's name. */
  subject?: string;
  cause: string;
  /** What the user can do about it. */
  hint?: string;
}

/** Each bundle has its own copy of this class, so `instanceof` cannot tell one. */
const MARK = Symbol.for("wasm_nvim.Failure");

export class Failure extends Error {
  readonly [MARK] = true;

  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && MARK in value;
  }

  constructor(readonly data: FailureData) {
    super(data.cause);
  }
}

/** Any error as data. One that has no subject yet gets this one. */
export function failureOf(error: unknown, subject?: string): FailureData {
  const data = error instanceof Failure ? error.data : { code: "failed", cause: messageOf(error) };
  return { ...data, subject: data.subject ?? subject };
}
