"""Which encoding a text file has.

Unicode shows itself. An old code page does not, so each common one is tried, and the one wins whose words could best
be words of a single language. General detectors need more text than the few names in a list of bearings.
"""

import codecs
import re
from itertools import islice

from ..values.errors import ZapfenError
from .options import Notes

_MARKS = {
    "utf-8-sig": (codecs.BOM_UTF8,),
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
}
_WESTERN = "äöüß àâæçéèêëîïôœùûü áéíñóúü àèéìòù áâãàçéêíóôõú åäöé æøåé äöšž"
_CENTRAL = "äöüß ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ"
_CYRILLIC, _GREEK = "а-яёіїєґ", "α-ωάέήίόύώϊϋ"
_ASIAN = "\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff5e"
#: Each code page with the letters of its languages, the likeliest first.
_CODE_PAGES = {
    "cp1252": _WESTERN, "cp1250": _CENTRAL, "cp850": _WESTERN, "cp437": _WESTERN, "mac-roman": _WESTERN,
    "iso8859-15": _WESTERN, "iso8859-2": _CENTRAL, "cp852": _CENTRAL, "cp1254": "âçğıİöşü",
    "cp1257": "ąčęėįšųūž āčēģīķļņšūž äöõüšž", "cp1251": _CYRILLIC, "cp1253": _GREEK, "koi8-r": _CYRILLIC,
    "cp866": _CYRILLIC, "gbk": _ASIAN, "cp932": _ASIAN, "cp949": _ASIAN, "big5": _ASIAN,
}  # fmt: skip
#: Any bytes are letters in Greek and in Cyrillic, but only in the right code page are they mostly these.
_COMMON_LETTERS = "оеаинтсрвлкдыь" + "αοειτνσςρηυκάέόίήύ"
#: Signs that a list may well hold, in any language. The first kind is odd inside a word.
_SIGNS, _JOINERS = "°²³µØø½¼¾‰±§€£„“”‘«»…º№", "·×–—’´\xa0"
_FOREIGN_WORD = re.compile(rb"(?<![A-Za-z\x80-\xff])[A-Za-z]*[\x80-\xff][@-~\x80-\xff]*")
#: What German and English lists hold. In another code page the same bytes would be a strange coincidence.
_EVERYDAY = re.compile("[\x00-\x7fäöüßÄÖÜ°²³µØ·×½¼¾‰€–„“”\xa0]*")
_SAMPLE_BYTES, _SAMPLE_WORDS = 1 << 18, 200


def _oddness(word: str, letters: str, page: str) -> int:
    """How many characters speak against this being a word of the language with these letters."""
    if letters == _ASIAN:
        # The characters in everyday use are those of the older standard, or of its first level.
        rare = {
            "gbk": word.encode("gb2312", "replace").count(b"?"),
            "cp932": sum(x.encode(page) > b"\x98\x72" for x in word),
        }
        # An accented letter and the letter after it also make a valid character, but then amid Latin ones.
        return 2 * (
            len(re.findall(f"[^\0-\x7f{letters}]", word)) + bool(re.search("[A-Za-z]", word)) + rare.get(page, 0)
        )
    odd = 0
    for before, sign, after in (
        each for each in zip(" " + word, word, word[1:] + " ", strict=False) if not each[1].isascii()
    ):
        if (sign not in _SIGNS or (sign == "ø" and before.isalpha())) and re.match(f"(?i)[{letters}]", sign):
            is_alone = not (before.isalpha() or after.isalpha() or sign in "àè")
            is_apart = is_alone or not (before.isascii() or after.isascii())
            is_mixed = bool(re.search("[A-Za-z]", before + after))
            odd += (sign.isupper() and before.islower()) + (is_mixed if letters in (_CYRILLIC, _GREEK) else is_apart)
        elif sign in _SIGNS:
            odd += before.isalpha() and after.isalpha() and not (sign in "²³" and before in "mnt" and len(word) < 6)
        else:
            odd += 2 * (sign not in _JOINERS)
    return odd


