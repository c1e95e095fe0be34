// Build compiles the main package in the current folder into a module, with the exports and the manifest
// that its //nvim: comments ask for. The module goes where a comment //nvim:output in go.mod says, or else
// to wasm/NAME.wasm, where NAME is the last part of the import path.
//
// With -dev it keeps the names of functions, and with -watch it makes such a build after each change.
// Other arguments go to go build.
package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"
)

type builder struct {
	dev    bool
	goArgs []string
}

type mainPackage struct {
	Dir, ImportPath string
	GoFiles         []string
}

func goTool(ctx context.Context, args ...string) *exec.Cmd {
	command := exec.CommandContext(ctx, "go", args...)
	command.Env = append(os.Environ(), "GOOS=wasip1", "GOARCH=wasm")
	command.Stderr = os.Stderr
	return command
}

func (p mainPackage) output() string {
	// A package below the module's root has no go.mod, and gets the default.
	text, _ := os.ReadFile("go.mod")
	for line := range strings.Lines(string(text)) {
		if d, ok := parseDirective(strings.TrimSpace(line)); ok && d.kind == "output" && d.rest != "" {
			return filepath.FromSlash(d.rest)
		}
	}
	return filepath.Join("wasm", path.Base(p.ImportPath)+".wasm")
}

func (b builder) compile(ctx context.Context, main mainPackage, exports []export) ([]byte, error) {
	// An overlay adds the wrappers to the package without leaving a file in it.
	scratch, err := os.MkdirTemp("", "wasm_nvim")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	source, overlay := filepath.Join(scratch, "exports.go"), filepath.Join(scratch, "overlay.json")
	replace := map[string]string{filepath.Join(main.Dir, "wasm_nvim_exports.go"): source}
	mapping, err := json.Marshal(map[string]any{"Replace": replace})
	if err != nil {
		return nil, err
	}
	for name, contents := range map[string][]byte{source: []byte(glue(exports)), overlay: mapping} {
		if err := os.WriteFile(name, contents, 0o600); err != nil {
			return nil, err
		}
	}

	built := filepath.Join(scratch, "module.wasm")
	// With no paths and no stamp of the commit, the same source gives the same bytes.
	args := []string{"build", "-buildmode=c-shared", "-trimpath", "-buildvcs=false", "-overlay", overlay, "-o", built}
	if !b.dev {
		args = append(args, "-ldflags=-s")
	}
	if err := goTool(ctx, append(args, b.goArgs...)...).Run(); err != nil {
		return nil, err
	}
	return os.ReadFile(built)
}

// replace writes by a rename, so that an editor watching the file never reads half of it.
func replace(name string, contents []byte) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	if err := os.WriteFile(name+".partial", contents, 0o666); err != nil {
		return err
	}
	return os.Rename(name+".partial", name)
}

func (b builder) build(ctx context.Context) error {
	began := time.Now()
	listing, err := goTool(ctx, "list", "-json=Dir,ImportPath,GoFiles", ".").Output()
	if err != nil {
		return err
	}
	var main mainPackage
	if err := json.Unmarshal(listing, &main); err != nil {
		return err
	}
	plugin, err := readPlugin(main.GoFiles)
	if err != nil {
		return err
	}
	section, err := plugin.manifest.section()
	if err != nil {
		return err
	}
	module, err := b.compile(ctx, main, plugin.exports)
	if err != nil {
		return err
	}
	module = append(module, section...)

	// An editor that watches the file would reload it, and lose the guest's state for nothing.
	output := main.output()
	if old, err := os.ReadFile(output); err == nil && bytes.Equal(old, module) {
		fmt.Fprintln(os.Stderr, output, "is up to date")
		return nil
	}
	if err := replace(output, module); err != nil {
		return err
	}
	if b.dev {
		output += ", a dev build, not one to ship,"
	}
	fmt.Fprintf(os.Stderr, "Wrote %s in %.1f s\n", output, time.Since(began).Seconds())
	return nil
}

// cutFlag removes a flag, which Go's tools take with one dash or two.
func cutFlag(args []string, name string) (rest []string, found bool) {
	rest = slices.DeleteFunc(slices.Clone(args), func(arg string) bool { return arg == "-"+name || arg == "--"+name })
	return rest, len(rest) < len(args)
}

func main() {
	args, dev := cutFlag(os.Args[1:], "dev")
	args, watching := cutFlag(args, "watch")
	// A signal ends the build in good order, so that its scratch folder goes too.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	build := func() bool {
		err := builder{dev || watching, args}.build(ctx)
		if err != nil {
			fmt.Fprintln(os.Stderr, "wasm_nvim/build:", err)
		}
		return err == nil
	}
	if watching {
		watch(ctx, func() { build() })
	} else if !build() {
		os.Exit(1)
	}
}
