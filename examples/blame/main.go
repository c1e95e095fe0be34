// Blame shows who last changed the cursor's line.
//
//nvim:manifest name=blame version=0.1.0 description="Shows who last changed the cursor's line" requires=0.3.0
//nvim:permissions editor=edit exec=[["git", "blame"]]
package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"wasm_nvim/nvim"
)

// A place is a line of a buffer, as its text was at one changedtick.
type place struct {
	buffer     nvim.Buffer
	line, tick int
}

// shown is where the note is, or would be if git had one. Its buffer is 0 if that is nowhere.
var shown place

// The user may close a buffer while a task runs, so this file uses the editor's Try forms.
func cursorPlace() (place, error) {
	buffer := nvim.GetCurrentBuf()
	cursor, noWindow := nvim.TryWinGetCursor(0)
	tick, noBuffer := nvim.TryBufGetChangedtick(buffer)
	return place{buffer, cursor[0], tick}, errors.Join(noWindow, noBuffer)
}

func option(buffer nvim.Buffer, name string) any {
	value, _ := nvim.TryBufGetOption(buffer, name)
	return value
}

// unsavedText is what :write would write, for a file in UTF-8.
func unsavedText(buffer nvim.Buffer) (nvim.Bytes, error) {
	lines, err := nvim.TryBufGetLines(buffer, 0, -1, true)
	ending := "\n"
	if option(buffer, "fileformat") == "dos" {
		ending = "\r\n"
	}
	text := strings.Join(lines, ending)
	if option(buffer, "bomb") == true {
		text = "\uFEFF" + text
	}
	if option(buffer, "endofline") == true {
		text += ending
	}
	return nvim.Bytes(text), err
}

func blame(at place) (commit, error) {
	path, err := nvim.TryBufGetName(at.buffer)
	if err != nil || path == "" || option(at.buffer, "buftype") != "" {
		return commit{}, errors.New("this buffer is not a file")
	}
	// A guest's own paths have forward slashes, but on Windows the editor's do not.
	if !filepath.IsAbs(path) {
		path = strings.ReplaceAll(path, `\`, "/")
	}
	folder, name := filepath.Split(path)
	git := nvim.Program{Cmd: []string{"git", "blame", "--porcelain", fmt.Sprintf("-L%d,+1", at.line)}, Cwd: folder}
	if option(at.buffer, "modified") == true {
		git.Cmd = append(git.Cmd, "--contents=-")
		if git.Stdin, err = unsavedText(at.buffer); err != nil {
			return commit{}, err
		}
	}
	git.Cmd = append(git.Cmd, "--", name)
	output, err := git.Exec()
	if err != nil {
		return commit{}, err
	}
	if output.Code != 0 {
		return commit{}, errors.New(strings.TrimSpace(string(output.Stderr)))
	}
	return parseCommit(string(output.Stdout))
}

// Follow notes the last commit at the end of the cursor's line.
//
//nvim:autocmd CursorMoved,CursorMovedI,TextChanged,TextChangedI,BufWritePost background key=follow delay=100
func Follow() {
	at, err := cursorPlace()
	if err != nil || at == shown {
		return
	}
	Clear()
	found, err := blame(at)
	if nvim.Yield() {
		return
	}
	shown = at
	if err != nil {
		// Most often it is no file of git's, which is not worth a message. :Blame gives the reason.
		return
	}
	note := nvim.Dict{"virt_text": [][]string{{"  " + found.String(), "Comment"}}, "hl_mode": "combine"}
	marks := nvim.Extmarks{
		Buffer:      at.buffer,
		Namespace:   nvim.CreateNamespace("blame"),
		Styles:      []nvim.Dict{note},
		Marks:       []nvim.Extmark{{Row: at.line - 1, EndRow: -1}},
		Changedtick: at.tick,
	}
	if marks.Set() != nil {
		shown = place{}
	}
}

// Explain prints the last commit of the cursor's line, or why there is none.
//
//nvim:command Blame background
func Explain() error {
	at, err := cursorPlace()
	if err != nil {
		return err
	}
	found, err := blame(at)
	if err != nil {
		return err
	}
	nvim.Echo([]any{[]string{fmt.Sprintf("%.8s %s", found.hash, found)}}, true, nil)
	return nil
}

// Clear removes the note.
//
//nvim:deinit
func Clear() {
	if shown.buffer != 0 {
		// It fails only if the buffer has gone, and the note with it.
		_ = nvim.TryBufClearNamespace(shown.buffer, nvim.CreateNamespace("blame"), 0, -1)
	}
	shown = place{}
}

func main() {}
