// Node 20's baseline compiler gets `memory.atomic.wait` wrong: a function's local can come back from the wait
// changed. Its optimising compiler is right, so the functions that may wait are sent straight to that one.
import { Cursor } from "./cursor";
import { sectionsOf } from "./sections";
import { type Binary, SECTION } from "./types";
import { leb, section, sized } from "./write";

const FLAG = "--experimental-wasm-compilation-hints";
/** A function's hint: two bits each for its strategy, its first tier and its last tier. */
const [DEFAULT, OPTIMISED] = [0, 0b10_10_00];
const WAITS = [Buffer.of(0xfe, 0x01), Buffer.of(0xfe, 0x02)];

const hasSharedMemory = ({ memories, imports }: Binary) =>
  memories.some(({ shared }) => shared) ||
  imports.some((entry) => entry.kind === "memory" && entry.limits.shared);

/** @param bytes the module that `binary` describes, as rewritten */
export function withSafeWaits(bytes: Buffer, binary: Binary): Buffer {
  if (!process.versions.node.startsWith("20.") || !hasSharedMemory(binary)) return bytes;
  const code = [...sectionsOf(new Cursor(bytes))].find(({ id }) => id === SECTION.code);
  if (!code) return bytes;
  // These bytes may also be part of a number, which costs only some time to compile.
  const hints = code.body.list(() => {
    const body = code.body.sized().rest();
    return WAITS.some((wait) => body.includes(wait)) ? OPTIMISED : DEFAULT;
  });
  if (!hints.includes(OPTIMISED)) return bytes;
  (require("node:v8") as typeof import("node:v8")).setFlagsFromString(FLAG);
  const hinted = section(SECTION.custom, [
    sized(Buffer.from("compilationHints")),
    leb(hints.length),
    Buffer.from(hints),
  ]);
  return Buffer.concat([bytes.subarray(0, code.header), hinted, bytes.subarray(code.header)]);
}
