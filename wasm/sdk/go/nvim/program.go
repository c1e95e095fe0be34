package nvim

// Program is another program to run. There is no shell, so each word of Cmd arrives as it is.
type Program struct {
	Cmd   []string
	Stdin Bytes
	// Cwd is the folder that it runs in. The default is the editor's.
	Cwd string
}

// Output is the result of [Program.Exec].
type Output struct {
	// Code is the exit code, or 128 + the number of the signal that ended it.
	Code   int   `json:"code"`
	Stdout Bytes `json:"stdout"`
	Stderr Bytes `json:"stderr"`
}

// Exec runs a program that permissions.exec lists, and waits for it. Any exit code counts as success.
func (p Program) Exec() (output Output, err error) {
	request := Dict{"cmd": p.Cmd}
	if p.Stdin != nil {
		request["stdin"] = string(p.Stdin)
	}
	if p.Cwd != "" {
		request["cwd"] = p.Cwd
	}
	err = outcome(hostExec(sendJSON(request)), &output)
	return output, err
}
