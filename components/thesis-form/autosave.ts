import type { Refusal } from '@/lib/platform/errors';
import { changedFields, pickFields } from '@/lib/record/changes';
import { makeRecord, type ThesisRecord } from '@/lib/record/schema';
import type { Keep, RecordEdit } from '@/lib/theses/editing/apply-edit';
import type { Thesis } from '@/lib/theses/thesis';
import type { Outcome, Result } from '@/lib/web/action';
import type { FormStore } from '../form/form-store';
import { reachServer } from '../ui/reach-server';
import { sendEdit } from './send-edit';
import { UnsavedEdit } from './unsaved-edit';

const DELAY_MILLISECONDS = 1_500;
export const RETRY_MILLISECONDS = 3_000;
/** These refusals can pass without the user changing anything in this form. */
const PASSING: Refusal['code'][] = ['offline', 'signedOut', 'unexpected', 'diskFull'];

export interface SaveState {
  /** As the server last described it. */
  thesis: Thesis;
  status: 'untouched' | 'saving' | 'saved' | 'failed';
  refusal?: Refusal;
}

/** Keeps a form and the stored thesis in step. React reads it through `useSyncExternalStore`. */
export class Autosave {
  private state: SaveState;
  /** The record that the form's unsaved changes are measured against. */
  private base: ThesisRecord;
  private readonly unsaved: UnsavedEdit;
  private readonly listeners = new Set<() => void>();
  private queue: Promise<unknown> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  private isRunning = false;

  constructor(
    private readonly form: FormStore<ThesisRecord>,
    thesis: Thesis,
  ) {
    this.state = { thesis, status: 'untouched' };
    this.base = thesis.record;
    this.unsaved = new UnsavedEdit(thesis);
  }

  getState = (): SaveState => this.state;

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  get hasUnsavedChanges(): boolean {
    return this.pendingEdit() !== undefined;
  }

  /** Takes up what an earlier visit left unsaved, and watches the form. Returns how to stop. */
  start(): () => void {
    this.isRunning = true;
    const leftOver = this.unsaved.takeUp();
    if (Object.keys(leftOver.after).length > 0) {
      this.form.reset(makeRecord({ ...this.base, ...leftOver.after }));
      this.base = makeRecord({ ...this.base, ...leftOver.before });
      this.noteChange();
    }
    const unsubscribe = this.form.subscribe(() => this.noteChange());
    return () => {
      unsubscribe();
      this.isRunning = false;
      this.cancelDueSave();
    };
  }

  /** Saves now, and learns of changes made elsewhere. Says whether all is saved. */
  save(keep?: Keep): Promise<boolean> {
    return this.inTurn(async () => {
      this.cancelDueSave();
      const edit = this.pendingEdit() ?? { before: {}, after: {} };
      const { value, refusal } = await reachServer(sendEdit(this.state.thesis, edit, keep));
      if (!value) {
        this.update({ status: 'failed', refusal });
        if (PASSING.includes(refusal.code)) this.saveIn(RETRY_MILLISECONDS);
        return false;
      }
      this.base = { ...this.base, ...edit.after };
      this.update({ status: 'saved', refusal: undefined });
      this.receive({ ...this.state.thesis, ...value });
      return true;
    });
  }

  /** Runs another action on the thesis, such as one on its files. */
  change(action: (thesisId: number) => Promise<Result<Thesis>>): Promise<Outcome> {
    return this.inTurn(async () => {
      const { value, refusal } = await reachServer(action(this.state.thesis.id));
      if (value) this.receive(value);
      return { refusal };
    });
  }

  /** Saves, and then runs an action that takes the thesis out of this form, on exactly what it shows. */
  async conclude(
    action: (thesisId: number, seenRevision: number) => Promise<Outcome>,
  ): Promise<Outcome> {
    if (this.hasUnsavedChanges && !(await this.save())) return { refusal: { code: 'notSaved' } };
    const { id, revision } = this.state.thesis;
    const result = await reachServer(action(id, revision));
    if (result.refusal?.code === 'changedMeanwhile') await this.save();
    return result;
  }

  /** Changes the form's values from code. Fields that come out the same stay as they were typed. */
  rewrite(change: (record: ThesisRecord) => ThesisRecord): void {
    const before = makeRecord(this.form.getValues());
    const after = change(before);
    this.form.reset({
      ...this.form.getValues(),
      ...pickFields(after, changedFields(before, after)),
    });
    this.noteChange();
  }

  private pendingEdit(): RecordEdit | undefined {
    const current = makeRecord(this.form.getValues());
    const fields = changedFields(this.base, current);
    return fields.length > 0
      ? { before: pickFields(this.base, fields), after: pickFields(current, fields) }
      : undefined;
  }

  private noteChange(): void {
    const edit = this.pendingEdit();
    if (!edit) return this.unsaved.drop();
    this.unsaved.keep(edit);
    if (this.state.status !== 'failed') this.update({ status: 'saving' });
    this.saveIn(DELAY_MILLISECONDS);
  }

  /** Shows what was changed elsewhere, in the fields that have not been touched here. */
  private receive(thesis: Thesis): void {
    const touched = this.pendingEdit()?.after ?? {};
    const news = changedFields(this.base, thesis.record).filter((field) => !(field in touched));
    if (news.length > 0) {
      this.base = { ...this.base, ...pickFields(thesis.record, news) };
      this.form.reset({ ...this.form.getValues(), ...pickFields(thesis.record, news) });
    }
    this.update({ thesis });
    this.noteChange();
  }

  /** A save that is already due is not put off, so that steady typing gets saved too. */
  private saveIn(milliseconds: number): void {
    if (!this.isRunning) return;
    this.timer ??= setTimeout(() => void this.save(), milliseconds);
  }

  private cancelDueSave(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private inTurn<Value>(task: () => Promise<Value>): Promise<Value> {
    const result = this.queue.then(task, task);
    this.queue = result;
    return result;
  }

  private update(change: Partial<SaveState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
