// A fuzzy matcher for pickers and completion. docs/fuzzy.md describes what it does.
import { fail, toBytes } from "../sdk/assemblyscript";
import { finishUse, freeList, List, startList, useList } from "./lists";
import { NO_MEMORY } from "./pool";
import { MOST_CHARACTERS, Query } from "./query";
import { findMatches, Reply } from "./reply";
import { ItemsRequest, MatchRequest, NO_LIST } from "./request";

let latest = NO_LIST;

function findList(id: i32): List | null {
  if (id === NO_LIST) id = latest;
  const list = useList(id);
  if (id === NO_LIST) fail("there is no list yet; call set_items first");
  else if (!list)
    fail(`there is no list ${id}: it was freed, dropped to make room, or never made; call set_items`);
  return list;
}

/** Makes a list from items, or replaces one given { list, items }. Returns the list's id. */
export function set_items(request: ItemsRequest): i32 {
  const list = startList(request.list);
  latest = list.id;
  if (!list.add(request.items)) {
    freeList(list.id);
    fail(NO_MEMORY);
  }
  finishUse();
  return list.id;
}

/** Appends items to the latest list, or to another given { list, items }. Returns its new length. */
export function add_items(request: ItemsRequest): i32 {
  const list = findList(request.list);
  if (!list) return 0;
  if (!list.add(request.items)) fail(NO_MEMORY);
  finishUse();
  return list.count;
}

/** Given { query, limit, list }, returns { total, matches = { { index, score, positions } } }, best first. */
export function match(request: MatchRequest): Reply | null {
  const query = new Query(toBytes(request.query));
  if (query.tooLong) {
    fail(`the query has more than ${MOST_CHARACTERS} characters; shorten it`);
    return null;
  }
  const list = findList(request.list);
  if (!list) return null;
  const reply = findMatches(list, query, min(request.limit, list.count));
  if (reply && reply.fits()) return reply;
  finishUse();
  fail("out of memory for the matches; give a lower limit, or raise modules.fuzzy.memory_limit in setup()");
  return null;
}

/** Frees the list with this id. Returns whether it was still there. */
export function free(list: i32): bool {
  return freeList(list);
}
