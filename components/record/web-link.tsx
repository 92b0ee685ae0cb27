import type { ReactNode } from 'react';
import { PlainText } from '../thesis/plain-text';

interface WebLinkProps {
  text: string;
  address: string;
  rel?: string;
}

/** A value of a record. It is a link only if its address is one of the web. */
export function WebLink({ text, address, rel }: WebLinkProps): ReactNode {
  if (!/^https?:\/\/\S+$/i.test(address)) return <PlainText text={text} />;
  return (
    <a href={address} rel={rel} className="wrap-anywhere">
      <PlainText text={text} />
    </a>
  );
}
