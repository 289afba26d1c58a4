package org.sigcert.catalog.q788;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Every test of the Recommendation, by group. */
final class Sheets {
    private static final String BASIC = "Basic_call/";
    private static final String SERVICES = "Supplementary_services/";

    record Group(String name, Supplier<List<Sheet>> sheets) {}

    static final List<Group> GROUPS = List.of(
            new Group(BASIC + "Set-up/", SetUpSheets::basic),
            new Group(BASIC + "Progress_indicator/", SetUpSheets::progress),
            new Group(BASIC + "BC_HLC_LLC/", SetUpSheets::compatibility),
            new Group(BASIC + "Fallback/", FallbackSheets::sheets),
            new Group(BASIC + "Segmentation/", SegmentationSheets::sheets),
            new Group(BASIC + "Multirate/", SetUpSheets::multirate),
            new Group(BASIC + "Normal_release/", ReleaseSheets::normal),
            new Group(BASIC + "Unsuccessful_set-up/", ReleaseSheets::unsuccessful),
            new Group(BASIC + "Abnormal_situations/", ReleaseSheets::abnormal),
            new Group(SERVICES + "CLIP_CLIR/", IdentificationSheets::callingLine),
            new Group(SERVICES + "SUB/", IdentificationSheets::subaddressing),
            new Group(SERVICES + "COLP_COLR/", IdentificationSheets::connectedLine),
            new Group(SERVICES + "CUG/", ClosedUserGroupSheets::sheets),
            new Group(SERVICES + "MCID/", MaliciousCallSheets::sheets),
            new Group(SERVICES + "CFB/", DiversionSheets::onBusy),
            new Group(SERVICES + "CFNR/", DiversionSheets::onNoReply),
            new Group(SERVICES + "CFU/", DiversionSheets::unconditional),
            new Group(SERVICES + "CD/", DiversionSheets::deflection),
            new Group(SERVICES + "CW/", CallWaitingSheets::sheets),
            new Group(SERVICES + "HOLD/", HoldSheets::hold),
            new Group(SERVICES + "TP/", HoldSheets::portability),
            new Group(SERVICES + "CONF/", MultipartySheets::conference),
            new Group(SERVICES + "3PTY/", MultipartySheets::threeParty),
            new Group(SERVICES + "UUS1/", UserToUserSheets::service1),
            new Group(SERVICES + "UUS2/", UserToUserSheets::service2),
            new Group(SERVICES + "UUS3/", UserToUserSheets::service3),
            new Group(SERVICES + "MLPP/", PrecedenceSheets::sheets),
            new Group("Undetermined_access/From_ISDN/", InterworkingSheets::toUndetermined),
            new Group("Undetermined_access/To_ISDN/", InterworkingSheets::fromUndetermined),
            new Group("Undetermined_access/At_both_ends/", InterworkingSheets::betweenUndetermined),
            new Group("Non-ISDN_access/", InterworkingSheets::withNonIsdn));

    private Sheets() {}

    static Optional<Sheet> find(String id) {
        return GROUPS.stream()
                .flatMap(it -> it.sheets().get().stream())
                .filter(it -> it.id().equals(id))
                .findFirst();
    }
}
