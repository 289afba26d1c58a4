/*
 * A local exchange: libss7 on the trunk, libpri on the access, and here only the mapping between their events.
 * It prints the two UDP ports, trunk first, and runs until its standard input ends. Its arguments are modes:
 *   primary          a primary rate access, in place of a multipoint basic access
 *   acm-on-alerting  ACM waits for ALERTING, and is not sent for CALL PROCEEDING
 *   supervise        all circuits are reset at the start, and after each call spare ones are blocked, unblocked and reset
 */
#include <libpri.h>
#include <libss7.h>
#include <poll.h>
#include <string.h>
#include <sys/time.h>

#include "loopback.h"

enum { OWN_POINT_CODE = 2, FAR_POINT_CODE = 1, CIRCUITS = 15, SPARE_CIRCUIT = 20, WHOLE_NUMBER = 7 };

/* The index is the CIC. */
static struct circuit {
    struct isup_call *isup;
    q931_call *dss1;
    int channel, bearer, offered, acm_sent;
    char called[64], calling[64];
    int international;
    int presentation;
} circuits[CIRCUITS + 1];

static struct ss7 *ss7;
static struct pri *pri;
static int primary, acm_on_alerting, supervise, supervising;

/* ---- Circuits and channels */

static struct circuit *on_cic(int cic)
{
    return cic >= 1 && cic <= CIRCUITS ? &circuits[cic] : NULL;
}

static struct circuit *of_call(q931_call *call)
{
    for (int cic = 1; call && cic <= CIRCUITS; cic++)
        if (circuits[cic].dss1 == call) return &circuits[cic];
    return NULL;
}

static int free_channel(void)
{
    for (int channel = 1; channel <= (primary ? CIRCUITS : 2); channel++) {
        int used = 0;
        for (int cic = 1; cic <= CIRCUITS; cic++) used |= circuits[cic].dss1 && circuits[cic].channel == channel;
        if (!used) return channel;
    }
    return 0;
}

static void clear_access(struct circuit *circuit, int cause)
{
    if (!circuit) return;
    if (circuit->dss1) pri_hangup(pri, circuit->dss1, cause);
    *circuit = (struct circuit){0};
}

static void clear_trunk(struct circuit *circuit, int cause)
{
    if (!circuit) return;
    if (circuit->isup) isup_rel(ss7, circuit->isup, cause > 0 ? cause : PRI_CAUSE_NORMAL_UNSPECIFIED);
    circuit->dss1 = NULL;
}

/* Adds digits to the called number, and says whether it is now whole. libss7 writes the end of pulsing as '#'. */
static int dial(struct circuit *circuit, const char *digits)
{
    size_t length = strlen(circuit->called);
    snprintf(circuit->called + length, sizeof circuit->called - length, "%.*s", (int)strcspn(digits, "#"), digits);
    return strchr(digits, '#') || strlen(circuit->called) >= WHOLE_NUMBER;
}

/* ---- From the trunk to the access */

static void offer(struct circuit *circuit)
{
    circuit->offered = 1;
    if (!(circuit->channel = free_channel())) {
        clear_trunk(circuit, PRI_CAUSE_USER_BUSY);
        return;
    }
    struct pri_sr *setup = pri_sr_new();
    pri_sr_set_channel(setup, circuit->channel, 1, 0);
    pri_sr_set_bearer(setup, circuit->bearer, circuit->bearer == PRI_TRANS_CAP_DIGITAL ? -1 : PRI_LAYER_1_ALAW);
    pri_sr_set_called(setup, circuit->called, PRI_UNKNOWN, 1);
    if (circuit->presentation & PRI_PRES_RESTRICTION) circuit->calling[0] = 0;
    pri_sr_set_caller(setup, circuit->calling, NULL, PRI_NATIONAL_ISDN, circuit->presentation);
    if (pri_setup(pri, circuit->dss1 = pri_new_call(pri), setup)) clear_trunk(circuit, PRI_CAUSE_DESTINATION_OUT_OF_ORDER);
    pri_sr_free(setup);
}

