package main

import "testing"

const headers = " 1 1 1\nauthor Test Author\nauthor-time 1700000000\nauthor-tz +0900\nsummary Add it\n\tauthor of the line\n"

func TestParseCommit(t *testing.T) {
	for hash, want := range map[string]string{
		// It is still the 14th in UTC.
		"0a1b": "Test Author, 2023-11-15: Add it",
		"0000": "Not committed yet",
	} {
		if got, err := parseCommit(hash + headers); err != nil || got.String() != want {
			t.Errorf("got %q and %v, want %q", got, err, want)
		}
	}
	if _, err := parseCommit(""); err == nil {
		t.Error("no output passed for a commit")
	}
}
