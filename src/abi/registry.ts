import type { Binary } from "../binary/types";
import type { Settings, Source } from "../config/settings";
import type { Abi } from "./abi";
import { bindgen } from "./bindgen";
import { dprint } from "./dprint";
import { extism } from "./extism";
import { original } from "./original";
import { plain } from "./plain";
import { polywrap } from "./polywrap";
import { wasmFmt } from "./wasm-fmt";

const ABIS = [original, polywrap, extism, dprint, wasmFmt, bindgen];

export function abiOf(binary: Binary, source: Source, settings: Settings): Abi {
  return ABIS.find((abi) => abi.speaks(binary, source, settings)) ?? plain;
}