static void seized(const ss7_event_iam *iam)
{
    struct circuit *circuit = on_cic(iam->cic);
    if (!circuit) {
        isup_rel(ss7, iam->call, PRI_CAUSE_REQUESTED_CHAN_UNAVAIL);
        return;
    }
    *circuit = (struct circuit){.isup = iam->call, .presentation = iam->presentation_ind << 5 | iam->screening_ind};
    circuit->bearer = iam->transcap == SS7_TMR_SPEECH      ? PRI_TRANS_CAP_SPEECH
                      : iam->transcap == SS7_TMR_3K1_AUDIO ? PRI_TRANS_CAP_3_1K_AUDIO
                                                           : PRI_TRANS_CAP_DIGITAL;
    strcpy(circuit->calling, iam->calling_party_num);
    if (dial(circuit, iam->called_party_num)) offer(circuit);
}

/* One round on the spare circuits. Each acknowledgement brings the next request. */
static void supervise_next(int acknowledged)
{
    static unsigned char both[255] = {1, 1};
    if (!supervise || (supervising && !acknowledged)) return;
    struct isup_call *group = supervising < 6 ? isup_new_call(ss7, SPARE_CIRCUIT, FAR_POINT_CODE, 0) : NULL;
    switch (supervising++) {
    case 0: isup_blo(ss7, group); break;
    case 1: isup_ubl(ss7, group); break;
    case 2: isup_cgb(ss7, group, SPARE_CIRCUIT + 1, both, 0); break;
    case 3: isup_cgu(ss7, group, SPARE_CIRCUIT + 1, both, 0); break;
    case 4: isup_rsc(ss7, group); break;
    case 5: isup_grs(ss7, group, SPARE_CIRCUIT + 9); break;
    default:
        fputs("supervision acknowledged\n", stderr);
        supervising = 0;
    }
}

static void acknowledged(int cic, struct isup_call *call)
{
    isup_free_call(ss7, call);
    if (cic == SPARE_CIRCUIT) supervise_next(1);
    else if (on_cic(cic)) *on_cic(cic) = (struct circuit){0};
}

static void released(int cic, struct isup_call *call, int cause)
{
    clear_access(on_cic(cic), cause);
    isup_rlc(ss7, call);
    isup_free_call(ss7, call);
    supervise_next(0);
}

static q931_call *caller(int cic)
{
    return on_cic(cic) ? on_cic(cic)->dss1 : NULL;
}

static void from_trunk(ss7_event *event)
{
    static unsigned char none_blocked[255];
    int cic = event->rlc.cic; /* Every ISUP event has its first circuit in this place. */
    struct circuit *circuit = on_cic(cic);
    fprintf(stderr, "trunk: %s\n", ss7_event2str(event->e));
    switch (event->e) {
    case SS7_EVENT_UP:
        if (supervise) isup_grs(ss7, isup_new_call(ss7, 1, FAR_POINT_CODE, 0), CIRCUITS);
        break;
    case ISUP_EVENT_IAM: seized(&event->iam); break;
    case ISUP_EVENT_SAM:
        if (circuit && !circuit->offered) {
            circuit->called[0] = 0; /* libss7 hands over all digits so far. */
            if (dial(circuit, event->sam.called_party_num)) offer(circuit);
        }
        break;
    case ISUP_EVENT_ACM:
        if (caller(cic) && event->acm.called_party_status_ind == 1) pri_acknowledge(pri, caller(cic), circuit->channel, 0);
        break;
    case ISUP_EVENT_CPG:
        if (caller(cic) && event->cpg.event == CPG_EVENT_ALERTING) pri_acknowledge(pri, caller(cic), circuit->channel, 0);
        else if (caller(cic)) pri_progress(pri, caller(cic), circuit->channel, event->cpg.event == CPG_EVENT_INBANDINFO);
        break;
    case ISUP_EVENT_ANM:
    case ISUP_EVENT_CON:
        if (caller(cic)) pri_answer(pri, caller(cic), circuit->channel, 0);
        break;
    case ISUP_EVENT_SUS:
    case ISUP_EVENT_RES:
        if (caller(cic) && !event->sus.network_isdn_indicator)
            pri_notify(pri, caller(cic), circuit->channel,
                       event->e == ISUP_EVENT_SUS ? PRI_NOTIFY_USER_SUSPENDED : PRI_NOTIFY_USER_RESUMED);
        break;
    case ISUP_EVENT_REL: released(cic, event->rel.call, event->rel.cause); break;
    case ISUP_EVENT_RSC: released(cic, event->rsc.call, PRI_CAUSE_NORMAL_UNSPECIFIED); break;
    case ISUP_EVENT_GRS:
        for (int each = cic; each <= event->grs.endcic; each++) clear_access(on_cic(each), PRI_CAUSE_NORMAL_UNSPECIFIED);
        isup_gra(ss7, event->grs.call, event->grs.endcic, none_blocked);
        isup_free_call(ss7, event->grs.call);
        break;
    case ISUP_EVENT_RLC:
    case ISUP_EVENT_BLA:
    case ISUP_EVENT_UBA: acknowledged(cic, event->rlc.call); break;
    case ISUP_EVENT_GRA:
    case ISUP_EVENT_CGBA:
    case ISUP_EVENT_CGUA: acknowledged(cic, event->gra.call); break;
    }
}

