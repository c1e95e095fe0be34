// A worker of the service: one tool, with no editor. It gets a task at a time.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Services } from "../../abi/services";
import type { Tool } from "../../abi/tool";
import type { Settings } from "../../config/settings";
import { Refusal } from "../../faults/errors";
import type { FailureData } from "../../faults/failure";
import { detachedServices } from "../../loader/detached";
import { describeFault } from "../../loader/fault";
import { Runtime } from "../../loader/runtime";
import { isThreadSpawn } from "../../threads/requirements";
import { type Done, isFilter, perform, type Task, toolOf } from "./serve";

/** After a failure with the code "trap" the tool's state is lost, and the worker must go. */
export type Report = { log: string[]; memory: number } & (
  | { done: Done }
  | { failure: FailureData }
  | { needsEditor: true }
);

/** What one task may add to :Wasm log, in characters. */
const MOST_PRINTED = 64 * 1024;

// Deep enough to reach a guest's own frames below its runtime's panic handling.
Error.stackTraceLimit = 40;

class NeedsEditor extends Error {}

const service = parentPort as MessagePort;
const settings = workerData as Settings;
const printed = { log: "", stderr: "" };
let runtime: Runtime | undefined;
let tool: Tool | undefined;

function servicesFor(declared: boolean): Services {
  function refuse(): never {
    if (!declared) throw new NeedsEditor();
    throw new Error(
      "a formatter or a linter gets only its text: it cannot call the editor or use the network",
    );
  }
  const services = detachedServices(settings, refuse);
  services.editor.locate = () => {
    throw new NeedsEditor();
  };
  services.editor.output = (stream, bytes) => {
    const text = Buffer.from(bytes.subarray(0, MOST_PRINTED)).toString();
    if (printed.log.length < MOST_PRINTED) printed.log += stream === "log" ? `${text}\n` : text;
    if (stream === "stderr") printed.stderr = (printed.stderr + text).slice(-1000);
  };
  return services;
}

function load({ declared }: Task): Tool {
  if (settings.luaImports.length > 0) throw new NeedsEditor();
  const isDeclared = Boolean(declared.formatter || declared.linter);
  // The rest of such a module may be a plugin. Here its imports reach nothing, so they need no permission.
  const loaded = new Runtime(
    isDeclared ? { ...settings, editor: "full" } : settings,
    servicesFor(isDeclared),
  );
  // Only a guest's own worker can start threads.
  if (loaded.program.root.file.binary.imports.some(isThreadSpawn)) throw new NeedsEditor();
  runtime = loaded;
  if (isDeclared || !isFilter(loaded)) loaded.program.instantiate();
  return toolOf(loaded, declared, () => loaded.program.root.session.functions());
}

function outcomeOf(task: Task): { done: Done } | { failure: FailureData } | { needsEditor: true } {
  try {
    tool ??= load(task);
    return { done: perform(tool, task) };
  } catch (error) {
    if (error instanceof NeedsEditor) return { needsEditor: true };
    if (error instanceof Refusal && tool) return { failure: { code: "refused", cause: error.message } };
    const lastWords = printed.stderr.trim() && `\nIts last output: ${printed.stderr.trim()}`;
    return { failure: { code: "trap", cause: describeFault(error, runtime) + lastWords } };
  }
}

service.on("message", (task: Task) => {
  printed.log = printed.stderr = "";
  const outcome = outcomeOf(task);
  const log = printed.log.split("\n").filter(Boolean);
  service.postMessage({ ...outcome, log, memory: runtime?.program.memoryInUse ?? 0 } satisfies Report);
});
