package nvim

// encoding/json, adapted to Lua: strings may hold any bytes, and an empty table arrives as [].

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"unicode/utf8"
)

func appendString(out []byte, text string) []byte {
	const hex = "0123456789abcdef"
	out = append(out, '"')
	for i := range len(text) {
		if c := text[i]; c < 0x20 || c == '"' || c == '\\' {
			out = append(out, '\\', 'u', '0', '0', hex[c>>4], hex[c&15])
		} else {
			out = append(out, c)
		}
	}
	return append(out, '"')
}

func appendList[T any](out []byte, items []T, appendItem func([]byte, T) []byte) []byte {
	out = append(out, '[')
	for i, item := range items {
		if i > 0 {
			out = append(out, ',')
		}
		out = appendItem(out, item)
	}
	return append(out, ']')
}

// appendValue writes the usual types itself: encoding/json is slower, and replaces bytes that are not UTF-8.
func appendValue(out []byte, value any) []byte {
	switch value := value.(type) {
	case string:
		return appendString(out, value)
	case int:
		return strconv.AppendInt(out, int64(value), 10)
	case Buffer:
		return strconv.AppendInt(out, int64(value), 10)
	case bool:
		return strconv.AppendBool(out, value)
	case []string:
		return appendList(out, value, appendString)
	case Lines:
		return appendList(out, value, appendString)
	case []any:
		return appendList(out, value, appendValue)
	case Dict:
		out = append(out, '{')
		start := len(out)
		for key, member := range value {
			if len(out) > start {
				out = append(out, ',')
			}
			out = appendValue(append(appendString(out, key), ':'), member)
		}
		return append(out, '}')
	}
	encoded, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	if string(encoded) == "null" && reflect.ValueOf(value).Kind() == reflect.Slice {
		return append(out, "[]"...)
	}
	return append(out, encoded...)
}

// unquote reads a JSON string and keeps the bytes that are not UTF-8.
func unquote(quoted []byte) (string, error) {
	if len(quoted) < 2 || quoted[0] != '"' {
		return "", fmt.Errorf("expected a string, got %.40s", quoted)
	}
	rest := quoted[1 : len(quoted)-1]
	if bytes.IndexByte(rest, '\\') < 0 {
		return string(rest), nil
	}
	var text []byte
	for len(rest) > 0 {
		// Escapes are ASCII, so only runs of ASCII need decoding.
		end := 0
		for end < len(rest) && rest[end] < utf8.RuneSelf {
			end++
		}
		var run string
		if err := json.Unmarshal([]byte(`"`+string(rest[:end])+`"`), &run); err != nil {
			return "", err
		}
		text = append(text, run...)
		for rest = rest[end:]; len(rest) > 0 && rest[0] >= utf8.RuneSelf; rest = rest[1:] {
			text = append(text, rest[0])
		}
	}
	return string(text), nil
}

// withoutEmptyLists gives the JSON with null for each [].
func withoutEmptyLists(text []byte) []byte {
	out := make([]byte, 0, len(text))
	quoted := false
	for i := 0; i < len(text); i++ {
		switch {
		case text[i] == '\\':
			out = append(out, text[i])
			i++
		case text[i] == '"':
			quoted = !quoted
		case !quoted && bytes.HasPrefix(text[i:], []byte("[]")):
			out = append(out, "null"...)
			i++
			continue
		}
		out = append(out, text[i])
	}
	return out
}

func decode(text []byte, target any) (err error) {
	switch target := target.(type) {
	case nil:
		return nil
	case *string:
		*target, err = unquote(text)
		return err
	case *[]string:
		if !utf8.Valid(text) {
			var exact []Bytes
			err = json.Unmarshal(text, &exact)
			for _, item := range exact {
				*target = append(*target, string(item))
			}
			return err
		}
	}
	err = json.Unmarshal(text, target)
	var mismatch *json.UnmarshalTypeError
	if errors.As(err, &mismatch) && mismatch.Value == "array" {
		kind := mismatch.Type.Kind()
		if kind == reflect.Struct || kind == reflect.Map {
			// Unmarshal has skipped that list and filled in the rest. This pass finds any real mismatch.
			return json.Unmarshal(withoutEmptyLists(text), reflect.New(reflect.TypeOf(target).Elem()).Interface())
		}
	}
	return err
}
