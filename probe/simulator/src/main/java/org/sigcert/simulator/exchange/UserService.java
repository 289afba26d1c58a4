package org.sigcert.simulator.exchange;

import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseFields;

/** The three user-to-user services, and their fields in the user-to-user indicators. */
enum UserService {
    ONE(1, IsupServiceFields.SERVICE_1),
    TWO(2, IsupServiceFields.SERVICE_2),
    THREE(3, IsupServiceFields.SERVICE_3);

    static final int NOT_PROVIDED = 1;
    static final int PROVIDED = 2;
    static final int NOT_ESSENTIAL = 2;
    static final int ESSENTIAL = 3;

    static final Element REQUEST = Element.of(IsupParameter.USER_TO_USER_INDICATORS);
    static final Element RESPONSE = REQUEST.with(IsupServiceFields.USER_TO_USER_TYPE, 1);

    private final int number;

    @SuppressWarnings("ImmutableEnumChecker") // A field never changes.
    final Field field;

    UserService(int number, Field field) {
        this.number = number;
        this.field = field;
    }

    static Optional<UserService> of(Element invoke) {
        return Stream.of(values())
                .filter(it -> it.number == invoke.number(RoseFields.UUS_SERVICE).orElse(0))
                .findFirst();
    }

    static boolean isEssential(Element invoke) {
        return invoke.number(RoseFields.UUS_PREFERRED).orElse(1) == 0;
    }

    /** What a message's indicators say of this service. */
    long in(Message message) {
        return Elements.number(message, IsupParameter.USER_TO_USER_INDICATORS, field)
                .orElse(0);
    }

    Element invoke(Access access, boolean essential) {
        return access.invoke(Operation.USER_USER_SERVICE)
                .with(RoseFields.UUS_SERVICE, number)
                .with(RoseFields.UUS_PREFERRED, essential ? 0 : 1);
    }

    /** Whether a request made at set-up must have its answer once the call is alerting, or is answered. */
    boolean isDue(boolean answered) {
        return answered || this == TWO;
    }
}
