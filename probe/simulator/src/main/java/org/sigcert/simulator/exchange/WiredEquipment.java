package org.sigcert.simulator.exchange;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiPredicate;
import org.sigcert.simulator.Equipment;

/** Running exchanges, with what their vendor declares and what their operator can do. */
record WiredEquipment(Wiring wiring, String answersJson, BiPredicate<String, Map<String, String>> operator)
        implements Equipment {
    @Override
    public CompletableFuture<Map<String, String>> links() {
        return wiring.addresses();
    }

    @Override
    public boolean perform(String action, Map<String, String> parameters) {
        return operator.test(action, parameters);
    }

    @Override
    public void close() {
        wiring.close();
    }
}
