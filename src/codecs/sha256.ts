/** In hex. node:crypto is loaded at first use, as it would add to every worker's start. */
export function sha256(bytes: Uint8Array | string): string {
  const { createHash } = require("node:crypto") as typeof import("node:crypto");
  return createHash("sha256").update(bytes).digest("hex");
}
