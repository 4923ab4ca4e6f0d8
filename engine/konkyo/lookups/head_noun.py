"""Classifying a compound name by its grammar: the last noun governs, and the words before it modify."""

from dataclasses import dataclass, field, replace

from konkyo.base.errors import quote
from konkyo.base.text import Text
from konkyo.lookups.match import Match
from konkyo.lookups.vocabulary import CLASS, MIXED, Vocabulary, Word

MAX_LENGTH = 200


@dataclass
class _Phrase:
    """One member of a list: modifiers, then perhaps a noun that nothing modifies in turn."""

    bracketed: bool
    words: list[Word] = field(default_factory=list)
    head: Word | None = None
    dominant: bool = False
    unread: bool = False  # an unknown word stands where it could be the head

    @property
    def kind(self) -> str | None:
        return self.head.gives.get(CLASS) if self.head else None


class HeadNounLookup:
    def __init__(self, text: str, name: str) -> None:
        self._vocabulary = Vocabulary(text, name)

    def find(self, text: str) -> Match:
        words = self._vocabulary.split(text) if len(text) <= MAX_LENGTH else []
        phrases = _phrases(words)
        signs = {
            name: any(phrase.kind in sign.members for phrase in phrases)
            or any(word.text in sign.words or word.gives.get(CLASS) in sign.classes for word in words)
            for name, sign in self._vocabulary.signs.items()
        }
        return replace(self._classify(text, words, phrases), signs={k: str(v).lower() for k, v in signs.items()})

    def _classify(self, text: str, words: list[Word], phrases: list[_Phrase]) -> Match:
        standing = [phrase.head for phrase in phrases if phrase.head] + [w for w in words if w.role == "origins"]
        barred = {word.never for word in standing}
        headed = [phrase for phrase in phrases if phrase.head and phrase.kind not in barred]
        # What stands outside brackets governs, if it has a class; a bracket is then a remark.
        outside = [phrase for phrase in headed if not phrase.bracketed]
        remarks = any(phrase.kind for phrase in outside)
        members = outside if remarks else headed
        main = next((phrase for phrase in members if phrase.dominant), members[-1] if members else None)
        unread = any(phrase.unread and not (remarks and phrase.bracketed) for phrase in phrases)
        if unread or not (main and main.head and main.kind):
            return self._unclassified(text, words)

        peers = [phrase.head for phrase in members if phrase.head and phrase.kind == main.kind]
        found = {key: value for key, value in main.head.gives.items() if all(p.gives.get(key) == value for p in peers)}
        for phrase in phrases:
            if phrase.kind in (None, main.kind):
                found |= {key: value for word in phrase.words for key, value in word.adds.items()}
        kinds = {phrase.kind for phrase in phrases if phrase.head}
        if len(kinds) > 1 or any(word.role == "alternation" for word in words):
            found[MIXED] = "true"
        columns = self._columns(found)
        return Match(self._explain(text, main, main.head, words, columns), columns, main.head.place)

    def _columns(self, found: dict[str, str]) -> dict[str, str]:
        columns = {}
        for name, column in self._vocabulary.columns.items():
            applies = not column.only_for or found.get(CLASS) in column.only_for
            if value := (applies and found.get(name)) or column.default:
                columns[name] = value
        return columns

    def _explain(self, text: str, main: _Phrase, head: Word, words: list[Word], columns: dict[str, str]) -> Text:
        labels = [self._vocabulary.columns[name].values.get(value, "") for name, value in columns.items()]
        result, written = Text.join(", ", *labels), quote(text)
        why = Text("優勢な", "dominant") if main.dominant else Text("主となる", "governing")
        ja = f"{written} → {result.ja} ({why.ja}名詞は「{head.text}」"
        en = f"{written} → {result.en} (the {why.en} noun is {head.text}"
        if unknown := ", ".join(word.text for word in words if word.role == "unknown"):
            return Text(f"{ja}。語彙にないため無視: {unknown})", f"{en}; ignored, not in the vocabulary: {unknown})")
        return Text(ja + ")", en + ")")

    def _unclassified(self, text: str, words: list[Word]) -> Match:
        """No class; but what the known words say (that it is fill) still holds."""
        known = [word for word in words if word.role in ("nouns", "origins")]
        advice = next((word.advice for word in reversed(known) if word.advice), self._vocabulary.advice)
        ja, en = f"{quote(text)} は分類できません", f"{quote(text)} cannot be classified"
        unknown = ", ".join(word.text for word in words if word.role == "unknown")
        if unknown and known:
            ja, en = f"{ja} (語彙にない語: {unknown})", f"{en} (not in the vocabulary: {unknown})"
        how = Text(f"{ja}。{advice.ja}", f"{en}; {advice.en}") if advice else Text(ja, en)
        added = {key: value for word in known for key, value in word.adds.items()}
        columns = self._columns(added)
        if not known or (unknown and columns == self._columns({})):
            return Match(how)
        return Match(how, columns, known[-1].place)


def _phrases(words: list[Word]) -> list[_Phrase]:
    alternating = any(word.role == "alternation" for word in words)
    phrases, depth, trailing = [_Phrase(False)], 0, False
    for index, word in enumerate(words):
        phrase, role = phrases[-1], word.role
        if role in ("open", "close"):
            depth, trailing = max(depth + (1 if role == "open" else -1), 0), False
            phrases.append(_Phrase(depth > 0))
        elif trailing:  # sand with silt and gravel
            phrase.words.append(word)
        elif role == "with":
            trailing = True
        elif role == "and" and phrase.head and not alternating and _shares_modifier(words, index):
            phrase.head = None
        elif role in ("and", "to", "alternation", "dominant"):
            phrase.dominant = role == "dominant"
            phrases.append(_Phrase(depth > 0))
        elif role in ("modifier", "shared_modifier"):
            phrase.head, phrase.unread = None, False
        elif role == "nouns":
            if phrase.head and (alternating or phrase.unread):  # 砂シルト互層 has two members
                phrases.append(phrase := _Phrase(depth > 0))
            phrase.head, phrase.unread = word, False
            phrase.words.append(word)
        else:
            prefixed = role == "origins" and not phrase.head  # 谷底平野堆積物
            phrase.unread = role == "unknown" or (phrase.unread and not prefixed)
            phrase.words.append(word)
    return phrases


def _shares_modifier(words: list[Word], index: int) -> bool:
    """Whether the separator at `index` joins bare nouns that one marker makes modifiers: 玉石・シルト混じり砂礫."""
    bare = index < 2 or words[index - 2].role not in ("modifier", "shared_modifier")
    after = next((word.role for word in words[index:] if word.role not in ("nouns", "and")), "")
    return bare and after == "shared_modifier"
