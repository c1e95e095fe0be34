// `host_format`. The other formatters are other guests, which only the service can call. So a part without an
// answer is noted and taken as it is; the service then has the parts formatted, and asks again if any changed.
import { formatBytes, PAYLOAD_BYTES } from "../../config/limits";
import type { Embedded } from "../tool";
import { CHANGED, FAILED, UNCHANGED } from "./schemas";

const MOST_PARTS = 10_000;
const MOST_BYTES = PAYLOAD_BYTES / 16;

const keyOf = ({ path, override, text }: Embedded) => JSON.stringify([path, override, text]);

/** The embedded parts of one pass over a file. */
export class Parts {
  readonly asks: Embedded[] = [];
  private readonly known: Map<string, Embedded>;
  private bytes = 0;

  constructor(answers: Embedded[] = []) {
    this.known = new Map(answers.map((answer) => [keyOf(answer), answer]));
  }

  answer(part: Embedded): [code: number, text: string] {
    const key = keyOf(part);
    const known = this.known.get(key);
    if (known?.error !== undefined) return [FAILED, known.error];
    if (known?.formatted !== undefined) return [CHANGED, known.formatted];
    if (!known) {
      this.bytes += key.length;
      if (this.known.size >= MOST_PARTS || this.bytes > MOST_BYTES) {
        throw new Error(
          `the text embeds more than ${MOST_PARTS} parts or ${formatBytes(MOST_BYTES)}, which is the limit`,
        );
      }
      this.known.set(key, part);
      this.asks.push(part);
    }
    return [UNCHANGED, ""];
  }
}
