import { hash } from 'node:crypto';

export const sha256 = (content) => hash('sha256', content);
