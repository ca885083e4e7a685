import re
from collections import defaultdict

import pytest

from scripts.translations import messages_in_source, packages, read_catalogue

GAPS = re.compile(r"\{\w+\}|%\(\w+\)")


def forms(text):
    return text if isinstance(text, tuple | list) else [text]


@pytest.mark.parametrize("package", packages(), ids=lambda package: package.name)
def test_the_catalogue_has_just_the_strings_of_the_source_each_translated(package):
    translated = [message for message in read_catalogue(package) if message.id]
    in_source = {(message.context, message.id) for message in messages_in_source(package) if message.id}
    assert {(message.context, message.id) for message in translated} == in_source
    for message in translated:
        assert not message.fuzzy
        for words in forms(message.string):
            assert words, message.id
            assert set(GAPS.findall(words)) == set(GAPS.findall(forms(message.id)[-1])), message.id


def test_no_string_has_two_translations():
    translations = defaultdict(set)
    for package in packages():
        for message in read_catalogue(package):
            if message.id:
                translations[message.context, message.id].add(message.string)
    assert len(translations) > 300
    assert {key: found for key, found in translations.items() if len(found) > 1} == {}
