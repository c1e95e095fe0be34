"""A plugin that uses all that the SDK of version 0.2 had, and nothing newer."""

import mistune, os, pathlib, random as numbers, socket, time
from wasm_nvim import Error, background, call, call_method, exec, export, http, lua, nvim, release, spawn, storage, yield_now


@export
def remember() -> None:
    storage.set("line", nvim.get_current_line())


@export
def extension() -> str:
    return call("vim.fn.expand", "%:e")


@export
def adder(first: int):
    return lambda second: first + second


@export
def shout_soon() -> None:
    spawn(lambda: nvim.set_current_line(storage.get("line").upper()), key="shout", delay=10)


manifest = {"commands": {"Remember": {"call": remember}}, "permissions": {"editor": "full"}}

config = None


@export
def init(given):
    global config
    config = given


@export
def configured(): return config


@export
def markdown(text): return mistune.html(text)


@export
def fail(text):
    raise ValueError(text)  # here


@export
def count(buffer): return nvim.buf_line_count(buffer)


@export
def caught():
    try: nvim.buf_line_count(99)
    except Error as error: return str(error)


@export
def reenter():
    run = lambda: [nvim.get_current_buf(), "é" * 1000]
    result = nvim.buf_call(nvim.create_buf(True, True), run)
    release(run)
    return [result[0], len(result[1]), nvim.list_bufs(), nvim.win_get_cursor(0), lua("return ... + 1", 1)]


@export
def later(): return background(nvim.set_current_line)


@export
def active(timer): return call_method(timer, "is_active")


@export
def run(cmd): return exec(cmd, stdin="in")["stdout"]


@export
def get(url): return http(url)["body"]


@export
def busy():
    nvim.set_var("busy", 1)
    while not yield_now(): pass
    init("stopped")


@export
def say(text): print(text)


@export
def random(): return numbers.random()


@export
def evaluate(source): return eval(source)
