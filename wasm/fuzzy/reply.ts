import { Writer } from "../sdk/assemblyscript/writer";
import { locate, workspaceSize } from "./align";
import { Best, HIT_SIZE, Hit } from "./best";
import { perfectScore } from "./costs";
import { finishUse, List } from "./lists";
import { release, reserve } from "./pool";
import { MOST_CHARACTERS, Query, Term } from "./query";
import { search, searchSize } from "./search";

const positions = memory.data(MOST_CHARACTERS * 4, 4);

/** The result of `match`. It may hold a million matches, so each is worked out as it is written. */
export class Reply {
  constructor(
    private query: Query,
    private total: i32,
    private best: Best,
    private perfect: i32,
    private workspace: usize,
  ) {}

  __writeJson(writer: Writer): void {
    const ranked = this.query.first !== null;
    const count = ranked ? this.best.count : this.best.limit;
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
    for (let next = positions + 4; next < end; next += 4) {
      const position = load<u32>(next);
      let at = next;
      for (; at > positions && load<u32>(at - 4) > position; at -= 4) store<u32>(at, load<u32>(at - 4));
      store<u32>(at, position);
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
