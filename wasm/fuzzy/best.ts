import { Segment } from "./segment";

/** A matching item. Hits are ordered by cost, then length, then place in the list. */
@unmanaged
export class Hit {
  cost!: i32;
  length!: i32;
  index!: i32;
  segment!: Segment;

  @inline follows(cost: i32, length: i32, index: i32): bool {
    if (this.cost !== cost) return this.cost > cost;
    return this.length !== length ? this.length > length : this.index > index;
  }
}

export const HIT_SIZE = 16;

/** The best hits so far, as a heap with the worst of them on top. */
export class Best {
  count: i32 = 0;

  /** `hits` has room for `limit` of them. */
  constructor(
    readonly hits: usize,
    readonly limit: i32,
  ) {}

  @inline at(place: i32): Hit {
    return changetype<Hit>(this.hits + place * HIT_SIZE);
  }

  /** The highest cost at which this item, or a longer or later one, would be kept. */
  @inline allowance(length: i32, index: i32): i32 {
    if (this.count < this.limit) return i32.MAX_VALUE;
    const worst = this.at(0);
    return worst.follows(worst.cost, length, index) ? worst.cost : worst.cost - 1;
  }

  offer(cost: i32, segment: Segment, item: i32): void {
    const length = segment.length(item);
    const index = segment.first + item;
    if (cost > this.allowance(length, index)) return;
    const hit = i32x4(cost, length, index, changetype<i32>(segment));
    if (this.count === this.limit) {
      this.sink(hit, 0, this.count);
      return;
    }
    v128.store(changetype<usize>(this.at(this.count++)), hit);
    if (this.count === this.limit) this.makeHeap();
  }

  /** Puts the best first. Nothing may be offered afterwards. */
  sort(): void {
    if (this.count < this.limit) this.makeHeap();
    for (let last = this.count - 1; last > 0; last--) {
      const hit = this.read(last);
      v128.store(changetype<usize>(this.at(last)), this.read(0));
      this.sink(hit, 0, last);
    }
  }

  @inline private read(place: i32): v128 {
    return v128.load(changetype<usize>(this.at(place)));
  }

  private makeHeap(): void {
    for (let place = this.count / 2 - 1; place >= 0; place--) this.sink(this.read(place), place, this.count);
  }

  private sink(hit: v128, place: i32, count: i32): void {
    for (let child = 2 * place + 1; child < count; place = child, child = 2 * place + 1) {
      const left = this.at(child);
      if (child + 1 < count && this.at(child + 1).follows(left.cost, left.length, left.index)) child++;
      const cost = i32x4.extract_lane(hit, 0);
      if (!this.at(child).follows(cost, i32x4.extract_lane(hit, 1), i32x4.extract_lane(hit, 2))) break;
      v128.store(changetype<usize>(this.at(place)), this.read(child));
    }
    v128.store(changetype<usize>(this.at(place)), hit);
  }
}
