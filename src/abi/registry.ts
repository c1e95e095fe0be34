import type { Binary } from "../binary/types";
import type { Abi } from "./abi";
import { extism } from "./extism";
import { original } from "./original";
import { plain } from "./plain";
import { polywrap } from "./polywrap";

const ABIS = [original, polywrap, extism];

export function abiOf(binary: Binary): Abi {
  return ABIS.find((abi) => abi.speaks(binary)) ?? plain;
}
