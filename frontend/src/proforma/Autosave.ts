import { ApiError, api, asBody, bodyOf, fieldError } from "../api/client";
import type { AnswerValue } from "../api/types";
import { refreshSubmission } from "../submissions/queries";
import { showSheet } from "./queries";

/** What was entered: a choice, text for the portal to parse, or null for "no answer of my own". */
export type Entry = boolean | string | null;

/** An entry that the portal does not hold yet, with its reason if it refused it. */
export type Unsaved = {
  entry: Entry;
  /** The answer that the entry is to replace. */
  seen: AnswerValue | null;
  refusal?: string;
  /** Whether it was refused because a colleague has changed that answer. */
  contested?: boolean;
};

export type AutosaveState = { unsaved: Record<string, Unsaved>; trouble: Error | null };

const TYPING_PAUSE_MS = 500;
const RETRY_AFTER_MS = 3000;

/**
 * Saves a proforma item by item, one request at a time. An entry stays here, and in the tab's storage, until the
 * portal has accepted it, so it outlives a change of page, a reload, a lost connection and a new sign-in.
 */
export class Autosave {
  private static readonly all = new Map<string, Autosave>();

  private readonly id: string;
  private readonly storageKey: string;
  private readonly listeners = new Set<() => void>();
  private state: AutosaveState;
  private timer: number | undefined;
  private work: Promise<unknown> = Promise.resolve();

  static of(submissionId: string): Autosave {
    const autosave = Autosave.all.get(submissionId) ?? new Autosave(submissionId);
    Autosave.all.set(submissionId, autosave);
    return autosave;
  }

  private constructor(id: string) {
    this.id = id;
    this.storageKey = `sigcert.unsaved.${id}`;
    this.state = { unsaved: JSON.parse(sessionStorage.getItem(this.storageKey) ?? "{}"), trouble: null };
    window.addEventListener("beforeunload", (event) => {
      if (this.nextToSave()) event.preventDefault();
    });
    this.saveIn(0);
  }

  readonly snapshot = (): AutosaveState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** `shown` is what the field held before. */
  enter(item: string, entry: Entry, shown: AnswerValue | null) {
    const earlier = this.state.unsaved[item];
    this.put(item, { entry, seen: earlier ? earlier.seen : shown });
  }

  /** Settles a contested entry by saving it over the colleague's answer. */
  insist(item: string, entry: Entry, theirs: AnswerValue | null) {
    this.put(item, { entry, seen: theirs });
  }

  withdraw(item: string) {
    const { [item]: _, ...unsaved } = this.state.unsaved;
    this.update({ unsaved });
  }

  private put(item: string, waiting: Unsaved) {
    this.update({ unsaved: { ...this.state.unsaved, [item]: waiting } });
    this.saveIn(typeof waiting.entry === "string" ? TYPING_PAUSE_MS : 0);
  }

  /** Resolves when every entry has been tried. */
  saveNow(): Promise<void> {
    clearTimeout(this.timer);
    return this.inTurn(() => this.saveAll());
  }

  /** Replaces every answer, saved or not, with those of a file. */
  importFile(file: File): Promise<void> {
    return this.inTurn(async () => {
      const sheet = await bodyOf(
        api.PUT("/api/v1/submissions/{id}/answers.{format}", {
          // The portal tells the format and the encoding from the contents.
          params: { path: { id: this.id, format: "json" } },
          ...asBody(file),
        }),
      );
      await showSheet(this.id, sheet);
      this.discard();
    });
  }

  discard() {
    this.update({ unsaved: {}, trouble: null });
  }

  private saveIn(milliseconds: number) {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.saveNow(), milliseconds);
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    const done = this.work.then(task, task);
    this.work = done;
    return done;
  }

  private nextToSave(): [string, Unsaved] | undefined {
    return Object.entries(this.state.unsaved).find(([, it]) => it.refusal === undefined);
  }

  private async saveAll() {
    for (let next = this.nextToSave(); next; next = this.nextToSave()) {
      const [item, sent] = next;
      try {
        const request = {
          params: { path: { id: this.id, item } },
          body: { value: sent.entry, seen: { value: sent.seen } },
        };
        const sheet = await bodyOf(api.PUT("/api/v1/submissions/{id}/answers/{item}", request));
        await showSheet(this.id, sheet);
        this.accepted(item, sent, sheet.values[item] ?? null);
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        if (error.passing || error.status === 401) {
          this.update({ trouble: error });
          this.saveIn(RETRY_AFTER_MS);
          return;
        }
        // A colleague has been quicker, and the page must have their answer before it asks whose counts.
        if (error.status === 409) await refreshSubmission(this.id);
        this.refused(item, sent, error);
      }
    }
  }

  private accepted(item: string, sent: Unsaved, saved: AnswerValue | null) {
    const { [item]: latest, ...unsaved } = this.state.unsaved;
    if (latest && latest !== sent) unsaved[item] = { ...latest, seen: saved };
    this.update({ unsaved, trouble: null });
  }

  private refused(item: string, sent: Unsaved, error: ApiError) {
    const unsaved = { ...this.state.unsaved };
    if (unsaved[item] === sent) {
      const contested = fieldError(error, "seen") !== undefined;
      unsaved[item] = { ...sent, refusal: fieldError(error, item) ?? error.message, contested };
    }
    this.update({ unsaved, trouble: null });
  }

  private update(change: Partial<AutosaveState>) {
    this.state = { ...this.state, ...change };
    sessionStorage.setItem(this.storageKey, JSON.stringify(this.state.unsaved));
    for (const listener of this.listeners) listener();
  }
}
