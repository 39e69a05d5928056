import asyncio
import datetime
import json
import socket
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from pypdf import PdfWriter

pytest.importorskip("pyhanko.sign", exc_type=ImportError)

from certificates import PASSPHRASE, PEM, stamping_authority, write_certificates
from forging import retyped


@pytest.fixture
def keys(tmp_path, monkeypatch):
    write_certificates(tmp_path)
    monkeypatch.setenv("GROUNDRULES_PASSPHRASE", PASSPHRASE)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_two_engineers_sign_and_verify_says_whom_it_can_trust(run, report, keys):
    assert run("sign", report, "--certificate", "author.p12", "-o", "job.pdf")[0] == 0
    assert run("sign", "job.pdf", "--certificate", "checker.pem", "--key", "checker.key", "--reason", "Checked")[0] == 0
    assert (keys / "job-signed.pdf").read_bytes().startswith(report.read_bytes())
    status, said = run("verify", "job-signed.pdf", "--trust", "authority.pem", "--json")
    found = [(each["signer"], each["reason"], each["trusted"]) for each in json.loads(said)["signatures"]]
    assert status == 0
    assert found == [("Common Name: Test author", "", True), ("Common Name: Test checker", "Checked", False)]
    status, said = run("verify", "job.pdf")
    assert (status, "Who signed is not established" in said) == (0, True)
    assert run("verify", "job.pdf", "--trust", "checker.pem")[0] == 3


def test_a_change_after_signing_is_an_alteration(run, report, keys):
    run("sign", report, "--certificate", "author.p12", "-o", "job.pdf")
    writer = PdfWriter("job.pdf", incremental=True)
    writer.pages[0].rotate(90)
    writer.write("appended.pdf")
    PdfWriter(clone_from="job.pdf").write("rewritten.pdf")
    for name in ("appended.pdf", "rewritten.pdf"):
        status, said = run("verify", name)
        assert (status, "changed since it was signed" in said) == (1, True)


def test_sign_refuses_what_it_should_not_sign(run, report, forgery, keys, monkeypatch):
    def refusal(*arguments):
        status, said = run("sign", *arguments, "-o", "job.pdf")
        assert (status, (keys / "job.pdf").exists()) == (2, False)
        return said

    forged = forgery.replace("storeys.csv", "L2,3,20", "L2,3,15").reseal().saved()
    assert "it was altered" in refusal(forged, "--certificate", "author.p12")
    assert "is valid only from" in refusal(report, "--certificate", "expired.p12")
    assert "holds no private key" in refusal(report, "--certificate", "checker.pem")
    assert "no certificate that belongs" in refusal(report, "--certificate", "authority.pem", "--key", "checker.key")
    monkeypatch.setenv("GROUNDRULES_PASSPHRASE", "wrong")
    assert "the passphrase is wrong" in refusal(report, "--certificate", "author.p12")


@pytest.mark.parametrize("software", [{"weasyprint": "1.0"}, {"build": "another", "numpy": "1.0"}])
def test_a_report_whose_figures_disagree_is_not_signed_whatever_software_it_claims(run, forgery, keys, software):
    retyped(forgery.writer.pages[0], "0.82", "0.6137")
    status, said = run(
        "sign", forgery.relist().reseal(**software).saved(), "--certificate", "author.p12", "-o", "job.pdf"
    )
    assert (status, "is not signed" in said, "0.6137" in said, (keys / "job.pdf").exists()) == (2, True, True, False)


@pytest.fixture
def clock(keys, monkeypatch):
    """A time-stamp authority on loopback."""
    from asn1crypto import tsp, x509
    from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
    from pyhanko.keys import load_private_key_from_pemder_data
    from pyhanko.sign.timestamps import DummyTimeStamper

    key, certificate = stamping_authority()
    (keys / "clock.pem").write_bytes(certificate.public_bytes(PEM))
    secret = load_private_key_from_pemder_data(key.private_bytes(PEM, PrivateFormat.PKCS8, NoEncryption()), None)
    moment = datetime.datetime.now(datetime.UTC).replace(microsecond=0)
    stamper = DummyTimeStamper(x509.Certificate.load(certificate.public_bytes(Encoding.DER)), secret, fixed_dt=moment)

    class Authority(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            answer = asyncio.run(stamper.async_request_tsa_response(request)).dump()
            self.send_response(200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(b"nonsense" if "broken" in self.path else answer)

        def log_message(self, *_):
            pass

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Authority) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/", moment.isoformat(" ", "minutes")
        server.shutdown()


def test_a_signature_takes_a_time_stamp_from_the_authority_that_is_named(run, report, keys, clock):
    address, moment = clock
    signing = ("sign", report, "--certificate", "author.p12", "-o", "job.pdf", "--timestamp")
    for wrong, cause in ((f"{address}broken", "gave no time stamp"), ("clock", "is not a web address")):
        status, said = run(*signing, wrong)
        assert (status, cause in said, (keys / "job.pdf").exists()) == (2, True, False)
    assert run(*signing, address)[0] == 0
    status, said = run("verify", "job.pdf", "--trust", "authority.pem")
    assert (status, f"time-stamped {moment} by Common Name: Test clock, which is not established" in said) == (0, True)
    (found,) = json.loads(run("verify", "job.pdf", "--trust", "authority.pem", "--trust", "clock.pem", "--json")[1])[
        "signatures"
    ]
    assert (found["stamped"], found["stamp_trusted"], found["trusted"]) == (moment, True, True)


def test_signing_contacts_nothing_unless_an_authority_is_named(run, report, keys, monkeypatch):
    sought = []
    monkeypatch.setattr(socket, "getaddrinfo", lambda *where, **_: sought.append(where) or [])
    monkeypatch.setattr("groundrules.features.verify.signatures.stamper_at", sought.append)
    assert (run("sign", report, "--certificate", "author.p12", "-o", "job.pdf")[0], sought) == (0, [])
