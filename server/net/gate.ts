/** Who may open a socket. */
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { RateLimiter, type Limits } from '../limits.ts';

/** One household or machine has a whole /64 of IPv6 addresses, so that counts as one. */
function networkOf(address: string): string {
  if (isIP(address) !== 6) return address;
  if (address.includes('.')) return address.slice(address.lastIndexOf(':') + 1);
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array.from({ length: 8 - head.length - tail.length }, () => '0'), ...tail];
  return `${groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16).toString(16))
    .join(':')}::/64`;
}

/** Each proxy adds to the end of X-Forwarded-For, and all before the trusted ones' entries is the client's own word. */
export function addressOf({ headers, socket }: Pick<IncomingMessage, 'headers' | 'socket'>, proxies: number): string {
  const forwarded = proxies > 0 ? String(headers['x-forwarded-for']).split(',').at(-proxies)?.trim() : undefined;
  return networkOf(forwarded && isIP(forwarded) ? forwarded : (socket.remoteAddress ?? 'unknown'));
}

/** Only browsers say where a page is from, and a program could say anything, so one that says nothing is let in. */
export function isAllowedOrigin(allowed: readonly string[], origin: string | undefined): boolean {
  return allowed.length === 0 || origin === undefined || allowed.includes(origin);
}

export class Gate {
  private readonly limits: Limits;
  private readonly rates: RateLimiter;
  private readonly open = new Map<string, number>();

  constructor(limits: Limits) {
    this.limits = limits;
    this.rates = new RateLimiter(limits.connectionsPerMinutePerAddress / 60, 60);
    setInterval(() => this.rates.sweep(), 60_000).unref();
  }

  /** Counts a connection in, or gives the reason not to. */
  enter(address: string): string | undefined {
    const { connectionsPerAddress: most, connectionsPerMinutePerAddress: fastest } = this.limits;
    const count = this.open.get(address) ?? 0;
    if (count >= most) return `At most ${most} connections at once can come from one address.`;
    if (!this.rates.take(address)) return `At most ${fastest} connections a minute can come from one address.`;
    this.open.set(address, count + 1);
    return undefined;
  }

  exit(address: string): void {
    const count = (this.open.get(address) ?? 1) - 1;
    if (count > 0) this.open.set(address, count);
    else this.open.delete(address);
  }
}
