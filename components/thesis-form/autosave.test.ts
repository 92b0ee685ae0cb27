import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { makeRecord } from '@/lib/record/schema';
import { FormStore } from '../form/form-store';
import { Autosave, RETRY_MILLISECONDS } from './autosave';

const THESIS = {
  id: 7,
  ownerId: 'o',
  revision: 1,
  record: makeRecord({ title: { text: 'Salz' } }),
};

/** What the form has sent and not yet had an answer to. */
let saves;

beforeEach(() => {
  vi.useFakeTimers();
  saves = [];
  const storage = Object.create({
    setItem: (key, text) => (storage[key] = text),
    removeItem: (key) => delete storage[key],
  });
  vi.stubGlobal('localStorage', storage);
  vi.stubGlobal(
    'fetch',
    (url, { body }) =>
      new Promise((resolve, cut) => {
        const answer = (result) => resolve({ text: async () => JSON.stringify(result) });
        saves.push({ url, ...JSON.parse(body), answer, cut });
      }),
  );
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const wait = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);

function open(thesis = THESIS) {
  const form = new FormStore(thesis.record);
  const autosave = new Autosave(form, thesis);
  return { form, autosave, stop: autosave.start() };
}

async function accept(alsoChanged = {}) {
  const { after, answer } = saves.shift();
  answer({ value: { revision: 2, record: { ...THESIS.record, ...after, ...alsoChanged } } });
  await wait();
}

test('steady typing is saved, and only the field that changed', async () => {
  const { form, autosave } = open();
  for (const text of ['Salz u', 'Salz un', 'Salz und']) {
    form.setValue('title.text', text);
    await wait(600);
  }
  expect(saves).toMatchObject([
    { before: { title: { text: 'Salz' } }, after: { title: { text: 'Salz und' } } },
  ]);
  expect(Object.keys(saves[0].after)).toEqual(['title']);
  await accept();
  expect(autosave.getState()).toMatchObject({ status: 'saved', thesis: { revision: 2 } });
  expect(Object.keys(localStorage)).toEqual([]);
});

test('an answer brings what changed elsewhere, and undoes nothing typed meanwhile', async () => {
  const { form } = open();
  form.setValue('title.text', 'Zoll');
  await wait(1_500);
  form.setValue('title.text', 'Zoll am Rhein');
  await accept({ keywords: ['Handel'] });
  expect(form.getValues()).toMatchObject({
    title: { text: 'Zoll am Rhein' },
    keywords: ['Handel'],
  });
  await wait(1_500);
  expect(saves).toMatchObject([
    { url: expect.stringContaining('revision=2'), before: { title: { text: 'Zoll' } } },
  ]);
});

test('a lost connection is tried again, and a conflict waits for a choice', async () => {
  const { form, autosave } = open();
  form.setValue('title.text', 'Zoll');
  await wait(1_500);
  saves.shift().cut(new TypeError('Failed to fetch'));
  await wait();
  expect(autosave.getState()).toMatchObject({ status: 'failed', refusal: { code: 'offline' } });
  await wait(RETRY_MILLISECONDS);
  saves.shift().answer({ refusal: { code: 'editConflict' } });
  await wait(60_000);
  expect(saves).toEqual([]);
  void autosave.save('mine');
  await wait();
  expect(saves[0].url).toContain('keep=mine');
});

test('what one visit left unsaved is sent by the next, against what it had seen', async () => {
  const first = open();
  first.form.setValue('title.text', 'Zoll');
  first.stop();
  const { form } = open({
    ...THESIS,
    record: makeRecord({ title: { text: 'Changed elsewhere' } }),
  });
  expect(form.getValue('title.text')).toBe('Zoll');
  await wait(1_500);
  expect(saves).toMatchObject([
    { before: { title: { text: 'Salz' } }, after: { title: { text: 'Zoll' } } },
  ]);
});

test('a thesis is submitted only once it is saved, and as the revision that the save made', async () => {
  const { form, autosave } = open();
  const submit = vi.fn(async () => ({}));
  form.setValue('title.text', 'Zoll');
  const refused = autosave.conclude(submit);
  await wait();
  saves.shift().answer({ refusal: { code: 'editConflict' } });
  expect(await refused).toEqual({ refusal: { code: 'notSaved' } });

  void autosave.conclude(submit);
  await wait();
  await accept();
  expect(submit.mock.calls).toEqual([[7, 2]]);
});
