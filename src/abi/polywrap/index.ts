import { encode } from "@msgpack/msgpack";
import type { FunctionImport } from "../../binary/types";
import { lookUp } from "../../codecs/look-up";
import { configLine, configOf } from "../../config/settings";
import { messageOf, Refusal } from "../../faults/errors";
import type { Abi, Context, GuestExport, GuestFunction, Offer, Session } from "../abi";
import { type Manifest, type Method, readManifest } from "./manifest";
import { pack, unpack } from "./packing";

const NOTHING: Buffer = Buffer.alloc(0);

const bare = (uri: string) => uri.replace(/^(wrap:\/\/|\/)/, "");

/** Wrappers never free memory, so, as in Polywrap's own clients, each invocation gets an instance. */
class WrapSession implements Session {
  private readonly offers: Record<string, Offer>;
  private wrapInvoke!: GuestExport;
  private manifestOnce: { manifest: Manifest | undefined } | undefined;
  private readonly given = { method: NOTHING, args: NOTHING as Uint8Array, env: NOTHING as Uint8Array };
  /** What the guest hands over, and what waits for it to fetch, by the names of their imports. */
  private readonly slots = new Map<string, Uint8Array>();

  constructor(private readonly context: Context) {
    const { memory, editor } = context;
    const text = (pointer: number, length: number) => memory.bytes(pointer, length).toString();
    const passing = (run: Offer["run"]) => ({ run, purpose: "exchange values with Lua" });
    const invoking = (run: Offer["run"]) => ({
      run,
      purpose: "invoke the wrappers that its `uris` option names",
    });
    const keep = (slot: string) =>
      passing((pointer: number, length: number) => this.slots.set(slot, memory.read(pointer, length)));
    const subinvoke =
      (slot: string) =>
      (uri: number, uriSize: number, method: number, methodSize: number, args: number, size: number) =>
        this.subinvoke(slot, text(uri, uriSize), text(method, methodSize), memory.read(args, size));

    this.offers = {
      __wrap_invoke_args: passing((method: number, args: number) => {
        memory.write(method, this.given.method);
        memory.write(args, this.given.args);
      }),
      __wrap_load_env: passing((pointer: number) => memory.write(pointer, this.given.env)),
      __wrap_invoke_result: keep("invoke_result"),
      __wrap_invoke_error: keep("invoke_error"),
      __wrap_abort: passing(
        (message: number, size: number, file: number, fileSize: number, line: number, column: number) => {
          throw new Refusal(
            `the wrapper aborted: ${text(message, size)} at ${text(file, fileSize)}:${line}:${column}`,
          );
        },
      ),
      __wrap_debug_log: passing((pointer: number, length: number) =>
        editor.output("log", memory.read(pointer, length)),
      ),
      __wrap_subinvoke: invoking(subinvoke("subinvoke")),
      __wrap_subinvokeImplementation: invoking(
        (_interface: number, _size: number, ...rest: [number, number, number, number, number, number]) =>
          subinvoke("subinvokeImplementation")(...rest),
      ),
      // An interface that `uris` names has that one module as its implementation.
      __wrap_getImplementations: invoking((pointer: number, length: number) => {
        const uri = text(pointer, length);
        const found = this.moduleFor(uri) === undefined ? [] : [`wrap://${bare(uri)}`];
        this.slots.set("getImplementations_result", encode(found));
        return found.length;
      }),
    };
    const results = ["subinvoke", "subinvokeImplementation"].flatMap((call) => [
      `${call}_result`,
      `${call}_error`,
    ]);
    for (const slot of [...results, "getImplementations_result"]) {
      this.offers[`__wrap_${slot}_len`] = invoking(() => this.slots.get(slot)?.length ?? 0);
      this.offers[`__wrap_${slot}`] = invoking((pointer: number) =>
        memory.write(pointer, this.slots.get(slot) ?? NOTHING),
      );
    }
  }

  offer({ module, name }: FunctionImport): Offer | undefined {
    return module === "wrap" ? lookUp(this.offers, name) : undefined;
  }

  attach(exports: WebAssembly.Exports): void {
    this.wrapInvoke = exports._wrap_invoke as GuestExport;
  }

  functions(): GuestFunction[] {
    return this.manifest?.methods.map((method) => this.bind(method)) ?? [];
  }

  anyFunction(name: string): GuestFunction | undefined {
    return this.manifest ? undefined : this.bind({ name });
  }

  private get manifest(): Manifest | undefined {
    this.manifestOnce ??= { manifest: readManifest(this.context.source.path) };
    return this.manifestOnce.manifest;
  }

  private bind({ name, comment, arguments: fields = [] }: Method): GuestFunction {
    const call = (json: Buffer) =>
      unpack(this.invokeIn(undefined, name, pack(json, fields, this.manifest, "the argument")));
    return {
      name,
      doc: typeof comment === "string" ? comment : undefined,
      params: "json",
      returns: "json",
      call,
    };
  }

  private invokeIn(module: string | undefined, method: string, args: Uint8Array): Buffer {
    return this.context.withInstance(module, (session) => {
      if (!(session instanceof WrapSession)) throw new Error(`${module} is not a Polywrap wrapper`);
      return session.invoke(method, args);
    });
  }

  private invoke(method: string, args: Uint8Array): Buffer {
    const { given, manifest } = this;
    const { source } = this.context;
    given.method = Buffer.from(method);
    given.args = args;
    given.env =
      source.config === "null"
        ? NOTHING
        : pack(configOf(source), manifest?.env ?? [], manifest, "the config option");
    const succeeded = this.wrapInvoke(given.method.length, args.length, given.env.length);
    const answer = Buffer.from(this.slots.get(succeeded ? "invoke_result" : "invoke_error") ?? NOTHING);
    if (!succeeded) throw new Refusal(answer.toString() || "the wrapper failed, and gave no reason");
    return answer;
  }

  private moduleFor(uri: string): string | undefined {
    return this.context.source.uris.find(([known]) => bare(known) === bare(uri))?.[1];
  }

  /** A failure goes to the wrapper, which decides what to make of it. */
  private subinvoke(slot: string, uri: string, method: string, args: Buffer): number {
    const { settings, source } = this.context;
    try {
      const module = this.moduleFor(uri);
      if (module === undefined) {
        const option = `uris = { [${JSON.stringify(`wrap://${bare(uri)}`)}] = "module" }`;
        const owner = {
          ...settings,
          name: source.name,
          byPath: settings.byPath && source.path === settings.path,
        };
        throw new Error(`no module stands for this URI; use ${configLine(owner, option)}`);
      }
      this.slots.set(`${slot}_result`, this.invokeIn(module, method, args));
      return 1;
    } catch (error) {
      this.slots.set(`${slot}_error`, Buffer.from(`${uri} ${method}: ${messageOf(error)}`));
      return 0;
    }
  }
}

/** Polywrap wrappers. Their asyncify exports go unused, as this host's imports are synchronous. */
export const polywrap: Abi = {
  id: "polywrap",
  describe: () => "Polywrap wrapper",
  speaks: ({ exports }) => exports.get("_wrap_invoke")?.kind === "function",
  open: (context) => new WrapSession(context),
};
