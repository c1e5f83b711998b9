import type { ContentFields, ContentPlace, KeyChange } from "devanture/local-store/back-office";
import { send, SendError } from "../../send";
import { backupsOf, dropBackup, keepBackup, type Backup } from "./backups";
import { areSame, type DraftState } from "./draft-state";
import { endpointOf } from "./protocol";
import type { AnyRequest, EditReply, EditRequest, LeavingRequest } from "./protocol";

const PAUSE_MS = 800;
/** Someone who never pauses is saved this often. */
const LONGEST_WAIT_MS = 5000;
const RETRY_MS = 5000;

const newWriter = (): string => crypto.getRandomValues(new Uint32Array(3)).join("-");

/** Keeps one tab's edits of a document saved. It has one request under way at most. */
export class DraftSession {
  readonly #place: ContentPlace;
  readonly #listeners = new Set<() => void>();
  #state: DraftState;
  #writer = newWriter();
  #expected: string;
  #queue: Promise<unknown> = Promise.resolve();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #dueAt = Infinity;
  #isOpen = false;

  constructor(place: ContentPlace, first: DraftState) {
    this.#place = place;
    this.#state = first;
    this.#expected = first.status.version;
  }

  readonly getState = (): DraftState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  open(): void {
    this.#isOpen = true;
    const backups = backupsOf(this.#place.id).filter(({ writer }) => writer !== this.#writer);
    this.#set({ backups });
    for (const backup of backups)
      if (areSame(backup.fields, this.#state.fields)) this.forget(backup);
  }

  close(): void {
    this.#isOpen = false;
    clearTimeout(this.#timer);
  }

  change(changes: Partial<ContentFields>): void {
    const fields = { ...this.#state.fields, ...changes };
    if (areSame(fields, this.#state.fields)) return;
    this.#hold(fields);
    this.#dueAt = Math.min(this.#dueAt, Date.now() + LONGEST_WAIT_MS);
    this.#saveIn(Math.min(PAUSE_MS, this.#dueAt - Date.now()));
  }

  /** Says whether everything is now saved. It never rejects. */
  readonly save = (): Promise<boolean> => this.#inTurn(() => this.#saveAll());

  /** Saves first. It rejects with a `SendError`. */
  request(request: Exclude<EditRequest, { intent: "save" }>): Promise<EditReply["outcome"]> {
    return this.#onceSaved(async () => {
      const reply = await this.#send<EditReply>(request);
      const replacement = reply.outcome === "done" && reply.fields;
      if (replacement && this.#state.isUnsaved) this.#setAside();
      this.#take(reply);
      if (replacement) this.#show(replacement);
      return reply.outcome;
    });
  }

  /** Saves first, then gives the address to go to. */
  destination(request: LeavingRequest): Promise<string> {
    return this.#onceSaved(async () => (await this.#send<{ to: string }>(request)).to);
  }

  /** Saves first, then names what a change would leave without its block or its link. */
  usesBrokenBy(change: KeyChange): Promise<string[]> {
    return this.#onceSaved(() => this.#send<string[]>({ intent: "uses", change }));
  }

  /** The version that is not kept stays among the revisions. */
  settle(kept: "mine" | "theirs"): Promise<void> {
    return this.#inTurn(async () => {
      const { conflict, isUnsaved, fields } = this.#state;
      if (!conflict) return;
      if (kept === "mine") {
        this.#take({ outcome: "done", status: conflict.status });
        this.#hold(fields);
        await this.#save();
        return;
      }
      // What was typed since the conflict becomes a revision too.
      if (isUnsaved) await this.#sendFields(fields);
      if (this.#state.fields !== fields) this.#setAside();
      const theirs = this.#state.conflict ?? { ...conflict, fields, status: this.#state.status };
      this.#take({ outcome: "done", status: theirs.status });
      this.#show(theirs.fields);
    });
  }

  /** If anything was saved since the backup was made, this ends in a conflict. */
  recover(backup: Backup): Promise<void> {
    return this.#onceSaved(async () => {
      this.forget(backup);
      this.#show(backup.fields);
      // The shop lets a writer replace its own draft unasked, and these changes are other work.
      this.#writer = newWriter();
      this.#expected = backup.expected;
      this.#set({ isRecovering: true });
      this.#hold(backup.fields);
      await this.#save();
    });
  }

  forget(backup: Backup): void {
    dropBackup(this.#place.id, backup.writer);
    this.#set({ backups: this.#state.backups.filter((other) => other !== backup) });
  }

  /** Also what is typed meanwhile. */
  async #saveAll(): Promise<boolean> {
    while (await this.#save()) if (!this.#state.isUnsaved) return true;
    return false;
  }

  async #save(): Promise<boolean> {
    clearTimeout(this.#timer);
    this.#dueAt = Infinity;
    const { fields, isUnsaved, conflict } = this.#state;
    if (conflict || !isUnsaved) return !conflict;
    try {
      await this.#sendFields(fields);
    } catch (error) {
      const failure = error instanceof SendError ? error : new SendError("failed", String(error));
      this.#set({ failure });
      if (failure.reason !== "refused") this.#saveIn(RETRY_MS);
      return false;
    }
    if (this.#state.conflict) return false;
    if (this.#state.fields === fields) this.#release();
    else this.#hold(this.#state.fields);
    return true;
  }

  async #sendFields(fields: ContentFields): Promise<void> {
    const { kind, storeView } = this.#place;
    this.#take(await this.#send<EditReply>({ intent: "save", kind, storeView, fields }));
  }

  #send<Reply>(request: AnyRequest): Promise<Reply> {
    const body = JSON.stringify({ ...request, expected: this.#expected, writer: this.#writer });
    const headers = { "Content-Type": "application/json" };
    return send(endpointOf(this.#place.id), { method: "POST", headers, body });
  }

  #take({ outcome, status, fields }: EditReply): void {
    if (outcome === "conflict" && fields)
      return this.#set({ failure: null, conflict: { status, fields } });
    this.#expected = status.version;
    const wasRecreated =
      outcome === "recreated" || (this.#state.wasRecreated && status.state === "unpublished");
    this.#set({ status, failure: null, conflict: null, isRecovering: false, wasRecreated });
  }

  #backupOf(fields: ContentFields, writer: string): Backup {
    return { writer, expected: this.#expected, fields, at: new Date().toISOString() };
  }

  #hold(fields: ContentFields): void {
    const isBackedUp = keepBackup(this.#place.id, this.#backupOf(fields, this.#writer));
    this.#set({ fields, isUnsaved: true, isBackedUp });
  }

  /** Offers for recovery what was typed while other content was on its way to the screen. */
  #setAside(): void {
    const backup = this.#backupOf(this.#state.fields, newWriter());
    keepBackup(this.#place.id, backup);
    this.#set({ backups: [backup, ...this.#state.backups] });
  }

  #release(): void {
    dropBackup(this.#place.id, this.#writer);
    this.#set({ isUnsaved: false, isBackedUp: true });
  }

  #show(fields: ContentFields): void {
    this.#release();
    this.#set({ fields, generation: this.#state.generation + 1 });
  }

  #saveIn(ms: number): void {
    clearTimeout(this.#timer);
    if (this.#isOpen) this.#timer = setTimeout(() => void this.#inTurn(() => this.#save()), ms);
  }

  #onceSaved<Result>(step: () => Promise<Result>): Promise<Result> {
    return this.#inTurn(async () => {
      if (await this.#saveAll()) return step();
      throw new SendError("refused", "Your latest changes must be saved first.");
    });
  }

  #inTurn<Result>(step: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(step);
    this.#queue = result.catch(() => {});
    return result;
  }

  #set(changes: Partial<DraftState>): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of this.#listeners) listener();
  }
}
