"""Text in the two languages of the product."""

from typing import Literal, NamedTuple

Lang = Literal["ja", "en"]


class Text(NamedTuple):
    ja: str
    en: str

    def __str__(self) -> str:
        return self.en

    def __bool__(self) -> bool:
        return bool(self.ja or self.en)

    def get(self, lang: Lang) -> str:
        return self.ja if lang == "ja" else self.en

    @staticmethod
    def of(value: "Text | str | dict[str, str] | None") -> "Text":
        """Accept one string for both languages, or a `{ja, en}` mapping with at least one of them."""
        if isinstance(value, Text):
            return value
        if isinstance(value, dict):
            return Text(value.get("ja") or value.get("en") or "", value.get("en") or value.get("ja") or "")
        return Text(value or "", value or "")

    @staticmethod
    def join(separator: str, *parts: "Text | str") -> "Text":
        texts = [Text.of(part) for part in parts if part]
        return Text(separator.join(text.ja for text in texts), separator.join(text.en for text in texts))
