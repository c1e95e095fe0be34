import { formatByteJson, isRecord, parseJson } from "../../codecs/json";
import { configOf } from "../../config/settings";
import type { HttpResponse } from "../../http/request";
import { parseHttpRequest } from "../../http/request";
import type { Context, HostFunction, Offer } from "../abi";
import type { Kernel } from "./kernel";

type Table = Record<string, [signature: string, run: HostFunction]>;

function memory(kernel: Kernel): Table {
  const length = (handle: bigint) => BigInt(kernel.blockAt(handle)?.length ?? 0);
  const load8 = (at: bigint) => kernel.blockAround(at, 1)[kernel.offsetOf(at)];
  const load64 = (at: bigint) => kernel.blockAround(at, 8).readBigInt64LE(kernel.offsetOf(at));

  /** Past the end of the input, Extism gives 0. */
  function inputAt(offset: bigint, size: number): Buffer | undefined {
    const input = kernel.blockAt(kernel.exchange.input);
    return input && offset >= 0n && Number(offset) + size <= input.length ? input : undefined;
  }

  function setOutput(at: bigint, size: bigint): void {
    const start = kernel.offsetOf(at);
    const block = size === 0n ? undefined : kernel.blockAround(at, Number(size));
    kernel.exchange.output = block && { at, bytes: block.subarray(start, start + Number(size)) };
  }

  function setError(at: bigint): void {
    const bytes = kernel.blockAt(at) ?? Buffer.from("it set an error");
    kernel.exchange.error = at === 0n ? undefined : { at, bytes };
  }

  return {
    alloc: ["(i64) -> i64", (size: bigint) => kernel.alloc(Number(size))],
    free: ["(i64)", (handle: bigint) => kernel.free(handle)],
    length: ["(i64) -> i64", length],
    length_unsafe: ["(i64) -> i64", length],
    load_u8: ["(i64) -> i32", load8],
    load_u64: ["(i64) -> i64", load64],
    store_u8: [
      "(i64, i32)",
      (at: bigint, value: number) => kernel.blockAround(at, 1).writeUInt8(value & 0xff, kernel.offsetOf(at)),
    ],
    store_u64: [
      "(i64, i64)",
      (at: bigint, value: bigint) => kernel.blockAround(at, 8).writeBigInt64LE(value, kernel.offsetOf(at)),
    ],
    input_offset: ["() -> i64", () => kernel.exchange.input],
    input_length: ["() -> i64", () => length(kernel.exchange.input)],
    input_load_u8: ["(i64) -> i32", (offset: bigint) => inputAt(offset, 1)?.[Number(offset)] ?? 0],
    input_load_u64: [
      "(i64) -> i64",
      (offset: bigint) => inputAt(offset, 8)?.readBigInt64LE(Number(offset)) ?? 0n,
    ],
    input_set: [
      "(i64, i64)",
      (handle: bigint, size: bigint) => {
        kernel.exchange.input = kernel.store(kernel.read(handle).subarray(0, Number(size)));
      },
    ],
    output_set: ["(i64, i64)", setOutput],
    output_length: ["() -> i64", () => BigInt(kernel.exchange.output?.bytes.length ?? 0)],
    output_offset: ["() -> i64", () => kernel.exchange.output?.at ?? 0n],
    error_set: ["(i64)", setError],
    error_get: ["() -> i64", () => kernel.exchange.error?.at ?? 0n],
    memory_bytes: ["() -> i64", () => BigInt(kernel.bytes)],
    reset: ["()", () => kernel.reset()],
  };
}

function state(kernel: Kernel, { source }: Context): Table {
  let config: unknown;

  /** Extism's config holds strings; any other value is given as its JSON. */
  function configGet(key: bigint): bigint {
    config ??= parseJson(configOf(source), "the config option");
    const name = kernel.take(key).toString();
    const value = isRecord(config) && Object.hasOwn(config, name) ? config[name] : null;
    return value === null
      ? 0n
      : kernel.store(Buffer.from(typeof value === "string" ? value : JSON.stringify(value)));
  }

  function variableGet(key: bigint): bigint {
    const value = kernel.variable(kernel.take(key).toString("latin1"));
    return value ? kernel.store(value) : 0n;
  }

  function variableSet(key: bigint, value: bigint): void {
    const bytes = value === 0n ? undefined : Buffer.from(kernel.take(value));
    kernel.setVariable(kernel.take(key).toString("latin1"), bytes);
  }

  return {
    config_get: ["(i64) -> i64", configGet],
    var_get: ["(i64) -> i64", variableGet],
    var_set: ["(i64, i64)", variableSet],
  };
}

/** Warnings and errors are shown; the other levels go to :Wasm log alone. */
function logging(kernel: Kernel, { editor }: Context): Table {
  const table: Table = { get_log_level: ["() -> i32", () => 0] };
  for (const level of ["trace", "debug", "info", "warn", "error"]) {
    const shown = level === "warn" || level === "error";
    const write = (handle: bigint) => {
      const line = Buffer.concat([
        Buffer.from(`${level}: `),
        kernel.take(handle),
        Buffer.from(shown ? "\n" : ""),
      ]);
      editor.output(shown ? "stderr" : "log", line);
    };
    table[`log_${level}`] = ["(i64)", write];
  }
  return table;
}

function http(kernel: Kernel, context: Context): Table {
  let last: HttpResponse | undefined;

  function request(json: bigint, body: bigint): bigint {
    const parsed = parseHttpRequest(kernel.take(json));
    last = context.http({ ...parsed, body: body === 0n ? undefined : kernel.take(body) });
    return kernel.store(last.body);
  }

  return {
    http_request: ["(i64, i64) -> i64", request],
    http_status_code: ["() -> i32", () => last?.status ?? 0],
    http_headers: ["() -> i64", () => (last ? kernel.store(formatByteJson(last.headers)) : 0n)],
  };
}

/** All of `extism:host/env`. */
export function kernelImports(kernel: Kernel, context: Context): Record<string, Offer> {
  const groups: [string, Table][] = [
    ["exchange values with Lua", memory(kernel)],
    ["read its config and keep variables", state(kernel, context)],
    ["write to the log", logging(kernel, context)],
    ["make HTTP requests", http(kernel, context)],
  ];
  return Object.fromEntries(
    groups.flatMap(([purpose, table]) =>
      Object.entries(table).map(([name, [signature, run]]) => [name, { purpose, signature, run }]),
    ),
  );
}
