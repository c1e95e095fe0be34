import { findNeovim } from "../../scripts/neovim.mjs";

// Once for the whole run, so that parallel test files do not each unpack a Neovim.
export default function prepare() {
  if (!process.env.TEST_PLATFORM) process.env.NVIM_BIN = findNeovim();
}
