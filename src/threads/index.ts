// A bundle of its own, which only a module that imports thread-spawn loads. Each thread runs main.ts.
export { ThreadGroup } from "./group";
export { threads } from "./operation";
