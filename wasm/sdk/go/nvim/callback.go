package nvim

import (
	"encoding/json"
	"fmt"
	"reflect"
)

// Ref is a function as a value: one of Lua's that came in an argument, or one made by [Callback].
type Ref struct {
	Token string `json:"$ref"`
}

var (
	handlers = map[int]reflect.Value{}
	keys     = map[Ref]int{}
	lastKey  int
)

// Callback makes a function that Lua can call. The body may return a value, an error, both or neither.
// As in Lua, spare arguments are ignored; a missing one is its type's zero value.
func Callback(body any) Ref {
	function := reflect.ValueOf(body)
	if function.Kind() != reflect.Func || function.Type().IsVariadic() {
		panic(fmt.Sprintf("Callback takes a function with fixed parameters, not %T", body))
	}
	lastKey++
	key := lastKey
	handlers[key] = function
	ref := expect[Ref](hostCallback(sendJSON(Dict{"name": "wasm_nvim_callback", "data": key})))
	keys[ref] = key
	return ref
}

// Call calls the function, and decodes what it returns into result, which is a pointer or nil.
func (r Ref) Call(result any, args ...any) error {
	return outcome(hostCall(sendJSON(append([]any{r}, args...))), result)
}

// Release lets go of the function. Until then it lives as long as the guest, since Lua may hold it.
func (r Ref) Release() {
	hostDropRef(sendJSON(r))
	delete(handlers, keys[r])
	delete(keys, r)
}

func serveCallback(id uint32) uint32 {
	defer finish()
	request := expect[struct {
		Args []json.RawMessage
		Data int
	}](id)
	function, known := handlers[request.Data]
	if !known {
		return sendJSON(nil)
	}
	args := make([]reflect.Value, function.Type().NumIn())
	for i := range args {
		argument := reflect.New(function.Type().In(i))
		if i < len(request.Args) && string(request.Args[i]) != "null" {
			if err := decode(request.Args[i], argument.Interface()); err != nil {
				return fail(fmt.Sprintf("bad argument %d: %v", i+1, err))
			}
		}
		args[i] = argument.Elem()
	}
	result, _, err := invoke(function, args)
	if err != nil {
		return fail(err.Error())
	}
	return sendJSON(result)
}
