package org.sigcert.portal.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.dispatch.EvidenceSeal;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.JunitXml;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.portal.benches.Probe;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.campaigns.CampaignState;
import org.sigcert.portal.campaigns.Campaigns;
import org.sigcert.portal.campaigns.EvidenceStore;
import org.sigcert.portal.evidence.Examination;
import org.sigcert.portal.evidence.JudgedMessages;
import org.sigcert.portal.history.History;

/** Takes in a campaign's evidence piece by piece, and ends the campaign by what the evidence shows. */
@ApplicationScoped
class Delivery {
    private static final int MOST_MEBIBYTES = 256;
    private static final int MOST_PIECES = MOST_MEBIBYTES * 1024 * 1024 / Wire.PIECE_SIZE;

    private final Campaigns campaigns;
    private final History history;

    Delivery(Campaigns campaigns, History history) {
        this.campaigns = campaigns;
        this.history = history;
    }

    FromPortal nextPiece(Campaign campaign) {
        return new FromPortal.NextPiece(campaign.id, EvidenceStore.pieces(campaign.id));
    }

    FromPortal store(Campaign campaign, FromProbe.Piece piece) {
        byte[] data = Base64.getDecoder().decode(piece.base64());
        if (!Wire.EVIDENCE_FILES.contains(piece.file()) || data.length > Wire.PIECE_SIZE) {
            return refuse(campaign, "The probe sent a piece that is no part of any evidence.");
        }
        if (piece.number() == EvidenceStore.pieces(campaign.id)) {
            if (piece.number() >= MOST_PIECES) {
                return refuse(
                        campaign, "It is larger than " + MOST_MEBIBYTES + " MiB. The probe's disk has all of it.");
            }
            EvidenceStore.append(campaign.id, piece.file(), data);
        }
        return nextPiece(campaign);
    }

    FromPortal settle(Campaign campaign, FromProbe.Complete complete) {
        Map<String, String> stored = new HashMap<>();
        EvidenceStore.files(campaign.id)
                .forEach(file -> stored.put(file, Wire.sha256(EvidenceStore.read(campaign.id, file))));
        if (!stored.equals(complete.sha256())) {
            return refuse(campaign, "What arrived is not what the probe says it sent.");
        }
        Probe probe = campaign.runner();
        EvidenceSeal seal = new EvidenceSeal(
                campaign.id, stored, Objects.requireNonNullElse(probe.publicKey, ""), complete.signature());
        if (!seal.isGenuine()) {
            return refuse(campaign, "It is not signed with the probe's key.");
        }
        byte[] sealFile = seal.toJson().toByteArray();
        EvidenceStore.append(campaign.id, EvidenceSeal.FILE, sealFile);
        history.byProbe(
                probe.id,
                probe.name,
                campaign.submission.id,
                "signed the evidence of campaign " + campaign.attempt,
                EvidenceSeal.FILE + " has the SHA-256 " + Wire.sha256(sealFile) + ".");
        if (!complete.failure().isEmpty()) {
            return end(campaign, CampaignState.LOST, "gave up", Inbox.storable(complete.failure()));
        }
        Rejudged rejudged;
        try {
            rejudged = Examination.of(campaign);
        } catch (BadEvidence e) {
            return refuse(campaign, Inbox.storable(String.valueOf(e.getMessage())));
        }
        CampaignResult result = rejudged.result();
        JudgedMessages.store(campaign, rejudged.messages());
        campaign.keep(result);
        String junit = JunitXml.write(campaign.submission.testSuite(), result);
        EvidenceStore.append(campaign.id, "junit.xml", junit.getBytes(StandardCharsets.UTF_8));
        campaign.settled = true;
        campaigns.end(campaign, CampaignState.FINISHED, whyUnfinished(campaign, result));
        history.byPortal(
                campaign.submission.id,
                "re-judged campaign " + campaign.attempt,
                result.outcome().name());
        return new FromPortal.Settled(campaign.id, "The portal re-judged it: " + result.outcome() + ".");
    }

    private static @Nullable String whyUnfinished(Campaign campaign, CampaignResult result) {
        if (result.cases().stream().noneMatch(it -> it.verdict() == Verdict.NOT_RUN && campaign.includes(it.id()))) {
            return null;
        }
        if (campaign.cancelRequested) {
            return campaign.state == CampaignState.RUNNING ? campaign.note : "Cancelled.";
        }
        return Instant.now().isAfter(campaign.slotEnd)
                ? "The slot ended before every case had run."
                : "The probe was stopped before every case had run.";
    }

    private FromPortal refuse(Campaign campaign, String cause) {
        return end(campaign, CampaignState.REFUSED, "refused", "The evidence was refused. " + cause);
    }

    private FromPortal end(Campaign campaign, CampaignState state, String verb, String note) {
        campaign.settled = true;
        campaigns.end(campaign, state, note);
        history.byPortal(campaign.submission.id, verb + " campaign " + campaign.attempt, note);
        return new FromPortal.Settled(campaign.id, note);
    }
}
