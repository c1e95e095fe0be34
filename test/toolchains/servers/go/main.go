// A language server for the tests. It marks each "TODO" from a timer, while another goroutine waits for input.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"strings"
	"syscall"
	"time"

	"github.com/sourcegraph/jsonrpc2"
)

type object = map[string]any

type params struct {
	TextDocument   struct{ URI, Text string }
	ContentChanges []struct{ Text string }
	URI            string
}

type stdio struct{ *os.File }

func (stdio) Write(bytes []byte) (int, error) { return os.Stdout.Write(bytes) }

func publishSoon(conn *jsonrpc2.Conn, uri, text string) {
	time.AfterFunc(30*time.Millisecond, func() {
		found := []object{}
		for row, line := range strings.Split(text, "\n") {
			if strings.Contains(line, "TODO") {
				at := object{"line": row, "character": 0}
				found = append(found, object{"range": object{"start": at, "end": at}, "message": "to do"})
			}
		}
		_ = conn.Notify(context.Background(), "textDocument/publishDiagnostics", object{"uri": uri, "diagnostics": found})
	})
}

func handle(_ context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) (any, error) {
	var given params
	if request.Params != nil {
		_ = json.Unmarshal(*request.Params, &given)
	}
	file, _ := url.Parse(given.URI)
	switch request.Method {
	case "initialize":
		fmt.Fprintln(os.Stderr, "the server is up")
		return object{"capabilities": object{"textDocumentSync": 1}}, nil
	case "textDocument/didOpen":
		publishSoon(conn, given.TextDocument.URI, given.TextDocument.Text)
	case "textDocument/didChange":
		publishSoon(conn, given.TextDocument.URI, given.ContentChanges[0].Text)
	case "test/read":
		text, err := os.ReadFile(file.Path)
		return string(text), err
	case "test/write":
		return true, os.WriteFile(file.Path, []byte("written"), 0o644)
	case "test/crash":
		panic("asked to")
	case "exit":
		os.Exit(0)
	}
	return nil, nil
}

func main() {
	// A read that blocks would stop every goroutine of a wasm program.
	_ = syscall.SetNonblock(0, true)
	stream := jsonrpc2.NewBufferedStream(stdio{os.NewFile(0, "stdin")}, jsonrpc2.VSCodeObjectCodec{})
	<-jsonrpc2.NewConn(context.Background(), stream, jsonrpc2.HandlerWithError(handle).SuppressErrClosed()).DisconnectNotify()
}
