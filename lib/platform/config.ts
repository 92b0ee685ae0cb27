import * as z from 'zod';
import { isAddressRange } from '../record/values/address-range';
import { isEmail } from '../record/values/identifiers';
import { isLoopbackUrl } from './base-url';
import { AppError } from './errors';

const megabytes = (fallback: number): z.ZodType<number> =>
  z.coerce
    .number('a number of megabytes')
    .positive('a number of megabytes')
    .default(fallback)
    .transform((value) => Math.round(value * 1e6));

const address = (protocol: RegExp, example: string): z.ZodURL =>
  z.url({ protocol, error: `an address like ${example}` });

/** A password goes there, so it must be encrypted unless it stays on this machine. */
const serviceAddress = (fallback: string): z.ZodType<string> =>
  z
    .string()
    .default(fallback)
    .refine(
      (url) =>
        /^https?:\/\/[^@?#]+$/.test(url) &&
        URL.canParse(url) &&
        (url.startsWith('https:') || isLoopbackUrl(url)),
      `an address like ${fallback}`,
    )
    .transform((url) => url.replace(/\/+$/, ''));

const PAGE_RANGE = 'a number from 1 to 5000';
const PORT_RANGE = 'a number from 1 to 65535';

const environmentSchema = z.object({
  PORT: z.coerce
    .number(PORT_RANGE)
    .int(PORT_RANGE)
    .min(1, PORT_RANGE)
    .max(65_535, PORT_RANGE)
    .default(3000),
  HOST: z.string().default('127.0.0.1'),
  BASE_URL: address(/^https?$/, 'https://theses.example.org')
    .transform((value) => new URL(value))
    .refine(
      (url) => url.href === `${url.origin}/`,
      'an address without a path, like https://theses.example.org',
    )
    .transform((url) => url.origin)
    .optional(),
  DATA_DIR: z.string().optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'an address like postgres://user:password@host/database')
    .optional(),
  POSTGRES_BIN: z.string().optional(),
  S3_BUCKET: z.string().optional(),
  S3_ACCESS_KEY_ID: z.string().optional(),
  S3_SECRET_ACCESS_KEY: z.string().optional(),
  S3_ENDPOINT: address(/^https?$/, 'https://s3.example.org').optional(),
  S3_REGION: z.string().default('us-east-1'),
  CLAMD_URL: address(
    /^(tcp|unix)$/,
    'tcp://localhost:3310 or unix:///run/clamav/clamd.ctl',
  ).optional(),
  VERAPDF_PATH: z.string().optional(),
  GHOSTSCRIPT_PATH: z.string().optional(),
  LOG_REQUESTS: z.stringbool('true or false').default(false),
  SMTP_URL: address(/^smtps?$/, 'smtps://user:password@host').optional(),
  SMTP_ALLOW_PLAINTEXT: z.stringbool('true or false').default(false),
  MAIL_FROM: z.string().refine(isEmail, 'an e-mail address').optional(),
  TRUSTED_PROXIES: z
    .string()
    .default('')
    .transform((list) => list.split(/[\s,]+/).filter(Boolean))
    .refine(
      (ranges) => ranges.every(isAddressRange),
      'a list of addresses or ranges, like 127.0.0.1, 10.0.0.0/8',
    ),
  OAI_PAGE_SIZE: z.coerce
    .number(PAGE_RANGE)
    .int(PAGE_RANGE)
    .min(1, PAGE_RANGE)
    .max(5_000, PAGE_RANGE)
    .default(500),
  OIDC_ISSUER: address(/^https?$/, 'https://login.example.org').optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().default('Single sign-on'),
  OIDC_SCOPE: z
    .string()
    .default('openid profile email')
    .transform((list) => [...new Set(['openid', ...list.split(/[\s,]+/)])].join(' ').trim()),
  OIDC_TRUST_EMAIL: z.stringbool('true or false').default(false),
  OIDC_ROLES_CLAIM: z.string().optional(),
  OIDC_LIBRARIAN_VALUE: z.string().default('librarian'),
  OIDC_ADMIN_VALUE: z.string().default('admin'),
  DATACITE_URL: serviceAddress('https://api.datacite.org'),
  DATACITE_REPOSITORY: z.string().optional(),
  DATACITE_PASSWORD: z.string().optional(),
  DATACITE_PREFIX: z
    .string()
    .regex(/^10\.\d+(\/[\w.-]*[a-z_.-])?$/i, 'a prefix like 10.1234, or 10.1234/thesis-')
    .optional(),
  URN_SERVICE_URL: serviceAddress('https://api.nbn-resolving.org/v2'),
  URN_SERVICE_USER: z.string().optional(),
  URN_SERVICE_PASSWORD: z.string().optional(),
  MAX_FILE_MB: megabytes(10_000),
  MAX_CANDIDATE_MB: megabytes(20_000),
});

export interface OidcConfig {
  issuer: string;
  clientId: string;
  clientSecret: string;
  name: string;
  scope: string;
  trustsEmail: boolean;
  rolesClaim?: string;
  librarianValue: string;
  adminValue: string;
}

export interface S3Config {
  bucket: string;
  accessKeyId: string;
  secretAccessKey: string;
  endpoint?: string;
  region: string;
}

