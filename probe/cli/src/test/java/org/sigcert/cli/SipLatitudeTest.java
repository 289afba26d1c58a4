package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.cli.Campaigns.resultOf;
import static org.sigcert.codecs.isup.IsupFields.ADDRESS_SIGNALS;
import static org.sigcert.codecs.isup.IsupFields.CALLED_STATUS;
import static org.sigcert.codecs.isup.IsupFields.CONTINUITY;
import static org.sigcert.codecs.isup.IsupFields.CONTINUITY_CHECK;
import static org.sigcert.codecs.isup.IsupFields.EVENT;
import static org.sigcert.codecs.isup.IsupFields.NATURE_OF_ADDRESS;
import static org.sigcert.codecs.isup.IsupParameter.BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CONTINUITY_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.EVENT_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.NATURE_OF_CONNECTION_INDICATORS;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.agent.run.Driver;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Campaign;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipFields;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.codecs.sip.SipStatus;
import org.sigcert.forms.Answers;

/** TS 186 002-4 with habits and answers that the simulator does not have: the lawful ones pass, and the others fail. */
class SipLatitudeTest {
    private static final Campaigns CAMPAIGNS = Campaigns.of("ts186002-4");

    /** A call of each direction that is answered, refused, cancelled and held. */
    private static final String[] CALLS = {
        "LAB_101_002", "LAB_104_002", "LAB_106_001", "LAB_109_004", "LAB_109_001", "LAB_501_002", "LAB_501_005",
                "LAB_602_004",
        "LAB_301_003", "LAB_303_001", "LAB_305_001", "LAB_306_001", "LAB_307_002", "LAB_308_005", "LAB_601_002",
                "LAB_610_002"
    };

    private final Map<String, String> answers = new HashMap<>();
    private final List<Message> sent = new ArrayList<>();
    private String mode = "isup";

    @Test
    void anEarlyAcmMayBeFollowedByCpgForTheRinging() {
        assertPass(
                onTrunk(it -> isAlertingAcm(it) ? List.of(early(it), progress(it, 2), progress(it, 1)) : List.of(it)),
                CALLS);
    }

    @Test
    void cpgWithoutAcmDoesNotCountAsAlerting() {
        assertFail(onTrunk(it -> List.of(isAlertingAcm(it) ? progress(it, 1) : it)), "LAB_303_001");
    }

    @Test
    void aSecondAcmIsNeverLawful() {
        assertFail(onTrunk(it -> isAlertingAcm(it) ? List.of(early(it), it) : List.of(it)), "LAB_303_001");
    }

    @Test
    void anmWithoutAcmIsNoConnect() {
        assertFail(
                onTrunk(it -> List.of(it.type() == IsupMessage.CON ? like(it, IsupMessage.ANM) : it)), "LAB_306_001");
    }

    @Test
    void unknownMessagesAndParametersAreKeptFromTheCaseButLogged() {
        Element unknown = Element.of(IsupParameter.byCode(0xee)).with(Element.CONTENTS, Octets.of(1, 2, 3));

        CampaignResult result = assertPass(
                onTrunk(it -> List.of(
                        like(it, IsupMessage.byCode(0xee)),
                        ((IsupMessage) it.type()).hasOptionalPart() ? it.plus(unknown) : it)),
                CALLS);

        assertThat(resultOf(result, "LAB_101_002").runs().get(0).frames().body())
                .hasSize(4);
    }

    @Test
    void parametersMayComeInAnyOrderAndTwice() {
        Element other =
                Element.of(GENERIC_NUMBER).with(IsupFields.NUMBER_QUALIFIER, 1).with(ADDRESS_SIGNALS, Value.of("123"));

        assertPass(
                onTrunk(it -> {
                    List<Element> reversed =
                            new ArrayList<>((it.type() == IsupMessage.IAM ? it.plus(other) : it).elements());
                    Collections.reverse(reversed);
                    return List.of(new Message(it.type(), it.values(), reversed));
                }),
                CALLS);
    }

    @Test
    void theCalledNumberMayEndInStAndTheCallingOneBeInternational() {
        assertPass(
                onTrunk(it -> List.of(change(
                        change(it, CALLED_PARTY_NUMBER, number -> digits(number, "", "F")),
                        CALLING_PARTY_NUMBER,
                        number -> digits(number, "44", "").with(NATURE_OF_ADDRESS, 4)))),
                CALLS);
    }

