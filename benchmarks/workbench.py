"""An edit in the workbench, from the request that carries it to the last byte of its new results."""

import http.client
import itertools
import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any
from urllib.parse import parse_qs, urlsplit

from measuring import OFFICE, Ratio, side_by_side
from processes import IMPORTS, process


def editor(address: str) -> Callable[[], None]:
    """Each call types a new weight, so that no answer can be remembered."""
    parts = urlsplit(address)
    connection = http.client.HTTPConnection(parts.netloc)
    cookie = f"groundrules-{parts.port}={parse_qs(parts.query)['token'][0]}"

    def ask(name: str, **body: Any) -> dict[str, Any]:
        content = json.dumps({"case": OFFICE.name, **body}).encode()
        connection.request("POST", f"/api/{name}", content, {"Cookie": cookie, "Origin": f"http://{parts.netloc}"})
        return json.loads(connection.getresponse().read())

    weights, seen = itertools.count(5500), [ask("edit", page="benchmark", seen="", edits=[])["revision"]]

    def edit() -> None:
        weight = next(weights)
        typed = {"id": str(weight), "op": "type", "at": ["building", "storeys", 0, "weight"], "value": str(weight)}
        seen.append(ask("edit", page="benchmark", seen=seen[-1], edits=[typed])["revision"])
        while (answer := ask("results", view="results")).get("state") == "running":
            pass
        if f"{4 * 5408 + weight:,}".replace(",", "\u202f") not in answer["panel"]:
            raise RuntimeError("The results do not show the new seismic weight.")

    return edit


def measure() -> list[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        case = Path(shutil.copy(OFFICE, folder))
        command = [sys.executable, "-m", "groundrules", "serve", str(case), "--port", "0", "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
            try:
                times = side_by_side(editor(server.stdout.readline().strip()), process("-c", IMPORTS), 9)
            finally:
                server.kill()
    return [Ratio("An edit to `melbourne-office` in the workbench, beside those imports", *times, at_most=0.25)]
