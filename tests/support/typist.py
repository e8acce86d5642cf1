"""Opens workbooks in LibreOffice, types into them and saves them. It runs under its own Python; see `Office`."""

import json
import os
import subprocess
import sys
import threading
import time
from contextlib import suppress

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(600):
        try:
            context = resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.2)
    sys.exit("LibreOffice does not answer")


def enter(cell, value):
    if isinstance(value, (int, float)):
        cell.Value = value
    else:
        cell.String = value or ""


def type_into(document, values):
    """A value may be a pair, of which the second goes into the cell to its right."""
    for name, value in values.items():
        named = document.NamedRanges.getByName(name).ReferredCells
        place = named.RangeAddress
        for right, each in enumerate(value if isinstance(value, list) else [value]):
            enter(named.Spreadsheet.getCellByPosition(place.StartColumn + right, place.StartRow), each)


program, profile = sys.argv[1:]
pipe = f"pipe,name=zapfen{os.getpid()};urp;"
office = subprocess.Popen(
    [program, f"-env:UserInstallation={profile}", "--headless", "--norestore", f"--accept={pipe}"],
    stdin=subprocess.DEVNULL,
    stdout=sys.stderr,
)
desktop = connect(pipe)
# With no window, nothing is calculated just because it is drawn.
unseen = tuple(PropertyValue(name, 0, True, 0) for name in ("AsTemplate", "Hidden"))
with_macros = (PropertyValue("Hidden", 0, True, 0), PropertyValue("MacroExecutionMode", 0, 4, 0))
try:
    for source, values, target in map(json.loads, sys.stdin):
        watchdog = threading.Timer(900, os._exit, [1])
        watchdog.start()
        try:
            how = with_macros if source.endswith(".xlsm") else unseen
            document = desktop.loadComponentFromURL(source, "_blank", 0, how)
            type_into(document, values)
            kind = "calc_pdf_Export" if target.endswith(".pdf") else "Calc MS Excel 2007 XML"
            document.storeToURL(target, (PropertyValue("FilterName", 0, kind, 0),))
            document.close(True)
        finally:
            watchdog.cancel()
        print("done", flush=True)
finally:
    # It may be gone before it has answered.
    with suppress(DisposedException):
        desktop.terminate()
    office.wait()
