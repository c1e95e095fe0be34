package nvim

// A function whose first parameter is a context.Context runs on a goroutine of its own, and may wait. The host's call
// returns once every goroutine is blocked, and each event of a handle is a further call.

import (
	"bytes"
	"context"
	"errors"
	"runtime"
	"runtime/metrics"
	"time"
)

const (
	eventStart = iota + 1
	eventData
	eventStderr
	eventEnd
	eventError
	eventDrain
	eventCancel
)

type callKey struct{}

var (
	// cancels has the calls whose function has yet to return, by their number.
	cancels = map[uint32]context.CancelFunc{}
	// hear is set at first use, so that a module which never waits imports nothing for it.
	hear func(handle, kind, id uint32)

	errNoCall = errors.New("waiting needs the context of an exported function or of a task, or one made from it")
)

// Waiting defers the current call, and gives it the result of body. It is for the code that wasm_nvim/build writes.
func Waiting(body func(context.Context) (uint32, error)) {
	hear = hearEvent
	call := hostDefer()
	ctx, cancel := context.WithCancel(context.WithValue(context.Background(), callKey{}, call))
	cancels[call] = cancel
	go func() {
		result, failure := attemptAnswer(func() (uint32, error) { return body(ctx) })
		delete(cancels, call)
		if failure != nil {
			hostFinish(call, 1, sendJSON(*failure))
		} else {
			hostFinish(call, 0, result)
		}
	}()
	runUntilBlocked()
}

func hearEvent(number, kind, id uint32) {
	value := receive(id)
	if kind == eventCancel {
		if cancel := cancels[number]; cancel != nil {
			delete(cancels, number)
			cancel()
		}
	} else if number == clock.handle {
		clock.handle = 0
	} else if h := handles[number]; h != nil {
		h.hear(kind, value)
	}
	if kind != eventEnd || number != clock.last {
		clock.active = time.Now()
	}
	runUntilBlocked()
}

var (
	runnableNow = []metrics.Sample{{Name: "/sched/goroutines/runnable:goroutines"}}
	stacks      []byte
)

// runnable counts the goroutines, other than this one, that could run now.
func runnable() int {
	metrics.Read(runnableNow)
	if value := runnableNow[0].Value; value.Kind() == metrics.KindUint64 {
		return int(value.Uint64())
	}
	// Before Go 1.26 only a dump of the stacks tells.
	for {
		if size := runtime.Stack(stacks, true); size < len(stacks) {
			return bytes.Count(stacks[:size], []byte(" [runnable"))
		}
		stacks = make([]byte, max(2*len(stacks), 1<<16))
	}
}

func runUntilBlocked() {
	level := depth
	yielding++
	for runtime.Gosched(); depth > level || runnable() >= yielding; {
		runtime.Gosched()
	}
	yielding--
	windClock()
}

// Go's own timers fire only while the guest runs. So for as long as a goroutine might be waiting for one, a timer of
// the host's enters the guest: often at first, and less so the longer that nothing happens.
var clock struct {
	handle, last, call uint32
	active             time.Time
}

const longestTick = 50 * time.Millisecond

func windClock() {
	// The newest call is the one that may be blocking the editor.
	var call uint32
	for number := range cancels {
		call = max(call, number)
	}
	// One goroutine serves the host's calls.
	needed := call != 0 && runtime.NumGoroutine()-1 > onlyForHost
	if clock.handle != 0 && (!needed || call != clock.call) {
		hostHandleClose(clock.handle)
		clock.handle = 0
	}
	if needed && clock.handle == 0 {
		if call != clock.call {
			clock.active = time.Now()
		}
		tick := min(max(time.Since(clock.active)/8, time.Millisecond), longestTick)
		clock.handle = hostHandleOpen(sendJSON(timerSpec(tick)), 0)
		clock.last, clock.call = clock.handle, call
		hostHandleNext(clock.handle, call)
	}
}

// Go runs body as a task that may wait. Its context is cancelled when a later task of its key starts.
func (t Task) Go(body func(context.Context) error) {
	t.Spawn(func() error {
		Waiting(func(ctx context.Context) (uint32, error) { return 0, body(ctx) })
		return nil
	})
}

// Go runs body as a task that may wait, with no key and no delay.
func Go(body func(context.Context) error) { Task{}.Go(body) }
