//nvim:manifest requires=0.2.0 description="Tries \"tasks\" \\ é"
//nvim:permissions editor=edit exec=["cat", ["sh", "-c"]]
package main

import (
	"errors"
	"fmt"
	"runtime"
	"time"

	"wasm_nvim/nvim"
)

var events []string

func record(event string) { events = append(events, event) }

func orFailure(text string, err error) string {
	if err != nil {
		return "failed: " + err.Error()
	}
	return text
}

//nvim:export
func Events() []string { return events }

//nvim:command Note nargs=* complete=names
//nvim:command Later nargs=1 background key=later delay=20
func Note(command nvim.CommandArgs) { record("note " + command.Args) }

//nvim:export
func Names(typed [3]any) []string {
	lead := fmt.Sprint(typed[0])
	return []string{lead + "1", lead + "2"}
}

//nvim:autocmd User pattern=Ping
func Pinged(event nvim.AutocmdArgs) { record("pinged " + event.Match) }

//nvim:keymap n <Plug>(note)
func Pressed() { record("pressed") }

//nvim:export
func Start(start struct {
	Text, Ballast, Key string
	Delay              time.Duration
}) {
	nvim.Task{Key: start.Key, Delay: start.Delay * time.Millisecond}.Spawn(func() error {
		runtime.KeepAlive(start.Ballast)
		record("ran " + start.Text)
		return nil
	})
}

//nvim:export
func StartFailing(message string) {
	nvim.Spawn(func() error { return errors.New(message) })
}

//nvim:export
func Spin(text string) {
	record("began " + text)
	for !nvim.Yield() {
	}
	record("stopped " + text)
}

//nvim:export
func StartSpinning(text string) {
	nvim.Task{Key: "spin"}.Spawn(func() error {
		Spin(text)
		return nil
	})
}

//nvim:export
func Debounced(delay time.Duration) nvim.Ref {
	task := nvim.Task{Key: "debounced", Delay: delay * time.Millisecond}
	return task.Callback(func(text string) { record("heard " + text) })
}

//nvim:export
func Ring(delay int) (timer nvim.Ref, err error) {
	if err := nvim.Func("vim.loop.new_timer").Run(&timer); err != nil {
		return timer, err
	}
	return timer, timer.Method("start", delay, 0, nvim.Callback(func() { record("rang") })).Run()
}

//nvim:export
func Describe(path string) (string, error) {
	var account nvim.Ref
	if err := nvim.Func(path).Run(&account); err != nil {
		return "", err
	}
	defer account.Release()
	var name string
	var total int
	err := errors.Join(account.Field("name").Run(&name), account.Method("add", 2).Run(&total))
	return fmt.Sprint(name, " ", total), err
}

//nvim:export
func All(path string) (results []any, err error) {
	err = nvim.Func(path, "ab", 2).RunAll(&results)
	return results, err
}

//nvim:export
func Discard(path string) string { return orFailure("done", nvim.Func(path).Run()) }

//nvim:export
func Lua(request struct{ Source, Text string }) (result string) {
	err := nvim.Lua(request.Source, request.Text, 2).Run(&result)
	return orFailure(result, err)
}

//nvim:export
func AppendIf(addition struct {
	Buffer nvim.Buffer
	Tick   int
	Text   string
}) bool {
	call := nvim.Func("nvim_buf_set_lines", addition.Buffer, -1, -1, true, []string{addition.Text})
	return call.Unchanged(addition.Buffer, addition.Tick).Run() == nil
}

//nvim:export
func Program(program nvim.Program) string {
	output, err := program.Exec()
	return orFailure(fmt.Sprintf("%d|%s|%s", output.Code, output.Stdout, output.Stderr), err)
}

//nvim:deinit
func Goodbye() {
	nvim.BufSetLines(0, -1, -1, true, []string{fmt.Sprint("goodbye after ", len(events))})
}

func main() {}
