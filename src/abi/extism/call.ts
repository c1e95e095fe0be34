import { Exit, Refusal } from "../../faults/errors";
import { LaneClosed } from "../../lane/frames";
import { copyOf } from "../../memory/bytes";
import type { GuestExport } from "../abi";
import type { Kernel } from "./kernel";

/** A language's panic handler sets its message as the error, and then traps or exits. */
function ledBy(text: Buffer, fault: Error): Error {
  const ending = fault instanceof WebAssembly.RuntimeError ? `trap: ${fault.message}` : fault.message;
  return Object.assign(new Error(`${text} (${ending})`), { stack: fault.stack });
}

/** Calls an export as Extism's own runtime does, for which an exit with 0 is a return. */
export function callPlugIn(run: GuestExport, input: Buffer, kernel: Kernel): Uint8Array | undefined {
  return kernel.during(input, (exchange) => {
    let code: unknown = 0;
    try {
      code = run() ?? 0;
    } catch (fault) {
      if (!(fault instanceof Error) || fault instanceof LaneClosed) throw fault;
      if (exchange.error) throw ledBy(exchange.error.bytes, fault);
      if (!(fault instanceof Exit) || fault.code !== 0) throw fault;
    }
    if (exchange.error) throw new Refusal(exchange.error.bytes.toString());
    if (code !== 0) throw new Refusal(`it returned the error code ${code}`);
    const output = exchange.output?.bytes;
    return output && copyOf(output, 0, output.length);
  });
}
