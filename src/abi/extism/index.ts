import { ranFlag } from "../../binary/rewrite";
import { formatSignature } from "../../binary/types";
import { byteString, formatByteJson } from "../../codecs/json";
import { lookUp } from "../../codecs/look-up";
import type { Settings } from "../../config/settings";
import { type Abi, type GuestExport, type GuestFunction, LIFECYCLE, type Session } from "../abi";
import { callPlugIn } from "./call";
import { kernelImports } from "./imports";
import { Kernel } from "./kernel";

/** Plug-ins that are linked together pass handles to each other, so they share a kernel. */
const kernels = new WeakMap<Settings, Kernel>();

/** The answer of a Lua import starts with "n" if it is a number, and with "s" if it is bytes. */
const NUMBER = "n".charCodeAt(0);

const plugInFunction = (name: string, call: GuestFunction["call"]): GuestFunction => ({
  name,
  params: "text",
  returns: "text",
  call,
});

/** How each session runs its own instance's `_start`. */
const entries = new WeakMap<Session, GuestFunction["call"]>();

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
    const caller = (name: string) => (input: Buffer) =>
      callPlugIn(instance[name] as GuestExport, input, kernel);
    // A program's `_start` can run only once, so each call of it gets an instance of its own.
    const start = (input: Buffer) => context.withInstance(undefined, (fresh) => entries.get(fresh)?.(input));

    const session: Session = {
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
        // The loader leaves the constructors to a `_start`, but any other export may be called first.
        const { _start, _initialize, __wasm_call_ctors: construct } = instance;
        const constructed = (instance[ranFlag("__wasm_call_ctors")] as WebAssembly.Global | undefined)?.value;
        if (_start && !_initialize && !constructed && typeof construct === "function") construct();
        if (typeof instance.hs_init === "function") instance.hs_init(0, 0);
      },

      functions: () =>
        [...context.binary.exports.values()].flatMap(({ name, signature }) => {
          const shaped = signature && /^\(\)( -> i32)?$/.test(formatSignature(signature));
          if (shaped && name === "_start") return [plugInFunction(name, start)];
          const offered = shaped && !LIFECYCLE.has(name) && !name.startsWith("hs_");
          return offered ? [plugInFunction(name, caller(name))] : [];
        }),
    };
    entries.set(session, caller("_start"));
    return session;
  },
};
