// The readers that an entry can name in `project.reader`.
import { readBiome } from "./biome";
import { readBiomeFmt, readDprintBiome, readWebFmt } from "./biome/ports";

import { readClangFormat } from "./clang-format";
import { readDprint } from "./dprint";
import { readGofumpt } from "./gofumpt";
import { readHarper } from "./harper";
import { readMago } from "./mago";
import { readMarkdownlint } from "./markdownlint";
import { readPrettier } from "./prettier";
import type { Reader } from "./reader";
import { readRuff } from "./ruff";
import { readRuffFmt } from "./ruff/ruff-fmt";
import { readShfmt } from "./shfmt";
import { readTaplo } from "./taplo";
import { readTombi } from "./tombi";

export const READERS: Record<string, Reader> = {
  dprint: readDprint,
  gofumpt: readGofumpt,
  mago: readMago,
  shfmt: readShfmt,
  taplo: readTaplo,
  "clang-format": readClangFormat,
  markdownlint: readMarkdownlint,
  prettier: readPrettier,
  ruff: readRuff,
  "ruff-fmt": readRuffFmt,
  biome: readBiome,
  "biome-fmt": readBiomeFmt,
  "web-fmt": readWebFmt,
  "dprint-biome": readDprintBiome,
  tombi: readTombi,
  harper: readHarper,
};
