// A guest's `catch_all` takes any exception that an import throws, but never a trap. So an error of the host
// goes through a guest's frames as a real trap, which has been given the error's class and properties.
import type { HostFunction } from "../abi/abi";

/** (func (export "") unreachable) */
const TRAPPING = "0061736d01000000010401600000030201000704010000000a05010300000b";

let trap: (() => void) | undefined;

function asTrap(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  trap ??= new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(TRAPPING, "hex"))).exports[
    ""
  ] as () => void;
  try {
    trap();
  } catch (trapped) {
    // Later Nodes keep the stack behind an accessor, which would go on reading the trap's own.
    const stack = { value: error.stack, writable: true, configurable: true };
    Object.setPrototypeOf(trapped, Object.getPrototypeOf(error));
    return Object.defineProperties(trapped, { ...Object.getOwnPropertyDescriptors(error), stack });
  }
  return error;
}

/** An import whose errors end the call, whatever the guest catches. */
export function uncatchable(run: HostFunction): HostFunction {
  return (...args) => {
    try {
      return run(...args);
    } catch (error) {
      throw asTrap(error);
    }
  };
}
