// Finds the file that `import` or `require` means, by Node's rules, among the files that the sandbox may read.
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { exports as exportsOf, imports as importsOf, type Package } from "resolve.exports";
import { foldersUp } from "../../config/folders";
import { messageOf } from "../../faults/errors";
import { catchably } from "./arguments";
import { Catchable } from "./engine";
import type { Files } from "./files";

export type Way = "import" | "require";

/** The names that each module of Node exports. The build fills it in. */
declare const NODE_EXPORTS: Record<string, string[]>;
export const nodeModules = new Map(Object.entries(NODE_EXPORTS));

const EXTENSIONS = ["", ".js", ".json", ".node"];

export class Resolver {
  private readonly manifests = new Map<string, Package | undefined>();

  constructor(private readonly files: Files) {}

  /** The package that a file belongs to. */
  scopeOf(file: string): { folder: string; manifest: Package } | undefined {
    for (const folder of foldersUp(dirname(file))) {
      const manifest = this.manifestIn(folder);
      if (manifest) return { folder, manifest };
    }
    return undefined;
  }

  /** A package's script: its main one, or that of a subpath such as "./sync". */
  entryOf(folder: string, subpath: string): string {
    const found = this.inPackage(folder, subpath, "import");
    if (found) return found;
    throw new Catchable(`its package.json names no script for "${subpath}"; set the option file to one`);
  }

  private inPackage(folder: string, subpath: string, way: Way): string | undefined {
    const manifest = this.manifestIn(folder);
    if (!manifest?.exports) return this.asFile(join(folder, subpath)) ?? this.asFolder(join(folder, subpath));
    const targets = this.mapped(() => exportsOf(manifest, subpath, { require: way === "require" }));
    return targets.map((target) => this.files.find(join(folder, target), "file")).find(Boolean);
  }

  resolve(importer: string, specifier: string, way: Way): string {
    const name = specifier.replace(/^node:/, "");
    if (nodeModules.has(name)) return `node:${name}`;
    const found = this.find(importer, specifier, way);
    if (found) return found;
    throw new Catchable(
      `Cannot find module '${specifier}', imported from ${importer}, among the files that the sandbox may read`,
      way === "import" ? "ERR_MODULE_NOT_FOUND" : "MODULE_NOT_FOUND",
    );
  }

  private find(importer: string, specifier: string, way: Way): string | undefined {
    if (specifier.startsWith("file:"))
      return this.files.find(
        catchably(() => fileURLToPath(specifier)),
        "file",
      );
    if (/^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier)) {
      const path = resolve(dirname(importer), specifier);
      // Glue that was written for a bundler leaves out the extension of an import too.
      return this.asFile(path) ?? (way === "require" ? this.asFolder(path) : undefined);
    }
    const scope = this.scopeOf(importer);
    if (specifier.startsWith("#") && scope) {
      const [target] = this.mapped(() =>
        importsOf(scope.manifest, specifier, { require: way === "require" }),
      );
      return target?.startsWith("#")
        ? undefined
        : target && this.resolve(join(scope.folder, "package.json"), target, way);
    }
    const [, name = "", rest] = /^((?:@[^/]+\/)?[^/]+)(.*)$/s.exec(specifier) ?? [];
    if (scope?.manifest.exports && scope.manifest.name === name)
      return this.inPackage(scope.folder, `.${rest}`, way);
    for (const at of foldersUp(dirname(importer))) {
      if (basename(at) === "node_modules") continue;
      const found = this.inPackage(join(at, "node_modules", name), `.${rest}`, way);
      if (found) return found;
    }
    return undefined;
  }

  private asFile(path: string): string | undefined {
    for (const extension of EXTENSIONS) {
      const found = this.files.find(path + extension, "file");
      if (found) return found;
    }
    return undefined;
  }

  private asFolder(folder: string): string | undefined {
    const main = this.manifestIn(folder)?.main;
    const named = typeof main === "string" ? join(folder, main) : undefined;
    return (
      (named && (this.asFile(named) ?? this.asFile(join(named, "index")))) ??
      this.asFile(join(folder, "index"))
    );
  }

  private mapped(targets: () => ReturnType<typeof importsOf>): string[] {
    try {
      return targets() ?? [];
    } catch (error) {
      throw new Catchable(messageOf(error), "ERR_PACKAGE_PATH_NOT_EXPORTED");
    }
  }

  private manifestIn(folder: string): Package | undefined {
    if (!this.manifests.has(folder)) {
      const path = this.files.find(join(folder, "package.json"), "file");
      try {
        this.manifests.set(folder, path && { ...JSON.parse(this.files.read(path).toString().trimStart()) });
      } catch (error) {
        throw new Catchable(`${path} is not valid (${messageOf(error)})`, "ERR_INVALID_PACKAGE_CONFIG");
      }
    }
    return this.manifests.get(folder);
  }
}
