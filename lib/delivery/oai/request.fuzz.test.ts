import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs, textFrom } from '../../../test/fuzz';
import { library } from '../../../test/installation';
import { parseXml } from '../../../test/xml';
import { visitor } from '../../access/actor';
import { toDatestamp } from '../../publication/clock';
import { prefixNames } from '../../publication/prefixes';
import { answerOai } from './answer';
import { parsePeriod } from './request';
import { fromToken, toToken } from './resumption';

const instant = fc.integer({ min: Date.parse('0001-01-01'), max: Date.parse('+010000-01-01') });
const count = fc.nat(2 ** 31 - 1);
const position = fc.record(
  {
    prefix: fc.constantFrom(...prefixNames),
    set: fc.constantFrom('ddc', 'ddc:333.7', 'open_access', 'gone'),
    end: instant,
    after: fc.tuple(instant, fc.integer()),
    cursor: count,
    total: count,
  },
  { requiredKeys: ['prefix', 'after', 'cursor'] },
);
const forgedToken = fc
  .tuple(position, fc.constantFrom('prefix', 'set', 'end', 'after', 'cursor'), fc.jsonValue())
  .map(([sound, key, value]) => toToken({ ...sound, [key]: value }));
const datestamp = instant.map((time) => toDatestamp(new Date(Math.min(time, 253402300799000))));

const ARGUMENTS = {
  metadataPrefix: fc.constantFrom(...prefixNames, 'constructor'),
  identifier: textFrom('1', '99999999999').map((id) => `oai:theses.example.org:${id}`),
  from: fc.oneof(
    datestamp,
    datestamp.map((stamp) => stamp.slice(0, 10)),
  ),
  until: fc.oneof(datestamp, fc.constantFrom('9999-12-31', '2025-02-30', '2025-01-01T24:00:00Z')),
  set: fc.constantFrom('ddc', 'ddc:610', 'ddc:'),
  resumptionToken: fc.oneof(position.map(toToken), forgedToken),
};

const withArguments = (verb, requiredKeys, ...optional) => {
  const anyText = textFrom('<', '&', '"', ']]>', '2025-01-01');
  const values = [...requiredKeys, ...optional].map((name) => [
    name,
    fc.oneof({ arbitrary: ARGUMENTS[name], weight: 5 }, { arbitrary: anyText, weight: 1 }),
  ]);
  return fc.record(
    { verb: fc.constantFrom(...verb.split(' ')), ...Object.fromEntries(values) },
    { requiredKeys: ['verb', ...requiredKeys] },
  );
};

const request = fc.oneof(
  withArguments('ListRecords ListIdentifiers', ['metadataPrefix'], 'from', 'until', 'set'),
  withArguments('ListRecords ListIdentifiers ListSets', ['resumptionToken']),
  withArguments('GetRecord ListMetadataFormats', ['identifier'], 'metadataPrefix'),
  withArguments('Identify ListRecords toString', [], ...Object.keys(ARGUMENTS)),
);

test('any request gets well-formed XML with its answer or an error of the protocol', async () => {
  const { approved } = await library();
  await approved();
  await fc.assert(
    fc.asyncProperty(request, async (values) => {
      const xml = String(await answerOai(visitor, new URLSearchParams(values)));
      const [, , answer] = parseXml(xml).all[0].children;
      expect([values.verb, 'error']).toContain(answer.name);
    }),
    runs(80),
  );
});

test('a token gives its position back', () => {
  fc.assert(
    fc.property(position, (place) => {
      expect(fromToken(toToken(place))).toEqual(place);
    }),
    runs(200),
  );
});

test('a period from a day or a second until the same holds just that', () => {
  fc.assert(
    fc.property(ARGUMENTS.from, (stamp) => {
      const { start, end } = parsePeriod({ verb: 'ListRecords', from: stamp, until: stamp });
      expect([start, end - start]).toEqual([Date.parse(stamp), stamp.length > 10 ? 1e3 : 864e5]);
    }),
    runs(200),
  );
});
