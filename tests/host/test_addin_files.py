"""The two add-ins as files: what MS-OVBA and MS-CFB lay down, VBA's limits, and that the shipped one is current."""

import io
import os
import re
import struct
import subprocess
import sys

import olefile
import pytest
from oletools.olevba import decompress_stream

from tests.host.test_generated import STALE, alike
from tests.support.effort import THOROUGH
from tests.support.standalone import FILE, modules
from tests.support.vba import CLASS_ID, built_addin, modules_of
from tests.support.workbooks import ROOT, parts
from xl_zapfen import catalog
from xl_zapfen.addin import standalone

PROJECT = "xl/vbaProject.bin"
#: MS-OVBA 2.3.1, without what is optional and unused.
PROPERTIES = re.compile(
    r'ID="(?P<id>\{[0-9A-F-]{36}\})"\n(?P<items>(?:Document=\w+/&H0{8}\n|(?:Class|Module)=\w+\n)+)Name="(?P<name>\w+)"\n'
    r'HelpContextID="0"\nVersionCompatible32="393222000"\n'
    r'CMG="(?P<cmg>[0-9A-F]{22,28})"\nDPB="(?P<dpb>[0-9A-F]{16,})"\nGC="(?P<gc>[0-9A-F]{16,22})"\n\n'
    r"\[Host Extender Info\]\n&H00000001=\{[0-9A-F-]{36}\};VBE;&H0{8}\n\n\[Workspace\]\n(?:\w+=0, 0, 0, 0, C\n)+"
)


@pytest.fixture(params=["full", "standalone"])
def addin(request):
    return built_addin() if request.param == "full" else FILE.read_bytes()


def compound_file(addin):
    return olefile.OleFileIO(parts(io.BytesIO(addin))[PROJECT], raise_defects=olefile.DEFECT_UNSURE)


