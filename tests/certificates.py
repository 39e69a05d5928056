"""Certificates made for the tests: an authority, two signers under it, and one that signs itself."""

import datetime

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12

PEM = serialization.Encoding.PEM
PASSPHRASE = "open sesame"


def certificate(name, issuer=None, days=30):
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    issuing_key, issuer_name = (issuer[0], issuer[1].subject) if issuer else (key, subject)
    span = now - datetime.timedelta(9), now + datetime.timedelta(days)
    builder = x509.CertificateBuilder(issuer_name, subject, key.public_key(), x509.random_serial_number(), *span)
    builder = builder.add_extension(x509.BasicConstraints(issuer is None, None), True)
    builder = builder.add_extension(
        x509.KeyUsage(True, True, False, False, False, not issuer, False, False, False), True
    )
    return key, builder.sign(issuing_key, hashes.SHA256())


def stamping_authority():
    """Its key and certificate. pyHanko's stand-in for an authority signs only with RSA."""
    key, now = rsa.generate_private_key(65537, 2048), datetime.datetime.now(datetime.UTC)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Test clock")])
    builder = x509.CertificateBuilder(
        name, name, key.public_key(), 1, now - datetime.timedelta(9), now + datetime.timedelta(9)
    )
    builder = builder.add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING]), True)
    builder = builder.add_extension(x509.KeyUsage(True, True, False, False, False, False, False, False, False), True)
    return key, builder.sign(key, hashes.SHA256())


def write_certificates(folder):
    authority = certificate("Test authority")
    locked = serialization.BestAvailableEncryption(PASSPHRASE.encode())
    for name, days in (("author", 30), ("expired", -1)):
        bundle = pkcs12.serialize_key_and_certificates(b"", *certificate(f"Test {name}", authority, days), None, locked)
        (folder / f"{name}.p12").write_bytes(bundle)
    key, checker = certificate("Test checker")
    (folder / "checker.key").write_bytes(key.private_bytes(PEM, serialization.PrivateFormat.PKCS8, locked))
    (folder / "checker.pem").write_bytes(checker.public_bytes(PEM))
    (folder / "authority.pem").write_bytes(authority[1].public_bytes(PEM))
