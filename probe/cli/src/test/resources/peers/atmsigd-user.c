/*
 * Stands in for the kernel and the application above atmsigd, whose socket is the argument. It reads one order a line
 * and answers "done" or "refused". It builds no signalling message and sees none.
 */
#include <linux/atmsvc.h>
#include <poll.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/un.h>

#include "atm-address.h"

enum treatment { ANSWER, PROCEED, REFUSE };

static const struct atm_trafprm RATE = {.traffic_class = ATM_UBR, .max_sdu = 1500};
static const struct atm_sap SERVICE = {
    .bhli = {.hl_type = ATM_HL_USER, .hl_length = 4, .hl_info = {1, 2, 3, 4}},
    .blli = {{.l2_proto = ATM_L2_ISO8802}}};

static int daemon_socket;
static enum treatment treatment;
static uint64_t last_id, listener, call;
static int call_accepted;

static struct atmsvc_msg message(enum atmsvc_msg_type type, uint64_t id, uint64_t listening_id)
{
    struct atmsvc_msg result = {.type = type, .qos = {.txtp = RATE, .rxtp = RATE, .aal = ATM_AAL5}, .sap = SERVICE};
    memcpy(&result.vcc, &id, sizeof id);
    memcpy(&result.listen_vcc, &listening_id, sizeof listening_id);
    return result;
}

static void tell(struct atmsvc_msg what)
{
    if (send(daemon_socket, &what, sizeof what, 0) < 0) {
        perror("atmsigd");
        exit(1);
    }
}

static void listen_for_calls(int to_own_number)
{
    if (listener) tell(message(as_close, listener, 0));
    struct atmsvc_msg request = message(as_listen, listener = ++last_id, 0);
    request.svc = to_own_number ? atm_address(OWN_ADDRESS) : (struct sockaddr_atmsvc){.sas_family = AF_ATMSVC};
    tell(request);
}

static void offered(const struct atmsvc_msg *offer)
{
    static const enum atmsvc_msg_type RESPONSES[] = {[ANSWER] = as_accept, [PROCEED] = as_identify, [REFUSE] = as_reject};
    /* The kernel rejects a call whose channel it cannot open. */
    int usable = offer->pvc.sap_addr.vpi <= ATM_MAX_VPI && offer->pvc.sap_addr.vci >= ATM_NOT_RSV_VCI;
    struct atmsvc_msg response = message(RESPONSES[usable ? treatment : REFUSE], call = ++last_id, listener);
    response.pvc = offer->pvc;
    call_accepted = treatment == ANSWER;
    tell(response);
}

static void hear_daemon(void)
{
    struct atmsvc_msg heard;
    uint64_t id;
    if (recv(daemon_socket, &heard, sizeof heard, 0) != sizeof heard) exit(1);
    memcpy(&id, &heard.vcc, sizeof id);
    if (heard.type == as_indicate) offered(&heard);
    /* As an application does, it closes a socket that the network has cleared. */
    if (heard.type == as_close) tell(message(as_close, id, 0));
}

static int obey(const char *order)
{
    unsigned char number;
    int end;
    if (!strcmp(order, "incoming-calls treatment=answer")) {
        treatment = ANSWER;
    } else if (!strcmp(order, "incoming-calls treatment=proceed")) {
        treatment = PROCEED;
    } else if (!strcmp(order, "incoming-calls treatment=refuse")) {
        treatment = REFUSE;
    } else if (!strcmp(order, "configure own-number=none")) {
        listen_for_calls(0);
    } else if (!strcmp(order, "configure own-number=assigned")) {
        listen_for_calls(1);
    } else if (!strcmp(order, "reset")) {
        treatment = ANSWER;
        listen_for_calls(1);
    } else if (!strcmp(order, "clear") && call) {
        tell(message(call_accepted ? as_close : as_reject, call, 0));
    } else if (sscanf(order, "place-call number=%hhu%n", &number, &end) == 1
               && (!order[end] || !strcmp(order + end, " sending=en-bloc"))) {
        struct atmsvc_msg request = message(as_connect, call = ++last_id, 0);
        request.local = atm_address(OWN_ADDRESS);
        request.svc = atm_address(number);
        call_accepted = 1;
        tell(request);
    } else {
        return 0;
    }
    return 1;
}

int main(int count, char **arguments)
{
    struct sockaddr_un own = {.sun_family = AF_UNIX, .sun_path = "user.sock"}, far = {.sun_family = AF_UNIX};
    if (count != 2) return 2;
    snprintf(far.sun_path, sizeof far.sun_path, "%s", arguments[1]);
    daemon_socket = socket(AF_UNIX, SOCK_DGRAM, 0);
    if (bind(daemon_socket, (struct sockaddr *)&own, sizeof own)
        || connect(daemon_socket, (struct sockaddr *)&far, sizeof far)) {
        perror(arguments[1]);
        return 1;
    }
    setbuf(stdin, NULL);
    setbuf(stdout, NULL);
    listen_for_calls(1);

    struct pollfd inputs[] = {{.fd = daemon_socket, .events = POLLIN}, {.fd = 0, .events = POLLIN}};
    char order[200];
    while (poll(inputs, 2, -1) > 0) {
        if (inputs[0].revents) {
            hear_daemon();
        } else if (fgets(order, sizeof order, stdin)) {
            order[strcspn(order, "\n")] = 0;
            puts(obey(order) ? "done" : "refused");
        } else {
            break;
        }
    }
    tell(message(as_terminate, 0, 0));
    return 0;
}
