import { expect, test, vi } from 'vitest';
import { FormStore } from './form-store';

test('a value is set at any depth, and what was read before stays as it was', () => {
  const before = { title: { text: 'Salz' }, authors: [{ family: 'Muster' }] };
  const form = new FormStore(before);
  form.setValue('authors.1.places.0.name', 'Thun');
  form.setValue('title.text', 'Zoll');
  expect(form.getValues()).toEqual({
    title: { text: 'Zoll' },
    authors: [{ family: 'Muster' }, { places: [{ name: 'Thun' }] }],
  });
  expect(before).toEqual({ title: { text: 'Salz' }, authors: [{ family: 'Muster' }] });
  expect(form.getValue('authors.1.places.0.name')).toBe('Thun');
  expect(form.getValue('authors.7.family')).toBeUndefined();
});

test('listeners hear of every change, but the path only of what the user entered', () => {
  const form = new FormStore({});
  const listener = vi.fn();
  const stop = form.subscribe(listener);
  form.setValue('a', 1, { isEntered: true });
  form.setValue('b', 2);
  form.reset({});
  stop();
  form.setValue('c', 3);
  expect(listener.mock.calls.map(([path]) => path)).toEqual(['a', undefined, undefined]);
});
