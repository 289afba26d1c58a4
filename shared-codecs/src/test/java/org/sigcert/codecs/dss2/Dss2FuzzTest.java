package org.sigcert.codecs.dss2;

import java.util.List;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.codecs.testing.Laws;

class Dss2FuzzTest extends FuzzTarget {
    @Override
    protected List<Octets> seeds() {
        return hex(
                "09038000777d80000b148000010008800002809e",
                "09038000004e8000057980000182",
                "09030000010580006158800009058c05dc8105dc840059800009840563b7850563b7be5e800002908070800015824700"
                        + "0000000000000000000000000000000002006c8000158247000000000000000000000000000000000001005a8000"
                        + "0588000000215c8000020000");
    }

    @Override
    protected boolean accepts(Octets input) {
        return Laws.ofCodec(Dss2.CODEC, input);
    }
}
