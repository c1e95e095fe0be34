"""The Python side of test/conformance/waits.mjs and of cases.mjs."""

import asyncio
import errno
import sys
from asyncio.subprocess import PIPE

import wasm_nvim as sdk
from wasm_nvim import export, fetch, nvim

log = []


def append(line):
    nvim.buf_set_lines(0, -1, -1, True, [line])


@export
def events():
    return log


@export
def same(value):
    return value


def failure(error):
    return f"failed: {'denied' if isinstance(error, PermissionError) else errno.errorcode[error.errno]}"


@export
async def nap(ms):
    try:
        await asyncio.sleep(ms / 1000)
    except asyncio.CancelledError:
        log.append("cancelled")
        raise
    log.append("woke")
    return "rested"


@export
def start_nap(ms):
    sdk.spawn(lambda: nap(ms), key="nap")


@export
async def fail_later(text):
    await asyncio.sleep(0.001)
    raise sdk.Failure(text)


@export
async def echo_later(text):
    return await asyncio.sleep(0.001, text)


@export
async def leave():
    await asyncio.sleep(0.001)
    sys.exit(3)


@export
async def in_group():
    async with asyncio.TaskGroup() as group:
        group.create_task(late_failure())


@export
async def gather(urls):
    async def answer(url):
        response = await fetch(url)
        return f"{response.status} {await response.text()}"

    return "|".join(await asyncio.gather(*map(answer, urls)))


@export
async def follow(url):
    response = await fetch(url)
    while piece := await response.read(1024):
        append(piece.decode())


@export
async def follow_lines(url):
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
async def pump(count):
    cat = await asyncio.create_subprocess_exec("cat", stdin=PIPE, stdout=PIPE)

    async def write():
        for _ in range(count):
            cat.stdin.write(bytes(65536))
            await cat.stdin.drain()
        cat.stdin.close()

    return len((await asyncio.gather(cat.stdout.read(), write()))[0])


@export
async def program(request):
    pipes = {"stdin": PIPE, "stdout": PIPE, "stderr": PIPE}
    try:
        child = await asyncio.create_subprocess_exec(*request["cmd"], cwd=request.get("cwd"), **pipes)
    except OSError as error:
        return failure(error)
    streams = await child.communicate(request.get("stdin", "").encode(errors="surrogateescape"))
    return "|".join([str(child.returncode), *(data.decode(errors="surrogateescape") for data in streams)])


@export
async def forget(cmd):
    await asyncio.create_subprocess_exec(*cmd, stdout=asyncio.subprocess.DEVNULL)


@export
async def talk(message):
    try:
        reader, writer = await asyncio.open_connection("127.0.0.1", message["port"])
    except OSError as error:
        return failure(error)
    writer.write(message["text"].encode())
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
def raw_bytes():
    line = nvim.get_current_line()
    sdk.storage.set("line", line)
    append(sdk.storage.get("line"))
    nvim.feedkeys(nvim.replace_termcodes("Goab<Left>-<Esc>", True, True, True), "nx", False)
    return [sdk.byte_length(line), next(map.get("lhsraw") for map in nvim.get_keymap("o") if map["lhs"] == "<F2>")]


@export
def marks(tick):
    styles = [{"hl_group": "Search"}, {"virt_text": [["é", "Comment"]]}]
    places = [0, 1, 1, 2, 0, 1, 0, -1, 0, 1]
    namespace = nvim.create_namespace("waits")
    return sdk.set_extmarks(0, namespace, styles, places, clear=(0, -1), unchanged=(0, tick), ids=True)


@export
def lint(document: sdk.Document) -> list[sdk.Diagnostic]:
    found = []
    for lnum, line in enumerate(document["text"].split("\n")):
        if ";" in line:
            col = sdk.byte_length(line.partition(";")[0])
            place = {"lnum": lnum, "col": col, "end_lnum": lnum, "end_col": col + 1}
            fixes = [{"title": "Remove it", "safe": True, "edits": [{**place, "text": ""}]}]
            found.append({**place, "severity": sdk.Severity.WARN, "message": "a semicolon", "code": "S1", "fixes": fixes})
    return found


@export
def tidy(document: sdk.Document) -> str:
    return f"{document['text']}{document['filetype']}\n"


manifest = {
    "permissions": {"editor": "full"},
    "linter": {"call": lint, "filetypes": ["text", "markdown"]},
    "formatter": {"call": tidy, "filetypes": ["text"]},
}
