import { PrismaAdapter } from '@auth/prisma-adapter';
import NextAuth, { type NextAuthConfig } from 'next-auth';
import type { Provider } from 'next-auth/providers';
import { getLocale } from 'next-intl/server';
import { isAdmitted, isTrustedIdentity, OIDC_PROVIDER, takeRoleFrom } from '../accounts/admission';
import { parseEmail } from '../accounts/ensure-account';
import { mailSignInLink, mayMailSignInLink } from '../accounts/mail-sign-in-link';
import { setLocale } from '../accounts/set-locale';
import { LINK_MINUTES, localPath } from '../accounts/sign-in-link';
import type { Config } from '../platform/config';
import { log } from '../platform/log';
import { runtime } from '../platform/runtime';
import { isWithinRate } from './rate-limits';

// A function, because the app is built before it knows its address, secret or database.
function authConfig(): NextAuthConfig {
  const { db, authSecret, baseUrl, config } = runtime();
  return {
    adapter: PrismaAdapter(db),
    secret: authSecret,
    // The Host header is never used: `redirect` and the mail build their addresses from `baseUrl`.
    trustHost: true,
    useSecureCookies: baseUrl.startsWith('https:'),
    pages: { signIn: '/sign-in', error: '/sign-in', verifyRequest: '/sign-in' },
    logger: { error: (err) => log.warn({ err }, 'Sign-in failed') },
    providers: [
      {
        id: 'email',
        type: 'email',
        name: 'E-mail',
        maxAge: LINK_MINUTES * 60,
        normalizeIdentifier: parseEmail,
        async sendVerificationRequest({ identifier, token, url }) {
          const callbackUrl = localPath(new URL(url).searchParams.get('callbackUrl') ?? '/');
          // The answer is the same for an address that is not admitted, or it would tell who has an account.
          if (!(await isAdmitted(identifier))) return;
          await mailSignInLink({ email: identifier, token, callbackUrl }, await getLocale());
        },
      },
      ...(config.oidc ? [oidcProvider(config.oidc)] : []),
    ],
    events: {
      async signIn({ user, account, profile }) {
        await setLocale(user.id, await getLocale());
        if (account?.provider === OIDC_PROVIDER && profile)
          await takeRoleFrom(profile, parseEmail(user.email));
      },
    },
    callbacks: {
      async signIn({ user, email, account, profile }) {
        const address = parseEmail(user.email);
        if (email?.verificationRequest) {
          if (!(await isWithinRate('signIn'))) return '/sign-in?error=TooManyRequests';
          return (await mayMailSignInLink(address)) || '/sign-in?error=TooManyMails';
        }
        if (account?.provider === OIDC_PROVIDER && !(await isTrustedIdentity(profile ?? {})))
          return '/sign-in?error=Unverified';
        return (await isAdmitted(address)) || '/sign-in?error=NotAdmitted';
      },
      redirect: ({ url }) => `${baseUrl}${localPath(url)}`,
    },
  };
}

function oidcProvider({
  issuer,
  clientId,
  clientSecret,
  name,
}: NonNullable<Config['oidc']>): Provider {
  return {
    id: OIDC_PROVIDER,
    type: 'oidc',
    name,
    issuer,
    clientId,
    clientSecret,
    checks: ['pkce', 'state', 'nonce'],
    // Many providers give the address only at their userinfo endpoint.
    idToken: false,
    profile: (claims) => ({ id: String(claims.sub), email: parseEmail(claims.email) }),
    // We never call the provider again, so none of its tokens is kept.
    account: () => ({}),
    // Safe here, because the `signIn` callback has refused every address that is not verified.
    allowDangerousEmailAccountLinking: true,
  };
}

export const { handlers, signIn, signOut } = NextAuth(authConfig);
