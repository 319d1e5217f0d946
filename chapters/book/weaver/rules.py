"""The rules about a chapter's shape, which need only its source."""

from .outline import STATEMENTS, fence_in, heading_in
from .problems import Problems
from .source import Chapter, Listing, Prose

BLOCKS = (*STATEMENTS, "proof", "goals", "summary", "note")


def check_blocks(chapter: Chapter, problems: Problems) -> None:
    opened = []
    for item in chapter.items:
        if fence := fence_in(item):
            opened.append(item.place)
            if fence.kind not in BLOCKS:
                problems.add(item.place, f"`{fence.kind}` is none of: {', '.join(BLOCKS)}")
        elif isinstance(item, Prose) and item.text.startswith(":::"):
            if opened:
                opened.pop()
            else:
                problems.add(item.place, "this `:::` closes nothing")
    for place in opened:
        problems.add(place, "no `:::` closes this block")


def check_theorems(chapter: Chapter, problems: Problems) -> None:
    fences = [(item.place, fence) for item in chapter.items
              if (fence := fence_in(item)) and fence.kind in (*STATEMENTS[1:], "proof")]
    printed_code = "\n".join(item.code for item in chapter.items if isinstance(item, Listing))
    for i, (place, fence) in enumerate(fences):
        following = [later.kind for _, later in fences[i + 1:i + 2]]
        if fence.kind != "proof" and following != ["proof"]:
            problems.add(place, f"this {fence.kind} has no proof")
        if fence.kind == "theorem" and f'THEOREM("{fence.name}")' not in printed_code:
            problems.add(place, f'no listing has this theorem\'s test, THEOREM("{fence.name}")')


def check_shape(chapter: Chapter, problems: Problems) -> None:
    check_blocks(chapter, problems)
    check_theorems(chapter, problems)
    if not chapter.number:
        return
    opening = heading_in(chapter.items[0]) if chapter.items else None
    if opening is None or opening.level != 1:
        problems.add(chapter.file, "a chapter starts with its title, `# Title`")
    kinds = {fence.kind for item in chapter.items if (fence := fence_in(item))}
    for kind in ("goals", "summary"):
        if kind not in kinds:
            problems.add(chapter.file, f"the chapter has no `::: {kind}`")
