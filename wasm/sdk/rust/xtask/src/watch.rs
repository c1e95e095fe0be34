//! Notices changes below the current folder. It polls, which works on every file system, and adds
//! no dependency to a plugin's first build.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use std::{fs, thread};

const INTERVAL: Duration = Duration::from_millis(100);

type Stamps = BTreeMap<PathBuf, (Option<SystemTime>, u64)>;

/// Whether it is hidden, an editor's backup, or what a build writes.
fn is_ignored(name: &str) -> bool {
    let endings = ["~", ".wasm", ".partial"];
    name.starts_with('.') || name == "node_modules" || endings.iter().any(|end| name.ends_with(end))
}

fn scan(folder: &Path, stamps: &mut Stamps) {
    // Cargo marks its target folder so, whatever that is called.
    if folder.join("CACHEDIR.TAG").exists() {
        return;
    }
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let path = entry.path();
        if is_ignored(&entry.file_name().to_string_lossy()) {
            continue;
        }
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            scan(&path, stamps);
        } else if let Ok(file) = fs::metadata(&path) {
            stamps.insert(path, (file.modified().ok(), file.len()));
        }
    }
}

fn stamps() -> Stamps {
    let mut stamps = Stamps::new();
    scan(Path::new("."), &mut stamps);
    stamps
}

/// Builds now, and after each change, including one made during a build.
pub fn forever(build: impl Fn()) -> ! {
    loop {
        let built = stamps();
        build();
        while stamps() == built {
            thread::sleep(INTERVAL);
        }
    }
}
