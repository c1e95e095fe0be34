import type { Headroom } from "../binary/rewrite";
import { formatImport, formatSignature, type Import, type Limits } from "../binary/types";
import { covers, LEVELS, type Level } from "../config/levels";
import { formatBytes, LINKED_MODULES, PAGE, TABLE_ENTRIES } from "../config/limits";
import { configLine, type Source } from "../config/settings";
import { THREADS } from "../threads/protocol";
import { isSharedMemory, isThreadSpawn } from "../threads/requirements";
import { diagnoseGlue } from "./diagnose";
import { type Binding, type Surroundings, Unit } from "./unit";

const sum = (all: Limits[]) => all.reduce((total, { min }) => total + min, 0);
/** A longer list would scroll an error's cause off the screen. */
const LISTED_IMPORTS = 8;

/** Why a program may not run, and the imports that this is about. */
export interface Objection {
  cause: string;
  imports?: string[];
}

function abridged({ cause, imports = [] }: Objection): string {
  const more = imports.length - LISTED_IMPORTS;
  const rest = more > 0 ? [`and ${more} more, which :Wasm info and \`wasm-nvim inspect\` list`] : [];
  return [cause, ...imports.slice(0, LISTED_IMPORTS), ...rest].join("\n  ");
}

/** A module with all that it links to. Making one reads files and runs no guest code. */
export class Program {
  readonly root: Unit;
  /** Each after those that it imports from. */
  readonly units: Unit[] = [];
  private readonly linked = new Map<string, Unit | undefined>();

  constructor(
    source: Source,
    private readonly around: Surroundings,
  ) {
    this.root = this.resolve(source, []);
  }

  /** Why the program may not run; nothing if it may. */
  objections(): Objection[] {
    const unmountable = this.units.find((unit) => unit.unmountable)?.unmountable;
    const found = [this.unpinned(), this.unresolved(), this.unpermitted(), unmountable, this.oversized()];
    return found.flatMap((objection) =>
      typeof objection === "string" ? { cause: objection } : (objection ?? []),
    );
  }

  /** The lowest editor permission that it loads with. */
  get level(): Level {
    const needed = this.imports().map(({ binding }) => binding.from === "host" && binding.offer.level);
    return LEVELS.findLast((level) => needed.includes(level)) ?? "none";
  }

  /** Runs the start functions and initialisers. */
  instantiate(): void {
    const objections = this.objections();
    if (objections.length > 0) throw new Error(objections.map(abridged).join("\n"));
    const { memories, tables } = this.allocations();
    // Each thread has tables of its own.
    const copies = this.imports().some(({ entry }) => isThreadSpawn(entry)) ? THREADS : 1;
    // Several memories share the limit evenly, as none can see what the others have taken.
    const headroom: Headroom = {
      pages: Math.floor(
        (Math.floor((this.around.settings.memoryLimit - this.reserved) / PAGE) - sum(memories)) /
          (memories.length || 1),
      ),
      entries: Math.floor((TABLE_ENTRIES - sum(tables)) / (tables.length * copies || 1)),
    };
    for (const { file } of this.units) if (!file.component) file.compile(headroom);
    for (const unit of this.units) unit.instantiate(headroom);
  }

  get memoryInUse(): number {
    let bytes = 0;
    for (const unit of this.units) bytes += unit.memory.size + (unit.session.ownBytes ?? 0);
    return bytes;
  }

  close(): void {
    for (const unit of this.units) unit.close();
  }

  private resolve(source: Source, importers: Source[]): Unit {
    const chain = [...importers, source];
    if (importers.some(({ path }) => path === source.path)) {
      const names = chain.map(({ name }) => name).join(" -> ");
      throw new Error(`the imports form a cycle: ${names}; move what they share into a module of its own`);
    }
    if (this.units.length + chain.length > LINKED_MODULES) {
      throw new Error(`it links to more than ${LINKED_MODULES} modules, which is the limit`);
    }
    const unit = new Unit(source, this.around);
    for (const entry of unit.file.binary.imports) {
      unit.bindings.set(entry, unit.supply(entry) ?? this.link(entry, chain));
    }
    this.units.push(unit);
    return unit;
  }

