import { openHttpServer } from './http-server';

// Sample data, in the shape of Crossref's and lobid's answers.

export const PAPER = {
  title: 'Na<sub>2</sub>SO<sub>4</sub> &amp; salt in <i>Alpine</i>\n  springs',
  author: [{ given: 'Anna', family: 'Muster' }, { name: 'The Salt Group' }],
  issued: { 'date-parts': [[2024, 5]] },
  'container-title': 'Journal of Examples',
  volume: '12',
  issue: '3',
  page: '45-67',
};
export const CITATION =
  'Muster, Anna; The Salt Group (2024). Na₂SO₄ & salt in Alpine springs. Journal of Examples, 12(3), 45-67.';

const HEADINGS = [
  { gndIdentifier: '4000001-1', preferredName: 'Salz', variantName: ['Salze', 'Salzverbindung'] },
  { gndIdentifier: '4000002-2', preferredName: 'Salzhandel <Motiv>' },
];

/** A DOI resolver that redirects to its agency, and lobid under `/gnd`. */
export function openLookupServices() {
  return openHttpServer(({ url }, response) => {
    const { pathname, searchParams } = new URL(url, 'http://stand-in');
    const send = (status, type, body) =>
      response.writeHead(status, { 'Content-Type': type }).end(body);
    if (pathname === '/gnd/search') {
      const member = searchParams.get('q').startsWith('salz') ? HEADINGS : [];
      return send(200, 'application/json', JSON.stringify({ totalItems: member.length, member }));
    }
    if (pathname === '/10.1234/paper')
      return response.writeHead(302, { Location: '/agency' }).end();
    if (pathname === '/agency')
      return send(200, 'application/vnd.citationstyles.csl+json', JSON.stringify(PAPER));
    if (pathname === '/10.1234/page') return send(200, 'text/html', '<h1>A paper</h1>');
    return send(404, 'text/plain', 'Resource not found.');
  });
}
