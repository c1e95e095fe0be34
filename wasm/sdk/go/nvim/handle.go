package nvim

// The host's handles, as things that a goroutine can block on.

import (
	"context"
	"encoding/json"
	"io/fs"
	"time"
)

// WaitError is why a request, a program or a connection was refused or has failed.
type WaitError struct {
	// Code is "denied", "invalid", "limit", "cancelled", "failed", or the system's, such as "ECONNREFUSED".
	Code    string `json:"code"`
	Message string `json:"message"`
}

func (e *WaitError) Error() string { return e.Message }

type event struct {
	kind  uint32
	value []byte
}

type handle struct {
	number uint32
	// pending is an event that has come and is not yet taken. The last one stays for good.
	pending      *event
	full, closed bool
	// changed is closed, and replaced, whenever one of those changes.
	changed chan struct{}
}

var (
	handles = map[uint32]*handle{}
	// onlyForHost counts the goroutines that nothing but an event can wake.
	onlyForHost int
)

func timerSpec(duration time.Duration) Dict {
	return Dict{"kind": "timer", "ms": min(max(duration.Seconds()*1000, 0), 1<<31-1)}
}

func open(ctx context.Context, spec Dict, input []byte) (*handle, error) {
	if ctx.Value(callKey{}) == nil {
		return nil, errNoCall
	}
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	var inputID uint32
	if len(input) > 0 {
		inputID = send(input)
	}
	h := &handle{changed: make(chan struct{})}
	h.number = hostHandleOpen(sendJSON(spec), inputID)
	handles[h.number] = h
	return h, nil
}

func (h *handle) announce() {
	close(h.changed)
	h.changed = make(chan struct{})
}

func (h *handle) hear(kind uint32, value []byte) {
	if kind == eventDrain {
		h.full = false
	} else {
		h.pending = &event{kind, value}
	}
	if kind == eventEnd || kind == eventError {
		delete(handles, h.number)
	}
	h.announce()
}

func (h *handle) close() {
	delete(handles, h.number)
	hostHandleClose(h.number)
	h.closed = true
	h.announce()
}

// block waits for a change of the handle.
func (h *handle) block(ctx context.Context) error {
	if h.closed {
		return fs.ErrClosed
	}
	if _, timed := ctx.Deadline(); !timed {
		onlyForHost++
		defer func() { onlyForHost-- }()
	}
	select {
	case <-h.changed:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (h *handle) next(ctx context.Context) (event, error) {
	call, found := ctx.Value(callKey{}).(uint32)
	if !found {
		return event{}, errNoCall
	}
	for h.pending == nil {
		hostHandleNext(h.number, call)
		if err := h.block(ctx); err != nil {
			return event{}, err
		}
	}
	next := *h.pending
	switch next.kind {
	case eventError:
		failure := &WaitError{}
		if err := json.Unmarshal(next.value, failure); err != nil {
			return next, err
		}
		return next, failure
	case eventEnd:
	default:
		h.pending = nil
	}
	return next, nil
}

// write takes no bytes as the end of the input.
func (h *handle) write(ctx context.Context, data []byte) error {
	if h.closed {
		return fs.ErrClosed
	}
	h.full = hostHandleWrite(h.number, send(data)) != 0
	for h.full {
		if err := h.block(ctx); err != nil {
			return err
		}
	}
	return nil
}
