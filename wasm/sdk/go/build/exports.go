package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"regexp"
	"slices"
	"strings"
)

const directive = "//nvim:export"

var (
	reserved  = []string{"alloc", "dealloc", "functionality", "memory", "wasm_nvim_callback"}
	wordStart = regexp.MustCompile(`([a-z0-9])([A-Z])`)
)

type export struct{ name, function, doc string }

// luaName is the name after the directive, or else the function's in snake case. It is "" without a directive.
func luaName(function *ast.FuncDecl) string {
	for _, comment := range function.Doc.List {
		if words := strings.Fields(comment.Text); words[0] == directive && len(words) > 1 {
			return words[1]
		} else if words[0] == directive {
			return strings.ToLower(wordStart.ReplaceAllString(function.Name.Name, "${1}_${2}"))
		}
	}
	return ""
}

func flaw(function *ast.FuncDecl, name string) string {
	signature := function.Type
	results := signature.Results
	switch {
	case slices.Contains(reserved, name):
		return "the SDK exports this name itself; choose another"
	case function.Name.Name == "init":
		return "Go's own init cannot be called; name the function Init"
	case function.Recv != nil || signature.TypeParams != nil:
		return "an exported function can be neither a method nor generic"
	case signature.Params.NumFields() > 1:
		return "an exported function takes one value at most; use a struct"
	case results.NumFields() > 2, results.NumFields() == 2 && fmt.Sprint(results.List[len(results.List)-1].Type) != "error":
		return "an exported function returns a value, an error, both or neither"
	}
	return ""
}

func findExports(paths []string) ([]export, error) {
	var exports []export
	files := token.NewFileSet()
	for _, path := range paths {
		file, err := parser.ParseFile(files, path, nil, parser.ParseComments)
		if err != nil {
			return nil, err
		}
		for _, declaration := range file.Decls {
			function, ok := declaration.(*ast.FuncDecl)
			if !ok || function.Doc == nil || luaName(function) == "" {
				continue
			}
			name := luaName(function)
			if problem := flaw(function, name); problem != "" {
				return nil, fmt.Errorf("%s: %s: %s", files.Position(function.Pos()), name, problem)
			}
			doc, _, _ := strings.Cut(function.Doc.Text(), "\n")
			exports = append(exports, export{name, function.Name.Name, doc})
		}
	}
	return exports, nil
}

// glue is the source of the wrappers that go:wasmexport needs, and of functionality.
func glue(exports []export) string {
	var list, wrappers strings.Builder
	for i, export := range exports {
		fmt.Fprintf(&list, "\t{Name: %q, Doc: %q, Func: %s},\n", export.name, export.doc, export.function)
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
