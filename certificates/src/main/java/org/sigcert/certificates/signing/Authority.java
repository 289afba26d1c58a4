package org.sigcert.certificates.signing;

import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Instant;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.CRLNumber;
import org.bouncycastle.asn1.x509.CRLReason;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v2CRLBuilder;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A certificate authority that lives in memory only. */
final class Authority {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SERIAL_BITS = 127;

    private final String organisation;
    private final Instant from;
    private final Instant to;
    private final KeyPair keys;
    private final X500Name name;
    private final X509Certificate root;

    Authority(String organisation, Instant from, Instant to) throws GeneralSecurityException, IOException {
        this.organisation = organisation;
        this.from = from;
        this.to = to;
        keys = newKeys();
        // The serial number keeps two authorities apart in one trust file.
        name = new X500NameBuilder()
                .addRDN(BCStyle.O, organisation)
                .addRDN(BCStyle.CN, organisation + " authority")
                .addRDN(BCStyle.SERIALNUMBER, HexFormat.of().toHexDigits(RANDOM.nextInt()))
                .build();
        root = sign(certificate(name, keys, to, KeyUsage.keyCertSign | KeyUsage.cRLSign)
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(0)));
    }

    X509Certificate root() {
        return root;
    }

    SigningKey signer(Instant until) throws GeneralSecurityException, IOException {
        KeyPair pair = newKeys();
        int usage = KeyUsage.digitalSignature | KeyUsage.nonRepudiation;
        return key(pair, certificate(subject("report signer"), pair, until, usage));
    }

    SigningKey timestamper() throws GeneralSecurityException, IOException {
        KeyPair pair = newKeys();
        return key(
                pair,
                certificate(subject("timestamp authority"), pair, to, KeyUsage.digitalSignature)
                        .addExtension(
                                Extension.extendedKeyUsage,
                                true,
                                new ExtendedKeyUsage(KeyPurposeId.id_kp_timeStamping)));
    }

    byte[] revocationList(Instant issued, Instant nextUpdate, List<X509Certificate> revoked)
            throws GeneralSecurityException, IOException {
        X509v2CRLBuilder list = new X509v2CRLBuilder(name, Date.from(issued))
                .setNextUpdate(Date.from(nextUpdate))
                .addExtension(Extension.cRLNumber, false, new CRLNumber(BigInteger.valueOf(issued.getEpochSecond())))
                .addExtension(
                        Extension.authorityKeyIdentifier,
                        false,
                        new JcaX509ExtensionUtils().createAuthorityKeyIdentifier(keys.getPublic()));
        revoked.forEach(it -> list.addCRLEntry(it.getSerialNumber(), Date.from(issued), CRLReason.keyCompromise));
        return list.build(contentSigner()).getEncoded();
    }

    private SigningKey key(KeyPair pair, X509v3CertificateBuilder certificate) throws GeneralSecurityException {
        return new SigningKey(pair.getPrivate(), List.of(sign(certificate), root));
    }

    private X500Name subject(String role) {
        return new X500NameBuilder()
                .addRDN(BCStyle.O, organisation)
                .addRDN(BCStyle.CN, organisation + " " + role)
                .build();
    }

    private X509v3CertificateBuilder certificate(X500Name subject, KeyPair pair, Instant until, int usage)
            throws GeneralSecurityException, IOException {
        JcaX509ExtensionUtils ids = new JcaX509ExtensionUtils();
        BigInteger serial = new BigInteger(SERIAL_BITS, RANDOM).add(BigInteger.ONE);
        return new JcaX509v3CertificateBuilder(
                        name, serial, Date.from(from), Date.from(until), subject, pair.getPublic())
                .addExtension(Extension.keyUsage, true, new KeyUsage(usage))
                .addExtension(Extension.subjectKeyIdentifier, false, ids.createSubjectKeyIdentifier(pair.getPublic()))
                .addExtension(
                        Extension.authorityKeyIdentifier, false, ids.createAuthorityKeyIdentifier(keys.getPublic()));
    }

    private X509Certificate sign(X509v3CertificateBuilder certificate) throws GeneralSecurityException {
        return new JcaX509CertificateConverter().getCertificate(certificate.build(contentSigner()));
    }

    private ContentSigner contentSigner() throws GeneralSecurityException {
        try {
            return new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate());
        } catch (OperatorCreationException e) {
            throw new GeneralSecurityException(e);
        }
    }

    private static KeyPair newKeys() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"), RANDOM);
        return generator.generateKeyPair();
    }
}
