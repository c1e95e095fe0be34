package main

import (
	"errors"
	"fmt"
	"slices"

	"wasm_nvim/nvim"
)

type Item struct {
	Name   string   `json:"name"`
	Size   int      `json:"size"`
	Tags   []string `json:"tags"`
	Limits struct {
		Depth int `json:"depth"`
	} `json:"limits"`
	Note *string `json:"note,omitempty"`
}

var (
	counter   int
	word      = "not initialized"
	lastAdder nvim.Ref
)

//nvim:export
func Init(config struct{ Word *string }) {
	word = "unset"
	if config.Word != nil {
		word = *config.Word
	}
}

//nvim:export
func Configured() string { return word }

// Greets someone.
//
//nvim:export
func Greet(name string) string { return "Hello, " + name + "!" }

//nvim:export count
func next() int {
	counter++
	return counter
}

//nvim:export
func Grow(item Item) Item {
	item.Size++
	if item.Limits.Depth == 0 {
		item.Limits.Depth = 3
	}
	return item
}

//nvim:export
func Echo(value any) any { return value }

//nvim:export
func Negate(number float64) float64 { return -number }

//nvim:export
func ReverseBytes(bytes nvim.Bytes) nvim.Bytes {
	slices.Reverse(bytes)
	return bytes
}

//nvim:export
func ReverseLines(lines nvim.Lines) (nvim.Lines, error) {
	slices.Reverse(lines)
	return lines, nil
}

//nvim:export
func Refuse(message string) (string, error) { return "", errors.New(message) }

//nvim:export
func Crash(message string) { panic(message) }

//nvim:export
func Say(text string) { fmt.Println(text) }

//nvim:export
func Duplicate() { nvim.BufSetLines(0, -1, -1, true, nvim.BufGetLines(0, 0, -1, true)) }

//nvim:export
func Mark(times int) int {
	namespace := nvim.CreateNamespace("guest")
	for range times - 1 {
		nvim.BufSetExtmark(0, namespace, 0, 0, nvim.Dict{"end_col": 1})
	}
	return nvim.BufSetExtmark(0, namespace, 0, 0, nil).Get()
}

//nvim:export
func MarkIds(times int) (ids []int) {
	namespace := nvim.CreateNamespace("ids")
	var marks []nvim.Pending[int]
	for range times {
		marks = append(marks, nvim.BufSetExtmark(0, namespace, 0, 0, nil).Keep())
	}
	for _, mark := range marks {
		ids = append(ids, mark.Get())
	}
	return ids
}

//nvim:export
func CursorDown() [2]int {
	window := nvim.GetCurrentWin()
	cursor := nvim.WinGetCursor(window)
	nvim.WinSetCursor(window, [2]int{cursor[0] + 1, cursor[1]})
	return nvim.WinGetCursor(window)
}

//nvim:export
func LineCount(buffer nvim.Buffer) int { return nvim.BufLineCount(buffer) }

//nvim:export
func TryLineCount(buffer nvim.Buffer) string {
	count, err := nvim.TryBufLineCount(buffer)
	if err != nil {
		return "failed: " + err.Error()
	}
	return fmt.Sprint(count, " lines")
}

//nvim:export
func CallTwice(path string) string {
	text, err := nvim.Call[string](path, "ab", 2)
	if err != nil {
		return "failed: " + err.Error()
	}
	return text
}

//nvim:export
func Apply(application struct {
	Fn    nvim.Ref
	Value int
}) (result int, err error) {
	defer application.Fn.Release()
	err = application.Fn.Call(&result, application.Value)
	return result + application.Value, err
}

//nvim:export
func Adder(amount int) nvim.Ref {
	lastAdder = nvim.Callback(func(number int) int { return number + amount })
	return lastAdder
}

//nvim:export
func DropAdder() { lastAdder.Release() }

//nvim:export
func DefineCommand(name string) {
	appendLine := nvim.Callback(func(command struct{ Args string }) error {
		return nvim.TryBufSetLines(0, -1, -1, true, []string{command.Args})
	})
	nvim.CreateUserCommand(name, appendLine, nvim.Dict{"nargs": 1})
}

//nvim:export
func Run(source string) { nvim.LuaExec(source) }

//nvim:export
func Evaluate(source string) any { return nvim.LuaEval[any](source) }

//nvim:export
func Remember(entry struct {
	Key   string
	Value any
}) {
	nvim.StoreSet(entry.Key, entry.Value)
}

//nvim:export
func Recall(key string) any { return nvim.StoreGet[any](key, "absent") }

//nvim:export
func Forget(key string) { nvim.StoreSet(key, nil) }

//nvim:export
func Post(request struct {
	URL  string
	Body nvim.Bytes
}) string {
	headers := map[string]string{"x-asked": "yes"}
	response, err := nvim.HTTP(nvim.Request{URL: request.URL, Method: "POST", Headers: headers, Body: request.Body})
	if err != nil {
		return "failed: " + err.Error()
	}
	return fmt.Sprintf("%d %s %s", response.Status, response.Headers["x-answer"], response.Body)
}

//nvim:export
func MarkMissingLine() {
	nvim.BufSetExtmark(0, nvim.CreateNamespace("guest"), 999, 0, nil)
	counter++
}

//nvim:export
func Unmark(times int) {
	namespace := nvim.CreateNamespace("guest")
	for range times {
		nvim.BufDelExtmark(0, namespace, 1)
	}
}

func main() {}
