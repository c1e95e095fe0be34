//nvim:manifest requires=0.3.0
//nvim:permissions editor=edit
package main

import "wasm_nvim/nvim"

var greeting = "Hello"

// Init runs after each load, with the user's options.
//
//nvim:export
func Init(options struct{ Greeting *string }) {
	if options.Greeting != nil {
		greeting = *options.Greeting
	}
}

// Greet greets someone by name.
//
//nvim:export
func Greet(name string) string {
	return greeting + ", " + name + "!"
}

// Append appends a line to the current buffer, and gives the number of lines.
//
//nvim:export
func Append(text string) int {
	nvim.BufSetLines(0, -1, -1, true, []string{text})
	return nvim.BufLineCount(0)
}

// AppendGreeting appends a greeting to the current buffer.
//
//nvim:command MyPlugin nargs=1
func AppendGreeting(command nvim.CommandArgs) {
	Append(Greet(command.Args))
}

// Go needs a main, which never runs.
func main() {}
