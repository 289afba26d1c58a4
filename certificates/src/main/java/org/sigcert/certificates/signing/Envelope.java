package org.sigcert.certificates.signing;

import java.io.IOException;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1InputStream;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Set;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.cms.CMSObjectIdentifiers;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.cms.IssuerAndSerialNumber;
import org.bouncycastle.asn1.cms.SignedData;
import org.bouncycastle.asn1.cms.SignerIdentifier;
import org.bouncycastle.asn1.cms.SignerInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.Certificate;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.operator.DefaultAlgorithmNameFinder;
import org.bouncycastle.operator.DefaultSignatureAlgorithmIdentifierFinder;

/**
 * The CMS structure around a signature or a timestamp. Its version numbers, its names of algorithms and of the signer
 * and its spare fields are signed by nobody, and nothing in a PDF covers the last one. So it is written in the one form
 * that its signed parts allow, and a change to it shows as a departure from that form.
 */
public final class Envelope {
    private final CMSSignedData signed;

    /** @throws IOException if this does not begin with a CMS signature */
    public Envelope(byte[] encoded) throws IOException {
        try (ASN1InputStream in = new ASN1InputStream(encoded)) {
            signed = new CMSSignedData(ContentInfo.getInstance(in.readObject()));
        } catch (CMSException e) {
            throw new IOException(e);
        }
    }

    public List<X509CertificateHolder> certificates() {
        return List.copyOf(signed.getCertificates().getMatches(null));
    }

    public byte[] canonical() throws IOException {
        SignerInformation signer = signed.getSignerInfos().getSigners().stream()
                .findFirst()
                .orElseThrow(() -> new IOException("It has no signer."));
        Certificate certificate = certificates().stream()
                .filter(it -> signer.getSID().match(it))
                .findFirst()
                .orElseThrow(() -> new IOException("It lacks its signer's certificate."))
                .toASN1Structure();
        SignerInfo given = signer.toASN1Structure();
        SignerInfo plain = new SignerInfo(
                new SignerIdentifier(new IssuerAndSerialNumber(certificate)),
                given.getDigestAlgorithm(),
                given.getAuthenticatedAttributes(),
                signatureAlgorithm(signer, certificate),
                given.getEncryptedDigest(),
                (ASN1Set) null);
        ContentInfo content =
                SignedData.getInstance(signed.toASN1Structure().getContent()).getEncapContentInfo();
        SignedData data = new SignedData(
                new DERSet(given.getDigestAlgorithm()),
                new ContentInfo(content.getContentType(), content.getContent()),
                new DERSet(certificates().stream()
                        .map(X509CertificateHolder::toASN1Structure)
                        .toArray(Certificate[]::new)),
                null,
                new DERSet(plain));
        return new ContentInfo(CMSObjectIdentifiers.signedData, data).getEncoded(ASN1Encoding.DER);
    }

    /** Validators take several names for RSA and ECDSA alike. The one kept here names the digest too. */
    private static AlgorithmIdentifier signatureAlgorithm(SignerInformation signer, Certificate certificate) {
        AlgorithmIdentifier given = signer.toASN1Structure().getDigestEncryptionAlgorithm();
        AttributeTable attributes = signer.getSignedAttributes();
        boolean signed = attributes != null && attributes.get(CMSAttributes.cmsAlgorithmProtect) != null;
        ASN1ObjectIdentifier key =
                certificate.getSubjectPublicKeyInfo().getAlgorithm().getAlgorithm();
        boolean rsa = key.equals(PKCSObjectIdentifiers.rsaEncryption)
                && !given.getAlgorithm().equals(PKCSObjectIdentifiers.id_RSASSA_PSS);
        if (signed || !(rsa || key.equals(X9ObjectIdentifiers.id_ecPublicKey))) {
            return given;
        }
        String digest = new DefaultAlgorithmNameFinder().getAlgorithmName(signer.getDigestAlgorithmID());
        return new DefaultSignatureAlgorithmIdentifierFinder().find(digest + (rsa ? "withRSA" : "withECDSA"));
    }
}
