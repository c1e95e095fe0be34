package main

import (
	"encoding/json"
	"fmt"
	"strings"
)

const prefix = "//nvim:"

// A directive is a comment such as `//nvim:command Note nargs=* background`.
type directive struct{ kind, rest string }

func parseDirective(comment string) (directive, bool) {
	text, found := strings.CutPrefix(comment, prefix)
	kind, rest := cutWord(text)
	return directive{kind, rest}, found
}

func cutWord(text string) (word, rest string) {
	end := strings.IndexAny(text+" ", " \t")
	return text[:end], strings.TrimSpace(text[end:])
}

// cutJSON reads the JSON value at the start of the text, which may have blanks inside it.
func cutJSON(text string) (value any, rest string, ok bool) {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	if decoder.Decode(&value) != nil {
		return nil, "", false
	}
	more, rest := cutWord(text[decoder.InputOffset():])
	return value, rest, more == ""
}

// textKeys are the options whose values are text even when they look like a number.
var textKeys = map[string]bool{
	"name": true, "version": true, "description": true, "requires": true,
	"key": true, "desc": true, "pattern": true, "lhs": true,
}

// cutValue reads JSON, or else a word, which is a string.
func cutValue(key, text string) (value any, rest string, err error) {
	word, afterWord := cutWord(text)
	if word == "" {
		return nil, "", fmt.Errorf("%s has no value", key)
	}
	// Keys such as [d are common in a mapping, and never a list.
	mustBeJSON := word[0] == '"' || key != "lhs" && (word[0] == '[' || word[0] == '{')
	value, rest, ok := cutJSON(text)
	switch {
	case mustBeJSON && !ok:
		return nil, "", fmt.Errorf("the value of %s is not valid JSON; if it is text, put it in double quotes", key)
	case !mustBeJSON && (!ok || textKeys[key]):
		return word, afterWord, nil
	}
	return value, rest, nil
}

// options reads one value for each leading key, and then key=value pairs. A key by itself is true.
func (d directive) options(leading ...string) (options map[string]any, err error) {
	options = map[string]any{}
	for rest := d.rest; rest != "" || len(leading) > 0; {
		var key string
		var value any = true
		word, afterWord := cutWord(rest)
		if len(leading) > 0 {
			key, leading = leading[0], leading[1:]
			value, rest, err = cutValue(key, rest)
		} else if key, _, _ = strings.Cut(word, "="); key != word {
			value, rest, err = cutValue(key, rest[len(key)+1:])
		} else {
			rest = afterWord
		}
		if err != nil {
			return nil, err
		}
		if _, given := options[key]; given {
			return nil, fmt.Errorf("%s is given twice", key)
		}
		options[key] = value
	}
	return options, nil
}
