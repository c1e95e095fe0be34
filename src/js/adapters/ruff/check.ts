// Lints a text as the file that it is. Ruff's wasm takes each text for a public module with no name.
import type { Options, ToolRequest } from "../../../abi/tool";
import type { Diagnostic, RuffProject } from "./contract";
import type { Source } from "./python";
import { isSelected, LEFT_OUT, listed, NOT_IN_STUBS, nameOf } from "./rules";
import type { Subject } from "./safety";
import { tableAt, type Workspaces } from "./workspaces";

const DEFAULT_VERSION = "py311";
const ABOUT_THE_FILE = ["EXE001", "EXE002", "INP001", "N999"];
const NOQA = /#\s*((?:ruff|flake8)\s*:\s*)?noqa\b(?:\s*:\s*((?:[A-Z]+\d+[\s,]*)+))?/gi;

export const isStub = ({ path, project }: ToolRequest) =>
  (project as RuffProject | undefined)?.stub ?? path?.endsWith(".pyi") === true;

/** Whether a `noqa` on this row, or one for the whole file, has the code. */
function isSuppressed(source: Source, row: number, code: string): boolean {
  const has = (text: string, ofFile: boolean) =>
    [...text.matchAll(NOQA)].some(
      ([, file, codes]) => !!file === ofFile && (codes?.split(/[\s,]+/).includes(code) ?? true),
    );
  return has(source.line(row), false) || has(source.text, true);
}

/** One file's checks, which may be of several texts while it is being fixed. */
export class Checks {
  private readonly project: RuffProject;
  private readonly lint: Options;
  private readonly stub: boolean;
  private readonly init: boolean;
  /** What the wasm reports in the place of a rule that it cannot reach: D100 for D104, and ANN201 for ANN202. */
  private readonly standIns: Record<string, string> = {};

  /** @param only the rules to run, in the place of the config's */
  constructor(
    private readonly workspaces: Workspaces,
    private readonly request: ToolRequest,
    private readonly only?: string[],
  ) {
    this.project = request.project ?? {};
    const lint = tableAt(request.config, "lint");
    this.lint = only ? { ...lint, select: only, "extend-select": [], ignore: [] } : lint;
    this.stub = isStub(request);
    this.init = /(^|[\\/])__init__\.py$/.test(request.path ?? "");
    if (this.project.private) this.standIns.ANN201 = "ANN202";
    else if (this.init) this.standIns.D100 = "D104";
  }

  subjectOf(source: Source): Subject {
    const version = this.request.config["target-version"] ?? this.project.targetVersion ?? DEFAULT_VERSION;
    return {
      source,
      lint: this.lint,
      stub: this.stub,
      init: this.init,
      minor: Number(`${version}`.slice(3)),
    };
  }

  private get preview(): boolean {
    return (this.lint.preview ?? this.request.config.preview) === true;
  }

  private settings(config: Options): Options {
    const { lint, stub, init, project } = this;
    const off = [
      ...LEFT_OUT,
      ...Object.keys(this.standIns),
      ...(stub ? NOT_IN_STUBS : []),
      ...(project.private ? ["D1"] : []),
      ...(init ? ["PLC0414", ...(this.preview ? [] : ["F822"])] : []),
    ];
    const isort = this.workspaces.isortFor(config, project.imports ?? {});
    const linesAfter = Math.min(Math.abs(Number(isort["lines-after-imports"] ?? 1)), 1);
    const unseen = [...LEFT_OUT, ...ABOUT_THE_FILE, ...Object.values(this.standIns)];
    return {
      ...config,
      ...(this.preview && { "output-prefer-rule-codes": true }),
      lint: {
        ...lint,
        isort: stub ? { ...isort, "lines-after-imports": linesAfter } : isort,
        "per-file-ignores": { "*": [...listed(tableAt(lint, "per-file-ignores"), "*"), ...off] },
        // A `noqa` for a rule that the wasm cannot judge must not count as unused.
        external: [...listed(lint, "external"), ...unseen],
      },
    };
  }

  check(source: Source): Diagnostic[] {
    const { imports, private: hidden, findings = [] } = this.project;
    const variant = [
      this.only,
      this.stub,
      this.init,
      hidden,
      Object.values(imports ?? {}).includes(true) && imports,
    ];
    const found = this.workspaces
      .of(this.request, variant, (config) => this.settings(config))
      .check(source.text);
    const start = { row: 1, column: 1 };
    const own = findings.map(({ code, message, length = 0 }): Diagnostic => {
      return {
        code,
        message,
        start_location: start,
        end_location: { row: 1, column: 1 + length },
        fix: null,
      };
    });
    const added = [...own, ...this.byStandIns(source)].filter(({ code }) =>
      isSelected(this.lint, code as string, this.workspaces.defaults),
    );
    const silenced = added.filter(({ code, start_location }) =>
      isSuppressed(source, start_location.row, code as string),
    );
    const kept = found.filter((each) => this.holds(each, source, silenced));
    return [...kept.map((each) => this.adjusted(each)), ...added.filter((each) => !silenced.includes(each))];
  }

  private byStandIns(source: Source): Diagnostic[] {
    return Object.entries(this.standIns).flatMap(([standIn, code]) => {
      if (this.stub || !isSelected(this.lint, code)) return [];
      const lint = {
        ...this.lint,
        select: [standIn],
        "extend-select": [],
        ignore: [],
        "per-file-ignores": {},
      };
      return this.workspaces
        .of(this.request, standIn, (config) => ({ ...config, lint }))
        .check(source.text)
        .filter((found) => found.code === standIn || found.code === nameOf(standIn))
        .map((found) => ({
          ...found,
          code,
          message: found.message
            .replace("public module", "public package")
            .replace("public function", "private function"),
        }));
    });
  }

  private holds(
    { code, message, start_location: { row } }: Diagnostic,
    source: Source,
    silenced: Diagnostic[],
  ): boolean {
    if (this.init && code === "F821") return !message.includes("`__path__`");
    if (code !== "RUF100" || !message.includes("blanket")) return true;
    // A bare `noqa` may be there for a rule that the wasm does not run.
    const onImport = /^\s*(from|import)\s/.test(source.line(row));
    if (silenced.some(({ start_location }) => start_location.row === row)) return false;
    return !(
      (onImport || row === 1) &&
      LEFT_OUT.some((each) => isSelected(this.lint, each) && (each === "A005") === !onImport)
    );
  }

  /** An import in an `__init__.py` may be there to be exported, so ruff does not offer to remove it. */
  private adjusted(found: Diagnostic): Diagnostic {
    const mayRemove = !this.init || this.lint["ignore-init-module-imports"] === false;
    return found.code === "F401" && !mayRemove ? { ...found, fix: null } : found;
  }
}
