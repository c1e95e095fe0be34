"""The Python side of cases.mjs."""

import asyncio
from asyncio.subprocess import PIPE

import wasm_nvim as sdk
from wasm_nvim import export, fetch, nvim

log = []


def append(line):
    nvim.buf_set_lines(0, -1, -1, True, [line])


@export
def logged():
    return log


@export
def same(value):
    return value


@export
async def overlap(urls):
    async def text(url):
        return await (await fetch(url)).text()

    return await asyncio.gather(*map(text, urls))


@export
async def follow(url):
    try:
        async with await fetch(url) as response:
            async for line in response.lines():
                append(line)
    finally:
        log.append("cleaned up")


@export
async def peek(url):
    return (await fetch(url)).status


@export
async def converse():
    cat = await asyncio.create_subprocess_exec("cat", stdin=PIPE, stdout=PIPE)
    heard = []
    for word in ["one", "twö"]:
        cat.stdin.write(f"{word}\n".encode())
        heard.append((await cat.stdout.readline()).decode().strip())
    cat.stdin.close()
    return [heard, await cat.wait()]


@export
async def pump(size):
    cat = await asyncio.create_subprocess_exec("cat", stdin=PIPE, stdout=PIPE)
    return len((await cat.communicate(bytes(size)))[0])


@export
async def output(given):
    program = await asyncio.create_subprocess_exec(*given[0], stdin=PIPE, stdout=PIPE, stderr=PIPE)
    streams = await program.communicate(given[1].encode(errors="surrogateescape"))
    return [program.returncode, *(data.decode(errors="surrogateescape") for data in streams)]


@export
async def forget(cmd):
    await asyncio.create_subprocess_exec(*cmd, stdout=asyncio.subprocess.DEVNULL)


@export
async def echo(port):
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    writer.write(b"ping")
    writer.write_eof()
    answer = await reader.read()
    writer.close()
    await writer.wait_closed()
    return answer.decode()


@export
async def late_failure():
    await asyncio.sleep(0.001)
    raise ValueError("too late")  # late


@export
def unheard():
    async def fail():
        await asyncio.sleep(0.001)
        raise ValueError("nobody listens")

    asyncio.create_task(fail())


gate = asyncio.Queue()


@export
def open_gate(text):
    gate.put_nowait(text)


@export
async def behind_gate():
    log.append("at the gate")
    append(await gate.get())


@export
async def reentrant():
    await asyncio.sleep(0.001)
    return sdk.lua("return require('wasm_nvim').guest.doubled(21)")


@export
async def doubled(value):
    try:
        async with asyncio.timeout(0.001), asyncio.TaskGroup() as group:
            group.create_task(asyncio.sleep(600))
    except TimeoutError:
        return value * 2


@export
def latest(text):
    async def task():
        log.append(f"began {text}")
        try:
            await asyncio.sleep(600 if text == "first" else 0.001)
        except asyncio.CancelledError:
            log.append("first ended")
            raise
        append(text)

    sdk.spawn(task, key="latest")


@export
def raw_bytes():
    line = nvim.get_current_line()
    sdk.storage.set("line", line)
    append(sdk.storage.get("line"))
    nvim.feedkeys(nvim.replace_termcodes("Goab<Left>-<Esc>", True, True, True), "nx", False)
    return [sdk.byte_length(line), next(map.get("lhsraw") for map in nvim.get_keymap("o") if map["lhs"] == "<F2>")]


@export
def marks(namespace):
    styles = [{"hl_group": "Search"}, {"hl_group": "Error"}]
    return sdk.set_extmarks(0, namespace, styles, [0, 0, 0, 1, 1, 0, 1, 0, 2, 0], clear=(0, -1), ids=True)


@export
def lint(document: sdk.Document) -> list[sdk.Diagnostic]:
    col = sdk.byte_length(document["text"].partition("teh")[0])
    place = {"lnum": 0, "col": col, "end_lnum": 0, "end_col": col + 3}
    fixes = [{"title": "Write the", "safe": True, "edits": [{**place, "text": "the"}]}]
    return [{**place, "severity": sdk.Severity.WARN, "message": "a typo", "code": "typo", "fixes": fixes}]


@export
def format(document: sdk.Document) -> str:
    return document["text"].upper()


manifest = {
    "permissions": {"editor": "full"},
    "linter": {"call": lint, "filetypes": ["text"]},
    "formatter": {"call": format, "filetypes": ["text"]},
}
