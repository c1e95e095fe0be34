package nvim

import (
	"encoding/json"
	"fmt"
	"maps"
)

// Invocation is a call into Lua that has not been made yet, with more choices than [Call] has.
// In its result, a table with methods is an object, so read it as a [Ref].
type Invocation struct{ request Dict }

// Func prepares a call of an API function, of a Lua function by its path, or of one that the guest holds.
func Func[T string | Ref](target T, args ...any) Invocation {
	return Invocation{Dict{"target": target, "args": args}}
}

// Lua prepares a run of Lua source, which gets args as `...`. It needs "full".
func Lua(source string, args ...any) Invocation { return Invocation{Dict{"lua": source, "args": args}} }

// Method prepares a call of the object's method.
func (r Ref) Method(name string, args ...any) Invocation {
	return Func(r, args...).with("method", name)
}

// Field prepares a read of the object's field.
func (r Ref) Field(name string) Invocation { return Invocation{Dict{"target": r, "field": name}} }

// Unchanged makes it an error, and no call, unless the buffer still has this changedtick.
func (i Invocation) Unchanged(buffer Buffer, changedtick int) Invocation {
	return i.with("unchanged", []any{buffer, changedtick})
}

// Run makes the call, and decodes its results into these pointers in turn. A nil pointer or result is
// passed over. With no pointers, the results stay in Lua.
func (i Invocation) Run(results ...any) error {
	var values []json.RawMessage
	var err error
	switch len(results) {
	case 0:
		_, err = i.ask("none")
	case 1:
		values = make([]json.RawMessage, 1)
		values[0], err = i.ask("first")
	default:
		err = i.RunAll(&values)
	}
	if err != nil {
		return err
	}
	for at, value := range values[:min(len(values), len(results))] {
		if string(value) == "null" {
			continue
		}
		if err := decode(value, results[at]); err != nil {
			return fmt.Errorf("bad result %d: %w", at+1, err)
		}
	}
	return nil
}

// RunAll makes the call, and decodes the list of all its results into a pointer to a slice.
func (i Invocation) RunAll(list any) error {
	values, err := i.ask("all")
	if err != nil {
		return err
	}
	return decode(values, list)
}

func (i Invocation) with(key string, value any) Invocation {
	request := maps.Clone(i.request)
	request[key] = value
	return Invocation{request}
}

func (i Invocation) ask(results string) (json.RawMessage, error) {
	return answerOf(hostCall(sendJSON(i.with("results", results).request)))
}
