import type { Binary, FunctionImport } from "../../binary/types";
import { isRecord, parseJson } from "../../codecs/json";
import { lookUp } from "../../codecs/look-up";
import { utf8Of } from "../../codecs/utf8";
import { Refusal } from "../../faults/errors";
import type { Abi, Context, GuestFunction, Offer, Session } from "../abi";
import { plainFunctions } from "../plain";
import type { Tool, ToolOutcome, ToolRequest } from "../tool";
import { configOf, sourceOf } from "./config";
import type { Facts } from "./contract";
import { Parts } from "./embedded";
import { CHANGED, type Schema, Schema3, Schema4, UNCHANGED } from "./schemas";

const MOST_COMPLAINTS = 10;

const versionOf = ({ exports }: Binary) =>
  exports.has("dprint_plugin_version_4") ? 4 : exports.has("get_plugin_schema_version") ? 3 : undefined;

function fieldsOf(json: Buffer, what: string): Record<string, unknown> {
  const value = parseJson(json, what);
  return isRecord(value) ? value : {};
}

const strings = (list: unknown) => (Array.isArray(list) ? list.map(String) : []);

class DprintSession implements Session {
  private readonly schema: Schema;
  private parts: Parts | undefined;
  /** The config that the plugin has now, and what it makes of it. */
  private current: { json: string; wrong: unknown; facts: Facts } | undefined;

  constructor(private readonly context: Context) {
    this.schema = new (versionOf(context.binary) === 4 ? Schema4 : Schema3)(
      context.memory,
      (path, text, override) => this.parts?.answer({ path, text, override }) ?? [UNCHANGED, ""],
    );
  }

  offer({ module, name }: FunctionImport): Offer | undefined {
    if (module === "env" && name === "fd_write") return { run: this.print, purpose: "print" };
    const run = module === "dprint" ? lookUp(this.schema.imports, name) : undefined;
    return run && { run, purpose: "have embedded code formatted by the other formatters" };
  }

  attach(exports: WebAssembly.Exports): void {
    this.schema.exports = exports;
  }

  functions(): GuestFunction[] {
    // Lua that drives the raw exports may change the plugin's config behind this session's back.
    return plainFunctions(this.context.binary, this.schema.exports).map((entry) => ({
      ...entry,
      call: (payload: Buffer) => {
        this.current = undefined;
        return entry.call(payload);
      },
    }));
  }

  tool(): Tool {
    return {
      format: (text, request) => this.format(text, request),
      describe: (_, request) => ({ facts: this.configure(request).facts }),
    };
  }

  /** WASI's `fd_write`, which dprint also offers from "env". */
  private readonly print = (_descriptor: number, vectors: number, count: number, written: number): number => {
    const { memory, editor } = this.context;
    let total = 0;
    for (let index = 0; index < count; index++) {
      const vector = memory.view(vectors + index * 8, 8);
      const bytes = memory.read(vector.getUint32(0, true), vector.getUint32(4, true));
      editor.output("log", bytes);
      total += bytes.length;
    }
    memory.view(written, 4).setUint32(0, total, true);
    return 0;
  };

  private configure(request: ToolRequest) {
    const config = configOf(request);
    const json = JSON.stringify(config);
    if (this.current?.json !== json) {
      this.schema.configure(config);
      const wrong = parseJson(this.schema.diagnostics(), "its list of config diagnostics");
      const { name, version, configKey } = fieldsOf(this.schema.info(), "its plugin info");
      const { fileExtensions, fileNames, additive } = fieldsOf(this.schema.matching(), "its list of files");
      const facts = {
        name: `${name}`,
        version: `${version}`,
        configKey: `${configKey}`,
        extensions: strings(fileExtensions).map((extension) => extension.toLowerCase()),
        names: strings(fileNames),
        additive: additive === true,
      };
      this.current = { json, wrong, facts };
    }
    return this.current;
  }

  private format(text: string, request: ToolRequest): ToolOutcome {
    const { wrong, facts } = this.configure(request);
    const complaints = [wrong]
      .flat()
      .filter(isRecord)
      .map(
        ({ propertyName: key, message }) => `"${key}" is wrong in ${sourceOf(request, `${key}`)}: ${message}`,
      );
    if (complaints.length > 0) throw new Refusal(complaints.slice(0, MOST_COMPLAINTS).join("\n"));

    const { extensions, names } = facts;
    const path = request.path ?? (extensions[0] ? `file.${extensions[0]}` : (names[0] ?? "file"));
    const parts = new Parts(request.answers);
    this.parts = parts;
    const [code, output] = this.schema.format(path, Buffer.from(text), request.override);
    this.parts = undefined;
    const asks = parts.asks.length > 0 ? parts.asks : undefined;
    if (code !== UNCHANGED && code !== CHANGED) return { error: `${output}`, asks };
    return { text: output && utf8Of(output, "its output"), asks };
  }
}

/** dprint's formatting plugins. Their raw exports stay callable, as those of a plain module are. */
export const dprint: Abi = {
  id: "dprint",
  describe: (binary) => `dprint plugin (schema ${versionOf(binary)})`,
  speaks: (binary) => versionOf(binary) !== undefined,
  open: (context) => new DprintSession(context),
};
