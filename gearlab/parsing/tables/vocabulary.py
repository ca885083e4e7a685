"""The words and symbols that manuals and textbooks use in a table of inputs."""

import re

# Textbooks' symbols, by the key of the input. One counts only where no input has it for its own.
OTHER_SYMBOLS = {
    "sigma_HP": ("[σ]H", "[σH]"),
    "sigma_FP": ("[σ]F", "[σF]"),
    "sigma_FP1": ("[σ]F1", "[σF1]", "[σF]1"),
    "sigma_FP2": ("[σ]F2", "[σF2]", "[σF]2"),
    "sigma_HPmax": ("[σ]Hmax", "[σH]max", "[σHmax]"),
    "sigma_FPmax": ("[σ]Fmax", "[σF]max", "[σFmax]"),
    "sigma_u": ("σв",),
    "sigma_u1": ("σв1",),
    "sigma_u2": ("σв2",),
    "sigma_y": ("σт",),
    "sigma_y1": ("σт1",),
    "sigma_y2": ("σт2",),
    "t_max": ("[t]", "[t]м"),
    "T1": ("M1", "Mкр1"),
    "T2": ("M2", "Mкр2"),
    "u": ("i",),
    "aw": ("aω",),
    "b": ("bw", "bω"),
    "me": ("mte",),
    "p": ("px", "p1"),
    "phi": ("φ'", "φ′", "ρ'", "ρ′"),
    "hours": ("tΣ",),
}
# Symbols of the same quantity in another unit, or that differ from an input's only in case: the key, and the
# unit that they imply.
EXACT_SYMBOLS = {"ω1": ("n1", "rad/s"), "N1": ("P1", "")}

_SYNONYMS = {
    "кількість": "число",
    "зубів": "зубців",
    "витків": "заходів",
    "крутний": "обертальний",
    "обертовий": "обертальний",
    "передатне": "передаточне",
    "передавальне": "передаточне",
    "виступів": "вершин",
    "впадин": "западин",
    "center": "centre",
}
_SYNONYM = re.compile(rf"\b(?:{'|'.join(_SYNONYMS)})\b")


def _pattern(choices: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?:{choices})", re.IGNORECASE)


# What a heading says about the numbers under it.
MEAN = _pattern(r"середнє|середнее|сер\b|серед\b|сер\.|ср\b|mean(?! spiral)|average|avg")
CALCULATED = _pattern(r"розрахун|розрах\b|розрахов|обчисл|расч|calc|computed")
NOT_GIVEN = _pattern(
    rf"{CALCULATED.pattern}|відхил|похиб|допуск\b|різниц|стандарт|теорет|уточнен|формул|приміт|розкид|"
    r"номінальне|(?:кількість|число) вимір|отклон|погреш|deviation|error|tolerance\b|differen|standard|"
    r"nominal|theor|formula|remark|notes?\b|comment|spread|number of (?:readings|measure)|Δ|±"
)
MULTIPLIER = re.compile(r"(?:\b(?:тис|тыс|млн|thousand|million)|[×·*] ?10|10[²³⁴⁵⁶⁻^]).*", re.IGNORECASE)
READING = _pattern(r"вимір(?!юва[нл]ь?н?ий)|замір|спроб|измер|замер|reading|measure|trial")
VALUE = _pattern(r"значен|величина|результат|value|result")
ONE_OF_MANY = _pattern(r"варіант|вар\b|вариант|зраз(?:ок|ка)|редуктор|бригад|variant|specimen|reducer|team")
_NUMBER = r"(?:№|#|номер|number|no\.?)"
VARIANT = re.compile(
    rf"(?:{_NUMBER} ?)?(?:варіант[ау]?|вар\.?|варианта?|variant|var\.?)(?:,? ?{_NUMBER})?", re.IGNORECASE
)
PARAMETER = _pattern(
    r"параметр|найменуван|назва|наименован|познач|обознач|величина|parameter|quantity|symbol"
)
ROW_NUMBER = re.compile(rf"(?:{_NUMBER}|n(?= ))(?: ?[зп] ?/ ?п\.?)?", re.IGNORECASE)
TOTAL = re.compile(
    r"(?:total|sum|average|mean|разом|усього|всього|середнє|сер\.)(?: значення| value)?:?", re.I
)
OTHER_LENGTH = _pattern(r"см\b|cm\b|сантиметр|centimet|дюйм|inch")
_ORDINAL = re.compile(r"(?:[^\W\d]+\.? ?)?[№#]? ?(\d{1,2}|I{1,3})(?:-?[^\W\d]{1,2})?(?:\.| [^\W\d]+)?")


def in_usual_words(label: str) -> str:
    return _SYNONYM.sub(lambda word: _SYNONYMS[word[0]], label.lower())


def reading_number(text: str) -> int | None:
    """The number in “2”, “Вимір 2” or “2-й замір”."""
    parts = _ORDINAL.fullmatch(text)
    if not parts or (re.search(r"[^\W\dI]{3}", text) and not READING.search(text)):
        return None
    return int(parts[1]) if parts[1].isdecimal() else len(parts[1])
