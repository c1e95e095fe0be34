package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"wasm_nvim/nvim"
)

var events []string

func orCode(text string, err error) string {
	var refusal *nvim.WaitError
	if errors.As(err, &refusal) {
		return "failed: " + refusal.Code
	}
	return text
}

//nvim:export
func Events() []string { return events }

//nvim:export
func Nap(ctx context.Context, ms int) (string, error) {
	if err := nvim.Sleep(ctx, time.Duration(ms)*time.Millisecond); err != nil {
		events = append(events, "cancelled")
		return "", err
	}
	events = append(events, "woke")
	return "rested", nil
}

//nvim:export
func StartNap(ms int) {
	nvim.Task{Key: "nap"}.Go(func(ctx context.Context) error {
		_, err := Nap(ctx, ms)
		return err
	})
}

//nvim:export
func FailLater(ctx context.Context, text string) error {
	ctx, cancel := context.WithTimeout(ctx, 5*time.Millisecond)
	defer cancel()
	if err := nvim.Sleep(ctx, time.Hour); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return errors.New(text)
}

//nvim:export
func EchoLater(_ context.Context, data nvim.Bytes) nvim.Bytes {
	time.Sleep(5 * time.Millisecond)
	return data
}

//nvim:export
func Gather(ctx context.Context, urls []string) (string, error) {
	answers, failures := make([]string, len(urls)), make([]error, len(urls))
	var group sync.WaitGroup
	for i, url := range urls {
		group.Add(1)
		go func() {
			defer group.Done()
			response, err := nvim.Fetch(ctx, nvim.Request{URL: url})
			if err == nil {
				var body []byte
				body, err = io.ReadAll(response.Body)
				answers[i] = fmt.Sprintf("%d %s", response.Status, body)
			}
			failures[i] = err
		}()
	}
	group.Wait()
	return strings.Join(answers, "|"), errors.Join(failures...)
}

//nvim:export
func Follow(ctx context.Context, url string) error {
	response, err := nvim.Fetch(ctx, nvim.Request{URL: url})
	if err != nil {
		return err
	}
	defer response.Body.Close()
	for piece := make([]byte, 1024); ; {
		size, err := response.Body.Read(piece)
		if err != nil {
			return err
		}
		nvim.BufSetLines(0, -1, -1, true, []string{string(piece[:size])})
	}
}

//nvim:export
func Program(ctx context.Context, program nvim.Program) string {
	var stdout, stderr bytes.Buffer
	child, err := program.Start(ctx, nvim.Pipes{Stderr: &stderr})
	if err != nil {
		return orCode("", err)
	}
	io.Copy(&stdout, child)
	code, err := child.Wait()
	return orCode(fmt.Sprintf("%d|%s|%s", code, &stdout, &stderr), err)
}

//nvim:export
func Pump(ctx context.Context, count int) (int64, error) {
	cat, err := nvim.Program{Cmd: []string{"cat"}}.Start(ctx, nvim.Pipes{Stdin: true})
	if err != nil {
		return 0, err
	}
	go func() {
		for range count {
			cat.Write(make([]byte, 65536))
		}
		cat.CloseWrite()
	}()
	return io.Copy(io.Discard, cat)
}

//nvim:export
func Talk(ctx context.Context, message struct {
	Port int
	Text string
}) string {
	peer, err := nvim.Dial(ctx, "127.0.0.1", message.Port)
	if err != nil {
		return orCode("", err)
	}
	io.WriteString(peer, message.Text)
	peer.CloseWrite()
	reply, err := io.ReadAll(peer)
	return orCode(string(reply), err)
}

//nvim:export
func Marks(tick int) ([]int, error) {
	return nvim.Extmarks{
		Namespace:   nvim.CreateNamespace("waits"),
		Styles:      []nvim.Dict{{"hl_group": "Search"}, {"virt_text": [][]string{{"é", "Comment"}}}},
		Marks:       []nvim.Extmark{{Col: 1, EndRow: 1, EndCol: 2}, {Row: 1, EndRow: -1, Style: 1}},
		Clear:       &[2]int{0, -1},
		Changedtick: tick,
	}.SetForIDs()
}

//nvim:linter text,markdown
func Lint(request nvim.ToolRequest[any]) (found []nvim.Finding) {
	for lnum, line := range strings.Split(request.Text, "\n") {
		if col := strings.IndexByte(line, ';'); col >= 0 {
			removal := nvim.Edit{Lnum: lnum, Col: col, EndLnum: lnum, EndCol: col + 1}
			found = append(found, nvim.Finding{
				Lnum: lnum, Col: col, EndCol: col + 1,
				Severity: nvim.SeverityWarn, Message: "a semicolon", Code: "S1",
				Fixes: []nvim.Fix{{Title: "Remove it", Safe: true, Edits: []nvim.Edit{removal}}},
			})
		}
	}
	return found
}

//nvim:formatter text
func Tidy(request nvim.ToolRequest[any]) string { return request.Text + request.Filetype + "\n" }

func main() {}
