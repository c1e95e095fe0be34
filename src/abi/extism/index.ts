import { formatSignature } from "../../binary/types";
import { byteString, formatByteJson } from "../../codecs/json";
import type { Settings } from "../../config/settings";
import { Refusal } from "../../faults/errors";
import { type Abi, type GuestExport, type GuestFunction, LIFECYCLE, lookUp } from "../abi";
import { kernelImports } from "./imports";
import { Kernel } from "./kernel";

/** Plug-ins that are linked together pass handles to each other, so they share a kernel. */
const kernels = new WeakMap<Settings, Kernel>();

/** The answer of a Lua import starts with "n" if it is a number, and with "s" if it is bytes. */
const NUMBER = "n".charCodeAt(0);

function plugInFunction(name: string, run: GuestExport, kernel: Kernel): GuestFunction {
  const call = (input: Buffer) =>
    kernel.during(input, (exchange) => {
      const code = run() ?? 0;
      if (exchange.error !== 0n)
        throw new Refusal(kernel.blockAt(exchange.error)?.toString() ?? "it set an error");
      if (code !== 0) throw new Refusal(`it returned the error code ${code}`);
      return exchange.output;
    });
  return { name, params: "text", returns: "text", call };
}

/** Extism plug-ins: bytes in, bytes out. */
export const extism: Abi = {
  id: "extism",
  describe: () => "Extism plug-in",
  speaks: ({ imports }) => imports.some(({ module }) => module.startsWith("extism:host/")),
  open(context) {
    const kernel = kernels.get(context.settings) ?? new Kernel(context.settings.memoryLimit);
    kernels.set(context.settings, kernel);
    const offers = kernelImports(kernel, context);
    let instance: WebAssembly.Exports;

    return {
      offer: ({ module, name }) => (module === "extism:host/env" ? lookUp(offers, name) : undefined),

      // An i64 is a handle by Extism's convention; a function with other types gets plain numbers.
      bindLua({ module, signature: { params, results } }, call) {
        const passesHandles = [...params, ...results].every((type) => type === "i64") && results.length <= 1;
        if (module !== "extism:host/user" || !passesHandles) return undefined;
        return (...handles: bigint[]) => {
          const result = call(formatByteJson(handles.map((handle) => byteString(kernel.read(handle)))));
          if (results.length === 0) return undefined;
          // A Lua number is the i64 itself, for functions such as a clock.
          return result[0] === NUMBER
            ? BigInt(result.toString("latin1", 1))
            : kernel.store(result.subarray(1));
        };
      },

      attach(exports) {
        instance = exports;
      },

      initialise() {
        if (typeof instance.hs_init === "function") instance.hs_init(0, 0);
      },

      functions: () =>
        [...context.binary.exports.values()].flatMap(({ name, signature }) => {
          const shaped = signature && /^\(\)( -> i32)?$/.test(formatSignature(signature));
          const offered = shaped && !LIFECYCLE.has(name) && !name.startsWith("hs_");
          return offered ? [plugInFunction(name, instance[name] as GuestExport, kernel)] : [];
        }),
    };
  },
};
