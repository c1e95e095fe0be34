package nvim

// What happens around each call from the host, which may come inside another.

import (
	"fmt"
	"runtime"
	"strings"
)

// depth is how many calls from the host have yet to return.
var depth int

// serve runs one call, and turns its error or its panic into a Lua error.
func serve(answer func(uint32) (uint32, error), argument uint32) (result uint32) {
	depth++
	level, outerUnread := depth, unread
	unread = 0
	var failure *string
	defer func() {
		if problem := recover(); problem != nil {
			text := describePanic(problem)
			failure = &text
		}
		// A call inside this one may be blocked on another goroutine. Its frames lie above ours on the
		// wasm stack, so it must return first.
		for depth > level {
			runtime.Gosched()
		}
		settle()
		if failure != nil {
			hostFail(sendJSON(*failure))
		}
		depth, unread = level-1, outerUnread
	}()
	result, err := answer(argument)
	if err != nil {
		// An Error method can panic too, so it is not left to the deferred function.
		text := err.Error()
		failure = &text
	}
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