/* libss7 gives a call up, and resets the circuit itself once it hears that it is idle. */
static int given_up(struct ss7 *stack, int cic, unsigned int point_code, int cause, int how)
{
    clear_access(on_cic(cic), cause);
    return SS7_CIC_IDLE;
}

static void freed(struct ss7 *stack, struct isup_call *call, int lock)
{
    for (int cic = 1; cic <= CIRCUITS; cic++)
        if (circuits[cic].isup == call) circuits[cic].isup = NULL;
}

static void out_of_service(struct ss7 *stack, int cic, unsigned int point_code) {}

/* ---- From the access to the trunk */

static void route(struct circuit *circuit)
{
    circuit->offered = 1;
    pri_proceeding(pri, circuit->dss1, circuit->channel, 0);
    struct isup_call *call = circuit->isup = isup_new_call(ss7, circuit - circuits, FAR_POINT_CODE, 1);
    isup_set_called(call, circuit->called, circuit->international ? SS7_NAI_INTERNATIONAL : SS7_NAI_NATIONAL, ss7);
    isup_set_calling(call, circuit->calling, SS7_NAI_NATIONAL, circuit->presentation >> 5 & 3, SS7_SCREENING_USER_PROVIDED);
    isup_set_calling_party_category(call, 10);
    isup_set_tmr(call, circuit->bearer == PRI_TRANS_CAP_SPEECH       ? SS7_TMR_SPEECH
                       : circuit->bearer == PRI_TRANS_CAP_3_1K_AUDIO ? SS7_TMR_3K1_AUDIO
                                                                     : SS7_TMR_64K_UNRESTRICTED);
    isup_iam(ss7, call);
}

static void requested(const pri_event_ring *setup)
{
    int channel = free_channel(), cic = 1;
    while (cic <= CIRCUITS && (circuits[cic].isup || circuits[cic].dss1)) cic++;
    if (!channel || cic > CIRCUITS) {
        pri_hangup(pri, setup->call, PRI_CAUSE_NORMAL_CIRCUIT_CONGESTION);
        return;
    }
    int asked = setup->channel & 0xff;
    struct circuit *circuit = &circuits[cic];
    *circuit = (struct circuit){.dss1 = setup->call, .bearer = setup->ctype, .presentation = setup->callingpres};
    circuit->channel = setup->flexible || asked == 0 || asked == 0xff ? channel : asked;
    snprintf(circuit->calling, sizeof circuit->calling, "%.40s", setup->callingnum);
    circuit->international = setup->calledplan == PRI_INTERNATIONAL_ISDN;
    if (dial(circuit, setup->callednum) || setup->complete) route(circuit);
    else pri_need_more_info(pri, setup->call, circuit->channel, 0);
}

/* The first response gives the ACM. libss7 cannot say in it that the user is alerted, so a CPG follows for that. */
static void responded(q931_call *call, int alerting, int progress)
{
    struct circuit *circuit = of_call(call);
    if (!circuit || !circuit->isup || (acm_on_alerting && !alerting && !circuit->acm_sent)) return;
    int not_isdn = progress & (PRI_PROG_CALL_NOT_E2E_ISDN | PRI_PROG_CALLED_NOT_ISDN);
    if (!circuit->acm_sent) isup_acm(ss7, circuit->isup);
    if (alerting || (not_isdn && circuit->acm_sent))
        isup_cpg(ss7, circuit->isup, alerting ? CPG_EVENT_ALERTING : CPG_EVENT_PROGRESS);
    circuit->acm_sent = 1;
}

