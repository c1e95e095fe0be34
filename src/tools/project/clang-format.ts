// What a project says to clang-format: its style files, with those that they inherit, and .clang-format-ignore.
import { dirname, resolve, sep } from "node:path";
import picomatch from "picomatch";
import type { Options } from "../../abi/tool";
import { isRecord } from "../../codecs/json";
import { loadBundle } from "../../config/bundles";
import type { ClangProject } from "../../js/adapters/clang-format";
import { foldersInProject } from "./code";
import { withoutBom } from "./document";
import { badConfig, type ProjectFiles } from "./files";
import { leavesOut } from "./ignore";
import { merged } from "./merge";
import type { Answer, Question } from "./reader";

const STYLE_FILES = [".clang-format", "_clang-format"];
const INHERIT = /^InheritParentConfig(?:=(.+))?$/i;
/** The language of a section that names none, and so stands for all others. */
const ANY = "";

interface StyleFile {
  path: string;
  /** By their languages. */
  sections: Map<string, Options>;
  sources: Record<string, string>;
}

function parseStyle(source: string, path: string): StyleFile {
  const yaml = loadBundle<typeof import("yaml")>("yaml.js");
  const text = withoutBom(source);
  const lineAt = (offset = 0) => text.slice(0, offset).split("\n").length;
  const file: StyleFile = { path, sections: new Map(), sources: {} };
  // clang-format gives each value the type of its option, so here all stay strings.
  for (const tree of yaml.parseAllDocuments(text, { schema: "failsafe", prettyErrors: false })) {
    const [error] = tree.errors;
    if (error) throw badConfig(path, lineAt(error.pos[0]), `it is not valid YAML (${error.message})`);
    const section: unknown = tree.toJS();
    if (!section) continue;
    if (!isRecord(section) || !yaml.isMap(tree.contents))
      throw badConfig(path, lineAt(tree.range[0]), "it must hold keys and values");
    const language = `${section.Language ?? ANY}`;
    if (file.sections.has(language) || (language === ANY && file.sections.size > 0))
      throw badConfig(path, lineAt(tree.range[0]), "each document but the first needs a Language of its own");
    file.sections.set(language, section);
    for (const { key } of tree.contents.items) file.sources[`${key}`] = `${path}:${lineAt(key?.range[0])}`;
  }
  return file;
}

class Styles {
  /** Those that have been read, the nearest first. */
  readonly used = new Set<StyleFile>();

  /** The language whose section serves for one that has none: C for a C++ header, and C++ for any other C file. */
  private readonly substitutes: Record<string, string>;

  constructor(
    private readonly files: ProjectFiles,
    path: string,
  ) {
    this.substitutes = path.endsWith(".h") ? { Cpp: "C" } : { C: "Cpp" };
  }

  /** A language's section starts from the file's first, unless it has a base of its own. */
  private sectionOf({ sections }: StyleFile, language: string): Options | undefined {
    const [own, shared] = [sections.get(language), sections.get(ANY)];
    if (own && shared && !own.BasedOnStyle) return merged(shared, own);
    return own ?? shared ?? sections.get(this.substitutes[language] ?? language);
  }

  /** clang-format goes on upwards past a file that has nothing for the language. */
  of(language: string, folder: string, passed: string[] = []): Options | undefined {
    const folders = new Set<string>();
    for (const path of this.files.above(folder, STYLE_FILES)) {
      if (passed.includes(path) || folders.has(dirname(path))) continue;
      folders.add(dirname(path));
      const file = this.files.read(path, parseStyle) as StyleFile;
      this.used.add(file);
      const section = file.sections.size > 0 ? this.sectionOf(file, language) : {};
      if (!section) continue;
      const { BasedOnStyle: base = "LLVM", Language: _, ...own } = section;
      const inherits = INHERIT.exec(`${base}`);
      if (!inherits) return { BasedOnStyle: base, ...own };
      const parent = this.of(language, resolve(dirname(path), inherits[1] ?? ".."), [...passed, path]);
      return merged(parent ?? { BasedOnStyle: "LLVM" }, own);
    }
    return undefined;
  }
}

/** Only the nearest file counts. A pattern that begins with "!" leaves out all that it does not match. */
function parseIgnore(text: string, path: string): (file: string) => boolean {
  const slashed = (name: string) => name.replaceAll(sep, "/");
  const lines = text.split("\n").map((line) => line.trim());
  const rules = lines
    .filter((line) => line && line !== "!" && !line.startsWith("#"))
    .map((line) => {
      const glob = line.replace(/^!\s*/, "");
      const options = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true };
      const matches = picomatch(glob.replace(/[()|]/g, "\\$&"), options);
      const start = glob.startsWith("/") ? 0 : slashed(dirname(path)).replace(/\/?$/, "/").length;
      return (file: string) => matches(slashed(file).slice(start)) !== line.startsWith("!");
    });
  return (file) => rules.some((rule) => rule(file));
}

export function readClangFormat(question: Question): Answer {
  const { files, path } = question;
  const [nearest] = files.above(dirname(path), STYLE_FILES);
  const [ignoreFile] = files.above(dirname(path), [".clang-format-ignore"]);
  const ignored =
    ignoreFile && files.read(ignoreFile, parseIgnore)?.(path) ? leavesOut(ignoreFile) : undefined;
  const chosenBy = nearest && foldersInProject(question).includes(dirname(nearest)) ? nearest : undefined;
  if (!nearest || !question.installed) return { chosenBy, ignored };

  // clang-format tells a header's language from its text, so it gets a section for each that any file names.
  const styles = new Styles(files, path);
  const shared = styles.of(ANY, dirname(path));
  const sections = shared ? [shared] : [];
  const languages = new Set(["Cpp", "C"]);
  for (const Language of languages) {
    const section = styles.of(Language, dirname(path));
    if (section) sections.push({ Language, ...section });
    for (const file of styles.used)
      for (const named of file.sections.keys()) if (named !== ANY) languages.add(named);
  }
  const project: ClangProject = { sections };
  const used = [...styles.used];
  return {
    config: {},
    sources: Object.assign({}, ...used.map((file) => file.sources).reverse()),
    files: used.map((file) => file.path),
    chosenBy,
    ignored,
    project,
  };
}
