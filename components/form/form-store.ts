import { isContainer } from '@/lib/record/walk';

/** Is told the path of a value that the user has entered, and nothing of other changes. */
type Listener = (enteredPath?: string) => void;

/** The values of a long form, as they were typed. A change replaces them, and alters none in place. */
export class FormStore<Values = unknown> {
  private readonly listeners = new Set<Listener>();

  constructor(private values: Values) {}

  getValues = (): Values => this.values;

  subscribe = (listener: Listener): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** A path is dotted, like `authors.0.orcid`. */
  getValue(path: string): unknown {
    return path.split('.').reduce(partOf, this.values);
  }

  setValue(path: string, value: unknown, { isEntered = false } = {}): void {
    this.values = withPart(this.values, path.split('.'), value) as Values;
    for (const listener of this.listeners) listener(isEntered ? path : undefined);
  }

  reset(values: Values): void {
    this.values = values;
    for (const listener of this.listeners) listener();
  }
}

function partOf(whole: unknown, key: string): unknown {
  return isContainer(whole) ? whole[key] : undefined;
}

/** Makes the lists and groups on the way that are not there yet. */
function withPart(whole: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const copy = Object.assign(/^\d+$/.test(key) ? [] : {}, whole);
  return Object.assign(copy, { [key]: withPart(partOf(whole, key), rest, value) });
}
