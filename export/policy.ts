/** A page's Content Security Policy, by which the browser refuses whatever the game was not declared to need. */
import type { Project, Provider } from '../engine/index.ts';
import { messageOf } from '../engine/internal.ts';
import { ExportError } from './export-error.ts';

/** Stricter than a URL, whose host may hold signs such as `;` and `*` that mean something in a policy. */
const ORIGIN = /^(https?|wss?):\/\/[a-z\d.-]+(:\d+)?$/;

function originOf(address: string): string {
  const origin = URL.canParse(address) ? new URL(address).origin : '';
  if (ORIGIN.test(origin)) return origin;
  throw new Error(
    `${JSON.stringify(address)} is not an address such as "https://example.com" or "wss://example.com:8080".`,
  );
}

/** The servers that these providers connect to in this project. Throws an `ExportError`. */
export function originsOf(providers: readonly Provider[], project: Project): string[] {
  const origins = providers.flatMap((provider) => {
    try {
      return provider.origins?.(project).map(originOf) ?? [];
    } catch (error) {
      throw new ExportError(
        `The provider "${provider.id}" cannot tell where the game connects to: ${messageOf(error)}`,
      );
    }
  });
  return [...new Set(origins)];
}

export function policyOf(usesWasm: boolean, origins: readonly string[]): string {
  return [
    "default-src 'none'",
    `script-src 'unsafe-inline'${usesWasm ? " 'wasm-unsafe-eval'" : ''}`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    ...(origins.length > 0 ? [`connect-src ${origins.join(' ')}`] : []),
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}
