import { Ref } from "./callbacks";
import * as host from "./host";
import { Dict, dict, List, Value } from "./value";
import { outcome, Result, sendJson } from "./wire";

/** A call that is yet to be made, by `first`, `all` or `discard`. A table with methods comes back as a `Ref`. */
export class Call {
  private tick: i64[] | null = null;

  private constructor(
    private subject: Dict,
    private args: List | null,
  ) {}

  /** Of an API function, of a Lua function by its path, or of a `Ref`. */
  static to<T>(target: T, args: List | null = null): Call {
    return new Call(dict().set("target", target), args);
  }

  /** Of Lua source, which gets `args` as `...`. */
  static lua(source: string, args: List | null = null): Call {
    return new Call(dict().set("lua", source), args);
  }

  static method(object: Ref, name: string, args: List | null = null): Call {
    return new Call(dict().set("target", object).set("method", name), args);
  }

  static field(object: Ref, name: string): Call {
    return new Call(dict().set("target", object).set("field", name), null);
  }

  /** Makes it an error, with nothing called, if the buffer no longer has this changedtick. */
  ifUnchanged(buffer: i32, tick: i64): Call {
    this.tick = [<i64>buffer, tick];
    return this;
  }

  private make<T>(results: string): Result<T> {
    const request = this.subject.__copy().set("args", this.args).set("unchanged", this.tick);
    return outcome<T>(host.call(sendJson<Value>(request.set("results", results))));
  }

  first<T = Value>(): Result<T> {
    return this.make<T>("first");
  }

  all<T = Value>(): Result<T[]> {
    return this.make<T[]>("all");
  }

  /** For a call whose result is large, or cannot cross. */
  discard(): Result<Value> {
    return this.make<Value>("none");
  }
}
