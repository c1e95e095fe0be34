// The memory that one sandbox has: QuickJS's own, and that of the wasm which its scripts start.

export class Budget {
  private readonly memories: WebAssembly.Memory[] = [];

  /** `others` gives what the module's other sandboxes use of the same limit. */
  constructor(
    private readonly limit: number,
    private readonly complaint: string,
    private readonly others: () => number = () => 0,
  ) {}

  get used(): number {
    return this.memories.reduce((total, memory) => total + memory.buffer.byteLength, 0);
  }

  get free(): number {
    return this.limit - this.used - this.others();
  }

  add(memory: WebAssembly.Memory): void {
    if (!this.memories.includes(memory)) this.memories.push(memory);
  }

  check(more = 0): void {
    if (more > this.free) throw this.exhausted();
  }

  exhausted(): Error {
    return new Error(this.complaint);
  }
}
