// A module's JavaScript, and the projects' code that its requests bring. This is the entry of a bundle of its own.
import { dirname, join, sep } from "node:path";
import type { Action, Tool, ToolOutcome, ToolRequest } from "../../abi/tool";
import { isRecord } from "../../codecs/json";
import type { Surface } from "../contract";
import type { ProjectCode, ScriptProject } from "../project";
import { Budget } from "./budget";
import type { WasmFunction } from "./calls";
import type { Grant } from "./files";
import { Declined, perform, type Realm } from "./realm";
import { Sandbox, type SandboxOptions } from "./sandbox";
import { Unsandboxed } from "./unsandboxed";

export interface RunnerOptions
  extends Pick<SandboxOptions, "entry" | "wasm" | "guest" | "env" | "cache" | "log"> {
  /** The package with its dependencies, and the folders that the spec grants. */
  own: Grant[];
  mounts: Grant[];
  sandbox: boolean;
  memoryLimit: number;
  /** The error for when that is used up. */
  outOfMemory: string;
  /** Makes an error that leaves the guest whole. */
  refuse(cause: string): Error;
}

const MOST_PROJECTS = 3;

export class Runner {
  private readonly main: Realm;
  /** The most recently used is last. */
  private readonly projects = new Map<string, Realm>();

  constructor(private readonly options: RunnerOptions) {
    const { entry, own, sandbox } = options;
    this.main = sandbox ? this.sandbox(entry, own, dirname(entry)) : this.unsandboxed(entry);
  }

  get surface(): Surface {
    return this.main.surface;
  }

  get memoryInUse(): number {
    return this.usedBesides(undefined);
  }

  /** The glue's function for an import of the guest, by its index in the module. */
  guestImport(index: number): WasmFunction {
    const found = this.main instanceof Sandbox ? this.main.guestImports[index] : undefined;
    if (!found) throw new Error("the guest called an import before the glue gave it any");
    return found;
  }

  start(): void {
    try {
      this.main.start();
    } catch (error) {
      throw error instanceof Declined
        ? new Error(
            `its ${this.options.guest ? "glue" : "JavaScript"} ${this.options.entry} did not start: ${error.message}`,
          )
        : error;
    }
  }

  invoke(name: string, payload: Buffer): Buffer {
    return this.refusing(() => this.main.invoke(name, payload));
  }

  /** Nothing unless the package is a formatter or a linter. */
  tool(): Tool | undefined {
    const bind = (action: Action) => (text: string, request: ToolRequest) =>
      this.refusing(() => this.perform(action, text, request));
    const { actions } = this.surface;
    return actions.length > 0
      ? Object.fromEntries(actions.map((action) => [action, bind(action)]))
      : undefined;
  }

  private refusing<T>(run: () => T): T {
    try {
      return run();
    } catch (error) {
      throw error instanceof Declined ? this.options.refuse(error.message) : error;
    }
  }

  private perform(action: Action, text: string, request: ToolRequest): ToolOutcome {
    const { code } = (request.project ?? {}) as ScriptProject;
    if (!code || this.options.guest) return perform(this.main, action, text, request);
    const [key, realm] = this.realmOf(code);
    try {
      return this.performFor(code, realm, action, text, request);
    } catch (error) {
      // The project's code may keep what it has half done, and go on from there without a word the next time.
      this.projects.delete(key);
      realm.close();
      throw error;
    }
  }

  private performFor(
    code: ProjectCode,
    realm: Realm,
    action: Action,
    text: string,
    request: ToolRequest,
  ): ToolOutcome {
    const { script } = request.project as ScriptProject;
    if (
      script &&
      action !== "describe" &&
      !code.entry &&
      realm instanceof Sandbox &&
      this.main instanceof Unsandboxed
    ) {
      // A config that only makes data need not keep the work off the quicker engine.
      const config: unknown = perform(realm, "describe", "", request, code.cwd).facts;
      if (isRecord(config)) {
        const project: ScriptProject = {
          keys: Object.keys(config).filter((key) => !(key in request.config)),
        };
        return perform(this.main, action, text, { ...request, config, project });
      }
    }
    return perform(realm, action, text, request, code.cwd);
  }

  private realmOf(code: ProjectCode): [key: string, realm: Realm] {
    const { root, entry = this.options.entry, config, trusted, stamp } = code;
    const outside = config && !config.startsWith(join(root, sep)) ? [{ path: config }] : [];
    // The user's trust in a folder does not reach to a config above it.
    const onV8 = trusted && !this.options.sandbox && outside.length === 0;
    const grants = [{ path: root }, ...outside, ...(code.entry ? [] : this.options.own)];
    // Node keeps the modules that it has loaded, and does not tell which files those were.
    const key = JSON.stringify([entry, grants, onV8 && stamp]);
    let realm = this.projects.get(key);
    this.projects.delete(key);
    if (!realm || realm.isStale()) {
      this.makeRoom();
      realm?.close();
      realm = onV8 ? this.unsandboxed(entry) : this.sandbox(entry, grants, root);
      try {
        realm.start();
      } catch (error) {
        realm.close();
        throw error instanceof Declined
          ? new Declined(`the project's own ${dirname(entry)} cannot run here: ${error.message}`)
          : error;
      }
    }
    this.projects.set(key, realm);
    return [key, realm];
  }

  private makeRoom(): void {
    for (const [key, realm] of this.projects) {
      if (this.projects.size < MOST_PROJECTS && this.memoryInUse < this.options.memoryLimit / 3) return;
      this.projects.delete(key);
      realm.close();
    }
  }

  private usedBesides(one: Realm | undefined): number {
    // The main one is not yet set while it is being made.
    const others = [this.main, ...this.projects.values()].filter((realm) => realm && realm !== one);
    return others.reduce((total, realm) => total + realm.memoryInUse, 0);
  }

  private sandbox(entry: string, grants: Grant[], cwd: string): Sandbox {
    const { mounts, env, memoryLimit, outOfMemory, cache } = this.options;
    let made: Sandbox | undefined;
    const budget = new Budget(memoryLimit, outOfMemory, () => this.usedBesides(made));
    // What a package has learned from the user's folders or variables is not to be stored.
    const isPrivate = mounts.length > 0 || Object.keys(env).length > 0;
    made = new Sandbox({
      ...this.options,
      entry,
      cwd,
      budget,
      grants: [...grants, ...mounts],
      cache: isPrivate ? undefined : cache,
    });
    return made;
  }

  private unsandboxed(entry: string): Unsandboxed {
    return new Unsandboxed({ ...this.options, entry });
  }
}
