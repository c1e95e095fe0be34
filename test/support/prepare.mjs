import { findNeovim } from "../../scripts/neovim.mjs";

// Once for the whole run, so that parallel test files do not each unpack a Neovim.
export default function prepare() {
  process.env.NVIM_BIN = findNeovim();
}
