"""Standard PDF signatures (PAdES), through pyHanko. Revocation is not checked.

Nothing is contacted but a time-stamp authority that the signer names.
"""

import datetime
import importlib.util
import io
import logging
import urllib.parse
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from groundrules.errors import Place, quoted, refusal
from groundrules.files import read_bytes

INSTALL = 'Install it with: pip install "groundrules[sign]"'

_STAMP_SECONDS = 20


@dataclass(frozen=True)
class Signature:
    signer: str
    issuer: str
    certificate: str  # its SHA-256
    time: str  # as the signer's own clock had it
    reason: str
    intact: bool  # the signed bytes are unchanged, and the signature is the certificate's
    covers_all: bool  # nothing but other signatures has been added since
    trusted: bool
    stamped: str = ""  # the time that an authority vouches for
    stamped_by: str = ""
    stamp_trusted: bool = False


def can_sign() -> bool:
    try:
        importlib.import_module("cryptography.x509")  # installed, its compiled part may still fail to load
    except ImportError:
        return False
    return importlib.util.find_spec("pyhanko") is not None


@contextmanager
def _quietly() -> Iterator[None]:
    """pyHanko logs a traceback for each certificate that it does not trust, and its imports raise warnings."""
    loggers = {logger: logger.level for logger in map(logging.getLogger, ("pyhanko", "pyhanko_certvalidator"))}
    for logger in loggers:
        logger.setLevel(logging.CRITICAL)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    finally:
        for logger, level in loggers.items():
            logger.setLevel(level)


def read_certificates(path: Path) -> list[Any]:
    from cryptography import x509

    content = read_bytes(path, str(path))
    try:
        is_pem = b"-----BEGIN" in content
        return x509.load_pem_x509_certificates(content) if is_pem else [x509.load_der_x509_certificate(content)]
    except ValueError:
        raise refusal(Place(str(path)), "", "holds no certificate in PEM or DER form.") from None


def _for_pyhanko(certificate: Any) -> Any:
    from cryptography.hazmat.primitives.serialization import Encoding
    from pyhanko.keys import load_certs_from_pemder_data

    return next(iter(load_certs_from_pemder_data(certificate.public_bytes(Encoding.DER))))


def _credentials(certificate: Path, key: Path | None, passphrase: Callable[[], bytes | None]) -> tuple[Any, list[Any]]:
    """The private key, and its certificate followed by those that vouch for it."""
    from cryptography.hazmat.primitives import serialization
    from cryptography.hazmat.primitives.serialization import pkcs12

    holder = key or certificate
    content = read_bytes(holder, str(holder))
    is_pem = b"-----BEGIN" in content
    if is_pem and b"PRIVATE KEY" not in content:
        raise refusal(Place(str(holder)), "", "holds no private key.", "Give a .p12 or .pfx file, or add --key.")

    def load(password: bytes | None) -> tuple[Any, list[Any]]:
        if is_pem or key:
            read = serialization.load_pem_private_key if is_pem else serialization.load_der_private_key
            return read(content, password), read_certificates(certificate)
        private, own, others = pkcs12.load_key_and_certificates(content, password)
        return private, [each for each in (own, *others) if each]

    try:
        try:
            private, chain = load(None)
        except (ValueError, TypeError):
            private, chain = load(passphrase())
    except (ValueError, TypeError):
        hint = "Type it when asked, or set GROUNDRULES_PASSPHRASE."
        raise refusal(
            Place(str(holder)), "", "cannot be opened: the passphrase is wrong, or it is not a key.", hint
        ) from None
    own = next((each for each in chain if private and each.public_key() == private.public_key()), None)
    if own is None:
        raise refusal(Place(str(certificate)), "", "holds no certificate that belongs to the private key.")
    if not own.not_valid_before_utc <= datetime.datetime.now(datetime.UTC) <= own.not_valid_after_utc:
        span = f"{own.not_valid_before_utc:%Y-%m-%d} to {own.not_valid_after_utc:%Y-%m-%d}"
        raise refusal(Place(str(certificate)), "", f"is valid only from {span}.")
    return private, [own, *(each for each in chain if each is not own)]


