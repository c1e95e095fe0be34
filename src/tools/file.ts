// What is known of a text's file. Neovim knows filetypes, where tools and projects know names.
import { basename, dirname, extname, isAbsolute, join, normalize, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { extensions, templates } from "./filetypes.json";
import type { ProjectFiles } from "./project/files";

/** As the editor sends it. A text that is no buffer's may have neither a name nor a filetype. */
export interface Whereabouts {
  /** A path, a buffer's name such as fugitive://…, or "" for a buffer without one. */
  path?: string;
  filetype?: string;
  /** The editor's current folder. */
  cwd: string;
}

const EXTENSIONS = new Map<string, string[]>(Object.entries(extensions));
const KNOWN = new Set([...EXTENSIONS.values()].flat());

const extensionOf = (path: string) => extname(path).slice(1).toLowerCase();
const firstLine = (text: string) => text.trim().split("\n")[0] as string;
const workTreeIn = (text: string) => /^\s*worktree\s*=\s*(.+?)\s*$/m.exec(text)?.[1];

/** Best of all is a filetype whose usual extension this is. */
function filetypeOf(extension: string): string | undefined {
  const owners = [...EXTENSIONS].filter(([, own]) => own.includes(extension));
  const usual = owners.find(([name]) => name === extension) ?? owners.find(([, own]) => own[0] === extension);
  return (usual ?? owners[0])?.[0];
}

/** The checkout of a git folder, which may be that of a linked worktree or of a submodule. */
function workTreeOf(gitFolder: string, files: ProjectFiles): string {
  const link = files.read(join(gitFolder, "gitdir"), firstLine);
  if (link) return dirname(resolve(gitFolder, link));
  return resolve(gitFolder, files.read(join(gitFolder, "config"), workTreeIn) ?? "..");
}

/** The file that a buffer's name stands for. Git plugins name a revision as scheme://<git folder>/<revision>/<file>. */
function realPathOf(name: string, files: ProjectFiles): string | undefined {
  const rest = /^[a-z][\w+.-]+:\/\/(.*)$/is.exec(name)?.[1]?.replace(/^\/(?=[a-z]:)/i, "");
  // On Windows the editor may give either kind of slash.
  if (rest === undefined) return name ? normalize(name) : undefined;
  if (name.startsWith("file:///")) return fileURLToPath(name);
  const [, git, file] =
    /^(.*?\.git(?:\/.+?)?)\/\/[^/]*[/:](.+)$/s.exec(rest.replace(/(\/\/:?[^/:]+):/, "$1/")) ??
    /^(.*?\.git(?:\/worktrees\/[^/]+)?)\/(?::\d:|[\da-f]{7,})\/(.+)$/s.exec(rest) ??
    [];
  return git && file && isAbsolute(git) ? join(workTreeOf(git, files), file) : undefined;
}

export class File {
  /** The whole filetype, and then each part of a dotted one such as "yaml.ansible". */
  private readonly filetypes: string[];
  /** Whether the filetype says that the extension is wrong, as for a Django template called cart.html. */
  readonly isMisnamed: boolean;
  /** The path with an extension that shows the filetype, where its own does not. */
  readonly standIn: string | undefined;

  private constructor(
    /** None for a text that belongs to no project. */
    readonly path: string | undefined,
    readonly filetype: string | undefined,
    readonly cwd: string,
    /** It lies nowhere, so it takes a folder's settings but none of its lists of files. */
    readonly embedded: boolean,
  ) {
    const parts = filetype?.split(".") ?? [];
    const template = parts.filter((part) => templates.includes(part));
    this.filetypes = filetype ? [...new Set([filetype, ...(template[0] ? template : parts)])] : [];
    const own = this.filetypes.flatMap((name) => EXTENSIONS.get(name) ?? []);
    const extension = extensionOf(path ?? "");
    const isShown = own.includes(extension);
    this.isMisnamed = filetype !== undefined && !isShown && KNOWN.has(extension);
    const wanted = own[0] ?? (extension || template[0] ? undefined : /^\w+/.exec(filetype ?? "")?.[0]);
    this.standIn = path && wanted && !isShown ? `${path}.${wanted}` : undefined;
  }

  static at({ path: name, filetype, cwd }: Whereabouts, files: ProjectFiles): File {
    const real = name === undefined ? undefined : realPathOf(name, files);
    const path = real ?? (name === undefined ? undefined : join(cwd, basename(name) || "file"));
    const extension = extensionOf(path ?? "");
    return new File(path, filetype || filetypeOf(extension) || extension || undefined, cwd, !real);
  }

  /** A part of this file that its formatter has named. That name is a guest's text, so only its extension is used. */
  part(name: string): File {
    const extension = /\.(\w{1,30})$/.exec(name.slice(-40))?.[1] ?? "";
    const path = join(this.path ? dirname(this.path) : "", extension ? `file.${extension}` : "file");
    return new File(path, filetypeOf(extension.toLowerCase()) ?? (extension || undefined), this.cwd, true);
  }

  /** 0 if the list has none of its filetypes, and else the more, the more exact the match is. */
  match(filetypes: string[] = []): number {
    const index = this.filetypes.findIndex((name) => filetypes.includes(name));
    return index < 0 ? 0 : this.filetypes.length - index;
  }
}
