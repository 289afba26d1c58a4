package org.sigcert.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Instant;

/** What can go wrong in mid-campaign. Each strikes, sees that the campaign goes on, and leaves the lab whole again. */
enum Fault {
    PROBE_KILLED {
        @Override
        void strike(RealLab lab, Watched campaign) throws IOException, InterruptedException {
            int restarts = campaign.journal("restarted").size();
            lab.probe.killAndRestart();
            campaign.awaitRestart(restarts + 1);
        }
    },
    REPLICA_KILLED {
        @Override
        void strike(RealLab lab, Watched campaign) throws IOException, InterruptedException {
            Replica lost = lab.near();
            lost.kill();
            campaign.awaitNewVerdict(lab.otherThan(lost).api(lab.token("vendor")));
            lost.start(lab.postgres.url(RealLab.DATABASE)).awaitReady();
        }
    },
    BOTH_REPLICAS_KILLED {
        @Override
        void strike(RealLab lab, Watched campaign) throws IOException, InterruptedException {
            for (Replica replica : lab.replicas) {
                replica.kill();
                replica.start(lab.postgres.url(RealLab.DATABASE));
            }
            campaign.awaitMoreCasesOnDisk(1);
            for (Replica replica : lab.replicas) {
                replica.awaitReady();
            }
        }
    },
    DATABASE_KILLED {
        @Override
        void strike(RealLab lab, Watched campaign) throws IOException, InterruptedException {
            lab.postgres.kill();
            HttpResponse<String> refusal = lab.near().get("/api/v1" + campaign.path, lab.token("vendor"));
            assertThat(refusal.statusCode()).as(refusal.body()).isEqualTo(503);
            assertThat(refusal.body()).contains("cannot reach its database");
            assertThat(lab.near().get("/q/health/ready", "").statusCode()).isEqualTo(503);
            assertThat(lab.near().get("/q/health/live", "").statusCode()).isEqualTo(200);
            campaign.awaitMoreCasesOnDisk(1);
            lab.postgres.start();
            for (Replica replica : lab.replicas) {
                replica.awaitReady();
            }
        }
    },
    LINE_CUT {
        @Override
        void strike(RealLab lab, Watched campaign) throws IOException, InterruptedException {
            lab.relay.cut();
            campaign.awaitMoreCasesOnDisk(2);
            lab.relay.mend();
        }
    },
    LINE_CUT_FOR_A_MINUTE {
        @Override
        void strike(RealLab lab, Watched campaign) throws IOException, InterruptedException {
            Instant end = Instant.now().plusSeconds(60);
            lab.relay.cut();
            campaign.awaitMoreCasesOnDisk(2);
            Patience.until(
                    "the portal to miss the probe",
                    RealLab.PATIENCE,
                    () -> Instant.now().isAfter(end)
                            && !lab.as("staff")
                                    .all("/probes")
                                    .get(0)
                                    .get("online")
                                    .asBoolean());
            lab.relay.mend();
        }
    },
    DISK_FULL {
        @Override
        void strike(RealLab lab, Watched campaign) throws IOException, InterruptedException {
            int restarts = campaign.journal("restarted").size();
            lab.probe.setDiskFull(true);
            Patience.until(
                    "the portal to show the cause",
                    RealLab.PATIENCE,
                    () -> campaign.hasRunOut()
                            || campaign.view(lab.as("vendor"))
                                    .path("note")
                                    .asText()
                                    .contains("cannot write to its disk"));
            lab.probe.setDiskFull(false);
            campaign.awaitRestart(restarts + 1);
        }
    },
    CLOCK_STEPPED {
        @Override
        void strike(RealLab lab, Watched campaign) throws IOException, InterruptedException {
            lab.probe.setClock(5);
            campaign.awaitMoreCasesOnDisk(3);
            lab.probe.setClock(-5);
        }
    };

    abstract void strike(RealLab lab, Watched campaign) throws IOException, InterruptedException;
}
