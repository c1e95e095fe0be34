package main

import "testing"

// These run natively, where a call of the editor panics. test/run.lua tests the rest.

func TestGreet(t *testing.T) {
	if got, want := Greet("you"), "Hello, you!"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
