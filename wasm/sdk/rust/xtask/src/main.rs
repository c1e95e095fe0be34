//! `cargo wasm`: builds the plugin and puts it at the given path, which Cargo cannot do by itself.
//! `--dev` makes a quick build with debug information, and `--watch` makes one after each change.
//! Further arguments go to `cargo build`.

mod paths;
mod watch;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::time::Instant;
use std::{env, fs};

use serde_json::Value;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

struct Build {
    output: PathBuf,
    dev: bool,
    cargo_args: Vec<String>,
}

/// The module that one line of Cargo's output reports, if any.
fn module_in(line: &str) -> Option<String> {
    let message: Value = serde_json::from_str(line).ok()?;
    let mut files = message["filenames"].as_array()?.iter();
    files.find_map(|file| Some(file.as_str().filter(|f| f.ends_with(".wasm"))?.to_owned()))
}

impl Build {
    fn compile(&self) -> Result<Vec<u8>> {
        let profile = if self.dev {
            vec![]
        } else {
            vec!["--release".into(), paths::remapping()]
        };
        let cargo = Command::new(env::var("CARGO")?)
            .args(["build", "--target=wasm32-wasip1"])
            .args(profile)
            .arg("--message-format=json-render-diagnostics")
            .args(&self.cargo_args)
            .stderr(Stdio::inherit())
            .output()?;
        if !cargo.status.success() {
            return Err("the build failed".into());
        }
        let messages = String::from_utf8(cargo.stdout)?;
        let built = messages.lines().rev().find_map(module_in);
        Ok(fs::read(built.ok_or("the crate is no cdylib")?)?)
    }

    fn run(&self) -> Result<()> {
        let began = Instant::now();
        let module = self.compile()?;
        let output = self.output.display();
        // An editor that watches the file would reload it, and lose the guest's state for nothing.
        if fs::read(&self.output).is_ok_and(|old| old == module) {
            eprintln!("{output} is up to date");
            return Ok(());
        }

        // A rename, so that such an editor never reads half of it.
        let partial = format!("{output}.partial");
        fs::create_dir_all(self.output.parent().unwrap_or(Path::new(".")))?;
        fs::write(&partial, module)?;
        fs::rename(partial, &self.output)?;
        let kind = if self.dev {
            ", a dev build, not one to ship,"
        } else {
            ""
        };
        eprintln!(
            "Wrote {output}{kind} in {:.1} s",
            began.elapsed().as_secs_f32()
        );
        Ok(())
    }
}

fn run() -> Result<()> {
    let mut args = env::args().skip(1);
    let output = args.next().ok_or("name the file to write")?.into();
    let (own, cargo_args): (Vec<_>, _) = args.partition(|arg| arg == "--dev" || arg == "--watch");
    let build = Build {
        output,
        dev: !own.is_empty(),
        cargo_args,
    };
    // This crate is sdk/xtask in the plugin's folder.
    env::set_current_dir(Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("../.."))?;

    if own.iter().any(|arg| arg == "--watch") {
        watch::forever(|| {
            build
                .run()
                .unwrap_or_else(|error| eprintln!("cargo wasm: {error}"));
            eprintln!("Waiting for a change. CTRL-C stops.");
        })
    }
    build.run()
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("cargo wasm: {error}");
            ExitCode::FAILURE
        }
    }
}
