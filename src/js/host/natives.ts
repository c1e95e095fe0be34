// All that the sandbox can reach: the guest, the package's scripts, a clock, random bytes and the log.
import { isUtf8 } from "node:buffer";
import { randomBytes } from "node:crypto";
import type { GuestMemory } from "../../memory/memory";
import { type Natives, NULL_REF } from "../contract";
import type { Engine, Handle, Modules } from "./engine";
import type { GuestLink } from "./guest";
import type { GluePackage } from "./package";

const MOST_RANDOM_BYTES = 65536;

export interface Reach {
  engine: Engine;
  link: GuestLink;
  memory: GuestMemory;
  files: GluePackage;
  modules: Modules;
  log(text: string, isError: boolean): void;
}

export function nativesOf({ engine, link, memory, files, modules, log }: Reach): Handle {
  const number = (argv: number, index: number) => engine.number(engine.argument(argv, index));
  const string = (argv: number, index: number) => engine.withString(engine.argument(argv, index), String);
  const bytes = (argv: number, index: number) => engine.bytes(engine.argument(argv, index));
  const range = (argv: number) => memory.bytes(number(argv, 0), number(argv, 1));
  const newBytes = (value: Uint8Array) => engine.newBytes(value)[0];
  const newText = (value: string | undefined) =>
    value === undefined ? value : engine.newString(Buffer.from(value));
  const decoded = (value: Buffer, lenient: number) =>
    isUtf8(value) ? engine.newString(value) : newText(lenient ? value.toString() : undefined);
  const withExact = <T>(argv: number, index: number, use: (utf8: Buffer) => T) =>
    engine.withWholeString(engine.argument(argv, index), number(argv, index + 1), use);

  const natives: Record<keyof Natives, (argv: number) => Handle | undefined> = {
    call: (argv) => void link.callExport(number(argv, 0)),
    callIndirect: (argv) =>
      engine.newNumber(link.callIndirect(number(argv, 0), number(argv, 1), number(argv, 2))),
    globalValue: (argv) => engine.newNumber(link.globalValue(number(argv, 0))),
    tableGet: (argv) => engine.newNumber(link.tableGet(number(argv, 0), number(argv, 1))),
    tableSet(argv) {
      const ref = number(argv, 2);
      return void link.table(number(argv, 0)).set(number(argv, 1), ref === NULL_REF ? null : ref);
    },
    tableGrow: (argv) => engine.newNumber(link.table(number(argv, 0)).grow(number(argv, 1))),
    liveRefs: () => newBytes(link.liveRefs()),
    peek: (argv) => void range(argv).copy(link.window(8)),
    poke: (argv) => void memory.write(number(argv, 0), link.window(number(argv, 1))),
    read: (argv) => newBytes(range(argv)),
    write: (argv) => void memory.write(number(argv, 0), bytes(argv, 1)),
    decodeAt: (argv) => decoded(range(argv), number(argv, 2)),
    decode: (argv) => decoded(bytes(argv, 0), number(argv, 1)),
    encodeAt(argv) {
      const room = range(argv);
      const copy = (utf8: Buffer) => (utf8.length > room.length ? -1 : utf8.copy(room));
      return engine.newNumber(withExact(argv, 2, copy) ?? -1);
    },
    encode(argv) {
      const utf8 = withExact(argv, 0, (lent) => Buffer.from(lent));
      return utf8 && newBytes(utf8);
    },
    random: (argv) => newBytes(randomBytes(Math.min(number(argv, 0), MOST_RANDOM_BYTES))),
    now: () => engine.newNumber(performance.now()),
    log: (argv) => void log(string(argv, 0), number(argv, 1) === 1),
    runJobs: () => void engine.runJobs(),
    source: (argv) => newText(modules.source(string(argv, 0))),
    declaredType: (argv) => newText(files.declarations.typeOf(string(argv, 0))),
    declaresConfig: (argv) => engine.newNumber(Number(files.declarations.describes(string(argv, 0)))),
  };
  return engine.functions(natives);
}
