// The two sets of plain exports that the wasm-fmt project gives its formatters.
import { dirname } from "node:path";
import { type Binary, formatSignature } from "../../binary/types";
import { utf8Of } from "../../codecs/utf8";
import { Refusal } from "../../faults/errors";
import { Declarations } from "../../js/declarations";
import type { GuestMemory } from "../../memory/memory";
import type { Abi, GuestExport } from "../abi";
import { plainFunctions } from "../plain";
import type { ToolOutcome, ToolRequest } from "../tool";

type Exports = Record<string, GuestExport | undefined>;

interface Form {
  signatures: Record<string, string>;
  /** Formats the text that lies at a pointer from `alloc`. */
  format(call: (name: string, ...args: number[]) => number, memory: GuestMemory, at: number[]): ToolOutcome;
  release: string;
}

const FORMS: Form[] = [
  {
    signatures: {
      alloc: "(i32) -> i32",
      format: "() -> i32",
      output_ptr: "() -> i32",
      output_len: "() -> i32",
    },
    format(call, memory) {
      const code = call("format");
      if (code === 0) return {};
      const output = memory.read(call("output_ptr"), call("output_len"));
      return code === 1 ? { text: utf8Of(output, "its output") } : { error: output.toString() };
    },
    release: "dispose",
  },
  {
    signatures: { alloc: "(i32) -> i32", format: "(i32, i32) -> (i32, i32)", free_all: "()" },
    format(call, memory, at) {
      const [pointer, length] = call("format", ...at) as unknown as [number, number];
      // On a syntax error it gives no bytes, at an address that means nothing.
      if (pointer === 0 || length === 0)
        return { error: "the text has a syntax error; this formatter does not say where" };
      return { text: utf8Of(memory.read(pointer, length), "its output") };
    },
    release: "free_all",
  },
];

function formOf({ exports }: Binary): Form | undefined {
  return FORMS.find(({ signatures }) =>
    Object.entries(signatures).every(([name, wanted]) => {
      const signature = exports.get(name)?.signature;
      return signature && formatSignature(signature) === wanted;
    }),
  );
}

export const wasmFmt: Abi = {
  id: "wasm-fmt",
  describe: () => "wasm-fmt formatter",
  speaks: (binary) => formOf(binary) !== undefined,
  open({ binary, memory, source }) {
    const form = formOf(binary) as Form;
    let instance: WebAssembly.Exports;
    const call = (name: string, ...args: number[]) => (instance as Exports)[name]?.(...args) as number;

    const declarations = new Declarations(dirname(source.path));
    const takesOptions = binary.exports.has("set_options");

    function check(key: string, value: unknown): void {
      if (!takesOptions)
        throw new Refusal(`"${key}" is no key of its config: this formatter has no settings`);
      const type = declarations.typeOf(key);
      if (declarations.describes("format") && type === undefined)
        throw new Refusal(`"${key}" is no key of its config; see the package's .d.ts files`);
      if (["number", "boolean"].includes(type ?? "") && typeof value !== type)
        throw new Refusal(`"${key}" must be a ${type}, in its config`);
    }

    function send(bytes: Buffer): number[] {
      const pointer = call("alloc", bytes.length);
      if (pointer === 0)
        throw new Error(`it found no room for ${bytes.length} bytes; raise its memory_limit`);
      memory.write(pointer, bytes);
      return [pointer, bytes.length];
    }

    function give(taker: string, text: string): void {
      send(Buffer.from(text));
      call(taker);
    }

    function format(text: string, { path, config: options }: ToolRequest): ToolOutcome {
      const keys = Object.keys(options);
      for (const key of keys) check(key, options[key]);
      if (text === "") return {};
      if (keys.length > 0) give("set_options", JSON.stringify(options));
      if (path && binary.exports.has("set_path")) give("set_path", path);
      const outcome = form.format(call, memory, send(Buffer.from(text)));
      call(form.release);
      // A text that is still blank is no mistake of the user's.
      return outcome.error && !text.trim() ? {} : outcome;
    }

    return {
      offer: () => undefined,
      attach(exports) {
        instance = exports;
      },
      functions: () => plainFunctions(binary, instance),
      tool: () => ({ format }),
    };
  },
};
