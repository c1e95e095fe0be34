// clang-format as a library, which takes the text of a .clang-format file as its style.
import type { Options, Tool, ToolRequest } from "../../abi/tool";
import type { Namespace } from "../sandbox/load";
import { objectionTo, refusal } from "./settings";

/** The `project` of a request: the documents of a style file, of which all but the first name a Language. */
export interface ClangProject {
  sections: Options[];
}

type Format = (text: string, path: string | undefined, style: string) => string;

/** JSON is YAML, but clang-format would take a style that begins with a brace for a single document. */
const styleOf = (sections: Options[]) =>
  sections.map((section) => `---\n${JSON.stringify(section)}\n...\n`).join("");

export function clangFormatOf(namespace: Namespace): Tool | undefined {
  if (typeof namespace.ClangFormat !== "function" || typeof namespace.format !== "function") return undefined;
  const run = namespace.format as Format;

  function format(text: string, { path, config, sources, project }: ToolRequest) {
    const sections = ((project as ClangProject | undefined)?.sections ?? [{ BasedOnStyle: "LLVM" }]).map(
      (section) => ({ ...section, ...config }),
    );
    try {
      return { text: run(text, path, styleOf(sections)) };
    } catch (error) {
      // It says which key is wrong only on its standard error.
      for (const [key, value] of sections.flatMap(Object.entries)) {
        if (key !== "Language" && objectionTo(() => run("x;", "a.cc", styleOf([{ [key]: value }]))))
          throw refusal(
            [key],
            sources,
            `"${key}" is not an option of this clang-format, or cannot be ${JSON.stringify(value)}`,
          );
      }
      throw error;
    }
  }
  return { format };
}
