package nvim

// Moves values between the guest's memory and the host.

import (
	"encoding/json"
	"errors"
	"fmt"
	"unsafe"
)

// incoming is where alloc lets the host write.
var incoming []byte

func send(data []byte) uint32 {
	id := hostGetID()
	hostSetValue(id, unsafe.Pointer(unsafe.SliceData(data)), uint32(len(data)))
	return id
}

func sendJSON(value any) uint32 { return send(appendValue(make([]byte, 0, 128), value)) }

func sendList(items ...any) uint32 { return sendJSON(items) }

func receive(id uint32) []byte {
	size := hostGetValueSize(id)
	if size == 0 {
		hostDropValue(id)
		return []byte{}
	}
	data := make([]byte, size)
	incoming = data
	hostGetValueAddr(id)
	incoming = nil
	return data
}

func expect[T any](id uint32) (value T) {
	if err := decode(receive(id), &value); err != nil {
		panic(fmt.Errorf("the editor gave an unexpected value: %w", err))
	}
	return value
}

// answerOf reads {"ok":value} or {"error":text}.
func answerOf(id uint32) (json.RawMessage, error) {
	var answer struct {
		Ok    json.RawMessage
		Error *string
	}
	if err := json.Unmarshal(receive(id), &answer); err != nil {
		return nil, err
	}
	if answer.Error != nil {
		return nil, errors.New(*answer.Error)
	}
	return answer.Ok, nil
}

func outcome(id uint32, target any) error {
	value, err := answerOf(id)
	if err != nil {
		return err
	}
	return decode(value, target)
}

func attempt[T any](request ...any) (value T, err error) {
	err = outcome(hostCall(sendJSON(request)), &value)
	return value, err
}

func attemptVoid(request ...any) error { return outcome(hostCall(sendJSON(request)), nil) }

// unread is the id of the last Pending, until it is read.
var unread uint32

func settle() {
	if unread != 0 {
		hostDropValue(unread)
		unread = 0
	}
}

// Pending is the result of an editor call that may still be queued. Ignoring it costs nothing.
type Pending[T any] struct{ id uint32 }

func pending[T any](id uint32) Pending[T] {
	settle()
	unread = id
	return Pending[T]{id}
}

// kept marks a Pending that was kept. No id has this bit.
const kept = 1 << 31

func claim(id uint32) uint32 {
	if id&kept != 0 {
		return id ^ kept
	}
	if unread != id {
		panic("call Get once, right after the editor call, or Keep the result")
	}
	unread = 0
	return id
}

// Get waits for the result. Call it once, and before the next editor call unless the result was kept.
func (p Pending[T]) Get() T { return expect[T](claim(p.id)) }

// Keep does not wait, and gives a Pending that can be read later.
func (p Pending[T]) Keep() Pending[T] { return Pending[T]{claim(p.id) | kept} }
