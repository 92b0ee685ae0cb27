import type { RecordEdit } from '@/lib/theses/apply-edit';
import type { Thesis } from '@/lib/theses/thesis';

/** Keeps in the browser what the server has not yet confirmed, across a reload or a new sign-in. */
export class UnsavedEdit {
  private readonly key: string;
  private written: string | null = null;

  constructor({ ownerId, id }: Thesis) {
    this.key = `imprimatur:unsaved:${ownerId}:${id}`;
  }

  read(): RecordEdit | undefined {
    return orNothing(() => {
      this.written = localStorage.getItem(this.key);
      return this.written ? (JSON.parse(this.written) as RecordEdit) : undefined;
    });
  }

  keep(edit: RecordEdit): void {
    this.written = JSON.stringify(edit);
    orNothing(() => localStorage.setItem(this.key, JSON.stringify(edit)));
  }

  /** Leaves alone what another tab has put there since. */
  drop(): void {
    orNothing(
      () => localStorage.getItem(this.key) === this.written && localStorage.removeItem(this.key),
    );
  }
}

/** A browser may refuse storage, and the form must work all the same. */
function orNothing<Value>(access: () => Value): Value | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
