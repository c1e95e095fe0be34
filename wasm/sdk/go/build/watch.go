package main

// Notices changes below the current folder. It polls, which works on every file system, and keeps the SDK
// free of dependencies.

import (
	"context"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"time"
)

const interval = 100 * time.Millisecond

// ignored matches what is hidden, an editor's backup, or written by a build. Any other file may be embedded.
var ignored = regexp.MustCompile(`^\..|^node_modules$|(~|\.wasm|\.partial)$`)

type stamp struct{ modified, size int64 }

func stamps() map[string]stamp {
	found := map[string]stamp{}
	_ = filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
		case entry.IsDir() && ignored.MatchString(entry.Name()):
			return fs.SkipDir
		case !entry.IsDir() && !ignored.MatchString(entry.Name()):
			if file, err := os.Stat(path); err == nil {
				found[path] = stamp{file.ModTime().UnixNano(), file.Size()}
			}
		}
		return nil
	})
	return found
}

// watch builds now, and after each change, including one made during a build.
func watch(ctx context.Context, build func()) {
	var built map[string]stamp
	for ; ctx.Err() == nil; time.Sleep(interval) {
		if now := stamps(); built == nil || !maps.Equal(now, built) {
			built = now
			build()
			fmt.Fprintln(os.Stderr, "Waiting for a change. CTRL-C stops.")
		}
	}
}
