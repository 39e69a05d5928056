"""How the words on a report's pages differ from those that it should print, wherever its lines and sheets break."""

import itertools
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from groundrules.features.verify.expected_text import Expected, Freedom, words_in

_CONTEXT, _FARTHEST = 4, 600  # words that must match for two texts to be in step again, and how far that is sought
_MOST_PIECES = 4  # into which lines may break a word
_MOST_WORDS = 12


@dataclass(frozen=True)
class Edit:
    page: int  # counted from 0
    shown: tuple[str, ...]
    wanted: tuple[str, ...]
    after: tuple[str, ...]

    def __str__(self) -> str:
        def quote(words: tuple[str, ...]) -> str:
            return f"“{' '.join(words[:_MOST_WORDS])}{' …' * (len(words) > _MOST_WORDS)}”"

        what = f"shows {quote(self.shown)} for {quote(self.wanted)}"
        if not (self.shown and self.wanted):
            what = f"adds {quote(self.shown)}" if self.shown else f"lacks {quote(self.wanted)}"
        return f"Page {self.page + 1} {what}" + f", after {quote(self.after)}" * bool(self.after) + "."


class Texts:
    """The words of the pages, beside those expected."""

    def __init__(self, pages: list[str], expected: Expected, is_excused: Callable[[str], bool]) -> None:
        """`is_excused` tells further words that may be drawn out of turn, or left out there, for no fault."""
        fold = str.lower if expected.changes_case else str
        by_page = [list(map(fold, words_in(text))) for text in pages]
        self.shown = [word for words in by_page for word in words]
        self.pages = [number for number, words in enumerate(by_page) for _ in words]
        self.expected = [(fold(word), freedom) for word, freedom in expected.words]
        self.spare = {word for word, freedom in self.expected if freedom & (Freedom.REPEATS | Freedom.HIDES)}
        self.spare |= set(map(fold, expected.generated))
        self.spare |= set(map(str, range(1, max(len(pages), expected.most_counted) + 1)))
        self.is_excused = is_excused

    def edits(self) -> list[Edit]:
        """Empty if the pages print every word, in its order, and nothing else."""
        needed = [(word, freedom) for word, freedom in self.expected if Freedom.HIDES not in freedom]
        moving = Counter(word for word, freedom in needed if Freedom.MOVES in freedom)
        rest = _left_after([word for word, freedom in needed if Freedom.MOVES not in freedom], self.shown)
        if rest is None:
            lacking, added = self._unmatched(Counter(word for word, _ in needed), self.shown)
        else:
            lacking, added = self._unmatched(moving, rest)
            lacking, added = ({word for word in words if not self.is_excused(word)} for words in (lacking, added))
            if not (lacking or added):
                return []
        hunks = list(self._hunks([word for word, _ in needed]))
        edits = [each for each in hunks if added.intersection(each.shown) or lacking.intersection(each.wanted)]
        swaps = [
            each for each in hunks if each.shown and each.wanted and not self.spare.issuperset(each.shown + each.wanted)
        ]
        # A word that was changed is the likeliest cause. Its like may well have moved elsewhere.
        changed = [each for each in edits if each in swaps]
        unplaced = Edit(0, tuple(sorted(added)), tuple(sorted(lacking)), ())
        moved = [each for each in hunks if not {*moving, *self.spare}.issuperset(each.shown + each.wanted)]
        return changed or edits or ([unplaced] if added or lacking else swaps or moved or hunks)

    def changed_in_place(self, is_figure: Callable[[str], bool]) -> list[Edit]:
        """Figures that differ where the words on both sides are the same. It needs no likeness of the whole."""

        def places(words: list[str]) -> Iterator[tuple[int, tuple[str, ...]]]:
            for at in (at for at in range(_CONTEXT, len(words) - _CONTEXT) if is_figure(words[at])):
                yield at, (*words[at - _CONTEXT : at], *words[at + 1 : at + 1 + _CONTEXT])

        wanted = [word for word, _ in self.expected]
        known: dict[tuple[str, ...], list[str]] = {}
        for at, around in places(wanted):
            known.setdefault(around, []).append(wanted[at])
        return [
            Edit(self.pages[at], (self.shown[at],), (known[around][0],), around[1:_CONTEXT])
            for at, around in places(self.shown)
            if around in known and self.shown[at] not in known[around]
        ]

    def _unmatched(self, wanted: Counter[str], words: list[str]) -> tuple[set[str], set[str]]:
        """The words that are lacking, and those that are added."""
        wanted, added, at = wanted.copy(), set(), 0
        while at < len(words):
            joins = ("".join(words[at : at + count]) for count in range(1, _MOST_PIECES + 1))
            found = [(n, word) for n, word in enumerate(joins, 1) if wanted[word] > 0 or word in self.spare]
            count, word = found[0] if found else (1, words[at])
            if count == 1 and wanted[word] <= 0 and found[1:] and wanted[found[1][1]] > 0:
                count, word = found[1]
            wanted[word] -= 1
            if not found and not any(word in each for each in self.spare if "." not in each):
                added.add(word)
            at += count
        return set(+wanted), added

    def _hunks(self, wanted: list[str]) -> Iterator[Edit]:
        shown, here, there = self.shown, 0, 0
        while here < len(shown) or there < len(wanted):
            if shown[here : here + 1] == wanted[there : there + 1]:
                here, there = here + 1, there + 1
                continue
            skipped, passed = _in_step_again(shown[here : here + _FARTHEST], wanted[there : there + _FARTHEST])
            page = self.pages[min(here, len(shown) - 1)] if shown else 0
            after = tuple(shown[max(here - 3, 0) : here])
            yield Edit(page, tuple(shown[here : here + skipped]), tuple(wanted[there : there + passed]), after)
            here, there = here + skipped, there + passed


def _in_step_again(shown: list[str], wanted: list[str]) -> tuple[int, int]:
    starts = {tuple(wanted[at : at + _CONTEXT]): at for at in reversed(range(len(wanted)))}
    pairs = ((at, starts.get(tuple(shown[at : at + _CONTEXT]))) for at in range(len(shown)))
    return min(((at, to) for at, to in pairs if to is not None), key=sum, default=(len(shown), len(wanted)))


def _left_after(wanted: list[str], shown: list[str]) -> list[str] | None:
    """What else is shown, if all the wanted words are, in their order."""
    rest, there, here = [], 0, 0
    while there < len(wanted) and here < len(shown):
        taken, given = _same_word(shown, here, wanted, there)
        if not taken:
            rest.append(shown[here])
        here, there = here + (taken or 1), there + given
    return rest + shown[here:] if there == len(wanted) else None


def _same_word(shown: list[str], here: int, wanted: list[str], there: int) -> tuple[int, int]:
    """How many pieces on each side make the same word. A line may break one, and markup may stand inside one."""
    if shown[here] == wanted[there]:
        return 1, 1
    if shown[here][0] == wanted[there][0]:
        for taken, given in itertools.product(range(1, _MOST_PIECES + 1), repeat=2):
            sides = shown[here : here + taken], wanted[there : there + given]
            if (len(sides[0]), len(sides[1])) == (taken, given) and (taken > 1 or given > 1):
                first, second = ("".join(side) for side in sides)
                if first == second or (given == 1 and second.replace(".", "") == first):
                    return taken, given
    return 0, 0
