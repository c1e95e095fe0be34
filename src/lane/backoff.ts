import { poll } from "../../lua/wasm_nvim/config/constants.json";

/** When polling is worth it: see its twin, lua/wasm_nvim/lane/backoff.lua. */
export class Backoff {
  private penalty = 0;
  private skip = 0;

  shouldPoll(): boolean {
    return --this.skip < 0;
  }

  /** In ms. */
  get pollTime(): number {
    return (poll.microseconds / 1000) * (this.penalty > poll.doubtful ? poll.patient : 1);
  }

  hit(): void {
    this.penalty *= 0.75;
    this.skip = 0;
  }

  miss(): void {
    this.skip = this.penalty;
    this.penalty = Math.min(this.penalty * 2 + 0.5, poll.longest_backoff);
  }
}
