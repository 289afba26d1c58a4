package org.sigcert.agent.run;

import org.sigcert.catalog.result.CaseResult;

/** Told how a campaign is getting on. It is called on the thread that serves the links, and must not block. */
public interface Progress {
    Progress UNWATCHED = new Progress() {
        @Override
        public void caseStarted(String id) {}

        @Override
        public void caseFinished(CaseResult result) {}
    };

    void caseStarted(String id);

    void caseFinished(CaseResult result);
}
