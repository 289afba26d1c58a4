import { useDocumentVisibility } from "@mantine/hooks";
import { useEffect } from "react";
import type { LiveEvent } from "../api/types";
import { refreshSubmission } from "./queries";

const PAUSE_BETWEEN_REFRESHES_MS = 300;
const RECONNECT_AFTER_MS = 3000;

/** Refreshes a submission whenever the portal hints at a change. */
export function useLiveUpdates(id: string) {
  // A browser allows only six connections to a host, so a hidden tab gives its own up.
  const visible = useDocumentVisibility() === "visible";

  useEffect(() => {
    if (!visible) return;
    const refresh = oneAtATime(() => refreshSubmission(id));
    let source: EventSource;
    let reconnect: number | undefined;

    const connect = () => {
      source = new EventSource(`/api/v1/submissions/${id}/events`);
      source.onmessage = ({ data }: MessageEvent<string>) => {
        const event: LiveEvent = JSON.parse(data);
        if (event.type !== "PING") refresh();
      };
      source.onerror = () => {
        // EventSource would give up for good after an HTTP error. The refresh tells the viewer what is wrong.
        source.close();
        refresh();
        reconnect = window.setTimeout(connect, RECONNECT_AFTER_MS);
      };
    };

    connect();
    return () => {
      source.close();
      clearTimeout(reconnect);
    };
  }, [id, visible]);
}

/** Folds a burst of calls into few runs, the last of which begins after the last call. */
function oneAtATime(task: () => Promise<void>): () => void {
  let wanted = false;
  let running = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted) {
      wanted = false;
      await task();
      await new Promise((resolve) => setTimeout(resolve, PAUSE_BETWEEN_REFRESHES_MS));
    }
    running = false;
  };
}