    @Test
    void aCountryCodeInANationalNumberIsWrong() {
        assertFail(
                onTrunk(it -> List.of(change(it, CALLING_PARTY_NUMBER, number -> digits(number, "44", "")))),
                "LAB_501_002");
    }

    @Test
    void theUnitMayCheckContinuityOfItsOwnAccord() {
        Element passed = Element.of(CONTINUITY_INDICATORS).with(CONTINUITY, 1);

        assertPass(
                onTrunk(it -> it.type() == IsupMessage.IAM
                        ? List.of(
                                change(it, NATURE_OF_CONNECTION_INDICATORS, nature -> nature.with(CONTINUITY_CHECK, 1)),
                                like(it, IsupMessage.COT).plus(passed))
                        : List.of(it)),
                "LAB_101_009",
                "LAB_106_001");
    }

    @Test
    void sessionProgressAndTryingMayComeAtAnyTimeBeforeTheFinalResponse() {
        assertPass(
                onSip(it -> it.matches("(?s)SIP/2.0 (100|180|200|487) .*CSeq: \\d+ INVITE.*")
                        ? List.of(withStatus(it, "100 Trying"), withStatus(it, "183 Session Progress"), it)
                        : List.of(it)),
                CALLS);
    }

    @Test
    void ringingBeforeTheCalleeIsAlertedIsWrong() {
        mode = "rfc3398";
        assertFail(onSip(it -> List.of(it.replace("183 Session Progress", "180 Ringing"))), "LAB_104_002");
    }

    @Test
    void headersMayBeCompactAndFoldedAndUrisOfTheTelScheme() {
        assertPass(
                onSip(it -> List.of(it.replaceAll("sip:(\\+\\d{4})(\\d+)@[^ >]*", "tel:$1-$2")
                        .replace("\r\nFrom: ", "\r\nf:\r\n ")
                        .replace("\r\nTo: ", "\r\nt: ")
                        .replace("\r\nCall-ID: ", "\r\ni:")
                        .replace("\r\nVia: ", "\r\nv: "))),
                "LAB_301_003",
                "LAB_305_001",
                "LAB_307_002",
                "LAB_601_002",
                "LAB_601_005",
                "LAB_506_002");
    }

    @Test
    void anInviteMayEncapsulateItsIam() {
        Element iam = Element.of(SipElement.BODY)
                .with(SipFields.CONTENT_TYPE, Value.of("application/isup"))
                .with(SipFields.DATA, Octets.hex("010020000a030200070310612369000d0a"));

        assertPass(
                on("sip", it -> List.of(it.type() == SipMethod.INVITE ? it.plus(iam) : it)),
                "LAB_301_012",
                "LAB_305_001");
    }

    @Test
    void anInviteMayRequireReliableResponses() {
        assertPass(
                onSip(it -> List.of(
                        it.startsWith("INVITE") ? it.replace("\r\nCall-ID", "\r\nRequire: 100rel\r\nCall-ID") : it)),
                "LAB_305_001");

        assertThat(sent)
                .filteredOn(it -> it.type().code() == 180)
                .singleElement()
                .matches(it -> it.value(SipFields.RSEQ).isPresent());
    }

    @Test
    void the487MayOvertakeTheResponseToCancel() {
        List<String> held = new ArrayList<>();

        assertPass(
                onSip(it -> {
                    if (it.contains(" CANCEL\r\n")) {
                        held.add(it);
                        return List.of();
                    }
                    return it.startsWith("SIP/2.0 487") ? List.of(it, held.get(0)) : List.of(it);
                }),
                "LAB_109_004");
    }

    @Test
    void theUnitMayRefreshTheSessionButNotHoldItUnasked() {
        assertPass(reinviteAfterAck("sendrecv"), "LAB_305_004", "LAB_305_001");
        assertFail(reinviteAfterAck("sendonly"), "LAB_305_001");
    }

    @Test
    void theUnitMayTryAgainBeforeItReleases() {
        List<String> invites = new ArrayList<>();

        assertPass(
                onSip(it -> {
                    if (it.startsWith("INVITE")) {
                        invites.add(0, it);
                    }
                    return it.startsWith("ACK") ? List.of(it, later(invites.get(0)), later(it)) : List.of(it);
                }),
                "LAB_308_005");

        assertThat(sent).filteredOn(it -> it.type().code() == 503).hasSize(2);
    }

