import type { Actor } from '../../access/actor';
import { authorise } from '../../access/permissions';
import { declare } from '../../formats/namespaces';
import { element, requiredElement, toBytes, type Content } from '../../formats/xml';
import { getDeliverySettings } from '../../institution/get-institution';
import { runtime } from '../../platform/runtime';
import { settledTime, toDatestamp } from '../../publication/clock';
import { refreshDueOffers } from '../../publication/offers';
import { prefixNames } from '../../publication/prefixes';
import { getRecord, list, offersOf, type Harvest } from './records';
import { describeFormat, identify, listSets, oaiUrl } from './repository';
import { echoOf, OaiError, parseRequest, type OaiRequest, type Verb } from './request';

const NAMESPACE = 'http://www.openarchives.org/OAI/2.0/';

const ANSWERS: Record<Verb, (request: OaiRequest, harvest: Harvest) => Promise<Content>> = {
  Identify: async () => identify(await getDeliverySettings()),
  GetRecord: getRecord,
  ListIdentifiers: list,
  ListRecords: list,

  async ListSets({ resumptionToken }) {
    if (resumptionToken) throw new OaiError('badResumptionToken', 'The sets come in one page.');
    return listSets();
  },

  async ListMetadataFormats(request) {
    const settings = await getDeliverySettings();
    if (!request.identifier) return prefixNames.map((prefix) => describeFormat(prefix, settings));
    const offers = await offersOf(request);
    const offered = prefixNames.filter((name) =>
      offers.some(({ prefix, xml }) => prefix === name && xml),
    );
    if (offered.length === 0) throw new OaiError('noMetadataFormats', 'This record is deleted.');
    return offered.map((prefix) => describeFormat(prefix, settings));
  },
};

/** The whole OAI-PMH response to a request's arguments. */
export async function answerOai(
  actor: Actor,
  parameters: URLSearchParams,
  pageSize = runtime().config.oaiPageSize,
): Promise<Buffer> {
  authorise(actor, 'harvest');
  await refreshDueOffers(2_000);
  const responseDate = await settledTime();

  let request: OaiRequest | undefined;
  let answer: Content;
  try {
    request = parseRequest(parameters);
    answer = element(
      request.verb,
      {},
      await ANSWERS[request.verb](request, { actor, responseDate, pageSize }),
    );
  } catch (error) {
    if (!(error instanceof OaiError)) throw error;
    // Arguments that were refused are not repeated.
    if (error.code === 'badArgument') request = undefined;
    answer = element('error', { code: error.code }, error.message);
  }
  return toBytes(
    requiredElement(
      'OAI-PMH',
      {
        xmlns: NAMESPACE,
        ...declare('xsi'),
        'xsi:schemaLocation': `${NAMESPACE} ${NAMESPACE}OAI-PMH.xsd`,
      },
      element('responseDate', {}, toDatestamp(responseDate)),
      element('request', request ? echoOf(request) : {}, oaiUrl()),
      answer,
    ),
  );
}
