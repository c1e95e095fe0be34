// How the natives read their arguments. These come from the sandbox, so each is converted and none is trusted.
import { codeOf, messageOf } from "../../faults/errors";
import { Catchable, type Engine, type Handle } from "./engine";

export class Arguments {
  constructor(
    private readonly engine: Engine,
    private readonly argv: number,
    private readonly count: number,
  ) {}

  handle(index: number): Handle {
    return this.engine.argument(this.argv, this.count, index);
  }

  number(index: number): number {
    return this.engine.number(this.handle(index));
  }

  flag(index: number): boolean {
    return this.number(index) === 1;
  }

  string(index: number): string {
    return this.engine.string(this.handle(index));
  }

  bytes(index: number): Buffer {
    return this.engine.bytes(this.handle(index));
  }
}

/** A result that is already a value of the sandbox, and is handed over to it. */
export class Made {
  constructor(readonly handle: Handle) {}
}

/** Each gives what `Engine.toSandbox` takes, or else a `Made`. */
export type NativesOf<Contract> = Record<keyof Contract, (args: Arguments) => unknown>;

/** Runs a function of Node whose errors the sandbox may catch. It must not run the sandbox or wasm. */
export function catchably<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw new Catchable(messageOf(error), codeOf(error), (error as Error).name);
  }
}
