import type { Binary } from "../binary/types";
import type { Settings, Source } from "../config/settings";
import type { Abi } from "./abi";
import { bindgen } from "./bindgen";
import { dprint } from "./dprint";
import { extism } from "./extism";
import { javascript } from "./javascript";
import { original } from "./original";
import { plain } from "./plain";
import { polywrap } from "./polywrap";
import { wasmFmt } from "./wasm-fmt";

const ABIS = [original, polywrap, extism, dprint, wasmFmt, bindgen, javascript];

export function abiOf(binary: Binary, source: Source, settings: Settings): Abi {
  const abi = ABIS.find((known) => known.speaks(binary, source, settings)) ?? plain;
  if (settings.sandbox === false && abi !== javascript && source.path === settings.path)
    throw new Error(
      "sandbox = false is for packages of JavaScript, and this module's wasm runs at full speed already; take the option out",
    );
  return abi;
}
