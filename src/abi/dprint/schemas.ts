// dprint's plugin interfaces, schema 3 and schema 4, behind one shape.
import type { GuestMemory } from "../../memory/memory";
import type { GuestExport, HostFunction } from "../abi";

export interface Config {
  global: Record<string, unknown>;
  plugin: Record<string, unknown>;
}

/** What `format` and `host_format` return. */
export const UNCHANGED = 0;
export const CHANGED = 1;
export const FAILED = 2;

/** Answers `host_format`: a code, with the text or the error that goes with it. */
export type HostFormat = (path: string, text: string, override: string) => [code: number, text: string];

export abstract class Schema {
  /** The imports from "dprint". */
  abstract readonly imports: Record<string, HostFunction>;
  exports: WebAssembly.Exports = {};
  /** The host's own buffer, which the plugin fills and reads through its imports. */
  protected held: Buffer = Buffer.alloc(0);
  private answer = "";

  constructor(
    protected readonly memory: GuestMemory,
    private readonly hostFormat: HostFormat,
  ) {}

  /** The arguments that name the config, for the exports that depend on it. */
  protected abstract readonly configId: number[];
  protected abstract send(bytes: Uint8Array): void;
  protected abstract receive(length: number): Buffer;
  abstract configure(config: Config): void;
  /** The JSON with `fileExtensions` and `fileNames`. */
  abstract matching(): Buffer;

  info(): Buffer {
    return this.receive(this.call("get_plugin_info"));
  }

  diagnostics(): Buffer {
    return this.receive(this.call("get_config_diagnostics", ...this.configId));
  }

  format(path: string, text: Buffer, override: string | undefined): [code: number, output?: Buffer] {
    if (override) this.give(override, "set_override_config");
    this.give(path, "set_file_path");
    this.send(text);
    const code = this.call("format", ...this.configId);
    if (code === UNCHANGED) return [code];
    return [code, this.receive(this.call(code === CHANGED ? "get_formatted_text" : "get_error_text"))];
  }

  protected call(name: string, ...args: number[]): number {
    const run = this.exports[name];
    if (typeof run !== "function") throw new Error(`a dprint plugin must export the function ${name}`);
    return (run as GuestExport)(...args) as number;
  }

  protected give(text: string, taker: string, ...args: number[]): void {
    this.send(Buffer.from(text));
    this.call(taker, ...args);
  }

  protected ask(path: string, text: string, override: string): number {
    const [code, answer] = this.hostFormat(path, text, override);
    this.answer = answer;
    return code;
  }

  protected readonly holdAnswer = (): number => {
    this.held = Buffer.from(this.answer);
    return this.held.length;
  };
}

export class Schema4 extends Schema {
  /** Clear of the small ids that Lua may register through the raw exports. */
  protected readonly configId = [0x10000];
  private registered = false;

  readonly imports = {
    host_has_cancelled: () => 0,
    host_write_buffer: (pointer: number) => this.memory.write(pointer, this.held),
    // The third and fourth arguments are a range, which is the whole text unless `format_range` was called.
    host_format: (...args: number[]) => {
      const text = (at: number) => this.memory.bytes(args[at] ?? 0, args[at + 1] ?? 0).toString();
      return this.ask(text(0), text(6), text(4));
    },
    host_get_formatted_text: this.holdAnswer,
    host_get_error_text: this.holdAnswer,
  };

  configure(config: Config): void {
    if (this.registered) this.call("release_config", ...this.configId);
    this.give(JSON.stringify(config), "register_config", ...this.configId);
    this.registered = true;
  }

  matching(): Buffer {
    return this.receive(this.call("get_config_file_matching", ...this.configId));
  }

  protected send(bytes: Uint8Array): void {
    this.memory.write(this.call("clear_shared_bytes", bytes.length), bytes);
  }

  protected receive(length: number): Buffer {
    return this.memory.read(this.call("get_shared_bytes_ptr"), length);
  }
}

/** Bytes cross in pieces, through a small window of the plugin's memory. */
export class Schema3 extends Schema {
  protected readonly configId = [];
  private filled = 0;
  private readonly taken = { path: "", override: "" };

  readonly imports = {
    host_clear_bytes: (length: number) => {
      // What the plugin is about to send lies in its memory already.
      this.held = Buffer.alloc(Math.min(length >>> 0, this.memory.size));
      this.filled = 0;
    },
    host_read_buffer: (pointer: number, length: number) => {
      this.filled += this.memory.bytes(pointer, length).copy(this.held, this.filled);
    },
    host_write_buffer: (pointer: number, offset: number, length: number) =>
      this.memory.write(pointer, this.held.subarray(offset, offset + length)),
    host_take_file_path: () => {
      this.taken.path = this.held.toString();
    },
    host_take_override_config: () => {
      this.taken.override = this.held.toString();
    },
    host_format: () => {
      const { path, override } = this.taken;
      this.taken.override = "";
      return this.ask(path, this.held.toString(), override);
    },
    host_get_formatted_text: this.holdAnswer,
    host_get_error_text: this.holdAnswer,
  };

  configure({ global, plugin }: Config): void {
    if (this.exports.reset_config) this.call("reset_config");
    this.give(JSON.stringify(global), "set_global_config");
    this.give(JSON.stringify(plugin), "set_plugin_config");
  }

  matching(): Buffer {
    return this.info();
  }

  protected send(bytes: Uint8Array): void {
    this.call("clear_shared_bytes", bytes.length);
    this.inPieces(bytes.length, (window, offset, length) => {
      this.memory.write(window, bytes.subarray(offset, offset + length));
      this.call("add_to_shared_bytes_from_buffer", length);
    });
  }

  protected receive(total: number): Buffer {
    const bytes = Buffer.alloc(Math.min(total >>> 0, this.memory.size));
    this.inPieces(bytes.length, (window, offset, length) => {
      this.call("set_buffer_with_shared_bytes", offset, length);
      this.memory.bytes(window, length).copy(bytes, offset);
    });
    return bytes;
  }

  private inPieces(total: number, move: (window: number, offset: number, length: number) => void): void {
    const window = this.call("get_wasm_memory_buffer");
    const size = Math.max(this.call("get_wasm_memory_buffer_size"), 1);
    for (let offset = 0; offset < total; offset += size) move(window, offset, Math.min(size, total - offset));
  }
}
