import type { ReactNode } from 'react';

/** A quieter `Section`, for a narrow column. */
export function AsideSection({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="space-y-2 text-base">
      <h2 className="border-b border-line py-2 font-sans text-sm leading-6 tracking-wider text-muted uppercase">
        {title}
      </h2>
      {children}
    </section>
  );
}
