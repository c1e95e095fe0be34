import { type Headroom, START_EXPORT } from "../../binary/rewrite";
import { Handles } from "../canon/handles";
import type { Graph, Run } from "./graph";

export function newRun(graph: Graph, supplied: Run["supplied"], dropped: Run["dropped"]): Run {
  const tables: Handles[] = [];
  const count = { live: 0 };
  function handles(instance: number): Handles {
    tables[instance] ??= new Handles(count);
    return tables[instance];
  }
  return { graph, cores: [], handles, supplied, dropped };
}

/** Makes each core instance, and runs its start function. */
export function instantiate(run: Run, headroom: Headroom): void {
  const { cores } = run.graph;
  for (const { module } of cores) module.compile(headroom);
  for (const { module, args } of cores) {
    const imports: Record<string, Record<string, unknown>> = Object.create(null);
    for (const entry of module.binary.imports) {
      const group = imports[entry.module] ?? Object.create(null);
      imports[entry.module] = group;
      group[entry.name] = args.get(entry.module)?.(entry.name).of(run);
    }
    const { exports } = new WebAssembly.Instance(module.compile(headroom), imports as WebAssembly.Imports);
    run.cores.push(exports);
    if (module.binary.start !== undefined) (exports[START_EXPORT] as () => void)();
  }
}
