// The readers that an entry can name in `project.reader`.
import { readDprint } from "./dprint";
import { readMago } from "./mago";
import { readPrettier } from "./prettier";
import type { Reader } from "./reader";
import { readShfmt } from "./shfmt";
import { readTaplo } from "./taplo";

export const READERS: Record<string, Reader> = {
  dprint: readDprint,
  mago: readMago,
  shfmt: readShfmt,
  taplo: readTaplo,
  prettier: readPrettier,
};
