/** An error that leaves the guest whole: none of its frames was unwound. Any other error discards it. */
export class Refusal extends Error {}

/** Thrown through the guest's frames by WASI's `proc_exit`. */
export class Exit extends Error {
  constructor(readonly code: number) {
    super(`the module exited with code ${code}`);
  }
}

/** A pointer and length that do not lie inside the guest's memory. */
export class BadPointer extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a Node system error, such as "ENOENT". */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === "string" ? code : undefined;
}