def _need_pyhanko() -> None:
    if not can_sign():
        raise refusal(None, "", "signing needs pyHanko, which is not installed.", INSTALL)


@_quietly()
def signer_of(certificate: Path, key: Path | None, passphrase: Callable[[], bytes | None]) -> Any:
    _need_pyhanko()
    from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
    from pyhanko.keys import load_private_key_from_pemder_data
    from pyhanko.sign import signers
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    private, chain = _credentials(certificate, key, passphrase)
    own, *others = map(_for_pyhanko, chain)
    secret = private.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
    return signers.SimpleSigner(
        own, load_private_key_from_pemder_data(secret, None), SimpleCertificateStore.from_certs(others)
    )


@_quietly()
def stamper_at(address: str) -> Any:
    """An authority of RFC 3161. It is sent a digest of the signature, and nothing of the report."""
    _need_pyhanko()
    from pyhanko.sign.timestamps import HTTPTimeStamper

    try:
        parts = urllib.parse.urlsplit(address)
        is_address = parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        is_address = False
    if not is_address:
        raise refusal(
            None, "--timestamp", f"{quoted(address)} is not a web address.", "Begin it with http:// or https://."
        )

    class Stamper(HTTPTimeStamper):
        async def async_timestamp(self, message_digest: Any, md_algorithm: Any) -> Any:
            try:
                return await super().async_timestamp(message_digest, md_algorithm)
            except Exception as error:  # the answer may be anything
                cause = f"{parts.hostname} gave no time stamp, so the report is not signed. {str(error)[:200]}"
                raise refusal(None, "--timestamp", cause.strip(), "Check the address, or leave it out.") from None

    return Stamper(address, timeout=_STAMP_SECONDS)


@_quietly()
def signed(pdf: bytes, signer: Any, reason: str, stamper: Any = None) -> bytes:
    """The signature is appended and draws nothing, so the pages and any earlier signature stay as they are."""
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.pdf_utils.misc import PdfError
    from pyhanko.sign import fields, signers
    from pyhanko.sign.general import SigningError

    output = io.BytesIO()
    try:
        writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
        taken = {name for name, _, _ in fields.enumerate_sig_fields(writer)}
        name = next(name for n in range(1, len(taken) + 2) if (name := f"Signature{n}") not in taken)
        about = signers.PdfSignatureMetadata(name, reason=reason or None, subfilter=fields.SigSeedSubFilter.PADES)
        signers.sign_pdf(writer, about, signer=signer, timestamper=stamper, output=output)
    except (SigningError, PdfError) as error:
        raise refusal(None, "", f"the report cannot be signed: {error}") from None
    return output.getvalue()


@_quietly()
def signatures_of(pdf: bytes, roots: list[Path]) -> list[Signature]:
    """Only `roots` are trusted: the machine's own are for web sites, and vouch for no engineer."""
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    trusted = [_for_pyhanko(each) for path in roots for each in read_certificates(path)]
    usage = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"})
    found = []
    try:
        for each in PdfFileReader(io.BytesIO(pdf), strict=False).embedded_regular_signatures:
            context = ValidationContext(trust_roots=trusted, allow_fetching=False)
            status = validate_pdf_signature(each, context, context, key_usage_settings=usage)
            certificate, time = status.signing_cert, status.signer_reported_dt
            level, stamp = status.modification_level, status.timestamp_validity
            found.append(
                Signature(
                    signer=certificate.subject.human_friendly,
                    issuer=certificate.issuer.human_friendly,
                    certificate=certificate.sha256.hex(),
                    time=time.isoformat(" ", "minutes") if time else "",
                    reason=str(each.sig_object.get("/Reason", "")),
                    intact=status.intact and status.valid and (stamp is None or (stamp.intact and stamp.valid)),
                    covers_all=level is not None and level <= ModificationLevel.FORM_FILLING,
                    trusted=status.trusted,
                    stamped=stamp.timestamp.isoformat(" ", "minutes") if stamp else "",
                    stamped_by=stamp.signing_cert.subject.human_friendly if stamp else "",
                    stamp_trusted=bool(stamp and stamp.trusted),
                )
            )
    except Exception:  # a damaged signature can raise anything
        found.append(Signature("an unknown signer", "", "", "", "", False, False, False))
    return found