def _judged(page: str, words: list[bytes]) -> tuple[int, int]:
    """The oddness of the words in this code page; and, to break a tie, how many of their letters are rare."""
    texts, letters = [word.decode(page, "replace") for word in words], _CODE_PAGES[page]
    odd = [[_oddness(text, language, page) for language in letters.split(" ")] for text in texts]
    rare = sum(sign not in _COMMON_LETTERS for sign in "".join(texts).lower())
    # A list may have words of several languages, which is only a little less likely than words of one.
    mixed, single = sum(map(min, odd)), min(map(sum, zip(*odd, strict=True)))
    return 2 * mixed + (single > mixed), {_CYRILLIC: 1 + rare, _GREEK: 1 + rare, _ASIAN: 1 << 30}.get(letters, 0)


def _is_text(data: bytes, name: str) -> bool:
    try:
        return not re.search(r"[\x00-\x08]", data.decode(name)[:4096])
    except UnicodeError:
        return False


def _code_page(data: bytes, notes: Notes) -> str | None:
    first = re.search(rb"[\x80-\xff]", data)
    start = data.rfind(b"\n", 0, first.start() if first else 0) + 1
    sample = data[start : max(data.find(b"\n", start + _SAMPLE_BYTES), 0) or None]
    words = list(islice(dict.fromkeys(_FOREIGN_WORD.findall(sample)), _SAMPLE_WORDS))
    scores = {page: _judged(page, words) for page in _CODE_PAGES if words and _is_text(b" ".join(words), page)}
    ranked = sorted(scores, key=scores.__getitem__)
    if (best := next((page for page in ranked if _is_text(data, page)), None)) is None:
        return None
    pairs = (
        (x.decode(best), x.decode(page), page) for page in ranked if scores[page][0] <= scores[best][0] for x in words
    )
    rival = next((f'"{one}" would be "{other}" in {page}' for one, other, page in pairs if one != other), None)
    if best != "cp1252" or scores[best][0] or (rival and not _EVERYDAY.fullmatch(b"".join(words).decode(best))):
        example = rival or f'it gives "{words[0].decode(best)}"'
        notes.warn(f"the encoding {best} is a guess: {example}. If that is wrong, give --encoding")
    return best


def encoding_of(data: bytes, title: str, given: str | None, notes: Notes) -> str:
    marked = next((name for name, marks in _MARKS.items() if data.startswith(marks)), None)
    odd, even = data[1:400:2].count(0), data[:400:2].count(0)
    name = marked or (("utf-16-le" if odd > even else "utf-16-be") if 4 * (odd + even) > len(data[:400]) else "utf-8")
    try:
        name = (
            codecs.lookup({"ansi": "cp1252", "macintosh": "mac-roman"}.get(given.lower(), given)).name
            if given
            else name
        )
        if (marked or name)[:5] == name[:5] and not re.search(r"[\x00-\x08]", data.decode(marked or name)[:4096]):
            return marked or name
    except LookupError:
        raise ZapfenError(f"--encoding {given}: no such encoding; examples are utf-8, cp1250 and cp850") from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        if given or marked or _is_mostly_utf8(data):
            cure = "leave --encoding out" if given else "retype that line"
            raise ZapfenError(
                f"{title} is read as {name}, but line {line} has a byte that does not fit; {cure}"
            ) from None
        if name == "utf-8" and (page := _code_page(data, notes)):
            return page
    problem = f"not {given}; leave --encoding out" if given else "neither a workbook nor text without control bytes"
    raise ZapfenError(f"{title} is {problem}")


def _is_mostly_utf8(data: bytes) -> bool:
    """A code page would garble all its umlauts. But a Cyrillic or Asian one makes valid UTF-8 now and then."""
    text = data.decode("utf-8", "replace")
    bad = text.count("\ufffd")
    return bool(re.search("[ÄÖÜßäöü°-·]", text)) and bad <= 3 * (len(text) - len(text.encode("ascii", "ignore")) - bad)
