package main

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

var (
	commandName  = regexp.MustCompile(`^[A-Z][A-Za-z0-9]*$`)
	manifestKeys = []string{"name", "version", "description", "requires"}
)

// A manifest is the JSON object of the custom section wasm_nvim.
type manifest map[string]any

func addNew(to, from map[string]any) error {
	for _, key := range slices.Sorted(maps.Keys(from)) {
		if _, given := to[key]; given {
			return fmt.Errorf("%s is given twice", key)
		}
		to[key] = from[key]
	}
	return nil
}

func (m manifest) table(key string) map[string]any {
	if m[key] == nil {
		m[key] = map[string]any{}
	}
	return m[key].(map[string]any)
}

// describe takes in //nvim:manifest or //nvim:permissions.
func (m manifest) describe(d directive) error {
	options, err := d.options()
	if err != nil {
		return err
	}
	if d.kind == "permissions" {
		return addNew(m.table("permissions"), options)
	}
	for key := range options {
		if !slices.Contains(manifestKeys, key) {
			return fmt.Errorf("a manifest has no key %s; it has %s", key, strings.Join(manifestKeys, ", "))
		}
	}
	return addNew(m, options)
}

// leadingKeys has, for each directive that declares something, the values that come first without a name.
var leadingKeys = map[string][]string{
	"command": {"name"}, "autocmd": {"event"}, "keymap": {"mode", "lhs"},
	"linter": {"filetypes"}, "formatter": {"filetypes"},
}

// declare takes in a command, an autocommand, a keymap or a tool that calls this export.
func (m manifest) declare(d directive, target export) error {
	options, err := d.options(leadingKeys[d.kind]...)
	if err == nil {
		err = addNew(options, map[string]any{"call": target.name})
	}
	if err != nil {
		return err
	}
	if d.kind == "linter" || d.kind == "formatter" {
		if names, isWord := options["filetypes"].(string); isWord {
			options["filetypes"] = strings.Split(names, ",")
		}
		return addNew(m, map[string]any{d.kind: options})
	}
	if options["desc"] == nil && target.doc != "" {
		options["desc"] = target.doc
	}
	if d.kind == "command" {
		name, _ := options["name"].(string)
		if !commandName.MatchString(name) {
			return errors.New("a command's name is a capital, then letters and digits")
		}
		delete(options, "name")
		return addNew(m.table("commands"), map[string]any{name: options})
	}
	// The first value of the other two may name several events or modes.
	first := leadingKeys[d.kind][0]
	if names, _ := options[first].(string); strings.Contains(names, ",") {
		options[first] = strings.Split(names, ",")
	}
	list, _ := m[d.kind+"s"].([]any)
	m[d.kind+"s"] = append(list, options)
	return nil
}

// section is what to append to the module, since Go's linker cannot write a custom section.
func (m manifest) section() ([]byte, error) {
	if len(m) == 0 {
		return nil, nil
	}
	text, err := json.Marshal(m)
	sized := func(data []byte) []byte { return append(binary.AppendUvarint(nil, uint64(len(data))), data...) }
	return append([]byte{0}, sized(append(sized([]byte("wasm_nvim")), text...))...), err
}
