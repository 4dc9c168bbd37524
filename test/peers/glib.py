"""Answers a JSON list of texts with what libglib makes of each: [argv, unquoted, quoted]."""
import json
import sys
from ctypes import CDLL, POINTER, Structure, byref, c_char_p, c_int, c_uint32

CODES = ["BAD_QUOTING", "EMPTY_STRING", "FAILED"]


class GError(Structure):
    _fields_ = [("domain", c_uint32), ("code", c_int), ("message", c_char_p)]


glib = CDLL("libglib-2.0.so.0")
glib.g_shell_quote.restype = c_char_p
glib.g_shell_unquote.restype = c_char_p


def parse_argv(text):
    count, vector, error = c_int(), POINTER(c_char_p)(), POINTER(GError)()
    if glib.g_shell_parse_argv(text, byref(count), byref(vector), byref(error)):
        return [argument.decode() for argument in vector[: count.value]]
    return {"code": CODES[error.contents.code]}


def unquote(text):
    error = POINTER(GError)()
    value = glib.g_shell_unquote(text, byref(error))
    return {"code": CODES[error.contents.code]} if error else value.decode()


texts = [text.encode() for text in json.load(sys.stdin.buffer)]
print(json.dumps([[parse_argv(text), unquote(text), glib.g_shell_quote(text).decode()] for text in texts]))
