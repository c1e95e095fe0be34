package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"regexp"
	"slices"
	"strings"
)

var (
	reserved  = []string{"alloc", "dealloc", "functionality", "memory", "wasm_nvim_callback", "wasm_nvim_event"}
	wordStart = regexp.MustCompile(`([a-z0-9])([A-Z])`)
)

type export struct {
	name, function, doc string
	// waits is set if its first parameter is a context.
	deinit, waits bool
}

// A plugin is what the directives of the main package say.
type plugin struct {
	exports  []export
	manifest manifest
}

// exports reports whether the directive belongs to a function, which it then exports.
func (d directive) exports() bool {
	return d.kind == "export" || d.kind == "deinit" || leadingKeys[d.kind] != nil
}

// exportOf gives the name after //nvim:export, or else the function's in snake case.
func exportOf(function *ast.FuncDecl) (found export, exported bool) {
	found.function = function.Name.Name
	found.name = strings.ToLower(wordStart.ReplaceAllString(found.function, "${1}_${2}"))
	if params := function.Type.Params.List; len(params) > 0 {
		found.waits = types.ExprString(params[0].Type) == "context.Context"
	}
	found.doc, _, _ = strings.Cut(function.Doc.Text(), "\n")
	for _, comment := range slices.Backward(function.Doc.List) {
		if d, ok := parseDirective(comment.Text); ok && d.exports() {
			exported = true
			found.deinit = found.deinit || d.kind == "deinit"
			if d.kind == "export" && d.rest != "" {
				found.name, _ = cutWord(d.rest)
			}
		}
	}
	return found, exported
}

func flaw(function *ast.FuncDecl, found export) string {
	signature := function.Type
	results, values := signature.Results, signature.Params.NumFields()
	if found.waits {
		values--
	}
	switch {
	case slices.Contains(reserved, found.name):
		return "the SDK exports this name itself; choose another"
	case function.Name.Name == "init":
		return "Go's own init cannot be called; name the function Init"
	case function.Recv != nil || signature.TypeParams != nil:
		return "an exported function can be neither a method nor generic"
	case values > 1:
		return "an exported function takes one value at most; use a struct"
	case found.deinit && (found.name == "init" || values > 0):
		return "a deinit function takes no value, and cannot be init too"
	case results.NumFields() > 2, results.NumFields() == 2 && fmt.Sprint(results.List[len(results.List)-1].Type) != "error":
		return "an exported function returns a value, an error, both or neither"
	}
	return ""
}

// obey takes in one directive. The target is the export that it stands above, if any.
func (p *plugin) obey(d directive, target export, at token.Position) error {
	switch {
	case d.kind == "manifest" || d.kind == "permissions":
		return p.manifest.describe(d)
	case d.kind == "export" && target.name != "":
	case d.kind == "export" || !d.exports():
		// No error, as a plugin with such a comment has always been built.
		fmt.Fprintf(os.Stderr, "%s: %s%s has no effect here\n", at, prefix, d.kind)
	case target.name == "":
		return errors.New("it must stand right above a function")
	case d.kind != "deinit":
		return p.manifest.declare(d, target)
	}
	return nil
}

func (p *plugin) read(files *token.FileSet, path string) error {
	file, err := parser.ParseFile(files, path, nil, parser.ParseComments)
	if err != nil {
		return err
	}
	targets := map[*ast.CommentGroup]export{}
	for _, declaration := range file.Decls {
		function, ok := declaration.(*ast.FuncDecl)
		if !ok || function.Doc == nil {
			continue
		}
		if found, exported := exportOf(function); exported {
			if problem := flaw(function, found); problem != "" {
				return fmt.Errorf("%s: %s: %s", files.Position(function.Pos()), found.name, problem)
			}
			targets[function.Doc] = found
			p.exports = append(p.exports, found)
		}
	}
	for _, group := range file.Comments {
		for _, comment := range group.List {
			if d, ok := parseDirective(comment.Text); ok {
				at := files.Position(comment.Pos())
				if err := p.obey(d, targets[group], at); err != nil {
					return fmt.Errorf("%s: %s%s: %w", at, prefix, d.kind, err)
				}
			}
		}
	}
	return nil
}

func readPlugin(paths []string) (plugin, error) {
	found, files := plugin{manifest: manifest{}}, token.NewFileSet()
	for _, path := range paths {
		if err := found.read(files, path); err != nil {
			return found, err
		}
	}
	return found, nil
}

// glue is the source of the wrappers that go:wasmexport needs, and of functionality.
func glue(exports []export) string {
	var list, wrappers strings.Builder
	for i, export := range exports {
		waits := "nil"
		if export.waits {
			waits = "wasmNvim.Waiting"
		}
		fmt.Fprintf(&list, "\t{Name: %q, Doc: %q, Func: %s, Deinit: %t, Waits: %s},\n",
			export.name, export.doc, export.function, export.deinit, waits)
		fmt.Fprintf(&wrappers, "\n//go:wasmexport %s\n", export.name)
		fmt.Fprintf(&wrappers, "func wasmNvim%d(id uint32) uint32 { return wasmNvimExports[%[1]d].Serve(id) }\n", i)
	}
	return fmt.Sprintf(`package main

import wasmNvim "wasm_nvim/nvim"

var wasmNvimExports = []wasmNvim.Export{
%s}

//go:wasmexport functionality
func wasmNvimFunctionality() uint32 { return wasmNvim.Functionality(wasmNvimExports) }
%s`, list.String(), wrappers.String())
}