def revealed(text):
    """The project's key and the data, by section 2.4.3.3."""
    raw = bytes.fromhex(text)
    plain = [raw[0] ^ raw[2]]
    for at in range(3, len(raw)):
        plain.append(raw[at] ^ (raw[at - 2] + plain[-1]) % 256)
    data = bytes(plain[1 + (raw[0] & 6) // 2 :])
    assert raw[0] ^ raw[1] == 2 and struct.unpack_from("<I", data)[0] == len(data) - 4
    return plain[0], data[4:]


def test_the_project_stream_follows_its_grammar(addin):
    # The example of section 3.1.6.
    assert revealed("1517CAF1D6F9D7F9D706") == (sum(b"{917DED54-440B-4FD1-A5C1-74ACF261E600}") % 256, b"\xff")
    text = compound_file(addin).openstream("PROJECT").read().decode("ascii")
    found = PROPERTIES.fullmatch(text.replace("\r\n", "\n"))
    assert found and text.count("\n") == text.count("\r\n")
    key = sum(found["id"].encode()) % 256
    assert [revealed(found[state]) for state in ("cmg", "dpb", "gc")] == [(key, bytes(4)), (key, b"\0"), (key, b"\xff")]
    assert re.findall(r"=(\w+)", found["items"]) == list(modules_of(addin))


def test_the_directory_has_the_records_in_order_no_reference_and_nothing_after_its_end(addin):
    file, keys, at = compound_file(addin), [], 0
    stream = bytes(decompress_stream(bytearray(file.openstream("VBA/dir").read())))
    while at < len(stream):
        key, size = struct.unpack_from("<HI", stream, at)
        keys.append(f"{key:02X}")
        at += 6 + size + 2 * (key == 0x09)
    module = "19 47 1A 32 1C 48 31 1E 2C 2[12] (28 )?2B "
    assert re.fullmatch(f"01 02 14 03 04 05 40 06 3D 07 08 09 0C 3C 0F 13 ({module})+10", " ".join(keys))
    assert at == len(stream) and file.openstream("VBA/_VBA_PROJECT").read()[:4] == b"\xcc\x61\xff\xff"
    assert {entry.color for entry in file.direntries if entry} == {1} and not file.parsing_issues


def test_the_package_is_an_add_in_and_names_nobody(addin):
    found = parts(io.BytesIO(addin))
    assert b"ms-excel.addin.macroEnabled.main" in found["[Content_Types].xml"]
    assert b"microsoft.com/office/2006/relationships/vbaProject" in found["xl/_rels/workbook.xml.rels"]
    assert b'codeName="ThisWorkbook"' in found["xl/workbook.xml"] and not any("docProps" in name for name in found)
    assert b'codeName="Sheet1"' in found["xl/worksheets/sheet1.xml"]


def test_the_vba_stays_far_inside_its_limits(addin):
    """VBA takes 64 KB of compiled code in a procedure, 1,023 characters in a line and 24 continuations."""
    for name, source in modules_of(addin).items():
        code = re.sub(r'"[^"\n]*"|\'.*', "", source)
        assert len(name) <= 31 and max(map(len, source.splitlines())) <= 950 and code.count(" _\r") < 10
        for procedure in re.findall(r"(?ms)^(?:Public|Private) (?:Function|Sub) .*?^End ", source):
            assert len(procedure) < 16_000 and procedure.count("\n") < 400, procedure[:60]
        # A 32-bit VBA takes eight levels of arithmetic.
        for _ in range(6):
            code = re.sub(r"\([^()]*\)", "", code)
        assert "(" not in code, name


def test_the_standalone_one_is_ascii_in_small_modules_and_reaches_nothing_outside():
    forbidden = "declare shell environ createobject getobject callbyname open dir kill run evaluate msgbox macscript"
    for name, source in modules().items():
        words = set(re.findall(r"\w+", re.sub(r'"[^"\n]*"|\'.*', "", source).lower()))
        assert source.isascii() and len(source) < 50_000 and not words & set(forbidden.split()), name
        # These would ask the regional settings.
        assert CLASS_ID in source or not words & {"lcase", "ucase", "isnumeric", "format", "cdate", "strcomp"}, name
    helps = re.findall(r"Attribute (\w+)\.VB_Description = (.*)", "".join(modules().values()))
    assert [name for name, _ in helps] == [*catalog.NAMES, "ZAPFEN_STATUS"]
    assert [text for _, text in helps if re.search(r"<[a-z -]+>|\?", text)] == []
    (most,) = re.findall(r"Const WHOLE_CALL As Long = (\d+)", modules()["ZapfenCases"])
    assert max(len(function.arguments) for function in catalog.FUNCTIONS.values()) <= int(most)


def test_only_the_tables_keep_anything_between_calls():
    declaring = [
        name
        for name, source in modules().items()
        if CLASS_ID not in source and re.search(r"(?m)^(Public|Private|Dim) \w+(\(.*\))? As |\bStatic ", source)
    ]
    assert sorted(declaring) == ["ZapfenShared", "ZapfenTables"]


@pytest.mark.slow
def test_the_standalone_one_is_clean_under_pyvbaanalysis():
    """Of the numbered modules, which one generator writes alike, the first of each kind will do for every day."""
    names = [name for name in modules() if THOROUGH or not re.search(r"(?<=[a-z])(?!1$)\d+$", name)]
    only = [word for name in names for word in ("--only", name)]
    done = subprocess.run([sys.executable, "-m", "pyvbaanalysis", *only, FILE], capture_output=True, text=True)
    assert done.returncode == 0 and "no diagnostics" in done.stdout, done.stdout + done.stderr


def as_one_text(addin):
    """Without the places where lines, procedures and modules are cut, which a figure's last digit could move."""
    sources = {name: source.replace("\r", "") for name, source in modules_of(addin).items()}
    data = "".join(re.findall(r's = s & "(.*)"', "".join(sources.values())))
    code = "".join(source for name, source in sources.items() if not name.startswith("ZapfenData"))
    return (re.sub(r"Attribute VB_Name.*\n' Generated.*\n(Option.*\n)+", "", code) + data).encode()


@pytest.mark.slow
def test_the_shipped_file_is_current_and_another_process_builds_the_same_bytes(tmp_path):
    command = [sys.executable, "-m", "xl_zapfen", "addin", "--standalone", "-o", tmp_path / "mine.xlam"]
    environment = {**os.environ, "PYTHONHASHSEED": "12345", "TZ": "Asia/Tokyo", "OPENPYXL_LXML": "False"}
    said = subprocess.check_output(command, cwd=ROOT, env=environment, text=True)
    theirs = (tmp_path / "mine.xlam").read_bytes()
    # The shipped file is another process's build too, and spares ours if this processor rounds as that one did.
    built = theirs if theirs == FILE.read_bytes() else standalone.build()
    assert theirs == built and "its name begins with xl-zapfen" in said
    assert parts(FILE) | {PROJECT: b""} == parts(io.BytesIO(built)) | {PROJECT: b""}, STALE
    assert alike(as_one_text(FILE.read_bytes()), as_one_text(built)), STALE
