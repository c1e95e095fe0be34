package main

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

type commit struct {
	hash, author, summary string
	// written is in the author's time zone.
	written time.Time
}

// parseCommit reads what `git blame --porcelain` prints for one line.
func parseCommit(porcelain string) (commit, error) {
	headers := map[string]string{}
	for line := range strings.Lines(porcelain) {
		key, value, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " ")
		headers[key] = value
	}
	seconds, badTime := strconv.ParseInt(headers["author-time"], 10, 64)
	zone, badZone := time.ParseInLocation("-0700", headers["author-tz"], time.UTC)
	if badTime != nil || badZone != nil {
		return commit{}, fmt.Errorf("git blame printed no commit: %.80q", porcelain)
	}
	hash, _, _ := strings.Cut(porcelain, " ")
	return commit{hash, headers["author"], headers["summary"], time.Unix(seconds, 0).In(zone.Location())}, nil
}

func (c commit) String() string {
	if strings.Trim(c.hash, "0") == "" {
		return "Not committed yet"
	}
	return fmt.Sprintf("%s, %s: %s", c.author, c.written.Format(time.DateOnly), c.summary)
}
