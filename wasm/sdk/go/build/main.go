// Build compiles the main package in the current folder into wasm/NAME.wasm, where NAME is the last part
// of its import path, and exports each function that has the comment //nvim:export.
// Arguments go to go build.
package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
)

func goTool(args ...string) *exec.Cmd {
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "GOOS=wasip1", "GOARCH=wasm")
	command.Stderr = os.Stderr
	return command
}

func build() error {
	listing, err := goTool("list", "-json=Dir,ImportPath,GoFiles", ".").Output()
	if err != nil {
		return err
	}
	var main struct {
		Dir, ImportPath string
		GoFiles         []string
	}
	if err := json.Unmarshal(listing, &main); err != nil {
		return err
	}
	exports, err := findExports(main.GoFiles)
	if err != nil {
		return err
	}

	// An overlay adds the wrappers to the package without leaving a file in it.
	scratch, err := os.MkdirTemp("", "wasm_nvim")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	source, overlay := filepath.Join(scratch, "exports.go"), filepath.Join(scratch, "overlay.json")
	replace := map[string]string{filepath.Join(main.Dir, "wasm_nvim_exports.go"): source}
	mapping, err := json.Marshal(map[string]any{"Replace": replace})
	if err != nil {
		return err
	}
	for name, contents := range map[string][]byte{source: []byte(glue(exports)), overlay: mapping} {
		if err := os.WriteFile(name, contents, 0o600); err != nil {
			return err
		}
	}

	// A rename, so that an editor watching the file never reads half of it.
	output := filepath.Join("wasm", path.Base(main.ImportPath)+".wasm")
	partial := output + ".partial"
	args := []string{"build", "-buildmode=c-shared", "-trimpath", "-ldflags=-s", "-overlay", overlay, "-o", partial}
	if err := goTool(append(args, os.Args[1:]...)...).Run(); err != nil {
		return err
	}
	return os.Rename(partial, output)
}

func main() {
	if err := build(); err != nil {
		fmt.Fprintln(os.Stderr, "wasm_nvim/build:", err)
		os.Exit(1)
	}
}
