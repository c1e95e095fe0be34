package main

import "wasm_nvim/nvim"

//nvim:export
func LineCount() int { return nvim.BufLineCount(0) }

//nvim:export
func TryClear() bool { return nvim.TryBufSetLines(0, 0, -1, true, nil) == nil }

func main() {}
