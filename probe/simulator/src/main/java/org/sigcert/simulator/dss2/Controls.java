package org.sigcert.simulator.dss2;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What an operator can do with the terminal. A refused action changes nothing. */
final class Controls {
    private final Uni uni;
    private final Restarts restarts;

    Controls(Uni uni, Restarts restarts) {
        this.uni = uni;
        this.restarts = restarts;
    }

    boolean perform(String action, Map<String, String> parameters) {
        Order order = new Order(parameters);
        try {
            switch (action) {
                case "incoming-calls" -> treatIncomingCalls(order);
                case "configure" -> configure(order);
                case "place-call" -> new OutgoingCall(uni, CallRequest.contents(uni, order)).place();
                case "dial" -> dial(order);
                case "restart" -> restart(order);
                case "reset" -> {
                    order.takesOnly();
                    uni.settings().reset();
                }
                default -> {
                    order.takesOnly();
                    return handle(action, presentCall());
                }
            }
            return true;
        } catch (Order.Refused refused) {
            return false;
        }
    }

    private static boolean handle(String action, Call call) {
        return switch (action) {
            case "proceed" -> call instanceof IncomingCall incoming && incoming.proceed();
            case "alert" -> call instanceof IncomingCall incoming && incoming.alert();
            case "answer" -> call instanceof IncomingCall incoming && incoming.answer();
            case "clear" -> call.clear(Cause.NORMAL_CLEARING.element());
            case "notify" -> call.sendNotification();
            default -> false;
        };
    }

    private Call presentCall() {
        List<Call> calls = uni.calls();
        Order.require(!calls.isEmpty());
        return calls.get(calls.size() - 1);
    }

    private void treatIncomingCalls(Order order) {
        order.takesOnly("treatment");
        String treatment = order.choice("treatment", "alert", "hold", "proceed", "answer", "busy", "refuse");
        uni.settings().treatment = Settings.Treatment.valueOf(treatment.toUpperCase(Locale.ROOT));
    }

    private void configure(Order order) {
        order.takesOnly("own-number", "own-subaddress", "channels");
        boolean noNumber = order.prefers("own-number", "assigned", "none");
        boolean noSubaddress = order.prefers("own-subaddress", "assigned", "none");
        boolean exhausted = order.prefers("channels", "free", "exhausted");
        Settings settings = uni.settings();
        if (order.has("own-number")) {
            settings.hasNumber = !noNumber;
        }
        if (order.has("own-subaddress")) {
            settings.hasSubaddress = !noSubaddress;
        }
        if (order.has("channels")) {
            settings.channelsExhausted = exhausted;
        }
    }

    private void dial(Order order) {
        order.takesOnly("number");
        Order.require(order.has("number")
                && presentCall() instanceof OutgoingCall outgoing
                && outgoing.dial(CallRequest.number(order)));
    }

    private void restart(Order order) {
        order.takesOnly("scope", "vpci", "vci");
        int restartClass = switch (order.choice("scope", "channel", "path", "all")) {
            case "channel" -> RestartScope.ONE_CHANNEL;
            case "path" -> RestartScope.ONE_PATH;
            default -> RestartScope.ALL;
        };
        Channel channel =
                new Channel(order.whole("vpci", Channel.SIGNALLING_VPCI), order.whole("vci", Channel.FIRST_VCI));
        Order.require(restarts.request(RestartScope.of(restartClass, channel)));
    }
}
