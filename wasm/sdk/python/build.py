"""Builds src/plugin.py into plugin/<the project's name>.wasm.

`watch` builds after each change, and `unit` runs test/test_*.py with no editor.
"""

import json
import os
import re
import subprocess
import sys
import time
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if os.name == "nt" else "bin")
SOURCES = ["src", "sdk"]


def run(program: str, *args: str) -> None:
    variables = {**os.environ, "VIRTUAL_ENV": str(VENV), "PYTHONPATH": os.pathsep.join(SOURCES)}
    subprocess.run([PROGRAMS / program, *args], cwd=ROOT, env=variables, check=True)


def install() -> None:
    wanted, installed = (ROOT / "requirements.txt").read_bytes(), VENV / "installed.txt"
    if installed.exists() and installed.read_bytes() == wanted:
        return
    if not installed.exists():
        venv.create(VENV, with_pip=True)
    run("python", "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", "requirements.txt")
    installed.write_bytes(wanted)


def write_manifest() -> None:
    """Runs inside .venv, where the plugin finds its packages."""
    import plugin
    from wasm_nvim._exports import exported

    def name_of(function: object) -> str:
        name = getattr(function, "__name__", repr(function))
        return name if exported.get(name) is function else sys.exit(f"the manifest calls {name}, which needs @export")

    manifest = getattr(plugin, "manifest", None)
    (ROOT / "build/manifest.json").write_text(json.dumps(manifest, default=name_of) if manifest else "")


def custom_section(name: bytes, data: bytes) -> bytes:
    contents = bytes([len(name)]) + name + data
    size = [len(contents) >> shift & 0x7F | (0x80 if shift < 21 else 0) for shift in (0, 7, 14, 21)]
    return bytes([0, *size]) + contents


def build() -> None:
    install()
    found = re.search(r'^name = "(?:@.*/)?(.+)"', (ROOT / "pyproject.toml").read_text("utf-8"), re.MULTILINE)
    output = f"plugin/{found[1]}.wasm" if found else sys.exit("pyproject.toml needs a name")
    for folder in ("build", "plugin"):
        (ROOT / folder).mkdir(exist_ok=True)
    run("python", __file__, "manifest")
    paths = [word for folder in SOURCES for word in ("-p", folder)]
    parts = [(ROOT / "sdk" / name).read_bytes() for name in ("generated/plugin.wit", "world.wit")]
    (ROOT / "build/plugin.wit").write_bytes(b"".join(parts))
    world = ["--quiet", "-d", "build/plugin.wit", "-w", "sdk"]
    run("componentize-py", *world, "componentize", *paths, "wasm_nvim_guest", "-o", "build/next.wasm")
    if manifest := (ROOT / "build/manifest.json").read_bytes():
        with open(ROOT / "build/next.wasm", "ab") as module:
            module.write(custom_section(b"wasm_nvim", manifest))
    # An editor that watches the file must never see half of it.
    os.replace(ROOT / "build/next.wasm", ROOT / output)
    print(f"built {output}", flush=True)


def watch() -> None:
    built = None
    while True:
        try:
            current = {path: path.stat().st_mtime_ns for path in [*ROOT.glob("src/**/*.py"), ROOT / "requirements.txt"]}
            if current != built:
                built = current
                build()
        except (subprocess.CalledProcessError, FileNotFoundError):
            pass
        time.sleep(0.2)


def unit() -> None:
    install()
    run("python", "-m", "unittest", "discover", "-s", "test")


if __name__ == "__main__":
    commands = {"": build, "watch": watch, "unit": unit, "manifest": write_manifest}
    try:
        commands.get(" ".join(sys.argv[1:]), lambda: sys.exit(__doc__))()
    except subprocess.CalledProcessError as failure:
        sys.exit(failure.returncode)
    except KeyboardInterrupt:
        sys.exit(130)
