import { formatBytes, PAYLOAD_BYTES } from "../../config/limits";

/** An address is a block's number times this, plus an offset. Numbers are not reused within a call. */
const SPAN = 2 ** 29;
const LAST_BLOCK = 2 ** 24 - 1;
/** What a block or a variable counts beyond its bytes, so that tiny ones are bounded too. */
const OVERHEAD = 128;
const GRACE = 16;

/** A view of a block. It shows later stores, and outlives `free`, as Extism's one memory does. */
interface Span {
  at: bigint;
  bytes: Buffer;
}

/** The input, output and error of one call. */
export interface Exchange {
  input: bigint;
  output?: Span;
  error?: Span;
}

/** The memory that Extism keeps outside a plug-in's own, and the plug-in's variables. */
export class Kernel {
  exchange: Exchange = { input: 0n };
  private readonly blocks = new Map<number, Buffer>();
  private readonly variables = new Map<string, Buffer>();
  private taken: bigint[] = [];
  private lastBlock = 0;
  private blockBytes = 0;
  private variableBytes = 0;
  private depth = 0;

  constructor(private readonly limit: number) {}

  get bytes(): number {
    return this.blockBytes;
  }

  alloc(size: number): bigint {
    if (size === 0) return 0n;
    if (size < 0 || size > PAYLOAD_BYTES) {
      throw new Error(
        `it asked for a block of ${size} bytes, over the limit of ${formatBytes(PAYLOAD_BYTES)}`,
      );
    }
    if (this.lastBlock === LAST_BLOCK)
      throw new Error(`it made ${LAST_BLOCK} blocks in one call, which is the limit`);
    this.reserve(size + OVERHEAD);
    this.blockBytes += size + OVERHEAD;
    this.blocks.set(++this.lastBlock, Buffer.alloc(size));
    return BigInt(this.lastBlock * SPAN);
  }

  store(bytes: Uint8Array): bigint {
    const handle = this.alloc(bytes.length);
    this.blockAt(handle)?.set(bytes);
    return handle;
  }

  /** The block that starts at a handle, if there is one. */
  blockAt(handle: bigint): Buffer | undefined {
    return this.blocks.get(Number(handle) / SPAN);
  }

  free(handle: bigint): void {
    const block = this.blockAt(handle);
    if (!block) return;
    this.blocks.delete(Number(handle) / SPAN);
    this.blockBytes -= block.length + OVERHEAD;
  }

  /** The contents of a block; none for the null handle. */
  read(handle: bigint): Buffer {
    const block = handle === 0n ? Buffer.alloc(0) : this.blockAt(handle);
    if (!block) throw new Error(`bad Extism handle ${handle}: it was never allocated, or was freed`);
    return block;
  }

  /** As `read`, where the host takes the block over. It is freed a little later, as some plug-ins use it again. */
  take(handle: bigint): Buffer {
    const block = this.read(handle);
    if (this.taken.push(handle) > GRACE) this.free(this.taken.shift() as bigint);
    return block;
  }

  /** The block in which `size` bytes lie at an address; `offsetOf` gives their place in it. */
  blockAround(address: bigint, size: number): Buffer {
    const block = this.blocks.get(Math.floor(Number(address) / SPAN));
    if (!block || size < 0 || this.offsetOf(address) + size > block.length) {
      throw new Error(`bad Extism address: ${size} bytes at ${address} lie outside its blocks`);
    }
    return block;
  }

  offsetOf(address: bigint): number {
    return Number(address) % SPAN;
  }

  variable(name: string): Buffer | undefined {
    return this.variables.get(name);
  }

  setVariable(name: string, value: Buffer | undefined): void {
    const cost = (bytes: Buffer | undefined) => (bytes ? name.length + bytes.length + OVERHEAD : 0);
    const growth = cost(value) - cost(this.variables.get(name));
    this.reserve(growth);
    this.variableBytes += growth;
    if (value) this.variables.set(name, value);
    else this.variables.delete(name);
  }

  /** Runs one call. A nested one has an exchange of its own, and the blocks go when the outermost ends. */
  during<T>(input: Buffer, run: (exchange: Exchange) => T): T {
    const outer = this.exchange;
    this.depth++;
    try {
      this.exchange = { input: this.store(input) };
      return run(this.exchange);
    } finally {
      this.exchange = outer;
      if (--this.depth === 0) this.reset();
    }
  }

  reset(): void {
    this.blocks.clear();
    this.taken = [];
    this.blockBytes = 0;
    this.lastBlock = 0;
  }

  private reserve(bytes: number): void {
    if (this.blockBytes + this.variableBytes + bytes > this.limit) {
      throw new Error(
        `its Extism blocks and variables are over its memory_limit of ${formatBytes(this.limit)}`,
      );
    }
  }
}
