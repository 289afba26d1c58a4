package org.sigcert.catalog.plan;

import java.util.List;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.forms.BadInput;

class BenchFuzzTest extends FuzzTarget {
    @Override
    protected List<Octets> seeds() {
        return texts("""
                {"format": 1, "links": {"trunk": "m3ua+tcp://127.0.0.1:2905"}, // the lab's
                 "upperTester": "http://127.0.0.1:4002/", "minimumSilence": 0.2, "lanes": 1, "simulated": true}""");
    }

    @Override
    protected int tries() {
        return 500;
    }

    @Override
    protected boolean accepts(Octets input) {
        try {
            BenchJson.read(input.toByteArray());
            return true;
        } catch (BadInput refused) {
            return false;
        }
    }
}
