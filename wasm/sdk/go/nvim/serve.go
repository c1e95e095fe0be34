package nvim

// What happens around each call from the host, which may come inside another.

import (
	"fmt"
	"runtime"
	"strings"
)

var (
	// depth is how many calls from the host have yet to return.
	depth int
	// yielding is how many of them only wait for other goroutines to block.
	yielding int
)

// attemptAnswer turns an error or a panic into the text of a Lua error.
func attemptAnswer(answer func() (uint32, error)) (result uint32, failure *string) {
	defer func() {
		if problem := recover(); problem != nil {
			text := describePanic(problem)
			failure = &text
		}
	}()
	result, err := answer()
	if err != nil {
		text := err.Error()
		failure = &text
	}
	return result, failure
}

// serve runs one call.
func serve(answer func(uint32) (uint32, error), argument uint32) uint32 {
	depth++
	level, outerUnread := depth, unread
	unread = 0
	result, failure := attemptAnswer(func() (uint32, error) { return answer(argument) })
	// A call inside this one may be blocked on another goroutine. Its frames lie above ours on the
	// wasm stack, so it must return first.
	for yielding++; depth > level; {
		runtime.Gosched()
	}
	yielding--
	settle()
	if failure != nil {
		hostFail(sendJSON(*failure))
	}
	depth, unread = level-1, outerUnread
	return result
}

// describePanic adds the place in the plugin's own code. Only a deferred function still sees that.
func describePanic(problem any) string {
	message := fmt.Sprint("panic: ", problem)
	callers := make([]uintptr, 32)
	frames := runtime.CallersFrames(callers[:runtime.Callers(2, callers)])
	for frame, more := frames.Next(); more; frame, more = frames.Next() {
		if !strings.HasPrefix(frame.Function, "runtime.") && !strings.HasPrefix(frame.Function, "wasm_nvim/") {
			return fmt.Sprintf("%s (%s:%d)", message, frame.File, frame.Line)
		}
	}
	return message
}
