// The service's method "compare", for a result that reached the editor some other way.
import { type Request, WithBytes } from "../../lane/method";
import { changesBetween } from "../diff";

/** The request's bytes are the old text up to `split`, and then the new one. */
export const compare = ({ split }: { split: number }, { bytes }: Request): WithBytes<null> =>
  new WithBytes(null, changesBetween(bytes.subarray(0, split), bytes.subarray(split)));
