import json

import pytest
from pypdf import PdfWriter

pytest.importorskip("pyhanko")

from certificates import PASSPHRASE, write_certificates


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
