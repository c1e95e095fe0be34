import { basename } from "node:path";
import type { Binary, FunctionImport } from "../../binary/types";
import { isRecord, parseJson } from "../../codecs/json";
import { messageOf, Refusal } from "../../faults/errors";
import { type Abi, type Context, type GuestFunction, lookUp, type Offer, type Session } from "../abi";
import { loadBundle } from "../bundles";
import { claimFunction, type FormatOutcome, type FormatRequest, formatFunction } from "../formatter";
import { plainFunctions } from "../plain";
import { Layers } from "./config";
import { configAbove } from "./discovery";
import { Parts } from "./embedded";
import type { Project } from "./project";
import { CHANGED, type Schema, Schema3, Schema4, UNCHANGED } from "./schemas";

/** How specific a plugin's claim to a file is, in dprint's own order. */
const CLAIM = { none: 0, extension: 1, name: 2, association: 3 };

const versionOf = ({ exports }: Binary) =>
  exports.has("dprint_plugin_version_4") ? 4 : exports.has("get_plugin_schema_version") ? 3 : undefined;

function fieldsOf(json: Buffer, what: string): Record<string, unknown> {
  const value = parseJson(json, what);
  return isRecord(value) ? value : {};
}

const lowered = (list: unknown) => (Array.isArray(list) ? list.map((item) => `${item}`.toLowerCase()) : []);

class DprintSession implements Session {
  private readonly schema: Schema;
  private parts: Parts | undefined;
  private configKey: string | undefined;
  private project: Project | undefined;
  /** The config that the plugin has now, and what it makes of it. */
  private current: { json: string; wrong: unknown; extensions: string[]; names: string[] } | undefined;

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
    const raw = plainFunctions(this.context.binary, this.schema.exports).map((entry) => ({
      ...entry,
      call: (payload: Buffer) => {
        this.current = undefined;
        return entry.call(payload);
      },
    }));
    return [
      ...raw,
      formatFunction((text, request) => this.format(text, request)),
      claimFunction((requests) => {
        const project = this.projectOf(requests[0] as FormatRequest);
        return requests.map((request) => this.claim(request, project));
      }),
    ];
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

  private get section(): string {
    this.configKey ??= `${fieldsOf(this.schema.info(), "its plugin info").configKey}`;
    return this.configKey;
  }

  private projectOf({ origin }: FormatRequest): Project | undefined {
    const path = origin && configAbove(origin);
    if (!path) return undefined;
    if (this.project?.path !== path || !this.project.isCurrent) {
      const { Project } = loadBundle<typeof import("./project")>("dprint-project.js");
      try {
        this.project = new Project(path, (url) => this.download(url, path));
      } catch (error) {
        throw new Refusal(messageOf(error));
      }
    }
    return this.project;
  }

  private download(url: string, extender: string): Uint8Array {
    try {
      const { status, body } = this.context.http({ url, method: "GET", headers: [], body: undefined });
      if (status === 200) return body;
      throw new Error(`the server answered with the status ${status}`);
    } catch (error) {
      throw new Error(`${extender} extends ${url}, which cannot be fetched: ${messageOf(error)}`);
    }
  }

  /** A project's file takes the place of the `config` option, so that the result is that of its CI. */
  private configure(request: FormatRequest, project: Project | undefined) {
    const layers = new Layers();
    if (project) {
      layers.shared(project.global, project.path);
      layers.own(project.keysFor(this.section, this.fileOf(request)), project.path);
    } else layers.mixed(request.defaults, "the config option");
    layers.mixed(request.config, "the config of this call");

    const json = JSON.stringify(layers.config);
    if (this.current?.json !== json) {
      this.schema.configure(layers.config);
      const wrong = parseJson(this.schema.diagnostics(), "its list of config diagnostics");
      const { fileExtensions, fileNames } = fieldsOf(this.schema.matching(), "its list of files");
      this.current = { json, wrong, extensions: lowered(fileExtensions), names: lowered(fileNames) };
    }
    return { ...this.current, sources: layers.sources };
  }

  /** What the project's patterns are held against. An embedded part has a name, but lies nowhere. */
  private fileOf({ path = "", origin = "", override }: FormatRequest): string {
    return override === undefined ? origin : origin.slice(0, -basename(origin).length) + basename(path);
  }

  private claim(request: FormatRequest, project: Project | undefined): number {
    const associated = project?.associates(this.section, this.fileOf(request));
    if (associated !== undefined) return associated ? CLAIM.association : CLAIM.none;
    const { extensions, names } = this.configure(request, project);
    const name = basename(request.path ?? "").toLowerCase();
    if (names.includes(name)) return CLAIM.name;
    return extensions.some((extension) => name.endsWith(`.${extension}`)) ? CLAIM.extension : CLAIM.none;
  }

  private format(text: Buffer, request: FormatRequest): FormatOutcome {
    const project = this.projectOf(request);
    if (request.override === undefined && project?.leavesOut(this.fileOf(request)))
      return { skipped: `${project.path} leaves this file out` };
    const { wrong, sources, extensions, names } = this.configure(request, project);
    const complaints = [wrong]
      .flat()
      .filter(isRecord)
      .map(({ propertyName, message }) => {
        const where = sources.get(`${propertyName}`) ?? "its config";
        return `"${propertyName}" is wrong in ${where}: ${message}`;
      });
    if (complaints.length > 0) throw new Refusal(complaints.slice(0, 10).join("\n"));

    const path = request.path ?? (extensions[0] ? `file.${extensions[0]}` : (names[0] ?? "file"));
    const parts = new Parts(request.answers);
    this.parts = parts;
    const [code, output] = this.schema.format(path, text, request.override);
    this.parts = undefined;
    const asks = parts.asks.length > 0 ? parts.asks : undefined;
    return code === UNCHANGED || code === CHANGED ? { text: output, asks } : { error: `${output}`, asks };
  }
}

/** dprint's formatting plugins. Their raw exports stay callable, as those of a plain module are. */
export const dprint: Abi = {
  id: "dprint",
  describe: (binary) => `dprint plugin (schema ${versionOf(binary)})`,
  speaks: (binary) => versionOf(binary) !== undefined,
  open: (context) => new DprintSession(context),
};
