"""The words of a dean's office and of learning platforms: titles, posts, notes and states.

They only spare the instructor a question. A row with words that are not here is doubtful, and is asked about.
"""

import re


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![\w'-])(?:{pattern})(?![\w'-])", re.IGNORECASE)


# A whole name must match, so a student whose last name is Бали is still imported.
LABEL = re.compile(
    r"points possible|student,? test|test student|студент,? тестовий|тестовий студент|manual posting|muted"
    r"|(?:class|overall|group) average|date|points|дата|бали|баллы|(?:загальне )?середнє\b.*|середній бал.*"
    r"|(?:total|всього|усього|разом|итого|всего)\b.*|м\. ?п\.",
    re.IGNORECASE,
)
POST = _words(
    r"декан|заступник|заст\.|куратор|староста|викладач|методист|директор(?:ка)?|завідувач(?:ка)?|зав\."
    r"|секретар(?:ка)?|інспектор|диспетчер|ректор|проректор|начальник|керівник|екзаменатор(?:и)?|лектор"
    r"|доцент|професор|асистент|тьютор|наставник|гарант|голова|виконавець|склав|склала|перевірив"
    r"|перевірила|відповідальн\w+|в\. ?о\.|доц\.|проф\.|преподаватель|dean|teacher|instructor|lecturer"
    r"|prof\.|dr\."
)
ALSO_LAST_NAME = _words("декан|голова|староста")
MONITOR = _words("староста")
TITLE = _words(
    r"спис(?:ок|ки)|відомість|журнал|наказ\w*|додаток|затверджую|погоджено|факультет\w*|інститут\w*"
    r"|кафедр\w+|університет\w*|міністерство|деканат\w*|спеціальн[іо]ст\w+|дисциплін\w+|семестр\w*|курсу?"
    r"|форм[аи]|навчання|студент(?:и|ів)|здобувач(?:і|ів)|(?:під|под)?групп?[аиы]|бригада|потік|підпис"
    r"|примітк[аи]|фінансування|list|students|(?:sub)?group|faculty|department|university|semester|summary"
    r"|participants|activities"
)
SUBGROUP = _words(r"(?:під|под)групп?а|бригада|subgroup")
# Beside a name, these say nothing about whether the student attends.
NOTE = _words(
    r"(?:заст(?:\.|упник) )?старост[аи](?: групи)?|профорг|(?:держ)?бюджет\w*|контракт\w*|[бк]|денна"
    r"|заочна|тел|гість|зовнішній|не ?перевірено|guest|external|unverified|mailto|e-?mail|пошта|гр|група"
    r"|group"
)
GONE = _words(
    r"відрах\w*|отчисл\w*|академ\w*\.? ?відпуст\w+|акад\.? ?відп\w*|академка|перевед\w+|перевів\w*"
    r"|перевелас\w|вибу[вл]\w*|призупин\w+|заблоков\w+|неактивн\w+|не навчається|не поточн\w+|expelled"
    r"|withdrawn|suspended|dropped|inactive|not current|on leave"
)
STAFF = re.compile(
    r"teacher|instructor|manager|designer|observer|organi[sz]er|owner|\bta\b"
    r"|викладач|вчитель|асистент|менеджер|організатор|власник",
    re.IGNORECASE,
)
OTHER_PEOPLE = re.compile(
    r"(?:список )?(?:викладач|куратор|батьк)(?:[иі]|ів):?|teachers|staff", re.IGNORECASE
)
STUDENT = re.compile(r"student|студент", re.IGNORECASE)
# The heading of a column that has names, but not a second list of students.
OTHER_NAMES = re.compile(
    r"батьк[аі]\b|батьків|матер|керівник|куратор|викладач|англ|латин|трансл|родов|давальн|parent|latin|teacher",
    re.IGNORECASE,
)
