import { OWN_ONB_SCHEMA, type Institution } from '../../record/institution';

/** The ÖNB names no namespace for the root but this placeholder of its example. */
const PLACEHOLDER = 'http://example.org/myapp/';

/** The root's namespace and the address of its schema, as records and OAI-PMH give them. */
export function announced(
  institution?: Institution,
  baseUrl = '',
): { namespace: string; schema: string } {
  const { onbNamespace, onbSchema } = institution ?? {};
  const schema = onbSchema || (onbNamespace ? OWN_ONB_SCHEMA : `${PLACEHOLDER}schema.xsd`);
  return {
    namespace: onbNamespace || PLACEHOLDER,
    schema: schema === OWN_ONB_SCHEMA ? baseUrl + schema : schema,
  };
}