  private link(entry: Import, chain: Source[]): Binding {
    if (!this.linked.has(entry.module)) {
      const found = this.around.editor.locate(entry.module);
      // Any module may link to any other, so it must not get at what the user configured for that one.
      const { config, uris } = chain[0] as Source;
      this.linked.set(entry.module, found && this.resolve({ ...found, config, uris }, chain));
    }
    const unit = this.linked.get(entry.module);
    // wasi-threads lets a module import its memory under any name.
    if (!unit) return { from: isSharedMemory(entry) ? "environment" : "nowhere" };
    const found = unit.file.binary.exports.get(entry.name);
    if (found?.kind !== entry.kind)
      return { from: "nowhere", reason: `${unit.file.path} exports no such ${entry.kind}` };
    const exported = found.signature && formatSignature(found.signature);
    if (entry.kind === "function" && exported !== formatSignature(entry.signature)) {
      return { from: "nowhere", reason: `${unit.file.path} exports it as ${exported}` };
    }
    return { from: "module", unit };
  }

  /** Every import of every unit, with a label that says whose it is. */
  private imports(): { entry: Import; binding: Binding; label: string }[] {
    return this.units.flatMap((unit) =>
      [...unit.bindings].map(([entry, binding]) => ({
        entry,
        binding,
        label: formatImport(entry) + (unit === this.root ? "" : `, imported by ${unit.source.name}`),
      })),
    );
  }

  private unpinned(): string | undefined {
    const unit = this.units.find(({ source, file }) => source.sha256 && source.sha256 !== file.sha256);
    return (
      unit &&
      `${unit.file.path} has the sha256 ${unit.file.sha256}, but is pinned to ${unit.source.sha256}; if you trust the new file, update the sha256 option`
    );
  }

  private unresolved(): Objection | undefined {
    const lacking = this.around.editor.bind();
    const missing = this.imports().flatMap(({ entry, binding, label }) => {
      if (binding.from === "nowhere")
        return [{ entry, line: binding.reason ? `${label}: ${binding.reason}` : label }];
      const absent = entry.module === "host" && lacking.includes(entry.name);
      return absent ? [{ entry, line: `${label}: this version of Neovim has no such function` }] : [];
    });
    if (missing.length === 0) return undefined;
    const count = missing.length === 1 ? "an import is" : `${missing.length} imports are`;
    const cause =
      diagnoseGlue(missing.map(({ entry }) => entry)) ??
      `${count} unresolved; an import can come from the \`imports\` option, or from a module of that name on runtimepath`;
    return { cause, imports: missing.map(({ line }) => line) };
  }

  private unpermitted(): Objection | undefined {
    const { settings } = this.around;
    const denied = this.imports().flatMap(({ binding, label }) => {
      const level = binding.from === "host" ? binding.offer.level : undefined;
      return level && !covers(settings.editor, level) ? [`${label} needs "${level}"`] : [];
    });
    if (denied.length === 0) return undefined;
    const grant = configLine(settings, `permissions = { editor = "${this.level}" }`);
    const cause = `its editor permission is "${settings.editor}", but its imports need "${this.level}". If you trust it, use ${grant}`;
    return { cause, imports: denied };
  }

  private get reserved(): number {
    return this.units.reduce((total, { session }) => total + (session.reservedBytes ?? 0), 0);
  }

  private allocations(): { memories: Limits[]; tables: Limits[] } {
    const of = (kind: "memory" | "table") =>
      this.units.flatMap(({ file, bindings, environment }): Limits[] => [
        ...(kind === "memory" ? file.binary.memories : file.binary.tables),
        ...[...bindings].flatMap(([entry, { from }]) =>
          entry.kind === kind && from === "environment" ? [environment.limitsOf(entry)] : [],
        ),
      ]);
    return { memories: of("memory"), tables: of("table") };
  }

  private oversized(): string | undefined {
    const { settings } = this.around;
    const { memories, tables } = this.allocations();
    const bytes = sum(memories) * PAGE + this.reserved;
    if (bytes > settings.memoryLimit) {
      const grant = configLine(settings, `memory_limit = ${bytes * 2}`);
      return `it starts with ${formatBytes(bytes)} of memory, over its memory_limit of ${formatBytes(settings.memoryLimit)}; use ${grant}`;
    }
    if (sum(tables) <= TABLE_ENTRIES) return undefined;
    return `its tables start with ${sum(tables)} entries, over the limit of ${TABLE_ENTRIES}`;
  }
}
