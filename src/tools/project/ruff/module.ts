// What a Python file's place says of it: its package, which imports are the project's own, and what is wrong with its name.
import { readdirSync } from "node:fs";
import { basename, dirname, extname, join, parse, relative, resolve, sep } from "node:path";
import type { Options } from "../../../abi/tool";
import { foldersUp } from "../../../config/folders";
import type { RuffProject } from "../../../js/adapters/ruff/contract";
import { listed } from "../../../js/adapters/ruff/rules";
import type { ProjectFiles } from "../files";
import { matchesGlob } from "../globset";
import type { Question } from "../reader";
import { type Config, layerWith } from "./config";

const IMPORT =
  /(?:^|[;:])[ \t]*(?:lazy[ \t]+)?(?:from[ \t]+(\w[\w.]*)[ \t\\]|import[ \t]+((?:[\w., \t]|\\\r?\n)+))/gm;
const KEYWORD =
  /^(and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield|True|False|None)$/;

/** The folders that a path with globs stands for. */
function expand(files: ProjectFiles, pattern: string): string[] {
  const inside = (folder: string) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => join(folder, name));
  const mayHoldSource = (folder: string) => !/^(\.|node_modules$)/.test(basename(folder));
  const below = (folder: string): string[] => [
    folder,
    ...inside(folder).filter(mayHoldSource).flatMap(below),
  ];
  const { root } = parse(pattern);
  let found = [root];
  for (const part of pattern.slice(root.length).split(sep)) {
    const plain = found.map((folder) => join(folder, part)).filter((folder) => files.isFolder(folder));
    if (part === "**") found = found.flatMap(below);
    else if (plain.length > 0 || !/[*?[]/.test(part)) found = plain;
    else found = found.flatMap(inside).filter((folder) => matchesGlob(part, basename(folder), false));
  }
  return found;
}

function foldersOf(files: ProjectFiles, config: Config, key: string): string[] | undefined {
  const layer = layerWith(config, [key]);
  return layer
    ?.strings([key])
    ?.flatMap((each) => expand(files, resolve(layer.root, layer.expanded([key], each))));
}

function importsOf(text: string): string[] {
  const names = [...text.matchAll(IMPORT)].flatMap(([, from, plain]) => {
    return from ?? (plain as string).split(",").map((part) => /\w+(\.\w+)*/.exec(part)?.[0] ?? "");
  });
  const isName = (part: string) => /^[a-z_]\w*$/i.test(part) && !KEYWORD.test(part);
  return [...new Set(names)].filter((name) => name.split(".").every(isName)).sort();
}

export class Module {
  private readonly root: string;
  private readonly sources: string[];
  /** The outermost package that it is in. */
  private readonly package?: string;

  constructor(
    private readonly question: Question,
    config: Config,
    private readonly lint: Options,
  ) {
    const { files, path, cwd } = question;
    this.root = config.layers[0]?.root ?? cwd;
    this.sources = foldersOf(files, config, "src") ?? [this.root, join(this.root, "src")];
    const namespaces = foldersOf(files, config, "namespace-packages") ?? [];
    for (const folder of foldersUp(dirname(path))) {
      const init = join(folder, "__init__.py");
      const isNamespace = namespaces.some((each) => `${folder}${sep}`.startsWith(`${each}${sep}`));
      if (init !== path && !files.isFile(init) && !isNamespace) break;
      this.package = folder;
    }
  }

  get facts(): RuffProject {
    const { path, text } = this.question;
    const names = relative(dirname(this.package ?? path), path)
      .replace(/\.[^.]*$/, "")
      .split(sep);
    return {
      private: names.some((name) => name.startsWith("_") && !/^__.*__$/.test(name)),
      imports: Object.fromEntries(importsOf(text).map((name) => [name, this.holds(name)])),
      findings: [...this.badName(), ...this.outsidePackage(), ...this.badPermissions()],
    };
  }

  private holds(name: string): boolean {
    const { files } = this.question;
    const parts = name.split(".");
    const seesOwn = (this.lint.isort as Options | undefined)?.["detect-same-package"] !== false;
    if (seesOwn && this.package && basename(this.package) === parts[0]) return true;
    const isAt = (path: string) =>
      files.isFolder(path) || files.isFile(`${path}.py`) || files.isFile(`${path}.pyi`);
    return this.sources.some((folder) => isAt(join(folder, ...parts)));
  }

  private *badName() {
    const { path } = this.question;
    if (!this.package || !/^\.pyi?$/.test(extname(path))) return;
    const stem = parse(path).name;
    const name = /^__(init|main)__$/.test(stem) ? basename(this.package) : stem;
    const isMigration = ["versions", "migrations"].includes(basename(dirname(path)));
    if ((isMigration ? /^[a-z\d_]+$/ : /^[a-z_][a-z\d_]*$/).test(name) && !KEYWORD.test(name)) return;
    const allowed = listed(
      (this.lint["pep8-naming"] ?? {}) as Options,
      "ignore-names",
      "extend-ignore-names",
    );
    if (!allowed.some((glob) => matchesGlob(glob, name, true)))
      yield { code: "N999", message: `Invalid module name: '${name}'` };
  }

  private *outsidePackage() {
    const { path, text, cwd } = this.question;
    const isScript = /^#\s*!/.test(text) || /^# \/\/\/ script\r?$/m.test(text);
    if (
      this.package ||
      extname(path) !== ".py" ||
      isScript ||
      [this.root, ...this.sources].includes(dirname(path))
    )
      return;
    const message = `File \`${relative(cwd, path)}\` is part of an implicit namespace package. Add an \`__init__.py\`.`;
    yield { code: "INP001", message };
  }

  private *badPermissions() {
    const { path, text, files } = this.question;
    const mode = files.stat(path)?.mode;
    // Neither Windows nor its Linux subsystem keeps this bit, and ruff knows it.
    if (mode === undefined || process.platform === "win32" || process.env.WSL_DISTRO_NAME) return;
    const [isExecutable, shebang] = [(mode & 0o111) !== 0, /^#\s*!.*/.exec(text)?.[0]];
    if (shebang && !isExecutable)
      yield {
        code: "EXE001",
        message: "Shebang is present but file is not executable",
        length: shebang.length,
      };
    if (isExecutable && !/#\s*!/.test(text))
      yield { code: "EXE002", message: "The file is executable but no shebang is present" };
  }
}
