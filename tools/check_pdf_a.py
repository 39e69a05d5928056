"""Has veraPDF check that each kind of PDF that claims PDF/A-3b conforms to it. It comes from conda-forge if need be."""

import base64
import io
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from environments import ROOT, from_conda_forge
from PIL import Image

from groundrules import cli

sys.path.append(str(ROOT / "tests"))
from certificates import PASSPHRASE, write_certificates

LOGOS = ("logo.png", "logo.svg")


def written(folder: Path) -> list[Path]:
    def command(*arguments: str | Path) -> None:
        if cli.main(list(map(str, arguments))):
            sys.exit(f"groundrules {arguments[0]} failed")

    cases, firm = ROOT / "cases", ROOT / "tests/released/0.1.0/firm"
    command("report", cases / "three-storey-frame.yaml", "-o", folder / "with-plots.pdf")
    command("report", firm / "office.yaml", "-o", folder / "firm.pdf", "--detail", "summary")
    command("compare", cases / "hospital-two-codes.yaml", "-o", folder / "comparison.pdf", "--detail", "summary")
    Image.new("RGBA", (60, 20), (0, 60, 120, 200)).save(folder / "logo.png")
    Image.new("CMYK", (60, 20), (200, 50, 0, 0)).save(picture := io.BytesIO(), "JPEG")
    wrapped = (
        f'<image width="60" height="20" href="data:image/jpeg;base64,{base64.b64encode(picture.getvalue()).decode()}"/>'
    )
    (folder / "logo.svg").write_text(f'<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20">{wrapped}</svg>')
    for logo in LOGOS:
        text = (cases / "single-pulse.yaml").read_text(encoding="utf-8")
        (folder / "case.yaml").write_text(f"{text}\nreport: {{logo: {logo}}}\n", encoding="utf-8")
        command("report", folder / "case.yaml", "-o", folder / f"{logo}.pdf", "--detail", "summary")
    write_certificates(folder)
    os.environ["GROUNDRULES_PASSPHRASE"] = PASSPHRASE
    command("sign", folder / f"{LOGOS[0]}.pdf", "--certificate", folder / "author.p12", "-o", folder / "signed.pdf")
    return sorted(folder.glob("*.pdf"))


def main() -> int:
    environment = dict(os.environ)
    if not (program := shutil.which("verapdf")):
        folder = from_conda_forge("verapdf", "verapdf")
        program = str(folder / "bin/verapdf")
        environment |= {
            "JAVA_HOME": str(folder / "lib/jvm"),
            "PATH": f"{folder / 'bin'}{os.pathsep}{os.environ['PATH']}",
        }
    with tempfile.TemporaryDirectory() as scratch:
        paths = written(Path(scratch))
        command = [program, "--flavour", "3b", "--format", "text", "--verbose", *paths]
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
    print(done.stdout.replace(f"{scratch}{os.sep}", ""), done.stderr if done.returncode else "", sep="", end="")
    return int(sum(line.startswith("PASS") for line in done.stdout.splitlines()) != len(paths))


if __name__ == "__main__":
    sys.exit(main())
