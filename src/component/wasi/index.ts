// WASI 0.2 for one guest.
import type { Context } from "../../abi/abi";
import { lookUp } from "../../codecs/look-up";
import type { Callable, Imported } from "../link/graph";
import { filesystemInterfaces } from "./filesystem";
import { httpInterfaces } from "./http";
import { ioInterfaces } from "./io";
import { networkInterfaces } from "./net";
import { Failed, type Functions, Preview1 } from "./preview1";
import { processInterfaces } from "./process";
import { tcpInterfaces } from "./tcp";
import { udpInterfaces } from "./udp";

const INTERFACE =
  /^wasi:((?:io|random|filesystem|sockets)\/[a-z-]+|cli\/(?!run@)[a-z-]+|clocks\/(?:monotonic|wall)-clock|http\/(?:types|outgoing-handler))@0\.2\.\d+$/;

/** Such as "io/poll", if the host has that interface. */
export const wasiInterface = (name: string | undefined) => INTERFACE.exec(name ?? "")?.[1];

export function wasiPurpose(name: string): string {
  if (name.startsWith("filesystem/")) return "use the files that it is given";
  if (name === "cli/environment") return "read the environment variables that it is given";
  if (name.startsWith("sockets/")) return "use sockets, to the addresses that it is allowed";
  if (name.startsWith("http/")) return "make HTTP requests";
  return "use standard input and output, clocks and random numbers";
}

export class Wasi {
  private readonly interfaces: Record<string, Functions>;

  constructor(context: Context) {
    const preview1 = new Preview1(context.wasi);
    this.interfaces = {
      ...ioInterfaces(preview1),
      ...processInterfaces(preview1),
      ...filesystemInterfaces(preview1),
      ...httpInterfaces(context),
      ...networkInterfaces(preview1),
      ...tcpInterfaces(preview1),
      ...udpInterfaces(preview1),
    };
  }

  /** A function that the host lacks still links: toolchains import whole interfaces, and later versions add to them. */
  call({ from, name, type }: Imported, within: string, args: Parameters<Callable>[0]): unknown {
    const run = lookUp(lookUp(this.interfaces, within) ?? {}, name) as
      | ((...args: unknown[]) => unknown)
      | undefined;
    if (!run) throw new Error(`it called ${name} of ${from}, which is not supported`);
    const fallible = type.result?.kind === "result";
    try {
      return fallible ? { tag: "ok", value: run(...args) } : run(...args);
    } catch (error) {
      if (!(error instanceof Failed)) throw error;
      if (fallible) return { tag: "err", value: error.value };
      throw new Error(`${name} of ${from} failed: ${error.value}`);
    }
  }
}
