package org.sigcert.codecs.isup;

import java.util.List;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.codecs.testing.Laws;

class BiccFuzzTest extends FuzzTarget {
    @Override
    protected List<Octets> seeds() {
        return hex(
                "8d02400000 01000100 41 01 78 0e 8580c00000 0102808008 63828007 00",
                "8d02400000 01000000 41 01 78 18 858040810000 028380abcd 048b80 0583800101 0583800102 00",
                "8d02400000 02000000 41 01 78 06 8580c1000001 00");
    }

    @Override
    protected boolean accepts(Octets input) {
        return Laws.ofCodec(Isup.CODEC, input);
    }
}
