import { spare_ms } from "../../lua/wasm_nvim/config/constants.json";

/** Starting one would take a core from the guest that has just been asked for. */
const DELAY_MS = 30;

/** Keeps one of something that is slow to make, for as long as the editor is in use. */
export class Spare<T> {
  private held: T | undefined;
  private making: NodeJS.Timeout | undefined;
  private expiry: NodeJS.Timeout | undefined;

  constructor(
    private readonly make: () => T | undefined,
    private readonly drop: (spare: T) => void,
  ) {}

  take(): T | undefined {
    const { held } = this;
    this.held = undefined;
    return held;
  }

  forget(spare: T): void {
    if (this.held === spare) this.held = undefined;
  }

  /** The editor repeats this within `spare_ms`, for as long as calls are made. */
  keep(atOnce: boolean): void {
    clearTimeout(this.expiry);
    this.expiry = setTimeout(() => {
      const spare = this.take();
      if (spare) this.drop(spare);
    }, spare_ms);
    if (atOnce) this.held ??= this.make();
    if (this.held) return;
    this.making ??= setTimeout(() => {
      this.making = undefined;
      this.held ??= this.make();
    }, DELAY_MS);
  }
}
