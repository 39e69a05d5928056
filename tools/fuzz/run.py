"""Fuzz the parsers that we wrote, with atheris. Any failure but a refusal is a fault.

Usage: python tools/fuzz/run.py [--seconds N] [TARGET...]
An input that fails is kept in build/fuzz/, and `--replay FILE TARGET` runs it again.
"""

import argparse
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path[:0] = [str(ROOT / "engine"), str(ROOT / "tests")]

NAMES = ("counts", "records", "tables", "logs", "curves", "ods", "xlsx")
PARSERS = ("records", "tables", "boreholes", "workbooks", "importing", "columns", "etabs")


def fuzz(name: str, seconds: int) -> None:
    import atheris

    with atheris.instrument_imports(include=[f"groundrules.casefile.{package}" for package in PARSERS]):
        from targets import TARGETS

    target, seeds = TARGETS[name]
    corpus = ROOT / "build/fuzz" / name
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds):
        (corpus / f"seed-{number}").write_bytes(seed)
    target(seeds[0])  # so that loading the rules is not taken for a stall
    limits = [f"-max_total_time={seconds}", "-timeout=20", "-max_len=8000", "-rss_limit_mb=1500"]
    atheris.Setup([sys.argv[0], str(corpus), f"-artifact_prefix={corpus}-", "-verbosity=0", *limits], target)
    atheris.Fuzz()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="TARGET", help=", ".join(NAMES))
    parser.add_argument("--seconds", type=int, default=60, help="for each target")
    parser.add_argument("--replay", type=Path)
    options = parser.parse_args()
    if unknown := set(options.names) - set(NAMES):
        parser.error(f"no such target: {', '.join(unknown)}")
    if options.replay:
        from targets import TARGETS

        for name in options.names:
            TARGETS[name][0](options.replay.read_bytes())
        return 0
    if len(options.names) == 1:
        fuzz(options.names[0], options.seconds)
    # libFuzzer ends its process, so each target has its own.
    command = [sys.executable, __file__, "--seconds", str(options.seconds)]
    failed = [name for name in options.names or NAMES if subprocess.run([*command, name]).returncode]
    print(f"Faults in: {', '.join(failed)}" if failed else "No faults.")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
