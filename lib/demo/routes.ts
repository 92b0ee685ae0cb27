import type { IncomingMessage, ServerResponse } from 'node:http';
import { roles, type Role } from '../access/actor';
import { createTicket, redeemUrl } from '../accounts/sign-in-link';
import { pdfToTry } from './pdf-to-try';
import { sampleEmail } from './samples';

/** Answers the demo's banner. It is no part of the app, so no other mode has these routes. */
export function answerDemo({ method, url }: IncomingMessage, response: ServerResponse): boolean {
  const role = roles.find((name) => method === 'POST' && url === `/demo/${name}`);
  if (!role && !(method === 'GET' && url === '/demo/sample-thesis.pdf')) return false;
  (role ? enter(role, response) : sendPdf(response)).catch(() => response.writeHead(500).end());
  return true;
}

async function enter(role: Role, response: ServerResponse): Promise<void> {
  const ticket = await createTicket(sampleEmail(role), role === 'admin' ? '/admin' : '/');
  response.writeHead(303, { Location: redeemUrl(ticket) }).end();
}

async function sendPdf(response: ServerResponse): Promise<void> {
  const pdf = await pdfToTry();
  response.writeHead(200, { 'Content-Type': 'application/pdf' }).end(pdf);
}
