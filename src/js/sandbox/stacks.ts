// V8's interface to stack traces, by which packages such as import-fresh find the file of their caller.

const PlainError = Error;
const FRAME = /^\s*at (?:(.*) \()?(.+?):(\d+)(?::(\d+))?\)?$/;

let prepare: ((error: object, sites: object[]) => unknown) | undefined;

function siteOf(frame: string): object[] {
  const [, name, file, line, column] = FRAME.exec(frame) ?? [];
  if (!file || file === "wasm_nvim") return [];
  const site = {
    getFileName: () => file,
    getFunctionName: () => name ?? null,
    getLineNumber: () => Number(line),
    getColumnNumber: () => Number(column ?? 1),
    getTypeName: () => null,
    getMethodName: () => null,
    getThis: () => undefined,
    isNative: () => false,
    isEval: () => false,
    toString: () => frame.trim().slice("at ".length),
  };
  return [site];
}

function captureStackTrace<T extends object>(target: T): T {
  const { stack = "" } = new PlainError();
  const value = prepare ? prepare(target, stack.split("\n").flatMap(siteOf)) : stack;
  return Object.defineProperty(target, "stack", { value, writable: true, configurable: true });
}

/** QuickJS gives an error its stack as it makes it, so this stands in for Error while a hook is set. */
const HookedError = new Proxy(PlainError, {
  construct: (...args) => captureStackTrace(Reflect.construct(...args)),
});

export function installStacks(): void {
  Error.captureStackTrace = captureStackTrace;
  Object.defineProperty(PlainError, "prepareStackTrace", {
    configurable: true,
    get: () => prepare,
    set(hook: typeof prepare) {
      prepare = hook;
      globalThis.Error = hook ? HookedError : PlainError;
    },
  });
}
