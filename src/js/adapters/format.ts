// Calls a glue's `format`, whose arguments are told apart by their names.
import type { ToolRequest } from "../../abi/tool";
import { messageOf, type Refusal } from "../../faults/errors";
import type { Namespace } from "../sandbox/load";
import { enumOf, setterOf } from "../sandbox/members";
import { type Callable, isClass, type Parameter, parametersOf } from "../sandbox/signature";
import { isTable, NO_VALUE, refusal } from "./settings";

type Config = Record<string, unknown>;
type Role = "path" | "config" | "other";

/** What the package's .d.ts files say. */
export interface Declared {
  /** The type of a property: "" if it has no name, and nothing if there is no such property. */
  typeOf(property: string): string | undefined;
  /** Whether they list every key that this function's config may have. */
  listsConfig(name: string): boolean;
}

const FORMAT = /^format_?(code|text|source|src|str|string)?$/i;

function rolesOf(parameters: Parameter[]): Role[] {
  const minified = parameters.every(({ name }) => name.length <= 2);
  return parameters.map(({ name }, index) => {
    if (minified) return index === parameters.length - 1 ? "config" : index === 1 ? "path" : "other";
    if (/config|cfg|option|opts|setting|params/i.test(name)) return "config";
    return /path|file/i.test(name) ? "path" : "other";
  });
}

const wrongKey = (key: string) => `"${key}" is no key of its config; see the package's .d.ts files`;

export function formatterOf(glue: Namespace, declared: Declared) {
  const names = Object.keys(glue).filter((name) => FORMAT.test(name) && typeof glue[name] === "function");
  const [shortest] = names.filter((name) => !isClass(glue[name])).sort((a, b) => a.length - b.length);
  if (shortest === undefined) return undefined;
  const formatter = new Formatter(glue, shortest, declared);
  return {
    format: async (text: string, request: ToolRequest) => ({ text: await formatter.format(text, request) }),
  };
}

class Formatter {
  private readonly parameters: Parameter[];
  private readonly roles: Role[];
  private readonly readKeys = new Set<string>();

  constructor(
    private readonly glue: Namespace,
    private readonly name: string,
    private readonly declared: Declared,
  ) {
    this.parameters = parametersOf(glue[name] as Callable);
    this.roles = rolesOf(this.parameters);
  }

  async format(text: string, request: ToolRequest): Promise<string> {
    const { path, config, sources } = request;
    for (const key of Object.keys(config))
      if (!(await this.reads(key, path))) throw refusal([key], sources, wrongKey(key));
    let result: string | Config | undefined;
    try {
      result = (await this.call(text, path, config)) as typeof result;
    } catch (error) {
      throw (await this.wrongValue(request)) ?? error;
    }
    const found = typeof result === "string" ? result : (result?.code ?? result?.text ?? result?.formatted);
    if (typeof found !== "string") throw new Error(`its function ${this.name} returned no text`);
    return found;
  }

  /** Most formatters pass over a key that they do not know. One that is not declared may still be an alias. */
  private async reads(key: string, path: string | undefined): Promise<boolean> {
    const parameter = this.parameters[this.roles.indexOf("config", 1)];
    if (!parameter) return false;
    if (this.readKeys.has(key) || parameter.of || parameter.kind === "string") return true;
    const reads =
      !this.declared.listsConfig(this.name) ||
      this.declared.typeOf(key) !== undefined ||
      (await this.objection(path, { [key]: NO_VALUE })) !== undefined;
    if (reads) this.readKeys.add(key);
    return reads;
  }

  private objection(path: string | undefined, config: Config): Promise<string | undefined> {
    return this.call("", path, config).then(
      () => undefined,
      (error) => messageOf(error).replace(/^Error: /, ""),
    );
  }

  /** The error for the setting that is at fault, if the text is not. */
  private async wrongValue({ path, config, sources }: ToolRequest): Promise<Refusal | undefined> {
    const usual = Object.keys(config).length > 0 && (await this.objection(path, {}));
    for (const [key, value] of Object.entries(config)) {
      const said = await this.objection(path, { [key]: value });
      if (said !== undefined && said !== usual)
        return refusal([key], sources, said.startsWith('"') ? said : `"${key}" is not valid: ${said}`);
    }
    return undefined;
  }

  private async call(text: string, path: string | undefined, config: Config): Promise<unknown> {
    const args = this.parameters.map((parameter, index) => {
      if (index === 0) return text;
      if (this.roles[index] === "path") return path ?? (parameter.optional ? undefined : "");
      if (this.roles[index] === "config") return this.configFor(parameter, config);
      return /verif/i.test(parameter.name) ? this.noVerification() : undefined;
    });
    return (this.glue[this.name] as Callable)(...args);
  }

  /** Checking the output parses it a second time, which a tool's own command does only when asked. */
  private noVerification(): number | undefined {
    return enumOf(Object.entries(this.glue).find(([name]) => /verif/i.test(name))?.[1])?.None;
  }

  private configFor(parameter: Parameter, config: Config): unknown {
    if (parameter.optional && Object.keys(config).length === 0) return undefined;
    if (parameter.kind === "string") return JSON.stringify(config);
    return parameter.of ? this.instanceOf(parameter.of, config) : config;
  }

  private instanceOf(name: string, config: Config): object {
    const type = this.glue[name] as (new () => Config) & Record<string, (() => Config) | undefined>;
    const made = type.new?.() ?? type.default?.() ?? new type();
    for (const [key, value] of Object.entries(config)) {
      const setter = setterOf(made, key);
      if (!setter) throw new Error(wrongKey(key));
      const nested = parametersOf(setter)[0]?.of;
      if (nested && !isTable(value) && JSON.stringify(value) !== "[]")
        throw new Error(`"${key}" must be a table of keys and values, in its config`);
      made[key] = nested ? this.instanceOf(nested, value as Config) : this.settingOf(key, value);
    }
    return made;
  }

  /** A setter would take any value as the number 0. */
  private settingOf(key: string, value: unknown): unknown {
    const type = this.declared.typeOf(key) ?? "";
    const choices = enumOf(this.glue[type]);
    if (choices && !Object.values(choices).includes(value as number)) {
      const found = Object.keys(choices).find((choice) => choice.toLowerCase() === `${value}`.toLowerCase());
      if (!found)
        throw new Error(`"${key}" must be one of ${Object.keys(choices).join(", ")}, in its config`);
      return choices[found];
    }
    if (["number", "boolean", "string"].includes(type) && typeof value !== type)
      throw new Error(`"${key}" must be a ${type}, in its config`);
    // A setter would wrap -1 round, and cut 2.5 short.
    if (type === "number" && !(Number.isInteger(value) && (value as number) >= 0))
      throw new Error(`"${key}" must be a whole number, in its config`);
    return value;
  }
}
