// `wasm-nvim types` for a component: LuaCATS from its WIT.
import type { Imported } from "../link/graph";
import { type FunctionType, isBytes, optional, type Resource, type Type } from "../types";
import { formatFunction } from "../wit";
import { type Exported, importKeys, snake } from "./names";

/** How the command writes Lua's names. */
export interface Spelling {
  isName(name: string): boolean;
  key(name: string): string;
  field(path: string[]): string;
}

const SIMPLE: Partial<Record<Type["kind"], string>> = {
  bool: "boolean",
  s64: "integer|string",
  u64: "integer|string",
  f32: "number",
  f64: "number",
  char: "string",
  string: "string",
};

export class Annotations {
  private readonly names = new Map<Type | Resource, string>();
  private readonly declared: string[] = [];

  constructor(
    private readonly prefix: string,
    private readonly exported: Exported[],
    private readonly spelling: Spelling,
  ) {}

  /** The types, and then the tables and functions of `M`. Stubs must have been written first. */
  declarations(): string[] {
    const { field, isName } = this.spelling;
    const owners = this.exported.flatMap(({ owner }) =>
      owner ? [owner.split(".")[0] as string, owner] : [],
    );
    const functions = this.exported.map(({ name, func }) => {
      const path = name.split(".");
      const { notes, names } = this.signature(func.type);
      const head = path.every(isName) ? `function ${field(path)}` : `${field(path)} = function`;
      return [...notes, `${head}(${names}) end`].join("\n");
    });
    return [
      ...this.declared,
      ...[...new Set(owners)].map((owner) => `${field(owner.split("."))} = {}`),
      ...functions,
    ];
  }

  /** The lines of the `imports` option. */
  stubs(imports: Imported[]): string[] {
    const { key } = this.spelling;
    const all = imports.map((imported) => ({ ...importKeys(imported), type: imported.type }));
    return [...new Set(all.map(({ module }) => module))].flatMap((module) => {
      const lines = all
        .filter((entry) => entry.module === module)
        .flatMap(({ name, type }) => {
          const { notes, names } = this.signature(type);
          return [
            ...notes,
            `${key(name)} = function(${names})`,
            `  error("${module}.${name} is not written yet")`,
            "end,",
          ];
        });
      return [`  ${key(module)} = {`, ...lines.map((line) => `    ${line}`), "  },"];
    });
  }

  private parameter(name: string): string {
    return this.spelling.isName(snake(name)) ? snake(name) : `${snake(name)}_`;
  }

  private returned({ result }: FunctionType): string | undefined {
    const type = result?.kind === "result" ? result.cases[0]?.type : result;
    return type && this.of(type);
  }

  private signature(type: FunctionType): { notes: string[]; names: string } {
    const returned = this.returned(type);
    return {
      notes: [
        `--- ${formatFunction(type)}`,
        ...type.params.map((param) => `---@param ${this.parameter(param.name)} ${this.of(param.type)}`),
        ...(returned ? [`---@return ${returned}`] : []),
      ],
      names: type.params.map(({ name }) => this.parameter(name)).join(", "),
    };
  }

  private named(type: Type | Resource, declare: (name: string) => string[]): string {
    let name = this.names.get(type);
    if (name) return name;
    name = `${this.prefix}.${snake(type.name ?? type.kind)}`;
    if ([...this.names.values()].includes(name)) name += `_${this.names.size}`;
    this.names.set(type, name);
    this.declared.push(declare(name).join("\n"));
    return name;
  }

  private object(resource: Resource): string {
    return this.named(resource, (name) => {
      const methods = new Map([["drop", `fun(self: ${name})`]]);
      for (const { method, func } of this.exported) {
        const self = func.type.params[0]?.type;
        if (!method || self?.kind !== "borrow" || self.resource !== resource) continue;
        const params = func.type.params.map(
          (param) => `${this.parameter(param.name)}: ${this.of(param.type)}`,
        );
        methods.set(method, `fun(${params.join(", ")}): ${this.returned(func.type) ?? "nil"}`);
      }
      return [
        `---@class ${name}`,
        ...[...methods].map(([key, type]) => `---@field ${this.spelling.key(key)} ${type}`),
      ];
    });
  }

  private of(type: Type): string {
    const asClass = (fields: () => string[][]) =>
      this.named(type, (name) => [
        `---@class ${name}`,
        ...fields().map(([key, text]) => `---@field ${this.spelling.key(snake(key as string))} ${text}`),
      ]);
    const grouped = (text: string) => (/^[\w.[\]]+$/.test(text) ? text : `(${text})`);
    switch (type.kind) {
      case "list":
        return isBytes(type) ? "string" : `${grouped(this.of(type.element))}[]`;
      case "tuple":
        return `[${type.fields.map((field) => this.of(field.type)).join(", ")}]`;
      case "record":
        return asClass(() => type.fields.map((field) => [field.name, this.of(field.type)]));
      case "flags":
        return asClass(() => type.names.map((name) => [name, "boolean?"]));
      case "variant":
      case "enum":
      case "option":
      case "result": {
        const some = optional(type);
        if (some) return `${grouped(this.of(some))}?`;
        const union = () =>
          type.cases
            .map(({ name, type: inner }) =>
              type.kind === "enum"
                ? `"${snake(name)}"`
                : `{ tag: "${snake(name)}"${inner ? `, value: ${this.of(inner)}` : ""} }`,
            )
            .join("|");
        return type.name ? this.named(type, (name) => [`---@alias ${name} ${union()}`]) : union();
      }
      case "own":
      case "borrow":
        return type.resource.owner === undefined ? "number" : this.object(type.resource);
      default:
        return SIMPLE[type.kind] ?? "integer";
    }
  }
}
