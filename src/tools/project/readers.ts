// The readers that an entry can name in `project.reader`.
import type { Reader } from "./reader";

export const READERS: Record<string, Reader> = {};
