package nvim

import (
	"encoding/json"
	"fmt"
	"reflect"
)

// entry is the one export through which the host runs closures: callbacks and tasks.
const entry = "wasm_nvim_callback"

// Ref is a function or an object as a value: one of Lua's, or a function made by [Callback].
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
func Callback(body any) Ref { return register(body, Dict{}) }

func register(body any, request Dict) Ref {
	function := reflect.ValueOf(body)
	if function.Kind() != reflect.Func || function.Type().IsVariadic() {
		panic(fmt.Sprintf("Callback takes a function with fixed parameters, not %T", body))
	}
	lastKey++
	key := lastKey
	handlers[key] = function
	request["name"], request["data"] = entry, key
	ref := expect[Ref](hostCallback(sendJSON(request)))
	keys[ref] = key
	return ref
}

// Call calls the function, and decodes what it returns into result, which is a pointer or nil.
func (r Ref) Call(result any, args ...any) error {
	return outcome(hostCall(sendJSON(append([]any{r}, args...))), result)
}

// Release lets go of the function or object. Until then it lives as long as the guest, since Lua may hold it.
func (r Ref) Release() {
	hostDropRef(sendJSON(r))
	delete(handlers, keys[r])
	delete(keys, r)
}

func answerCallback(id uint32) (uint32, error) {
	request := expect[struct {
		Args []json.RawMessage
		Data int
		Task int
	}](id)
	if request.Task != 0 {
		return answerTask(request.Task)
	}
	function, known := handlers[request.Data]
	if !known {
		return sendJSON(nil), nil
	}
	args := make([]reflect.Value, function.Type().NumIn())
	for i := range args {
		argument := reflect.New(function.Type().In(i))
		if i < len(request.Args) && string(request.Args[i]) != "null" {
			if err := decode(request.Args[i], argument.Interface()); err != nil {
				return 0, fmt.Errorf("bad argument %d: %w", i+1, err)
			}
		}
		args[i] = argument.Elem()
	}
	result, _, err := invoke(function, args)
	if err != nil {
		return 0, err
	}
	return sendJSON(result), nil
}
