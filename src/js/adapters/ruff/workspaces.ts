// Turns a request into one of ruff's workspaces, with all that the file's place decides written into its settings.
import type { Options, ToolRequest } from "../../../abi/tool";
import { Checker, isTable, Recent, refusal } from "../settings";
import { ABOUT_PATHS, type Glue, type RuffProject, type Workspace } from "./contract";
import { listed } from "./rules";

const SECTIONS = ["future", "standard-library", "third-party", "first-party", "local-folder"];
const UNSORTED = "wasm-nvim-unsorted";

export const tableAt = (table: Options, key: string): Options => (isTable(table[key]) ? table[key] : {});

function refusePaths({ config, sources }: ToolRequest): void {
  for (const above of [[], ["lint"], ["format"]]) {
    for (const [key, value] of Object.entries(above.reduce(tableAt, config))) {
      const byFile =
        key.endsWith("per-file-ignores") && Object.keys(value as Options).some((each) => each !== "*");
      if (byFile || ABOUT_PATHS.test(key))
        throw refusal(
          [...above, key],
          sources,
          `"${key}" is about paths, so it counts only in a ruff.toml or pyproject.toml`,
        );
    }
  }
}

export class Workspaces {
  private readonly recent = new Recent<Workspace>(16, (workspace) => workspace.free());
  private readonly checker = new Checker((config) => this.create(config).free());

  private selection?: string[];

  constructor(private readonly glue: Glue) {}

  /** The rules that this version of ruff runs unless a config selects others. */
  get defaults(): string[] {
    this.selection ??= this.glue.Workspace.defaultSettings().lint?.select ?? [];
    return this.selection;
  }

  private create(config: Options): Workspace {
    return new this.glue.Workspace(config, this.glue.PositionEncoding?.Utf16);
  }

  /** @param settings makes the workspace's settings of the request's, when it is first needed */
  of(request: ToolRequest, variant: unknown, settings: (config: Options) => Options): Workspace {
    const { config, sources } = request;
    const version = (request.project as RuffProject | undefined)?.targetVersion;
    return this.recent.get(JSON.stringify([config, version, variant]), () => {
      refusePaths(request);
      this.checker.checkKeys(config, sources);
      try {
        return this.create(settings(version ? { "target-version": version, ...config } : config));
      } catch (error) {
        throw this.checker.blame(config, sources, error);
      }
    });
  }

  /** The settings of isort, with the modules that ruff would have found on the disk named as first-party. */
  isortFor(config: Options, imports: Record<string, boolean>): Options {
    const isort = tableAt(tableAt(config, "lint"), "isort");
    const held = Object.keys(imports).filter((name) => imports[name]);
    if (held.length === 0 || isort["no-sections"]) return isort;
    // A listed module takes those inside it along, so the ones that the project lacks are listed too.
    const lacking = Object.keys(imports).filter(
      (name) => !imports[name] && held.some((own) => name.startsWith(`${own}.`)),
    );
    const open = this.unsorted(config, isort, [...held, ...lacking]);
    const more = (table: Options, key: string, names: string[]) => ({
      ...table,
      [key]: [...listed(table, key), ...names.filter((name) => open.includes(name))],
    });
    const known = more(isort, "known-first-party", held);
    const section = `${isort["default-section"] ?? "third-party"}`;
    if (section === "standard-library") return more(known, "extra-standard-library", lacking);
    if (SECTIONS.includes(section)) return more(known, `known-${section}`, lacking);
    return { ...known, sections: more(tableAt(isort, "sections"), section, lacking) };
  }

  /** Those of the modules that neither the standard library nor the config claims. Ruff shows it by sorting them. */
  private unsorted(config: Options, isort: Options, names: string[]): string[] {
    const sections = { ...tableAt(isort, "sections"), [UNSORTED]: [] };
    const sorting = {
      ...Object.fromEntries(Object.entries(isort).filter(([key]) => /^(known|extra)-/.test(key))),
      sections,
      "default-section": UNSORTED,
      "section-order": [...SECTIONS, ...Object.keys(sections)],
    };
    const workspace = this.create({
      "target-version": config["target-version"],
      lint: { select: ["I001"], isort: sorting },
    });
    // The last two lines make sure that there is something to fix, and that the last section is the wanted one.
    const [found] = workspace.check([...names, "_zz", "sys"].map((name) => `import ${name}\n`).join(""));
    workspace.free();
    const last = found?.fix?.edits[0]?.content?.trimEnd().split("\n\n").at(-1) ?? "";
    return last.replaceAll("import ", "").split("\n");
  }
}
