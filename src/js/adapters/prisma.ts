// Prisma's schema tools, whose `format` takes and gives a list of files as JSON.
import type { ToolOutcome, ToolRequest } from "../../abi/tool";
import { refusal } from "./settings";

export function prismaOf(namespace: Record<string, unknown>) {
  if (!["format", "get_dmmf", "merge_schemas"].every((name) => typeof namespace[name] === "function"))
    return undefined;
  const glue = namespace as { format(files: string, params: string): string };
  return {
    format(text: string, { config, sources }: ToolRequest): ToolOutcome {
      const { tabSize = 2, ...others } = config;
      const [other] = Object.keys(others);
      if (other)
        throw refusal([other], sources, `"${other}" is no key of its config, which has only "tabSize"`);
      if (!Number.isInteger(tabSize) || (tabSize as number) < 1 || (tabSize as number) > 100)
        throw refusal(["tabSize"], sources, '"tabSize" must be a whole number from 1 to 100');
      const params = {
        textDocument: { uri: "file:///schema.prisma" },
        options: { tabSize, insertSpaces: true },
      };
      const files = glue.format(JSON.stringify([["schema.prisma", text]]), JSON.stringify(params));
      return { text: JSON.parse(files)[0][1] };
    },
  };
}
