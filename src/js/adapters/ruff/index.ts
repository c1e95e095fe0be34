// Ruff's own packages, which have a `Workspace` that checks and formats a text.
import type { Finding, Position, Tool, ToolOutcome, ToolRequest } from "../../../abi/tool";
import { Checks, isStub } from "./check";
import type { Diagnostic, Glue, Location } from "./contract";
import { fixed } from "./fixes";
import { Source } from "./python";
import { nameOf } from "./rules";
import { type Subject, safetyOf } from "./safety";
import { asStub } from "./stubs";
import { Workspaces } from "./workspaces";

const DEFAULT_LINE_LENGTH = 88;

const isSyntaxError = ({ code }: Diagnostic) => code === null || code === "invalid-syntax";

function findingOf(found: Diagnostic, file: Subject): Finding {
  // Ruff ends a line at a lone carriage return too, and the editor does not.
  const at = (location: Location): Position =>
    file.source.hasReturns ? file.source.offsetOf(location) : [location.row - 1, location.column - 1];
  const { code, message, tags, fix } = found;
  const name = nameOf(code ?? "");
  const safety = fix && safetyOf(found, file);
  const finding: Finding = {
    from: at(found.start_location),
    to: at(found.end_location),
    message,
    code: code ?? undefined,
    // As `ruff server` has it.
    severity: isSyntaxError(found) || code === "F821" ? 1 : 2,
    url: name && `https://docs.astral.sh/ruff/rules/${name}`,
    tags: tags?.length ? tags : undefined,
  };
  if (fix && safety !== "shown") {
    const edits = fix.edits.map((edit) => ({
      from: at(edit.location),
      to: at(edit.end_location),
      text: edit.content ?? "",
    }));
    finding.fixes = [{ title: fix.message ?? message, edits, safe: safety === "safe" }];
  }
  return finding;
}

export function ruffOf(namespace: Record<string, unknown>): Tool | undefined {
  const methods = (namespace.Workspace as { prototype?: object } | undefined)?.prototype ?? {};
  if (!["check", "format", "tokens"].every((name) => name in methods)) return undefined;
  const workspaces = new Workspaces(namespace as unknown as Glue);

  function fix(text: string, request: ToolRequest, only?: string[]): ToolOutcome {
    const checks = new Checks(workspaces, request, only);
    const allowed = request.config["unsafe-fixes"] === true ? ["safe", "unsafe"] : ["safe"];
    return {
      text: fixed(text, (source) => {
        const [found, file] = [checks.check(source), checks.subjectOf(source)];
        const wanted = found.filter((each) => each.fix && allowed.includes(safetyOf(each, file)));
        return { wanted, broken: found.some(isSyntaxError) };
      }),
    };
  }

  return {
    format(text, request) {
      const formatted = workspaces.of(request, "format", (config) => config).format(text);
      if (!isStub(request)) return { text: formatted };
      const stub = asStub(formatted, text, Number(request.config["line-length"] ?? DEFAULT_LINE_LENGTH));
      if (stub !== undefined) return { text: stub };
      return { skipped: "this package cannot tell how ruff would lay out this stub; @wasm-fmt/ruff_fmt can" };
    },
    lint(text, request) {
      const [checks, source] = [new Checks(workspaces, request), new Source(text)];
      const file = checks.subjectOf(source);
      return { findings: checks.check(source).map((found) => findingOf(found, file)) };
    },
    fix: (text, request) => fix(text, request),
    organize: (text, request) => fix(text, request, ["I001", "I002"]),
  };
}
