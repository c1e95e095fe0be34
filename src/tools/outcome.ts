// Checks of what a tool has answered.
import type { ToolOutcome } from "../abi/tool";
import { placeOf } from "../codecs/utf8";
import { MiB } from "../config/limits";
import { Failure } from "../faults/failure";
import type { Step } from "./consult";

const MOST_SAID = 4000;
/** The editor must take the result in, so a formatter may not make it any size. */
const GROWTH = 64;

/** Some tools give only a byte offset, and some colour their messages. */
function readable(message: string, text: string): string {
  return (
    message
      .slice(0, MOST_SAID)
      // biome-ignore lint/suspicious/noControlCharactersInRegex: it is a terminal's escape
      .replace(/\x1b\[[\d;]{0,40}m/g, "")
      .replace(/(?:byte range|\boffset:?) (\d+)(?:\.\.\d+)?/, (_, at) =>
        placeOf(Buffer.from(text), Number(at)),
      )
      .trim() || "it failed, and gave no reason"
  );
}

export function checkSyntax({ tool }: Step, { error }: ToolOutcome, text: string): void {
  if (error !== undefined)
    throw new Failure({ code: "syntax", subject: tool.name, cause: readable(error, text) });
}

export function checkGrowth({ tool }: Step, text: string, result: string): void {
  if (result.length <= text.length * GROWTH + MiB) return;
  const [made, had] = [Buffer.byteLength(result), Buffer.byteLength(text)];
  const cause = `it made ${made} bytes of ${had}, which is over the limit of ${GROWTH} times as many, plus 1 MiB`;
  throw new Failure({ code: "limit", subject: tool.name, cause });
}
