// The readers that an entry can name in `project.reader`.
import { readPrettier } from "./prettier";
import type { Reader } from "./reader";

export const READERS: Record<string, Reader> = { prettier: readPrettier };
