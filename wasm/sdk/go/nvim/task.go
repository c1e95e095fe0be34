package nvim

import "time"

// Task says when and whether a background call runs. The zero Task runs as soon as it can.
type Task struct {
	// With a Key the latest task wins: it replaces one that waits, and asks one that runs to stop.
	Key string
	// Delay is how long it waits first, in whole milliseconds.
	Delay time.Duration
}

type waitingTask struct {
	key  string
	body func() error
}

var (
	waiting      = map[int]waitingTask{}
	waitingByKey = map[string]int{}
	lastTask     int
)

func (t Task) describe(request Dict) Dict {
	if t.Key != "" {
		request["key"] = t.Key
	}
	if t.Delay > 0 {
		request["delay"] = t.Delay.Milliseconds()
	}
	return request
}

// Spawn runs body in the background. If that returns an error or panics, the user sees it.
func (t Task) Spawn(body func() error) {
	lastTask++
	if t.Key != "" {
		// The host does not say when it replaces a task, so the closure is replaced here.
		delete(waiting, waitingByKey[t.Key])
		waitingByKey[t.Key] = lastTask
	}
	waiting[lastTask] = waitingTask{t.Key, body}
	hostSpawn(sendJSON(t.describe(Dict{"name": entry, "data": Dict{"task": lastTask}})))
}

// Callback is like the function [Callback], but Lua gets nil at once and each call is such a task.
func (t Task) Callback(body any) Ref { return register(body, t.describe(Dict{"background": true})) }

// Spawn runs body in the background, with no key and no delay.
func Spawn(body func() error) { Task{}.Spawn(body) }

// Yield lets the module's waiting calls and callbacks run, and reports whether this call was asked to stop.
// They run on the caller's goroutine, so hold no lock across it. In a native unit test it reports false.
func Yield() (stop bool) { return hostYield() != 0 }

// answerTask runs a task whose turn has come, unless it was replaced on the way.
func answerTask(number int) (uint32, error) {
	if task, known := waiting[number]; known {
		delete(waiting, number)
		delete(waitingByKey, task.key)
		if err := task.body(); err != nil {
			return 0, err
		}
	}
	return sendJSON(nil), nil
}
