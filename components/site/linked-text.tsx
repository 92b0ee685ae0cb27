import type { ReactNode } from 'react';

/** Without the punctuation that may follow it in a sentence. Brackets count only in pairs. */
const WEB_ADDRESS = /(https?:\/\/(?:[^\s<>"()]|\([^\s()]*\))+(?<![.,;:!?'’“”»]))/;

/** One of the library's own texts, with its web addresses as links. */
export function LinkedText({ text }: { text: string }): ReactNode {
  return (
    <p className="whitespace-pre-line">
      {text.split(WEB_ADDRESS).map((part, index) =>
        index % 2 ? (
          <a key={index} href={part}>
            {part}
          </a>
        ) : (
          part
        ),
      )}
    </p>
  );
}
