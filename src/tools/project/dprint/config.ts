// A project's dprint config: the file that was found, with all that it extends and inherits.
import { dirname } from "node:path";
import { messageOf } from "../../../faults/errors";
import { Failure } from "../../../faults/failure";
import type { Document } from "../document";
import { badConfig } from "../files";
import type { Question } from "../reader";
import {
  type ConfigFile,
  configFileOf,
  isUrl,
  parseLooseJson,
  type Root,
  type Section,
  type Table,
} from "./file";
import type { Glob } from "./globs";
import { extendedPlace, isDotConfig, rootAbove } from "./places";

const MOST_FILES = 100;

/** An item of `plugins`, and the config file that has it. */
export interface Listed {
  text: string;
  file: string;
}

/** As in dprint, what a URL gave is kept. Here that lasts until the host ends. */
const downloads = new Map<string, Document>();

/** Files are taken from the most important to the least, so what is there already stays. */
export class Config {
  readonly files: string[] = [];
  readonly global: Table = new Map();
  /** A section is shared if only an extended file has it. Its plugin then need not be in `plugins`. */
  readonly sections = new Map<string, Section & { shared: boolean }>();
  plugins: Listed[] | undefined;
  includes: Glob[] | undefined;
  excludes: Glob[] = [];
  shebangs: Map<string, string> | undefined;

  private constructor(
    readonly root: Root,
    private readonly question: Question,
    /** The configs that are waiting to inherit from this one. */
    private readonly heirs: string[],
  ) {}

  static async at(root: Root, question: Question, heirs: string[] = []): Promise<Config> {
    const config = new Config(root, question, heirs);
    await config.take(question.files.read(root.path, parseLooseJson) as Document, []);
    return config;
  }

  private async take(document: Document, extenders: string[]): Promise<void> {
    const { path } = document;
    if (this.files.push(path) > MOST_FILES)
      throw badConfig(
        this.root.path,
        undefined,
        `it extends more than ${MOST_FILES} files, which is the limit`,
      );
    const file = configFileOf(document, this.root);
    const isRoot = extenders.length === 0;
    if (isRoot) this.includes = file.includes;
    else if (file.includes && !isUrl(path))
      throw document.refuse(["includes"], 'dprint takes no "includes" from a file that another extends');
    this.excludes = [...this.excludes, ...file.excludes];
    if (file.shebangs) this.shebangs = new Map([...file.shebangs, ...(this.shebangs ?? [])]);
    this.merge(
      file,
      file.plugins?.map((text) => ({ text, file: path })),
      () => !isRoot,
    );

    for (const name of file.extends) {
      const other = await this.extended(document, name, [...extenders, path]);
      if (other) await this.take(other, [...extenders, path]);
    }
    if (!file.inherit || isUrl(path)) return;
    const folder = isRoot ? this.root.anchored : dirname(path);
    await this.inherit(document, isDotConfig(folder) ? dirname(folder) : folder);
  }

  /** Nothing for a URL where no tool is installed that could fetch it. */
  private async extended(document: Document, name: string, chain: string[]): Promise<Document | undefined> {
    const { files, installed } = this.question;
    try {
      const place = extendedPlace(files, name, document.path);
      if (chain.includes(place)) throw new Error(`${place} extends itself`);
      if (!isUrl(place)) return files.read(place, parseLooseJson);
      if (installed && !downloads.has(place))
        downloads.set(place, parseLooseJson(Buffer.from(await installed.download(place)).toString(), place));
      return downloads.get(place);
    } catch (error) {
      const { code, hint } = error instanceof Failure ? error.data : { code: "", hint: undefined };
      if (code === "config") throw error;
      const verb = isUrl(name) ? "fetched" : "read";
      throw document.refuse(
        ["extends"],
        `it extends ${name}, which cannot be ${verb}: ${messageOf(error)}`,
        hint,
      );
    }
  }

  private async inherit(document: Document, folder: string): Promise<void> {
    const root = dirname(folder) === folder ? undefined : rootAbove(this.question.files, dirname(folder));
    if (!root) return;
    const heirs = [...this.heirs, this.root.path];
    if (heirs.includes(root.path)) throw document.refuse(["inherit"], `${root.path} inherits from itself`);
    const parent = await Config.at(root, this.question, heirs);
    this.files.push(...parent.files);
    this.excludes = [...parent.excludes, ...this.excludes];
    this.shebangs ??= parent.shebangs;
    this.merge(parent, parent.plugins, (name) => parent.sections.get(name)?.shared === true);
  }

  private merge(
    { global, sections }: Pick<ConfigFile, "global" | "sections">,
    plugins: Listed[] | undefined,
    isShared: (section: string) => boolean,
  ): void {
    if (plugins) this.plugins = [...(this.plugins ?? []), ...plugins];
    for (const [key, setting] of global) if (!this.global.has(key)) this.global.set(key, setting);
    for (const [name, lower] of sections) {
      const upper = this.sections.get(name);
      if (upper && lower.locked && upper.settings.size + upper.overrides.length > 0)
        throw badConfig(upper.where, undefined, `"${name}" cannot be changed, as ${lower.where} locks it`);
      this.sections.set(name, {
        ...(upper ?? { ...lower, shared: isShared(name) }),
        settings: new Map([...lower.settings, ...(upper?.settings ?? [])]),
        overrides: [...lower.overrides, ...(upper?.overrides ?? [])],
        associations: upper?.associations ?? lower.associations,
      });
    }
  }
}
