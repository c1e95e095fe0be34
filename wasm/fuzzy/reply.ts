import { decimalCount32 } from "util/number";
import { Writer } from "../sdk/assemblyscript/writer";
import { locate, workspaceSize } from "./align";
import { Best, HIT_SIZE, Hit } from "./best";
import { traceBack } from "./compose";
import { perfectScore } from "./costs";
import { finishUse, List } from "./lists";
import { release, reserve } from "./pool";
import { MOST_CHARACTERS, Query, Term } from "./query";
import { search, searchSize } from "./search";

/** Upper bounds: a match without its positions, and the rest of the reply with the writer's slack. */
const MATCH_BYTES = 56;
const FRAME_BYTES = 256;

const positions = memory.data(MOST_CHARACTERS * 4, 4);

function sortPositions(end: usize): void {
  for (let next = positions + 4; next < end; next += 4) {
    const position = load<u32>(next);
    let at = next;
    for (; at > positions && load<u32>(at - 4) > position; at -= 4) store<u32>(at, load<u32>(at - 4));
    store<u32>(at, position);
  }
}

/** The result of `match`. It may hold a million matches, so each is worked out as it is written. */
export class Reply {
  private bytes: i32 = 0;

  constructor(
    private query: Query,
    private total: i32,
    private best: Best,
    private perfect: i32,
    private workspace: usize,
  ) {}

  private get count(): i32 {
    return this.query.first ? this.best.count : this.best.limit;
  }

  /** Whether there is room to write it in one buffer. If not, it is freed. */
  fits(): bool {
    let bytes = FRAME_BYTES + <i64>this.count * MATCH_BYTES;
    for (let i = 0; i < this.best.count; i++) {
      const hit = this.best.at(i);
      // A character has four bytes at most, and may have been given as four.
      const size = hit.length * (hit.segment.originalBytes ? 16 : 4);
      bytes += this.query.characters * (decimalCount32(size) + 1);
    }
    this.bytes = <i32>min(bytes, <i64>i32.MAX_VALUE - FRAME_BYTES);
    const room = reserve(this.bytes + FRAME_BYTES);
    release(room ? room : this.best.hits);
    return room !== 0;
  }

  __writeJson(writer: Writer): void {
    if (writer.buffer.byteLength < this.bytes) writer.buffer = new ArrayBuffer(this.bytes);
    const ranked = this.query.first !== null;
    const count = this.count;
    writer.text('{"total":');
    writer.value<i32>(this.total);
    writer.text(',"matches":[');
    for (let i = 0; i < count; i++) {
      writer.text(i ? ',{"index":' : '{"index":');
      writer.value<i32>((ranked ? this.best.at(i).index : i) + 1);
      writer.text(',"score":');
      writer.value<i32>(ranked ? this.perfect - this.best.at(i).cost : 0);
      writer.text(',"positions":[');
      if (ranked) this.writePositions(writer, this.best.at(i));
      writer.text("]}");
    }
    writer.text("]}");
    release(this.best.hits);
    finishUse();
  }

  /** Those of all terms, ascending, each once. */
  private writePositions(writer: Writer, hit: Hit): void {
    const item = hit.index - hit.segment.first;
    let term = this.query.first;
    while (term) {
      locate(
        term,
        hit.segment.start(item),
        hit.segment.end(item),
        this.workspace,
        positions + term.offset * 4,
      );
      term = term.next;
    }
    const end = positions + this.query.characters * 4;
    sortPositions(end);
    if (hit.segment.hasOriginal(item)) {
      traceBack(hit.segment.originalStart(item), hit.segment.originalEnd(item), positions, end);
      sortPositions(end);
    }
    for (let at = positions; at < end; at += 4) {
      if (at === positions || load<u32>(at) !== load<u32>(at - 4)) writer.item<u32>(load<u32>(at));
    }
  }
}

/** Null if memory is short. `limit` is no more than the list's length. */
export function findMatches(list: List, query: Query, limit: i32): Reply | null {
  const first = query.first;
  if (!first) return new Reply(query, list.count, new Best(0, limit), 0, 0);
  let perfect = 0;
  let size = searchSize(query, list.segments);
  for (let term: Term | null = first; term; term = term.next) {
    perfect += perfectScore(term.length);
    size = max(size, workspaceSize(term));
  }
  const hits = reserve(size + limit * HIT_SIZE);
  if (!hits) return null;
  // Serves the search first, and then the alignments.
  const workspace = hits + limit * HIT_SIZE;
  const best = new Best(hits, limit);
  return new Reply(
    query,
    search(first, query.characters, list.segments, best, workspace),
    best,
    perfect,
    workspace,
  );
}
