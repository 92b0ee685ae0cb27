import type { FieldLink } from './finding-list';
import { fieldId } from './use-field';

/** Moves to the control for a path, or for the nearest enclosing value that has one. */
export function focusField(path: string): void {
  const parts = path.split('.');
  const target = parts
    .map((_, dropped) =>
      document.getElementById(fieldId(parts.slice(0, parts.length - dropped).join('.'))),
    )
    .find(Boolean);
  if (!target) return;

  for (
    let folded = target.closest('details');
    folded;
    folded = folded.parentElement?.closest('details') ?? null
  ) {
    folded.open = true;
  }
  target.scrollIntoView();
  (target.querySelector<HTMLElement>('input, select, textarea, button') ?? target).focus({
    preventScroll: true,
  });
}

export function linkInPage(path: string): FieldLink {
  return {
    href: `#${fieldId(path)}`,
    onClick(event) {
      event.preventDefault();
      focusField(path);
    },
  };
}
