package nvim

// What a goroutine can wait for: timers, requests, programs and connections.

import (
	"context"
	"io"
	"time"
)

// Sleep waits for this long, or until the context is done.
func Sleep(ctx context.Context, duration time.Duration) error {
	timer, err := open(ctx, timerSpec(duration), nil)
	if err != nil {
		return err
	}
	defer timer.close()
	_, err = timer.next(ctx)
	return err
}

// Stream is a response's body, a running program or a connection. One goroutine may read it while another writes.
// Close it unless it has been read to its end.
type Stream struct {
	*shared
	ctx context.Context
}

type shared struct {
	handle *handle
	rest   []byte
	stderr io.Writer
	code   int
}

// WithContext gives the same stream for use in another call, which then keeps its own place and can be cancelled.
func (s *Stream) WithContext(ctx context.Context) *Stream { return &Stream{s.shared, ctx} }

// Read implements [io.Reader].
func (s *Stream) Read(into []byte) (int, error) {
	for len(s.rest) == 0 {
		next, err := s.handle.next(s.ctx)
		switch {
		case err != nil:
			return 0, err
		case next.kind == eventData:
			s.rest = next.value
		case next.kind == eventStderr && s.stderr != nil:
			if _, err := s.stderr.Write(next.value); err != nil {
				return 0, err
			}
		case next.kind == eventEnd:
			var exit struct{ Code int }
			if err := decode(next.value, &exit); err != nil {
				return 0, err
			}
			s.code = exit.Code
			return 0, io.EOF
		}
	}
	count := copy(into, s.rest)
	s.rest = s.rest[count:]
	return count, nil
}

// Write implements [io.Writer]. It waits while the other side is far behind. What a program no longer reads is dropped.
func (s *Stream) Write(data []byte) (int, error) {
	if len(data) == 0 {
		return 0, nil
	}
	if err := s.handle.write(s.ctx, data); err != nil {
		return 0, err
	}
	return len(data), nil
}

// CloseWrite says that nothing more will be written.
func (s *Stream) CloseWrite() error { return s.handle.write(s.ctx, nil) }

// Close cancels a request, kills a program or drops a connection.
func (s *Stream) Close() error {
	s.handle.close()
	return nil
}

// Wait passes over the rest of a program's output, and gives its exit code.
func (s *Stream) Wait() (int, error) {
	_, err := io.Copy(io.Discard, s)
	return s.code, err
}

// start waits for the first event, and decodes its value. `meanwhile`, if given, runs on a goroutine of its own.
func start(ctx context.Context, spec Dict, input []byte, value any, meanwhile func(*Stream)) (*Stream, error) {
	h, err := open(ctx, spec, input)
	if err != nil {
		return nil, err
	}
	stream := &Stream{&shared{handle: h}, ctx}
	if meanwhile != nil {
		go meanwhile(stream)
	}
	first, err := h.next(ctx)
	if err == nil {
		err = decode(first.value, value)
	}
	if err != nil {
		h.close()
		return nil, err
	}
	return stream, nil
}

// Incoming is a response whose body is still coming. The names of its headers are in lower case.
type Incoming struct {
	Status  int               `json:"status"`
	Headers map[string]string `json:"headers"`
	// URL is the one after any redirects.
	URL  string  `json:"url"`
	Body *Stream `json:"-"`
}

func fetch(ctx context.Context, request Request, upload func(*Stream)) (response Incoming, err error) {
	spec := Dict{"kind": "http", "url": request.URL, "method": request.Method, "headers": request.Headers}
	spec["more"] = upload != nil
	response.Body, err = start(ctx, spec, request.Body, &response, upload)
	return response, err
}

// Fetch makes a request to a host that permissions.http lists. Any status counts as success.
func Fetch(ctx context.Context, request Request) (Incoming, error) { return fetch(ctx, request, nil) }

// Upload is like [Fetch], and sends what body gives as it comes.
func Upload(ctx context.Context, request Request, body io.Reader) (Incoming, error) {
	var failure error
	response, err := fetch(ctx, request, func(stream *Stream) {
		if _, failure = io.Copy(stream, body); failure != nil {
			stream.Close()
		} else {
			stream.CloseWrite()
		}
	})
	if err != nil && failure != nil {
		err = failure
	}
	return response, err
}

// Pipes says what becomes of a started program's stdin and stderr.
type Pipes struct {
	// Stdin keeps it open for [Stream.Write].
	Stdin bool
	// Stderr gets that output while the stream is read. Without one, it is dropped.
	Stderr io.Writer
}

// Start runs a program that permissions.exec lists. The stream reads its stdout.
func (p Program) Start(ctx context.Context, pipes Pipes) (*Stream, error) {
	stream, err := start(ctx, Dict{"kind": "exec", "cmd": p.Cmd, "cwd": p.Cwd, "more": pipes.Stdin}, p.Stdin, nil, nil)
	if err == nil {
		stream.stderr = pipes.Stderr
	}
	return stream, err
}

// Dial opens a TCP connection to an address that permissions.net.connect lists.
func Dial(ctx context.Context, host string, port int) (*Stream, error) {
	return start(ctx, Dict{"kind": "tcp", "host": host, "port": port}, nil, nil, nil)
}
