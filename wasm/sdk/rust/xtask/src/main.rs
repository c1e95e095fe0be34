//! `cargo wasm`: builds the plugin and puts it at the given path, which Cargo cannot do by itself.
//! Further arguments go to `cargo build`.

use std::error::Error;
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::{env, fs};

use serde_json::Value;

/// The module that one line of Cargo's output reports, if any.
fn module_in(line: &str) -> Option<String> {
    let message: Value = serde_json::from_str(line).ok()?;
    let mut files = message["filenames"].as_array()?.iter();
    files.find_map(|file| Some(file.as_str().filter(|f| f.ends_with(".wasm"))?.to_owned()))
}

fn build() -> Result<(), Box<dyn Error>> {
    let mut args = env::args().skip(1);
    let output = args.next().ok_or("name the file to write")?;
    // This crate is sdk/xtask in the plugin's folder.
    env::set_current_dir(Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("../.."))?;

    let cargo = Command::new(env::var("CARGO")?)
        .args(["build", "--release", "--target=wasm32-wasip1"])
        .arg("--message-format=json-render-diagnostics")
        .args(args)
        .stderr(Stdio::inherit())
        .output()?;
    if !cargo.status.success() {
        return Err("the build failed".into());
    }
    let messages = String::from_utf8(cargo.stdout)?;
    let built = messages.lines().rev().find_map(module_in);

    // A rename, so that an editor watching the file never reads half of it.
    let partial = format!("{output}.partial");
    fs::create_dir_all(Path::new(&output).parent().unwrap_or(Path::new(".")))?;
    fs::copy(built.ok_or("the crate is no cdylib")?, &partial)?;
    fs::rename(partial, &output)?;
    eprintln!("Wrote {output}");
    Ok(())
}

fn main() -> ExitCode {
    match build() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("cargo wasm: {error}");
            ExitCode::FAILURE
        }
    }
}
