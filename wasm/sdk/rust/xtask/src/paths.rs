//! A panic's message holds the path of its source file. A release gets names that are the same on
//! every machine, so that anyone can rebuild its bytes.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

fn rustc(argument: &str) -> Option<String> {
    let program = env::var("RUSTC").unwrap_or("rustc".into());
    let output = Command::new(program).arg(argument).output().ok()?;
    String::from_utf8(output.stdout).ok()
}

fn cargo_home() -> Option<PathBuf> {
    let home = env::var_os("HOME").or(env::var_os("USERPROFILE"));
    env::var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or(home.map(|home| PathBuf::from(home).join(".cargo")))
}

/// Where rustup has installed the library's source, rustc names that in the place of /rustc/.
fn standard_library() -> Option<(PathBuf, String)> {
    let version = rustc("-vV")?;
    let mut lines = version.lines();
    let commit = lines.find_map(|line| line.strip_prefix("commit-hash: "))?;
    let source = PathBuf::from(rustc("--print=sysroot")?.trim()).join("lib/rustlib/src/rust");
    Some((source, format!("/rustc/{commit}")))
}

/// The argument for Cargo. Of two prefixes that match a path, the later one counts.
pub fn remapping() -> String {
    let mut prefixes = Vec::from_iter(env::current_dir().map(|own| (own, String::new())));
    if let Some(home) = cargo_home() {
        // A registry's folder is named after its address, which may be a mirror's.
        let registries = fs::read_dir(home.join("registry/src"))
            .into_iter()
            .flatten();
        prefixes.push((home, "/cargo".to_owned()));
        prefixes.extend(registries.flatten().map(|it| (it.path(), "/crates".into())));
    }
    prefixes.extend(standard_library());
    let flags: Vec<_> = prefixes
        .iter()
        .map(|(from, to)| format!("--remap-path-prefix={}={to}", from.display()))
        .collect();
    // A JSON list of strings is TOML too.
    format!(
        "--config=target.wasm32-wasip1.rustflags={}",
        serde_json::Value::from(flags)
    )
}
