import { type Binary, formatSignature, type Signature } from "../../binary/types";
import { formatNumbers, isNumeric, NOT_NUMERIC, parseNumbers, type WasmNumber } from "../../codecs/numbers";
import { Refusal } from "../../faults/errors";
import { type Abi, type GuestExport, type GuestFunction, LIFECYCLE } from "../abi";

function numeric(name: string, signature: Signature, run: GuestExport): GuestFunction {
  const doc = formatSignature(signature);
  const callable = isNumeric(signature);
  return {
    name,
    doc,
    params: "numbers",
    returns: "numbers",
    call(payload) {
      if (!callable) throw new Refusal(`${NOT_NUMERIC}, but the signature is ${doc}`);
      const result = run(...parseNumbers(payload, signature, "argument"));
      return formatNumbers((result === undefined ? [] : [result].flat()) as WasmNumber[]);
    },
  };
}

export function plainFunctions({ exports }: Binary, instance: WebAssembly.Exports): GuestFunction[] {
  return [...exports.values()].flatMap(({ name, signature }) =>
    signature && !LIFECYCLE.has(name) ? [numeric(name, signature, instance[name] as GuestExport)] : [],
  );
}

/** Any module at all: its exports take and return numbers. */
export const plain: Abi = {
  id: "plain",
  describe: ({ exports }) => (exports.has("_start") ? "WASI command" : "plain exports"),
  speaks: () => true,
  open({ binary }) {
    let instance: WebAssembly.Exports;
    return {
      offer: () => undefined,
      attach(exports) {
        instance = exports;
      },
      functions: () => plainFunctions(binary, instance),
    };
  },
};
