// wasi:cli, wasi:clocks and wasi:random.
import { checkPayload } from "../../config/limits";
import type { Tagged } from "../types";
import type { InputStream, OutputStream, Pollable } from "./io";
import { CHUNK, DATA, type Functions, OUT, type Preview1 } from "./preview1";

const [REALTIME, MONOTONIC] = [0, 1];
const CHARACTER_DEVICE = 2;
export const SECOND = 1_000_000_000n;
const LATEST = 2n ** 64n - 1n;

const utf8 = (text: string) => Buffer.from(text);

export const datetime = (time: bigint) => ({ seconds: time / SECOND, nanoseconds: Number(time % SECOND) });

export function processInterfaces(preview1: Preview1): Record<string, Functions> {
  /** WIT's strings are UTF-8, so other bytes become U+FFFD. */
  function strings(kind: "args" | "environ"): string[] {
    const sizes = preview1.call(`${kind}_sizes_get`, OUT, OUT + 4);
    const [text, size] = [DATA + sizes.readUInt32LE(0) * 4, sizes.readUInt32LE(4)];
    preview1.bytes(text, size);
    preview1.call(`${kind}_get`, DATA, text);
    return preview1.bytes(text, size).toString().split("\0").slice(0, -1);
  }

  function random(length: bigint): Buffer {
    checkPayload(Number(length), "a random value");
    const bytes = Buffer.alloc(Number(length));
    for (let at = 0; at < bytes.length; at += CHUNK) {
      const piece = preview1.bytes(DATA, Math.min(bytes.length - at, CHUNK));
      preview1.call("random_get", DATA, piece.length);
      bytes.set(piece, at);
    }
    return bytes;
  }

  const random64 = () => random(8n).readBigUInt64LE(0);
  const now = (clock: number) => preview1.call("clock_time_get", clock, 0n, OUT).readBigUInt64LE(0);
  const resolution = (clock: number) => preview1.call("clock_res_get", clock, OUT).readBigUInt64LE(0);
  const at = (due: bigint): Pollable => ({ due: due < LATEST ? due : LATEST });
  const output = (fd: number) => (): OutputStream => ({ write: (bytes) => preview1.write(fd, bytes) });
  const terminal = (fd: number) => () =>
    preview1.call("fd_fdstat_get", fd, OUT)[0] === CHARACTER_DEVICE ? {} : undefined;

  return {
    "cli/environment": {
      "get-arguments": () => strings("args").map(utf8),
      "get-environment": () =>
        strings("environ").map((entry) => /^(.?[^=]*)=?(.*)$/s.exec(entry)?.slice(1).map(utf8)),
      "initial-cwd": () => undefined,
    },
    "cli/exit": {
      exit: ({ tag }: Tagged) => preview1.call("proc_exit", tag === "ok" ? 0 : 1),
      "exit-with-code": (code: number) => preview1.call("proc_exit", code),
    },
    "cli/stdin": {
      "get-stdin": (): InputStream => ({ read: (most) => preview1.read(0, most), pollable: { readable: 0 } }),
    },
    "cli/stdout": { "get-stdout": output(1) },
    "cli/stderr": { "get-stderr": output(2) },
    "cli/terminal-input": {},
    "cli/terminal-output": {},
    "cli/terminal-stdin": { "get-terminal-stdin": terminal(0) },
    "cli/terminal-stdout": { "get-terminal-stdout": terminal(1) },
    "cli/terminal-stderr": { "get-terminal-stderr": terminal(2) },
    "clocks/monotonic-clock": {
      now: () => now(MONOTONIC),
      resolution: () => resolution(MONOTONIC),
      "subscribe-instant": at,
      "subscribe-duration": (duration: bigint) => at(now(MONOTONIC) + duration),
    },
    "clocks/wall-clock": {
      now: () => datetime(now(REALTIME)),
      resolution: () => datetime(resolution(REALTIME)),
    },
    "random/random": { "get-random-bytes": random, "get-random-u64": random64 },
    "random/insecure": { "get-insecure-random-bytes": random, "get-insecure-random-u64": random64 },
    "random/insecure-seed": { "insecure-seed": () => [random64(), random64()] },
  };
}
