// A WASI command as a formatter: the text goes to its stdin, and the result comes from its stdout.
import type { Options, Tool } from "../../abi/tool";
import { utf8Of } from "../../codecs/utf8";
import { checkPayload } from "../../config/limits";
import { Exit, Refusal } from "../../faults/errors";
import type { Runtime } from "../../loader/runtime";

const MOST_SAID = 4000;

function argumentsOf(config: Options, path = "file"): string[] {
  const { args = [], ...others } = config;
  const [stray] = Object.keys(others);
  if (stray) throw new Refusal(`"${stray}" is no key of its config: a WASI filter takes only \`args\``);
  if (!Array.isArray(args) || !args.every((arg) => typeof arg === "string" && !arg.includes("\0")))
    throw new Refusal("config.args must be a list of strings without NUL");
  return args.map((arg: string) => arg.replaceAll("$FILENAME", () => path));
}

function run(runtime: Runtime, args: string[], text: string) {
  const said = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  let [code, size] = [0, 0];
  const program = runtime.programWith({
    args: [runtime.settings.name, ...args].map((arg) => Buffer.from(arg)),
    stdin: Buffer.from(text),
    output(stream, bytes) {
      size += bytes.length;
      checkPayload(size, "its output");
      said[stream].push(Buffer.from(bytes));
    },
  });
  try {
    program.instantiate();
    program.root.runExport("_start");
  } catch (error) {
    const lastWords = Buffer.concat(said.stderr).subarray(-MOST_SAID).toString().trim();
    if (error instanceof Error && lastWords) error.message += `\nIts last output: ${lastWords}`;
    if (!(error instanceof Exit)) throw error;
    code = error.code;
  } finally {
    program.close();
  }
  return { code, stdout: Buffer.concat(said.stdout), stderr: Buffer.concat(said.stderr) };
}

export function filterTool(runtime: Runtime): Tool {
  return {
    format(text, { path, config }) {
      const { code, stdout, stderr } = run(runtime, argumentsOf(config, path), text);
      const isLost = /\S/.test(text) && !/\S/.test(stdout.toString("latin1"));
      if (code === 0 && !isLost) return { text: utf8Of(stdout, "its output") };
      const cause = code === 0 ? "it printed nothing" : `it exited with code ${code}`;
      const said = (stderr.length > 0 ? stderr : stdout).toString("utf8", 0, MOST_SAID - 100).trim();
      return { error: said ? `${said}\n(${cause})` : cause };
    },
  };
}
