"""A workbench started as a user starts it, and ways to drive it by HTTP or in a browser."""

import http.client
import json
import os
import shutil
import subprocess
import sys
import uuid
from urllib.parse import parse_qs, urlencode, urlsplit

from support import CASES, ROOT

PATIENCE = 45  # s: only a failing test waits this long


class Server:
    def __init__(self, path, port=0):
        command = [sys.executable, "-m", "groundrules", "serve", str(path), "--port", str(port), "--no-browser"]
        environment = os.environ | {"PYTHONPATH": str(ROOT / "engine")}
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment)
        self.address = self.process.stdout.readline().strip()
        parts = urlsplit(self.address)
        self.port, self.token = parts.port, parse_qs(parts.query)["token"][0]
        self.origin = f"http://{parts.netloc}"
        self.folder = path if path.is_dir() else path.parent

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()

    def stop(self):
        self.process.kill()
        self.process.wait()
        self.process.stdout.close()

    def example(self, name):
        """A copy in a folder of its own. Returns its path."""
        folder = self.folder / uuid.uuid4().hex[:8]
        shutil.copytree(CASES / "office", folder / "office")
        return folder / shutil.copy(CASES / f"{name}.yaml", folder).rpartition(os.sep)[2]

    def write(self, text, name="case.yaml"):
        path = self.folder / uuid.uuid4().hex[:8] / name
        path.parent.mkdir()
        path.write_text(text, encoding="utf-8", newline="")
        return path

    def name_of(self, path):
        return path.relative_to(self.folder).as_posix()

    def request(self, path, body=None, headers=None):
        """With the cookie and origin that the page would send. A header given as None is left out."""
        usual = {"Cookie": f"groundrules-{self.port}={self.token}", "Origin": self.origin if body is not None else None}
        sent = {name: value for name, value in (usual | (headers or {})).items() if value is not None}
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        try:
            connection.request("GET" if body is None else "POST", path, body, sent)
            response = connection.getresponse()
            return response.status, response.headers, response.read()
        finally:
            connection.close()

    def ask(self, name, case=None, **body):
        named = {"case": self.name_of(case)} if case else {}
        return json.loads(self.request(f"/api/{name}", json.dumps(named | body).encode())[2])

    def edit(self, case, *edits, page="test", seen=None):
        seen = seen or self.ask("edit", case, page=page, seen="", edits=[])["revision"]
        return self.ask("edit", case, page=page, seen=seen, edits=[{"id": uuid.uuid4().hex} | each for each in edits])

    def finished(self, name, case=None, **body):
        while (answer := self.ask(name, case, **body)).get("state") == "running":
            pass
        return answer

    def results(self, case, view="results"):
        return self.finished("results", case, view=view)

    def upload(self, name, content, case=None):
        query = {"name": name} | ({"case": self.name_of(case)} if case else {})
        return json.loads(self.request(f"/api/upload?{urlencode(query)}", content)[2])


def typed(value, *address):
    return {"op": "type", "at": list(address), "value": value}


class Tab:
    """One page of a browser. Anything that the page logs as an error fails the test."""

    def __init__(self, page, server):
        self.page, self.server, self.errors, self.requests = page, server, [], []
        page.set_default_timeout(PATIENCE * 1000)
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.on("console", lambda each: "Content Security" in each.text and self.errors.append(each.text))
        page.on("request", lambda request: self.requests.append(request.url))

    def start(self):
        self.page.goto(self.server.address)

    def open(self, path):
        query = urlencode({"case": self.server.name_of(path), "token": self.server.token})
        self.page.goto(f"{self.server.origin}/case?{query}")
        self.settle()
        return path

    def settle(self):
        self.page.wait_for_selector("#results[aria-busy=false]")

    def field(self, path):
        return self.page.locator(f'[id="field-{path}"]')

    def fill(self, path, text):
        self.field(path).fill(text)
        self.settle()

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def press(self, name):
        self.button(name).click()
        self.settle()

    def view(self, name):
        self.page.get_by_role("tab", name=name).click()
        self.settle()

    def paste(self, path, text):
        self.field(path).focus()
        self.field(path).evaluate(
            """(field, text) => {
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", text);
                field.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
            }""",
            text,
        )
        self.settle()

    def drop(self, target, name, content):
        target.evaluate(
            """(target, [name, bytes]) => {
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([Uint8Array.from(bytes, (each) => each.charCodeAt(0))], name));
                target.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
            }""",
            [name, content.decode("latin-1")],
        )

    @property
    def verdict(self):
        return self.page.locator("#verdict h2")

    def row(self, title):
        """The first row of results with this title."""
        return self.page.locator("#panel tbody tr").filter(has_text=title).first