export interface ServiceAccount {
  url: string;
  user: string;
  password: string;
}

export interface DataciteConfig extends ServiceAccount {
  prefix: string;
  /** What comes before the thesis's number in a new DOI. */
  stem: string;
}

export interface Config {
  datacite?: DataciteConfig;
  urnService?: ServiceAccount;
  s3?: S3Config;
  clamdUrl?: string;
  verapdfPath?: string;
  ghostscriptPath?: string;
  logsRequests: boolean;
  oidc?: OidcConfig;
  port: number;
  host: string;
  baseUrl?: string;
  dataDir?: string;
  databaseUrl?: string;
  postgresBin?: string;
  smtpUrl?: string;
  smtpAllowsPlaintext: boolean;
  mailFrom?: string;
  trustedProxies: string[];
  oaiPageSize: number;
  maxFileBytes: number;
  maxCandidateBytes: number;
}

export function parseConfig(environment: Record<string, string | undefined>): Config {
  // An empty variable, as compose files and unit files often leave them, counts as not set.
  const given = Object.keys(environmentSchema.shape).map((name) => [
    name,
    environment[name]?.trim() || undefined,
  ]);
  const { data, error } = environmentSchema.safeParse(Object.fromEntries(given));
  if (!data) {
    const [issue] = error.issues;
    throw new AppError('settingInvalid', {
      name: String(issue?.path[0]),
      expected: String(issue?.message),
    });
  }
  return {
    oidc: oidcConfig(data),
    s3: s3Config(data),
    datacite: dataciteConfig(data),
    urnService: urnServiceConfig(data),
    clamdUrl: data.CLAMD_URL,
    verapdfPath: data.VERAPDF_PATH,
    ghostscriptPath: data.GHOSTSCRIPT_PATH,
    logsRequests: data.LOG_REQUESTS,
    port: data.PORT,
    host: data.HOST,
    baseUrl: data.BASE_URL,
    dataDir: data.DATA_DIR,
    databaseUrl: data.DATABASE_URL,
    postgresBin: data.POSTGRES_BIN,
    smtpUrl: data.SMTP_URL,
    smtpAllowsPlaintext: data.SMTP_ALLOW_PLAINTEXT,
    mailFrom: data.MAIL_FROM,
    trustedProxies: data.TRUSTED_PROXIES,
    oaiPageSize: data.OAI_PAGE_SIZE,
    maxFileBytes: data.MAX_FILE_MB,
    maxCandidateBytes: data.MAX_CANDIDATE_MB,
  };
}

type Environment = z.output<typeof environmentSchema>;

/** Reads settings that only work together: with any of them set, the ones read must be there. */
function groupOf(
  data: Environment,
  names: (keyof Environment)[],
): ((name: keyof Environment) => string) | undefined {
  const given = names.find((name) => data[name]);
  if (!given) return undefined;
  return (name) => {
    if (data[name]) return String(data[name]);
    throw new AppError('settingInvalid', { name, expected: `set along with ${given}` });
  };
}

function oidcConfig(data: Environment): OidcConfig | undefined {
  const required = groupOf(data, ['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET']);
  return (
    required && {
      issuer: required('OIDC_ISSUER'),
      clientId: required('OIDC_CLIENT_ID'),
      clientSecret: required('OIDC_CLIENT_SECRET'),
      name: data.OIDC_NAME,
      scope: data.OIDC_SCOPE,
      trustsEmail: data.OIDC_TRUST_EMAIL,
      rolesClaim: data.OIDC_ROLES_CLAIM,
      librarianValue: data.OIDC_LIBRARIAN_VALUE,
      adminValue: data.OIDC_ADMIN_VALUE,
    }
  );
}

function s3Config(data: Environment): S3Config | undefined {
  const required = groupOf(data, [
    'S3_BUCKET',
    'S3_ACCESS_KEY_ID',
    'S3_SECRET_ACCESS_KEY',
    'S3_ENDPOINT',
  ]);
  return (
    required && {
      bucket: required('S3_BUCKET'),
      accessKeyId: required('S3_ACCESS_KEY_ID'),
      secretAccessKey: required('S3_SECRET_ACCESS_KEY'),
      endpoint: data.S3_ENDPOINT,
      region: data.S3_REGION,
    }
  );
}

function dataciteConfig(data: Environment): DataciteConfig | undefined {
  const required = groupOf(data, ['DATACITE_REPOSITORY', 'DATACITE_PASSWORD', 'DATACITE_PREFIX']);
  if (!required) return undefined;
  const [prefix = '', start = 'imp-'] = required('DATACITE_PREFIX').toLowerCase().split('/');
  return {
    url: data.DATACITE_URL,
    user: required('DATACITE_REPOSITORY'),
    password: required('DATACITE_PASSWORD'),
    prefix,
    stem: `${prefix}/${start}`,
  };
}

function urnServiceConfig(data: Environment): ServiceAccount | undefined {
  const required = groupOf(data, ['URN_SERVICE_USER', 'URN_SERVICE_PASSWORD']);
  return (
    required && {
      url: data.URN_SERVICE_URL,
      user: required('URN_SERVICE_USER'),
      password: required('URN_SERVICE_PASSWORD'),
    }
  );
}