    @Test
    void q1912LetsAByeEndAnEarlyDialogAndRfc3398DoesNot() {
        Function<Event.Received, List<Octets>> bye =
                onSip(it -> List.of(it.startsWith("CANCEL") ? inDialog(it.replace("CANCEL", "BYE")) : it));

        assertPass(bye, "LAB_307_002");
        mode = "rfc3398";
        assertFail(bye, "LAB_307_002");
    }

    @Test
    void aRestrictedNumberInADisplayNameIsALeak() {
        assertFail(onSip(it -> List.of(it.replaceFirst("From: [^<]*<", "From: \"01164960100\" <"))), "LAB_601_004");
    }

    @Test
    void theTableIsTheOneThatThePicsPicks() {
        answers.put("PC_RULES", "RFC 3398");

        assertFail(it -> List.of(it.octets()), "LAB_108_002", "LAB_109_004", "LAB_308_002");
    }

    @Test
    void delaysHoldMessagesBackAndSpecialDigitsBecomeAddressSignals() {
        answers.putAll(Map.of(
                "PX_TDelay_ACM",
                "0.3",
                "PX_TDelay_RLC",
                "0.3",
                "PX_ISUP_TX_CPN_addrSignals",
                "1*#abc",
                "PX_ISUP_TX_NCI_contCheckInd",
                "10"));

        assertPass(it -> List.of(it.octets()), "LAB_506_001", "LAB_1081_02", "LAB_109_001", "LAB_601_002");

        assertThat(sent.stream().flatMap(it -> it.all(IsupParameter.CONNECTED_NUMBER).stream()))
                .singleElement()
                .matches(it -> it.value(ADDRESS_SIGNALS).equals(Optional.of(Value.of("1ABCDE"))));
    }

    @ParameterizedTest
    @CsvSource({"PX_SUT_ADRESS_ISUP_BICC, 192.0.2.7", "PX_TS_ADRESS_ISUP_BICC, C0000207"})
    void anAddressThatIsNotTheBenchsStopsTheCampaignBeforeAnyCall(String item, String value) {
        answers.put(item, value);

        CaseResult result = resultOf(run(it -> List.of(it.octets()), "LAB_101_001"), "LAB_101_001");

        assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
        assertThat(result.reason()).contains(item + " says 192.0.2.7", "trunk is 127.0.0.1");
        assertThat(sent).isEmpty();
    }

    @Test
    void theAddressesMayBeLeftEmpty() {
        answers.putAll(Map.of("PX_SUT_ADRESS_ISUP_BICC", "", "PX_TS_ADRESS_ISUP_BICC", ""));

        assertPass(it -> List.of(it.octets()), "LAB_101_001");
    }

    private Function<Event.Received, List<Octets>> reinviteAfterAck(String direction) {
        List<String> invites = new ArrayList<>();
        return onSip(it -> {
            if (it.startsWith("INVITE")) {
                invites.add(0, it);
            }
            return it.startsWith("ACK")
                    ? List.of(it, inDialog(later(invites.get(0))).replace("a=sendrecv", "a=" + direction), later(it))
                    : List.of(it);
        });
    }

    /** Gives To the tag of the tester's last response. */
    private String inDialog(String request) {
        List<Value> tags = sent.stream()
                .filter(it -> it.type() instanceof SipStatus)
                .flatMap(it -> it.first(SipElement.TO).orElseThrow().value(SipFields.TAG).stream())
                .toList();
        return request.replaceFirst("(\r\nTo: [^\r]*)", "$1;tag=" + tags.get(tags.size() - 1));
    }

    private static String later(String request) {
        return request.replace("CSeq: ", "CSeq: 7").replace("z9hG4bK", "z9hG4bK7");
    }

    private static String withStatus(String response, String status) {
        return response.replaceFirst("\\d{3} [^\r]*", status);
    }

    private static boolean isAlertingAcm(Message message) {
        return message.type() == IsupMessage.ACM
                && message.first(BACKWARD_CALL_INDICATORS)
                                .orElseThrow()
                                .number(CALLED_STATUS)
                                .orElseThrow()
                        == 1;
    }

    private static Message early(Message acm) {
        return change(acm, BACKWARD_CALL_INDICATORS, it -> it.with(CALLED_STATUS, 0));
    }

