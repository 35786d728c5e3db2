"""Writes the table of docs/games.md from the built-in profiles.

    profiles_page.py PROFILES.INI TEMPLATE OUTPUT

The lines of the template between the two marks are replaced. It may be the output itself.
"""
import re
import sys
from dataclasses import dataclass
from pathlib import Path

GAME = re.compile(r"^# (.+) \((\d{4})\): (.+)\n# Source: (.+)\n((?:.+\n)+)", re.M)
SECTION = re.compile(r"^\[(.+)\]\n((?:\w+ = .+\n)+)", re.M)
MARKED = re.compile(r"(from profiles\.ini[^\n]*\n).*?([^\n]*end of the profiles)", re.S)


@dataclass(frozen=True)
class Game:
    title: str
    year: int
    symptom: str
    source: str
    programs: dict[str, list[str]]  # the lines of each


def read_games(table: str) -> list[Game]:
    return [Game(title, int(year), symptom, source, {name: keys.splitlines() for name, keys in SECTION.findall(body)})
            for title, year, symptom, source, body in GAME.findall(table)]


def row(game: Game) -> str:
    programs = ", ".join(f"`{name}`" for name in game.programs)
    keys = ", ".join(dict.fromkeys(f"`{key}`" for keys in game.programs.values() for key in keys))
    symptom = game.symptom[0].upper() + game.symptom[1:]
    return f"| {game.title} ({game.year}) | {programs} | {symptom} | {keys} | {game.source} |\n"


def main() -> None:
    table, template, output = map(Path, sys.argv[1:])
    rows = "".join(map(row, read_games(table.read_text())))
    text = f"\n| Game | Programs | Symptom | Settings | Source |\n|---|---|---|---|---|\n{rows}\n"
    output.write_text(MARKED.sub(lambda match: match[1] + text + match[2], template.read_text()))


if __name__ == "__main__":
    main()
