import type { Cursor } from "./cursor";
import { SECTION } from "./types";
import { PREAMBLE } from "./write";

export interface SectionBody {
  id: number;
  /** Where its id is. */
  header: number;
  /** Only a custom section has one, and its body starts after it. */
  name: string | undefined;
  body: Cursor;
}

/** The sections of a module or a component. `file` stands at its preamble, which the caller has checked. */
export function* sectionsOf(file: Cursor): Generator<SectionBody> {
  file.skip(PREAMBLE.length);
  while (!file.done) {
    const header = file.at;
    const id = file.byte();
    const body = file.sized();
    yield { id, header, name: id === SECTION.custom ? body.name() : undefined, body };
  }
}
