package org.sigcert.codecs.isup;

import static org.sigcert.codecs.isup.IsupServiceFields.DISCARD_MESSAGE;
import static org.sigcert.codecs.isup.IsupServiceFields.DISCARD_PARAMETER;
import static org.sigcert.codecs.isup.IsupServiceFields.END_NODE;
import static org.sigcert.codecs.isup.IsupServiceFields.FURTHER_INSTRUCTIONS;
import static org.sigcert.codecs.isup.IsupServiceFields.PARAMETER_NAME;
import static org.sigcert.codecs.isup.IsupServiceFields.PARAMETER_NOT_PASSED_ON;
import static org.sigcert.codecs.isup.IsupServiceFields.RELEASE_CALL;
import static org.sigcert.codecs.isup.IsupServiceFields.SEND_NOTIFICATION;
import static org.sigcert.codecs.table.Layouts.bits;
import static org.sigcert.codecs.table.Layouts.group;
import static org.sigcert.codecs.table.Layouts.sequence;

import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.TableElement;

/** What the parameter compatibility information holds: a nested element for each upgraded parameter. */
public enum CompatibilityEntry implements TableElement {
    UPGRADED_PARAMETER;

    private final Layout layout = sequence(
            bits(PARAMETER_NAME),
            group(
                            PARAMETER_NOT_PASSED_ON,
                            DISCARD_PARAMETER,
                            DISCARD_MESSAGE,
                            SEND_NOTIFICATION,
                            RELEASE_CALL,
                            END_NODE)
                    .thenAny(FURTHER_INSTRUCTIONS));

    /** An entry has no identifier on the wire. */
    @Override
    public int code() {
        return 0;
    }

    @Override
    public String title() {
        return "upgraded parameter";
    }

    @Override
    public Layout layout() {
        return layout;
    }
}