    private static Message progress(Message ofTheCall, int event) {
        return like(ofTheCall, IsupMessage.CPG)
                .plus(Element.of(EVENT_INFORMATION).with(EVENT, event));
    }

    private static Message like(Message ofTheCall, MessageType type) {
        return new Message(type, ofTheCall.values(), List.of());
    }

    private static Element digits(Element number, String before, String after) {
        return number.with(
                ADDRESS_SIGNALS, Value.of(before + number.value(ADDRESS_SIGNALS).orElseThrow() + after));
    }

    private static Message change(Message message, IsupParameter parameter, UnaryOperator<Element> change) {
        return new Message(
                message.type(),
                message.values(),
                message.elements().stream()
                        .map(it -> it.type() == parameter ? change.apply(it) : it)
                        .toList());
    }

    private static Function<Event.Received, List<Octets>> onTrunk(Function<Message, List<Message>> habit) {
        return on("trunk", habit);
    }

    private static Function<Event.Received, List<Octets>> on(String link, Function<Message, List<Message>> habit) {
        return event -> event.link().equals(link)
                ? habit.apply(decode(link, event.octets())).stream()
                        .map(Message::encode)
                        .toList()
                : List.of(event.octets());
    }

    private static Function<Event.Received, List<Octets>> onSip(Function<String, List<String>> habit) {
        return event -> event.link().equals("sip")
                ? habit.apply(new String(event.octets().toByteArray(), StandardCharsets.ISO_8859_1)).stream()
                        .map(it -> Octets.copyOf(it.getBytes(StandardCharsets.ISO_8859_1)))
                        .toList()
                : List.of(event.octets());
    }

    private static Message decode(String link, Octets octets) {
        return CAMPAIGNS
                .suite()
                .link(link)
                .protocol()
                .decode(octets)
                .wellFormed()
                .orElseThrow();
    }

    private CampaignResult assertPass(Function<Event.Received, List<Octets>> habit, String... cases) {
        List<Boolean> changed = new ArrayList<>();
        CampaignResult result = run(
                event -> {
                    List<Octets> seen = habit.apply(event);
                    changed.add(!seen.equals(List.of(event.octets())));
                    return seen;
                },
                cases);
        assertThat(cases)
                .allSatisfy(
                        it -> assertThat(resultOf(result, it).reason()).as(it).isEqualTo("The purpose was observed."));
        assertThat(changed.contains(true) || !answers.isEmpty())
                .as("the habit or the answers made a difference")
                .isTrue();
        return result;
    }

    private void assertFail(Function<Event.Received, List<Octets>> habit, String... cases) {
        CampaignResult result = run(habit, cases);
        assertThat(cases)
                .allSatisfy(it -> assertThat(resultOf(result, it).verdict())
                        .as(resultOf(result, it).reason())
                        .isEqualTo(Verdict.FAIL));
    }

    /** The engine sees what the habit makes of each message. */
    private CampaignResult run(Function<Event.Received, List<Octets>> habit, String... cases) {
        VirtualBench bench = CAMPAIGNS.bench(CAMPAIGNS.options().withMode(mode));
        Plan usual = bench.plan(CAMPAIGNS.suite());
        Answers given = usual.answers();
        for (Map.Entry<String, String> answer : answers.entrySet()) {
            given = given.with(
                    answer.getKey(),
                    usual.suite().proforma().item(answer.getKey()).orElseThrow().answer(answer.getValue()));
        }
        Plan plan = new Plan(usual.suite(), given, List.of(cases), usual.minimumSilence(), true);
        Campaign campaign = new Campaign(plan);
        return bench.run(plan, event -> feed(campaign, event, habit), Driver.FrameLog.NONE);
    }

    private List<Action> feed(Campaign campaign, Event event, Function<Event.Received, List<Octets>> habit) {
        List<Event> events = event instanceof Event.Received received
                ? habit.apply(received).stream()
                        .<Event>map(it -> new Event.Received(received.at(), received.link(), received.endpoint(), it))
                        .toList()
                : List.of(event);
        List<Action> actions = new ArrayList<>();
        for (Event next : events) {
            if (actions.stream().noneMatch(Action.Finished.class::isInstance)) {
                actions.addAll(campaign.on(next));
            }
        }
        for (Action action : actions) {
            if (action instanceof Action.Send send) {
                sent.add(decode(send.link(), send.octets()));
            }
        }
        return actions;
    }
}
