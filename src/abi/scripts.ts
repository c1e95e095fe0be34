// What the two kinds of module that run JavaScript share: bindgen.ts and javascript.ts.

import { checkWeight } from "../codecs/weight";
import { loadBundle } from "../config/bundles";
import { formatBytes } from "../config/limits";
import { Refusal } from "../faults/errors";
import type { Runner, RunnerOptions } from "../js/host/runner";
import type { Context, GuestFunction } from "./abi";
import type { Tool } from "./tool";

type OwnOptions = Omit<RunnerOptions, "log" | "refuse" | "memoryLimit" | "outOfMemory">;

export abstract class ScriptSession {
  private runner: Runner | undefined;

  /** `share` is how much of the memory_limit the JavaScript has. */
  constructor(
    protected readonly context: Context,
    protected readonly share: number,
  ) {}

  get ownBytes(): number {
    return this.runner?.memoryInUse ?? 0;
  }

  functions(): GuestFunction[] {
    const runner = this.started;
    return runner.surface.members.map(
      (member): GuestFunction => ({
        ...member,
        hidden: member.name.startsWith("wasm_nvim:"),
        params: "values",
        returns: "values",
        call: (payload) => {
          const result = runner.invoke(member.name, payload);
          if (this.context.settings.editor !== "full")
            checkWeight(result.subarray(0, result.indexOf("\n")), "json", Refusal);
          return result;
        },
      }),
    );
  }

  tool(): Tool | undefined {
    return this.started.tool();
  }

  protected get started(): Runner {
    if (!this.runner) throw new Error("its start function calls the glue, which is not ready until later");
    return this.runner;
  }

  protected start(options: OwnOptions): void {
    const { editor, settings } = this.context;
    const part = this.share < settings.memoryLimit ? `${formatBytes(this.share)} of ` : "";
    const { Runner } = loadBundle<typeof import("../js/host/runner")>("js-host.js");
    this.runner = new Runner({
      ...options,
      log: (text) => editor.output("log", Buffer.from(`${text}\n`)),
      refuse: (cause) => new Refusal(cause),
      memoryLimit: this.share,
      outOfMemory: `its ${options.guest ? "glue" : "JavaScript"} ran out of memory, of which it has ${part}the memory_limit of ${formatBytes(settings.memoryLimit)}; raise that option`,
    });
    this.runner.start();
  }
}
