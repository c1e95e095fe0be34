// Turns a request into one of biome's workspaces, with the settings and the manifests of the file's project.
import type { Options, ToolRequest } from "../../../abi/tool";
import { Checker, isTable, Recent, refusal } from "../settings";
import type { BiomeProject, Glue, Handle, Workspace } from "./contract";

interface Opened {
  workspace: Workspace;
  projectKey: number;
}

/** The wasm takes paths as Unix has them. */
const unix = (path: string) => path.replaceAll("\\", "/").replace(/^(?!\/)/, "/");

/** Biome itself refuses a rule that it does not know. */
const withoutRules = (table: Options): Options =>
  Object.fromEntries(
    Object.entries(table)
      .filter(([key]) => key !== "rules" && key !== "actions")
      .map(([key, value]) => [key, isTable(value) ? withoutRules(value) : value]),
  );

export class Projects {
  private readonly recent = new Recent<Opened>(8, ({ workspace }) => workspace.free());
  private trial?: Opened;
  private readonly checker = new Checker((config) => this.attempt(config));

  constructor(private readonly glue: Glue) {}

  /** A list of overrides is checked as a table, so that an error can name the key. */
  private attempt({ overrides, ...config }: Options): void {
    this.trial ??= this.open("/", {});
    const { workspace, projectKey } = this.trial;
    const configuration = { ...config, overrides: isTable(overrides) ? Object.values(overrides) : overrides };
    workspace.updateSettings({ projectKey, configuration, workspaceDirectory: "/" });
  }

  private open(root: string, texts: BiomeProject["files"]): Opened {
    const files = new this.glue.MemoryFileSystem();
    for (const [path, text] of Object.entries(texts))
      files.insert(unix(path), new TextEncoder().encode(text));
    const workspace = this.glue.Workspace.withFileSystem(files);
    files.free();
    return {
      workspace,
      projectKey: workspace.openProject({ path: root, openUninitialized: true }).projectKey,
    };
  }

  private configured(root: string, texts: BiomeProject["files"], { config, sources }: ToolRequest): Opened {
    for (const key of ["extends", "vcs"])
      if (key in config)
        throw refusal([key], sources, `"${key}" is about other files, so it counts only in a biome.json`);
    const keyed = Array.isArray(config.overrides)
      ? { ...config, overrides: { ...config.overrides } }
      : config;
    this.checker.checkKeys(withoutRules(keyed), sources);
    const opened = this.open(root, texts);
    const { workspace, projectKey } = opened;
    try {
      const { diagnostics } = workspace.updateSettings({
        projectKey,
        configuration: config,
        workspaceDirectory: root,
      });
      const problem = diagnostics?.find(({ severity }) => severity === "error");
      if (problem) throw new Error(problem.description);
    } catch (error) {
      workspace.free();
      throw this.checker.blame(keyed, sources, error);
    }
    if (Object.keys(texts).length > 0)
      workspace.scanProject({ projectKey, scanKind: "knownFiles", force: false, watch: false });
    return opened;
  }

  /** Opens the text as the request's file for as long as `use` runs. */
  withFile<T>(text: string, request: ToolRequest, use: (workspace: Workspace, file: Handle) => T): T {
    const { root = "/", files = {} } = (request.project ?? {}) as Partial<BiomeProject>;
    // Biome opens nothing in node_modules, and lints nothing outside of its project.
    const path = unix(request.path ?? "file.ts").replaceAll("/node_modules/", "/node-modules/");
    const top = path.startsWith(`${unix(root)}/`) ? unix(root) : "/";
    const key = JSON.stringify([request.config, top, files]);
    const { workspace, projectKey } = this.recent.get(key, () => this.configured(top, files, request));
    const file = { projectKey, path };
    workspace.openFile({ ...file, content: { type: "fromClient", content: text, version: 0 } });
    try {
      return use(workspace, file);
    } finally {
      workspace.closeFile(file);
    }
  }
}