static void from_access(pri_event *event)
{
    struct circuit *circuit;
    if (!event) return;
    fprintf(stderr, "access: %s\n", pri_event2str(event->e));
    switch (event->e) {
    case PRI_EVENT_RING: requested(&event->ring); break;
    case PRI_EVENT_INFO_RECEIVED:
        circuit = of_call(event->ring.call);
        if (circuit && !circuit->offered && (dial(circuit, event->ring.callednum) || event->ring.complete)) route(circuit);
        break;
    case PRI_EVENT_PROCEEDING:
    case PRI_EVENT_PROGRESS: responded(event->proceeding.call, 0, event->proceeding.progressmask); break;
    case PRI_EVENT_RINGING: responded(event->ringing.call, 1, event->ringing.progressmask); break;
    case PRI_EVENT_ANSWER:
        circuit = of_call(event->answer.call);
        if (circuit && circuit->isup) (circuit->acm_sent ? isup_anm : isup_con)(ss7, circuit->isup);
        break;
    case PRI_EVENT_HANGUP_REQ:
    case PRI_EVENT_HANGUP:
        clear_trunk(of_call(event->hangup.call), event->hangup.cause);
        pri_hangup(pri, event->hangup.call, event->hangup.cause);
        break;
    }
}

/* ---- Start and main loop */

static void log_ss7(struct ss7 *stack, char *text)
{
    fputs(text, stderr);
}

static void log_pri(struct pri *stack, char *text)
{
    fputs(text, stderr);
}

static void start_trunk(int fd)
{
    adopt_peer(fd);
    ss7_set_message(log_ss7);
    ss7_set_error(log_ss7);
    ss7_set_hangup(given_up);
    ss7_set_call_null(freed);
    ss7_set_notinservice(out_of_service);
    ss7 = ss7_new(SS7_ITU);
    ss7_set_network_ind(ss7, SS7_NI_NAT);
    ss7_set_pc(ss7, OWN_POINT_CODE);
    ss7_set_flags(ss7, SS7_ISDN_ACCESS_INDICATOR);
    require(!ss7_add_link(ss7, SS7_TRANSPORT_DAHDIMTP2, fd, 0, FAR_POINT_CODE), "ss7_add_link");
    ss7_start(ss7);
}

static void start_access(int fd)
{
    adopt_peer(fd);
    pri_set_message(log_pri);
    pri_set_error(log_pri);
    pri = primary ? pri_new(fd, PRI_NETWORK, PRI_SWITCH_EUROISDN_E1) : pri_new_bri(fd, 0, PRI_NETWORK, PRI_SWITCH_EUROISDN_E1);
    require(pri != NULL, "pri_new");
    pri_set_overlapdial(pri, 1);
    pri_hangup_fix_enable(pri, 1);
}

static int sooner(int millis, const struct timeval *due)
{
    struct timeval now, left;
    if (!due) return millis;
    gettimeofday(&now, NULL);
    timersub(due, &now, &left);
    long wait = left.tv_sec < 0 ? 0 : left.tv_sec * 1000 + left.tv_usec / 1000 + 1;
    return wait < millis ? wait : millis;
}

int main(int count, char **modes)
{
    while (--count) {
        primary |= !strcmp(modes[count], "primary");
        acm_on_alerting |= !strcmp(modes[count], "acm-on-alerting");
        supervise |= !strcmp(modes[count], "supervise");
    }
    int trunk = open_loopback();
    int access = open_loopback();
    for (;;) {
        struct pollfd inputs[] = {{trunk, ss7 ? ss7_pollflags(ss7, trunk) : POLLIN}, {access, POLLIN}, {0, POLLIN}};
        poll(inputs, 3, sooner(sooner(1000, ss7 ? ss7_schedule_next(ss7) : NULL), pri ? pri_schedule_next(pri) : NULL));
        if (inputs[2].revents) return 0;
        if (inputs[0].revents && !ss7) start_trunk(trunk);
        if (inputs[1].revents && !pri) start_access(access);
        if (pri) {
            if (inputs[1].revents) from_access(pri_check_event(pri));
            from_access(pri_schedule_run(pri));
        }
        if (ss7) {
            if (inputs[0].revents & (POLLIN | POLLERR)) ss7_read(ss7, trunk);
            if (inputs[0].revents & POLLOUT) ss7_write(ss7, trunk);
            ss7_schedule_run(ss7);
            for (ss7_event *event; (event = ss7_check_event(ss7));) from_trunk(event);
        }
    }
}
