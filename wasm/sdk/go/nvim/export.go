package nvim

import (
	"context"
	"fmt"
	"reflect"
	"strings"
)

var (
	bytesType = reflect.TypeFor[Bytes]()
	linesType = reflect.TypeFor[Lines]()
	errorType = reflect.TypeFor[error]()
)

// Export is a function that Lua may call. It is for the code that wasm_nvim/build writes.
type Export struct {
	Name, Doc string
	Func      any
	Deinit    bool
	// Waits is [Waiting] if the function takes a context first.
	Waits func(func(context.Context) (uint32, error))
}

func describe(entry Dict, key string, of reflect.Type) {
	entry[key] = "u32"
	switch of {
	case nil, errorType:
		entry[key] = "void"
	case bytesType:
		entry[key+"_as"] = "bytes"
	case linesType:
		entry[key+"_as"] = "lines"
	}
}

// takes gives the type of the value that it gets from Lua, if any.
func (e Export) takes() reflect.Type {
	signature := reflect.TypeOf(e.Func)
	if count := signature.NumIn(); count > 1 || count == 1 && e.Waits == nil {
		return signature.In(count - 1)
	}
	return nil
}

// Functionality lists exports for the host. It is for the code that wasm_nvim/build writes.
func Functionality(exports []Export) uint32 {
	var entries []any
	for _, export := range exports {
		entry := Dict{"name": export.Name, "init": export.Name == "init", "deinit": export.Deinit}
		if export.Doc != "" {
			entry["doc"] = export.Doc
		}
		var gives reflect.Type
		signature := reflect.TypeOf(export.Func)
		if signature.NumOut() > 0 {
			gives = signature.Out(0)
		}
		describe(entry, "params", export.takes())
		describe(entry, "returns", gives)
		entries = append(entries, entry)
	}
	return sendJSON(entries)
}

// invoke calls a function whose results are a value, an error, both or neither.
func invoke(function reflect.Value, args []reflect.Value) (result any, gives bool, err error) {
	results := function.Call(args)
	if last := len(results) - 1; last >= 0 && results[last].Type() == errorType {
		err, _ = results[last].Interface().(error)
		results = results[:last]
	}
	if len(results) == 0 {
		return nil, false, err
	}
	return results[0].Interface(), true, err
}

func take(data []byte, target any) error {
	switch target := target.(type) {
	case *Bytes:
		*target = data
	case *Lines:
		lines := strings.Split(string(data), "\n")
		*target = lines[:len(lines)-1]
	default:
		return decode(data, target)
	}
	return nil
}

// Serve answers a call from Lua. It is for the code that wasm_nvim/build writes.
func (e Export) Serve(id uint32) uint32 { return serve(e.answer, id) }

func (e Export) answer(id uint32) (uint32, error) {
	var args []reflect.Value
	if takes := e.takes(); takes != nil {
		argument := reflect.New(takes)
		if err := take(receive(id), argument.Interface()); err != nil {
			return 0, fmt.Errorf("bad argument: %w", err)
		}
		args = append(args, argument.Elem())
	}
	if e.Waits == nil {
		return e.run(args)
	}
	e.Waits(func(ctx context.Context) (uint32, error) {
		return e.run(append([]reflect.Value{reflect.ValueOf(ctx)}, args...))
	})
	return 0, nil
}

func (e Export) run(args []reflect.Value) (uint32, error) {
	function := reflect.ValueOf(e.Func)
	result, gives, err := invoke(function, args)
	switch {
	case err != nil || !gives:
		return 0, err
	case function.Type().Out(0) == bytesType:
		return send(result.(Bytes)), nil
	case function.Type().Out(0) == linesType:
		var text []byte
		for _, line := range result.(Lines) {
			text = append(append(text, line...), '\n')
		}
		return send(text), nil
	}
	return sendJSON(result), nil
}
