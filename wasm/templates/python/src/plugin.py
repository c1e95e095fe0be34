from wasm_nvim import Command, Event, export, nvim

options = {"greeting": "Hello"}


@export
def init(given: dict[str, str] | None) -> None:
    """Runs after each load, with the user's options."""
    options.update(given or {})


@export
def greet(name: str) -> str:
    """Greets someone by name."""
    return f"{options['greeting']}, {name}!"


@export
def append(text: str) -> int:
    """Appends a line to the current buffer, and gives the number of lines."""
    nvim.buf_set_lines(0, -1, -1, True, [text])
    return nvim.buf_line_count(0)


@export
def welcome(command: Command) -> None:
    """Appends a greeting for the command's argument."""
    append(greet(command["args"]))


@export
def report(event: Event) -> None:
    """Says how many words the saved file has."""
    words = " ".join(nvim.buf_get_lines(event["buf"], 0, -1, True)).split()
    nvim.echo([[f"{len(words)} words"]], True)


manifest = {
    "requires": "0.3.0",
    "permissions": {"editor": "edit"},
    "commands": {"MyPlugin": {"call": welcome, "nargs": 1, "desc": "Appends a greeting"}},
    "autocmds": [{"event": "BufWritePost", "pattern": "*.txt", "call": report}],
}
